package pilotlight.demo.plant;

import java.util.Map;
import java.util.Random;

/** A pump that drains a sump. Now and then a valve sticks, and the pressure passes its alarm. */
final class Pump implements Equipment {
  private static final double SECONDS_BETWEEN_SURGES = 150;
  private static final double SURGE_SECONDS = 14;

  private final Random noise;
  private final Gauge pressure = new Gauge(6.4, 2);
  private final Gauge flow = new Gauge(118, 2);
  private final Gauge current = new Gauge(14.2, 1);
  private final Gauge sump = new Gauge(55, 25);
  private boolean running = true;
  private double age;

  Pump(Random noise) {
    this.noise = noise;
  }

  @Override
  public void advance(double seconds) {
    // The first surge comes half a period after the start.
    boolean surge = (age + SECONDS_BETWEEN_SURGES / 2) % SECONDS_BETWEEN_SURGES < SURGE_SECONDS;
    age += seconds;
    double demand = Math.sin(age / 7) + Math.sin(age / 2.3) / 3 + noise.nextGaussian() / 4;
    pressure.follow(running ? (surge ? 9.3 : 6.4 - demand * 0.6) : 0, seconds);
    flow.follow(running ? (surge ? 45 : 118 + demand * 22) : 0, seconds);
    current.follow(running ? (surge ? 17.5 : 14.2 + demand) : 0, seconds);
    sump.follow(running ? 48 + 25 * Math.sin(age / 20) : 95, seconds);
  }

  @Override
  public Map<String, Object> report() {
    Map<String, Object> data =
        Map.of(
            "pressure", pressure.reading(), "flow", flow.reading(), "current", current.reading());
    return Map.of(
        "plant/pump2", Map.of("data", data),
        "plant/pump2/running", running,
        "plant/sump/level", sump.reading());
  }

  @Override
  public void obey(String topic, String payload) {
    if (topic.equals("plant/pump2/command")) {
      running = payload.equals("start") || (running && !payload.equals("stop"));
    }
  }
}
