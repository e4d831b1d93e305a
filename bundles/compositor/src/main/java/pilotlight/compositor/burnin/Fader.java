package pilotlight.compositor.burnin;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Readings;
import pilotlight.compositor.time.Tick;

/** The contrast of a panel in use. It glides to what the tag or the schedule asks for. */
final class Fader {
  /** A gateway without a clock battery starts before this, and its time of day means nothing. */
  private static final Instant CLOCK_IS_SET = Instant.parse("2020-01-01T00:00:00Z");

  private static final int STEPS_PER_RAMP = 100;

  private final Policy.Contrast policy;
  private Schedule.@Nullable Stretch stretch;
  private double level = Double.NaN;
  private boolean gliding;
  private long steppedAt;

  Fader(Policy.Contrast policy) {
    this.policy = policy;
  }

  /** Returns the contrast for now. The first call gives the target itself. */
  double level(Tick tick, Readings readings) {
    double target = byTag(readings).or(() -> bySchedule(tick)).orElse(policy.base());
    if (Double.isNaN(level) || policy.ramp().isZero()) {
      level = target;
    } else if (gliding) {
      double reach = (double) (tick.nanos() - steppedAt) / policy.ramp().toNanos();
      level = Math.max(level - reach, Math.min(level + reach, target));
    }
    steppedAt = tick.nanos();
    gliding = level != target;
    if (gliding) {
      tick.againIn(Duration.ofNanos(policy.ramp().toNanos() / STEPS_PER_RAMP));
    }
    return level;
  }

  boolean isGliding() {
    return gliding;
  }

  void save(DataOutput out) throws IOException {
    out.writeDouble(level);
  }

  void restore(DataInput in) throws IOException {
    level = in.readDouble();
  }

  private Optional<Double> byTag(Readings readings) {
    return policy
        .tag()
        .map(readings::read)
        .filter(reading -> reading.quality() == Quality.GOOD)
        .flatMap(reading -> reading.number().map(BigDecimal::doubleValue))
        .map(policy.curve()::contrastAt);
  }

  private Optional<Double> bySchedule(Tick tick) {
    Instant now = tick.wall();
    if (policy.schedule().isEmpty() || now.isBefore(CLOCK_IS_SET)) {
      return Optional.empty();
    }
    if (stretch == null || !stretch.contains(now)) {
      stretch = policy.schedule().get().at(now, policy.zone());
    }
    tick.againIn(Duration.between(now, stretch.until()));
    return Optional.of(stretch.level());
  }
}
