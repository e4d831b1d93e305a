package pilotlight.foundation.node;

/**
 * Whether this process only tries screens out on a real plant, as {@code demo --url} does. Then
 * nothing is written that nobody has pressed for, whoever sends a screen with outputs.
 */
public final class PlantTrial {
  /** A property, since the launcher and the bundles each have their own copy of this class. */
  private static final String PROPERTY = "pilotlight.plant.trial";

  private PlantTrial() {}

  /** Makes it one, for the rest of the process. */
  public static void begin() {
    System.setProperty(PROPERTY, "true");
  }

  public static boolean isOn() {
    return Boolean.getBoolean(PROPERTY);
  }
}
