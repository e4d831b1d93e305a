package pilotlight.screen.widget;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.screen.document.MappingReader;
import pilotlight.screen.document.Parser;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.QualityTracker;

/** The range of a bar or gauge, and the values that are marked on it. Each may be a tag. */
record Scale(String tag, Amount min, Amount max, List<Amount> marks) {
  /** A number that is written down or read from a tag; NaN when there is none. */
  @FunctionalInterface
  interface Amount {
    double in(Readings tags);
  }

  /**
   * A value's place on the scale.
   *
   * @param share from 0 to 1; 0 when there is no value
   * @param marks from 0 to 1, less those that are off the scale
   */
  record Position(double share, List<Double> marks, Quality quality) {}

  private record Fixed(double value) implements Amount {
    @Override
    public double in(Readings tags) {
      return value;
    }
  }

  static Scale read(Keys keys) {
    String tag = keys.tag();
    MappingReader fields = keys.fields();
    Amount min = fields.get("min", amount(keys)).orElse(new Fixed(0));
    Amount max = fields.get("max", amount(keys)).orElse(new Fixed(100));
    if (min instanceof Fixed low && max instanceof Fixed high && low.value() >= high.value()) {
      fields.fault(
          fields.has("max") ? "max" : "min", "max must be above min. They start as 100 and 0.");
    }
    return new Scale(tag, min, max, fields.list("marks", amount(keys)));
  }

  static Parser<Amount> amount(Keys keys) {
    return node -> {
      String spelling = Parsers.spelling(node);
      if (spelling.chars().noneMatch(Character::isLetter)
          || Parsers.asNumber(spelling).isPresent()) {
        return new Fixed(Parsers.number(node).doubleValue());
      }
      String name = keys.scope().tag(node);
      return tags -> number(tags.read(name));
    };
  }

  static double number(Reading reading) {
    Optional<BigDecimal> exact = reading.number();
    double number = exact.isPresent() ? exact.get().doubleValue() : Double.NaN;
    return Double.isFinite(number) ? number : Double.NaN;
  }

  Position locate(Readings tags) {
    QualityTracker tracker = new QualityTracker(tags);
    double low = min.in(tracker);
    double range = max.in(tracker) - low;
    double share = (number(tracker.read(tag)) - low) / range;
    List<Double> marked = new ArrayList<>();
    for (Amount mark : marks) {
      double at = (mark.in(tags) - low) / range;
      if (at >= 0 && at <= 1) {
        marked.add(at);
      }
    }
    if (Double.isNaN(share) || range <= 0) {
      return new Position(
          0, marked, tracker.worst() == Quality.UNSEEN ? Quality.UNSEEN : Quality.BAD);
    }
    return new Position(Math.max(0, Math.min(1, share)), marked, tracker.worst());
  }
}
