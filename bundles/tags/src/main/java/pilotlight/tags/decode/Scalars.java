package pilotlight.tags.decode;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pilotlight.api.tag.Value;
import pilotlight.foundation.text.Quote;
import pilotlight.tags.decode.Decoded.Found;
import pilotlight.tags.decode.Decoded.Unreadable;
import pilotlight.tags.message.Content;
import pilotlight.tags.message.ParsedMessage;

/** Reads single numbers, truth values and texts. */
public final class Scalars {
  /** The most characters in a value. */
  public static final int LONGEST_TEXT = 1024;

  /** Enough for any double. It keeps {@code 1e999999999} from being written out. */
  private static final int LARGEST_EXPONENT = 400;

  private static final int LONGEST_NUMBER = 64;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?");
  private static final Pattern COMMA_OR_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern PADDED = Pattern.compile("0\\d+");

  private Scalars() {}

  /** Reads a field. One in quotes keeps its spelling, since "24E3" may be a lot's number. */
  public static Decoded read(Content.Scalar field) {
    Value given = field.given();
    if (given != null) {
      return of(given);
    }
    Decoded decoded = read(field.text());
    if (!field.quoted()
        || (decoded instanceof Found found && found.value() instanceof Value.Text)) {
      return decoded;
    }
    String text = ParsedMessage.trim(field.text());
    if (decoded instanceof Found found) {
      return new Found(found.value(), text);
    }
    return isNumeral(text) ? of(new Value.Text(text)) : decoded;
  }

  /** Reads text, less the space and the NUL padding around it. */
  public static Decoded read(String raw) {
    String text = ParsedMessage.trim(raw);
    if (text.length() > LONGEST_TEXT) {
      return tooLong();
    }
    if (isNumeral(text)) {
      return number(text.replace('\u2212', '-'));
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "on", "yes" -> new Found(new Value.Flag(true), text);
      case "false", "off", "no" -> new Found(new Value.Flag(false), text);
      case "nan", "-nan", "inf", "+inf", "-inf", "infinity", "+infinity", "-infinity", "null" ->
          new Unreadable("the value is " + text);
      default -> of(new Value.Text(text));
    };
  }

  /** Checks a value that a source has decoded. */
  public static Decoded of(Value value) {
    if (value instanceof Value.Numeric numeric) {
      BigDecimal number = numeric.number();
      return Math.abs((long) number.scale()) > LARGEST_EXPONENT
          ? outOfRange(number.toString())
          : new Found(value, number.toPlainString());
    }
    if (value instanceof Value.Flag flag) {
      return new Found(value, Boolean.toString(flag.on()));
    }
    String text = ((Value.Text) value).text();
    if (text.length() > LONGEST_TEXT) {
      return tooLong();
    }
    return text.chars().anyMatch(c -> Character.isISOControl(c) && !Character.isWhitespace(c))
        ? new Unreadable(Quote.of(text) + " is binary, not text")
        : new Found(value, text);
  }

  /** Returns the number that a field spells, with 1 and 0 for a truth value; else null. */
  public static @Nullable BigDecimal numberOf(Decoded decoded) {
    if (!(decoded instanceof Found found)) {
      return null;
    }
    if (found.value() instanceof Value.Flag flag) {
      return flag.on() ? BigDecimal.ONE : BigDecimal.ZERO;
    }
    return found.value() instanceof Value.Numeric numeric ? numeric.number() : null;
  }

  /** Returns the whole number that a field spells; else null. */
  static @Nullable BigInteger wholeNumberOf(Decoded decoded) {
    BigDecimal number = numberOf(decoded);
    return number == null || number.stripTrailingZeros().scale() > 0 ? null : number.toBigInteger();
  }

  private static boolean isNumeral(String text) {
    return text.length() <= LONGEST_NUMBER
        && (isPlain(text) || NUMBER.matcher(text.replace('\u2212', '-')).matches());
  }

  /** Tells whether a text is digits with no zero in front, and perhaps a point among them. */
  static boolean isPlain(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean isInnerPoint = i == point && i > 0 && i < text.length() - 1;
      if ((c < (i == 0 ? '1' : '0') || c > '9') && !isInnerPoint) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static Decoded number(String text) {
    if (text.indexOf(',') >= 0 && COMMA_OR_THOUSANDS.matcher(text).matches()) {
      return new Unreadable(
          Quote.of(text)
              + " is ambiguous: send "
              + text.replace(',', '.')
              + " or "
              + text.replace(",", ""));
    }
    try {
      Value value = new Value.Numeric(new BigDecimal(text.replace(',', '.')));
      // Batch and order numbers keep their leading zeros.
      return text.charAt(0) == '0' && PADDED.matcher(text).matches()
          ? new Found(value, text)
          : of(value);
    } catch (NumberFormatException exponentOverflow) {
      return outOfRange(text);
    }
  }

  private static Decoded outOfRange(String number) {
    return new Unreadable(Quote.of(number) + " is out of range");
  }

  static Decoded tooLong() {
    return new Unreadable("the value is longer than " + LONGEST_TEXT + " characters");
  }
}
