package pilotlight.api.tag;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tag at one moment.
 *
 * @param value after scale and offset; absent when unseen or bad
 * @param text the value for people: rounded to the tag's decimals, or its word from the tag's map;
 *     without the unit; empty when there is no value
 * @param unit empty when the tag has none
 * @param reason why the quality is not good; else empty
 */
public record Reading(
    Quality quality, @Nullable Value value, String text, String unit, String reason) {

  public static final Reading UNSEEN = new Reading(Quality.UNSEEN, null, "", "", "no value yet");

  /** Returns the value as a number, with 1 and 0 for a flag. */
  public Optional<BigDecimal> number() {
    if (value instanceof Value.Flag flag) {
      return Optional.of(flag.on() ? BigDecimal.ONE : BigDecimal.ZERO);
    }
    return value instanceof Value.Numeric numeric
        ? Optional.of(numeric.number())
        : Optional.empty();
  }
}
