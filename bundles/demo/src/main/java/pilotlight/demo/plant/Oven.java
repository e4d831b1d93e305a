package pilotlight.demo.plant;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Random;

/** An oven with a setpoint and a heater switch. Like a PLC, it ignores a setpoint out of range. */
final class Oven implements Equipment {
  private static final double COLDEST = 100;
  private static final double HOTTEST = 250;
  private static final double ROOM = 22;

  private final Random noise;
  private final Gauge temperature = new Gauge(176, 15);
  private BigDecimal setpoint = BigDecimal.valueOf(180);
  private boolean heater = true;

  Oven(Random noise) {
    this.noise = noise;
  }

  @Override
  public void advance(double seconds) {
    temperature.follow(heater ? setpoint.doubleValue() + noise.nextGaussian() * 4 : ROOM, seconds);
  }

  @Override
  public Map<String, Object> report() {
    return Map.of(
        "plant/oven/temperature", temperature.reading(),
        "plant/oven/setpoint", setpoint,
        "plant/oven/heater", heater);
  }

  @Override
  public void obey(String topic, String payload) {
    if (topic.equals("plant/oven/heater/set") && payload.matches("true|false")) {
      heater = Boolean.parseBoolean(payload);
    } else if (topic.equals("plant/oven/setpoint/set") && payload.matches("\\d+(\\.\\d+)?")) {
      BigDecimal wanted = new BigDecimal(payload);
      if (wanted.doubleValue() >= COLDEST && wanted.doubleValue() <= HOTTEST) {
        setpoint = wanted;
      }
    }
  }
}
