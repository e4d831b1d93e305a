package pilotlight.demo.plant;

import java.util.Map;
import java.util.Random;

/** A tank that fills and drains in turn. Every third filling overshoots into its alarm. */
final class Tank implements Equipment {
  private static final double CUBIC_METRES = 40;
  private static final double PERCENT_PER_SECOND = 1.2;
  private static final double LOW = 30;
  private static final double HIGH = 82;
  private static final double TOO_HIGH = 96;

  private final Random noise;
  private final Gauge temperature = new Gauge(19, 20);
  private double level = 58;
  private boolean filling = true;
  private int fillings = 1;

  Tank(Random noise) {
    this.noise = noise;
  }

  @Override
  public void advance(double seconds) {
    level += (filling ? 1 : -1) * PERCENT_PER_SECOND * seconds * (1 + noise.nextGaussian() / 10);
    temperature.follow(filling ? 16 : 23, seconds);
    if (filling && level >= (fillings % 3 == 0 ? TOO_HIGH : HIGH)) {
      filling = false;
    } else if (!filling && level <= LOW) {
      filling = true;
      fillings++;
    }
  }

  @Override
  public Map<String, Object> report() {
    return Map.of(
        "plant/tank1",
        Map.of(
            "level", Gauge.rounded(level),
            "volume", Gauge.rounded(CUBIC_METRES * level / 100),
            "temperature", temperature.reading(),
            "inlet", filling,
            "outlet", !filling));
  }
}
