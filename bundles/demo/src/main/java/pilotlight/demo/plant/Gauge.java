package pilotlight.demo.plant;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A quantity that follows its target with a lag, as pressures and temperatures do. */
final class Gauge {
  private final double lagSeconds;
  private double value;

  Gauge(double value, double lagSeconds) {
    this.value = value;
    this.lagSeconds = lagSeconds;
  }

  /** Rounds as a transmitter would. */
  static BigDecimal rounded(double value) {
    return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP);
  }

  void follow(double target, double seconds) {
    value += (target - value) * -Math.expm1(-seconds / lagSeconds);
  }

  BigDecimal reading() {
    return rounded(value);
  }
}
