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
import pilotlight.foundation.tag.Notation;
import pilotlight.foundation.tag.TagRules;
import pilotlight.foundation.text.Quote;
import pilotlight.tags.decode.Decoded.Found;
import pilotlight.tags.decode.Decoded.Unreadable;

/** Applies one tag's scale, offset, decimals, unit, words and notation. */
public final class Presenter {
  private final Format format;
  private final TagRules rules;
  private final boolean converts;
  private final boolean computes;
  private final boolean needsNumber;
  private final Map<String, String> wordOfMeaning;

  public Presenter(Format format, TagRules rules) {
    this.format = format;
    this.rules = rules;
    boolean isText = rules.extraction().isText();
    converts = format.scale().compareTo(BigDecimal.ONE) != 0 || format.offset().signum() != 0;
    computes = converts || format.decimals() != null;
    needsNumber = !isText && (computes || !format.unit().isEmpty());
    wordOfMeaning = isText || format.words().isEmpty() ? Map.of() : byMeaning(format.words());
  }

  /** Returns the reading of a value that has just come: a good one or a bad one. */
  public Reading present(Decoded decoded) {
    if (decoded instanceof Found found) {
      Found value = computes ? compute(found) : found;
      String word = word(value);
      Decoded shown = word == null ? spell(value) : new Found(value.value(), word);
      if (shown instanceof Found good) {
        return new Reading(Quality.GOOD, good.value(), good.spelling(), format.unit(), "");
      }
      return without(Quality.BAD, ((Unreadable) shown).reason());
    }
    return without(Quality.BAD, ((Unreadable) decoded).reason());
  }

  /** Returns a reading that has no value. */
  public Reading without(Quality quality, String reason) {
    return new Reading(quality, null, "", format.unit(), reason);
  }

  private Decoded spell(Found found) {
    Notation notation = rules.notation();
    if (notation != null) {
      return Notations.write(found, notation, rules.extraction());
    }
    if (needsNumber && found.value() instanceof Value.Text) {
      return Scalars.read(found.spelling()) instanceof Unreadable why
          ? why
          : new Unreadable(Quote.of(found.spelling()) + " is not a number");
    }
    // A number in quotes has kept its spelling until here, where it is known to be a quantity.
    boolean respelled = needsNumber && !computes && !Scalars.isPlain(found.spelling());
    return respelled
            && found.value() instanceof Value.Numeric
            && Scalars.read(found.spelling()) instanceof Found plain
        ? new Found(found.value(), plain.spelling())
        : found;
  }

  private Found compute(Found found) {
    BigDecimal number = Scalars.numberOf(found);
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
    return exact != null ? exact : wordOfMeaning.get(meaning(found));
  }

  private static Map<String, String> byMeaning(Map<String, String> words) {
    Map<String, String> byMeaning = new HashMap<>();
    new TreeMap<>(words)
        .forEach(
            (code, word) -> {
              if (Scalars.read(code) instanceof Found found) {
                byMeaning.putIfAbsent(meaning(found), word);
              }
            });
    return byMeaning;
  }

  /** Gives {@code 1}, {@code 1.0}, {@code true} and {@code ON} the same key. */
  private static String meaning(Found found) {
    BigDecimal number = Scalars.numberOf(found);
    return number != null
        ? number.stripTrailingZeros().toString()
        : found.spelling().toLowerCase(Locale.ROOT);
  }
}
