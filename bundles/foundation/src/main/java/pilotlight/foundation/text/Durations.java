package pilotlight.foundation.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as settings and screens write them: {@code 500ms}, {@code 10s}, {@code 1.5h}. */
public final class Durations {
  /** The form, for error messages. */
  public static final String EXAMPLES = "500ms, 10s, 5m or 2h";

  private record Unit(String name, long millis) {}

  private static final List<Unit> UNITS =
      List.of(
          new Unit("d", 86_400_000),
          new Unit("h", 3_600_000),
          new Unit("m", 60_000),
          new Unit("min", 60_000),
          new Unit("s", 1000),
          new Unit("ms", 1));
  private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,3})?)\\s*([a-z]+)");

  /** A century: anything that is read still fits a {@code long} of nanoseconds. */
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private Durations() {}

  /** Reads a duration. Only zero may go without a unit. */
  public static Optional<Duration> parse(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    if (plain.equals("0")) {
      return Optional.of(Duration.ZERO);
    }
    Matcher form = FORM.matcher(plain);
    if (!form.matches()) {
      return Optional.empty();
    }
    return UNITS.stream()
        .filter(unit -> unit.name().equals(form.group(2)))
        .findFirst()
        .map(unit -> new BigDecimal(form.group(1)).multiply(BigDecimal.valueOf(unit.millis())))
        .map(millis -> Duration.ofMillis(millis.longValue()))
        .filter(duration -> duration.compareTo(LONGEST) <= 0);
  }

  /** Writes a duration in the largest unit that holds it exactly. */
  public static String format(Duration duration) {
    long millis = duration.toMillis();
    for (Unit unit : UNITS) {
      if (millis != 0 && millis % unit.millis() == 0) {
        return millis / unit.millis() + unit.name();
      }
    }
    return "0s";
  }
}
