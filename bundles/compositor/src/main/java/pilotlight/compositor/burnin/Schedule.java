package pilotlight.compositor.burnin;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pilotlight.api.RefusedException;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.text.Quote;

/** Contrast by time of day and weekday. Each entry holds until the next. */
public record Schedule(List<Entry> entries) {
  private static final Pattern ENTRY =
      Pattern.compile("([a-z][a-z, -]*)?([01]?\\d|2[0-3]):([0-5]\\d)\\s*=\\s*(.+)");
  private static final String FORM = "entries such as 06:00=80 or mon-fri 22:00=20";

  /** From {@code time} on each of {@code days}, the contrast is {@code level}. */
  public record Entry(Set<DayOfWeek> days, LocalTime time, double level) {}

  /** A stretch of time with one level. */
  record Stretch(Instant from, Instant until, double level) {
    boolean contains(Instant instant) {
      return !instant.isBefore(from) && instant.isBefore(until);
    }
  }

  /** Reads {@code 06:00=80, 22:00=20, sat,sun 6:00=30%}. */
  public static Schedule parse(String text) throws RefusedException {
    List<Entry> entries = new ArrayList<>();
    // A comma ends an entry only after its level; between weekdays it does not.
    for (String item : text.split("(?<=[\\d%])\\s*[,;]")) {
      Entry entry = entry(item.strip());
      for (Entry earlier : entries) {
        if (earlier.days().equals(entry.days()) && earlier.time().equals(entry.time())) {
          throw new RefusedException(entry.time() + " is given twice for the same days.");
        }
      }
      entries.add(entry);
    }
    // Of two entries for one moment, the one with fewer days is the exception, and is put last.
    entries.sort((a, b) -> b.days().size() - a.days().size());
    return new Schedule(List.copyOf(entries));
  }

  /** Returns the stretch that holds this instant. */
  Stretch at(Instant now, ZoneId zone) {
    LocalDate today = LocalDate.ofInstant(now, zone);
    NavigableMap<LocalDateTime, Double> byClock = new TreeMap<>();
    for (int days = -8; days <= 8; days++) {
      LocalDate date = today.plusDays(days);
      for (Entry entry : entries) {
        if (entry.days().contains(date.getDayOfWeek())) {
          byClock.put(date.atTime(entry.time()), entry.level());
        }
      }
    }
    NavigableMap<Instant, Double> changes = new TreeMap<>();
    byClock.forEach((local, level) -> changes.put(firstReached(local, zone), level));
    Map.Entry<Instant, Double> last = Objects.requireNonNull(changes.floorEntry(now));
    return new Stretch(
        last.getKey(), Objects.requireNonNull(changes.higherKey(now)), last.getValue());
  }

  /** A time that daylight saving skips comes with the jump; one that it repeats comes once. */
  private static Instant firstReached(LocalDateTime local, ZoneId zone) {
    ZoneOffsetTransition change = zone.getRules().getTransition(local);
    return change != null && change.isGap() ? change.getInstant() : local.atZone(zone).toInstant();
  }

  private static Entry entry(String item) throws RefusedException {
    Matcher parts = ENTRY.matcher(item.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw Syntax.expected(FORM, item);
    }
    return new Entry(
        parts.group(1) == null ? EnumSet.allOf(DayOfWeek.class) : days(parts.group(1)),
        LocalTime.of(Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3))),
        Syntax.percent().parse(parts.group(4)));
  }

  private static Set<DayOfWeek> days(String text) throws RefusedException {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String range : text.strip().replaceAll(" *- *", "-").split("[, ]+")) {
      String[] ends = range.split("-", 2);
      DayOfWeek last = day(ends[ends.length - 1]);
      for (DayOfWeek day = day(ends[0]); day != last; day = day.plus(1)) {
        days.add(day);
      }
      days.add(last);
    }
    return days;
  }

  private static DayOfWeek day(String word) throws RefusedException {
    for (DayOfWeek day : DayOfWeek.values()) {
      if (word.length() >= 2 && day.name().startsWith(word.toUpperCase(Locale.ROOT))) {
        return day;
      }
    }
    throw new RefusedException(
        Quote.of(word) + " is no weekday. Use mon, tue, wed, thu, fri, sat or sun.");
  }
}
