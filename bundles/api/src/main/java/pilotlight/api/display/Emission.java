package pilotlight.api.display;

import java.util.List;

/**
 * How a frame's pixels become light, as the controller's registers stand.
 *
 * @param drive the current, as a fraction of the recommended one; 0 while the glass is dark
 * @param duty the share of time that an emitter is on, for each grey level (16) or each value of a
 *     colour's top six bits (64), with inversion and all-on taken into account
 */
public record Emission(double drive, List<Double> duty) {
  public Emission {
    duty = List.copyOf(duty);
  }
}
