package pilotlight.driver.core.settings;

import java.util.List;
import pilotlight.api.graphics.Rotation;
import pilotlight.driver.core.chip.Mounting;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;

/** The keys that say how the glass is mounted. */
final class MountingKeys {
  private static final Key<Rotation> ROTATION =
      Key.withDefault(
          "rotation",
          Syntax.choice(List.of(Rotation.values()), turn -> String.valueOf(turn.degrees())),
          "0",
          "How far the picture is turned clockwise: 0, 90, 180 or 270.");
  private static final Key<Boolean> MIRROR_X =
      Key.withDefault("mirror.x", Syntax.flag(), "false", "Swaps the glass's left and right.");
  private static final Key<Boolean> MIRROR_Y =
      Key.withDefault("mirror.y", Syntax.flag(), "false", "Swaps the glass's top and bottom.");

  static final List<Key<?>> ALL = List.of(ROTATION, MIRROR_X, MIRROR_Y);

  private MountingKeys() {}

  static Mounting mounting(Values values) {
    return new Mounting(values.get(ROTATION), values.get(MIRROR_X), values.get(MIRROR_Y));
  }
}
