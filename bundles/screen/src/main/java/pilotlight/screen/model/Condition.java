package pilotlight.screen.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;

/** A question about tags. */
public sealed interface Condition {
  /** Returns a condition that is always true, or always false. */
  static Condition constant(boolean holds) {
    return holds ? new All(List.of()) : new Any(List.of());
  }

  /**
   * Answers the question.
   *
   * @param slack how far each limit gives way in favour of a true answer
   */
  Truth test(Readings tags, BigDecimal slack);

  /** Answers the question with the limits as written. */
  default Truth test(Readings tags) {
    return test(tags, BigDecimal.ZERO);
  }

  private static Truth ofNumber(Reading reading, Predicate<BigDecimal> question) {
    Optional<BigDecimal> number = reading.number();
    return reading.quality() == Quality.GOOD && number.isPresent()
        ? Truth.of(question.test(number.get()))
        : Truth.UNKNOWN;
  }

  /** The tag is greater than a limit. */
  record Above(String tag, BigDecimal limit) implements Condition {
    @Override
    public Truth test(Readings tags, BigDecimal slack) {
      return ofNumber(tags.read(tag), number -> number.compareTo(limit.subtract(slack)) > 0);
    }
  }

  /** The tag is less than a limit. */
  record Below(String tag, BigDecimal limit) implements Condition {
    @Override
    public Truth test(Readings tags, BigDecimal slack) {
      return ofNumber(tags.read(tag), number -> number.compareTo(limit.add(slack)) < 0);
    }
  }

  /** A bit of the tag's whole part is set; bit 0 is the lowest. */
  record Bit(String tag, int bit) implements Condition {
    @Override
    public Truth test(Readings tags, BigDecimal slack) {
      return ofNumber(tags.read(tag), number -> number.toBigInteger().testBit(bit));
    }
  }

  /** The tag is true, or a number other than zero. */
  record On(String tag) implements Condition {
    @Override
    public Truth test(Readings tags, BigDecimal slack) {
      return ofNumber(tags.read(tag), number -> number.signum() != 0);
    }
  }

  /** The tag has a value, or shows a word. */
  record Equals(String tag, Literal expected) implements Condition {
    @Override
    public Truth test(Readings tags, BigDecimal slack) {
      Reading reading = tags.read(tag);
      return reading.quality() == Quality.GOOD
          ? Truth.of(expected.matches(reading))
          : Truth.UNKNOWN;
    }
  }

  /** The tag has one of some qualities. This is never unknown. */
  record HasQuality(String tag, Set<Quality> qualities) implements Condition {
    @Override
    public Truth test(Readings tags, BigDecimal slack) {
      return Truth.of(qualities.contains(tags.read(tag).quality()));
    }
  }

  /** Every part holds. */
  record All(List<Condition> parts) implements Condition {
    @Override
    public Truth test(Readings tags, BigDecimal slack) {
      Truth all = Truth.TRUE;
      for (Condition part : parts) {
        all = all.and(part.test(tags, slack));
      }
      return all;
    }
  }

  /** At least one part holds. */
  record Any(List<Condition> parts) implements Condition {
    @Override
    public Truth test(Readings tags, BigDecimal slack) {
      Truth any = Truth.FALSE;
      for (Condition part : parts) {
        any = any.or(part.test(tags, slack));
      }
      return any;
    }
  }

  /** The part does not hold. */
  record Not(Condition part) implements Condition {
    @Override
    public Truth test(Readings tags, BigDecimal slack) {
      return part.test(tags, slack.negate()).not();
    }
  }
}
