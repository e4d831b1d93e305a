package pilotlight.tags.decode;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import pilotlight.api.RefusedException;
import pilotlight.api.tag.Value;
import pilotlight.foundation.text.Quote;

/** Reads the time of a measurement. */
public final class Timestamps {
  /** As seconds this is the year 5138, and as milliseconds 1973, so size tells the unit. */
  private static final BigDecimal MOST_SECONDS = new BigDecimal("1e11");

  private Timestamps() {}

  /** Reads ISO 8601 with a zone, or seconds, milli-, micro- or nanoseconds since 1970. */
  public static Instant read(Decoded field) throws RefusedException {
    if (!(field instanceof Decoded.Found found)) {
      throw new RefusedException("timestamp: " + ((Decoded.Unreadable) field).reason());
    }
    if (found.value() instanceof Value.Numeric numeric && numeric.number().signum() >= 0) {
      for (int digits = 0; digits <= 9; digits += 3) {
        BigDecimal seconds = numeric.number().movePointLeft(digits);
        if (seconds.compareTo(MOST_SECONDS) < 0) {
          return Instant.ofEpochMilli(seconds.movePointRight(3).longValue());
        }
      }
    }
    try {
      String iso =
          found.spelling().replace(' ', 'T').replaceFirst("([-+]\\d\\d)(\\d\\d)$", "$1:$2");
      return OffsetDateTime.parse(iso).toInstant();
    } catch (DateTimeParseException e) {
      throw new RefusedException(
          "timestamp: expected a time since 1970, or one with a zone such as 2026-03-02T12:00:00Z,"
              + " not "
              + Quote.of(found.spelling()));
    }
  }
}
