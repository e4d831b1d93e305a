package pilotlight.tags.decode;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.TagDefinition.Format;
import pilotlight.api.tag.Value;
import pilotlight.foundation.text.Quote;
import pilotlight.tags.decode.Decoded.Found;

/** Applies one tag's scale, offset, decimals, unit and words. */
public final class Presenter {
  private final Format format;
  private final boolean converts;
  private final boolean computes;
  private final Map<String, String> wordOfMeaning = new HashMap<>();

  public Presenter(Format format) {
    this.format = format;
    converts = format.scale().compareTo(BigDecimal.ONE) != 0 || format.offset().signum() != 0;
    computes = converts || format.decimals() != null;
    new TreeMap<>(format.words())
        .forEach(
            (code, word) -> {
              if (Scalars.read(code) instanceof Found found) {
                wordOfMeaning.putIfAbsent(meaning(found.value()), word);
              }
            });
  }

  /** Returns the reading of a value that has just come: a good one or a bad one. */
  public Reading present(Decoded decoded) {
    if (!(decoded instanceof Found found)) {
      return without(Quality.BAD, ((Decoded.Unreadable) decoded).reason());
    }
    Found shown = computes ? compute(found) : found;
    String word = word(shown);
    if (word == null
        && shown.value() instanceof Value.Text
        && (computes || !format.unit().isEmpty())) {
      return without(Quality.BAD, Quote.of(shown.spelling()) + " is not a number");
    }
    return new Reading(
        Quality.GOOD, shown.value(), word == null ? shown.spelling() : word, format.unit(), "");
  }

  /** Returns a reading that has no value. */
  public Reading without(Quality quality, String reason) {
    return new Reading(quality, null, "", format.unit(), reason);
  }

  private Found compute(Found found) {
    BigDecimal number = number(found.value());
    if (number == null) {
      return found;
    }
    if (converts) {
      number = number.multiply(format.scale()).add(format.offset());
    }
    Integer decimals = format.decimals();
    BigDecimal rounded =
        decimals == null ? number : number.setScale(decimals, RoundingMode.HALF_UP);
    return new Found(new Value.Numeric(number), rounded.toPlainString());
  }

  private @Nullable String word(Found found) {
    if (format.words().isEmpty()) {
      return null;
    }
    // Rounding must not turn 0.6 into the code 1, so a computed number goes by its value alone.
    boolean computed = computes && found.value() instanceof Value.Numeric;
    String exact = computed ? null : format.words().get(found.spelling());
    return exact != null ? exact : wordOfMeaning.get(meaning(found.value()));
  }

  /** Gives {@code 1}, {@code 1.0}, {@code true} and {@code ON} the same key. */
  private static String meaning(Value value) {
    BigDecimal number = number(value);
    return number != null
        ? number.stripTrailingZeros().toString()
        : ((Value.Text) value).text().toLowerCase(Locale.ROOT);
  }

  private static @Nullable BigDecimal number(Value value) {
    if (value instanceof Value.Flag flag) {
      return flag.on() ? BigDecimal.ONE : BigDecimal.ZERO;
    }
    return value instanceof Value.Numeric numeric ? numeric.number() : null;
  }
}
