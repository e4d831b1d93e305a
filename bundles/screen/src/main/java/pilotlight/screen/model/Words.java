package pilotlight.screen.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;

/**
 * A screen's language: the panel's own words, and how numbers and dates look. It is applied only on
 * the way to the glass, so conditions, writes, state and events never see it. Immutable.
 */
public final class Words {
  /** For a screen without {@code locale} and {@code words}. */
  public static final Words STANDARD = new Words(Map.of(), Formats.STANDARD, Map.of());

  private final Map<Word, String> texts;
  private final Formats formats;
  private final Map<String, UnaryOperator<Reading>> spellings;

  /**
   * Makes a language.
   *
   * @param texts those that differ from the English ones
   * @param spellings for each tag whose text depends on the language, what becomes of a reading
   */
  public Words(
      Map<Word, String> texts, Formats formats, Map<String, UnaryOperator<Reading>> spellings) {
    this.texts = Map.copyOf(texts);
    this.formats = formats;
    this.spellings = Map.copyOf(spellings);
  }

  /** Returns a word, with values for its {@linkplain Word#gaps gaps}. */
  public String say(Word word, Object... values) {
    String text = texts.getOrDefault(word, word.english());
    if (values.length == 0) {
      return text;
    }
    List<String> gaps = word.gaps();
    return Word.GAP
        .matcher(text)
        .replaceAll(gap -> Matcher.quoteReplacement(values[gaps.indexOf(gap.group())].toString()));
  }

  /** Respells a number that is written as {@code -1,234.5} or {@code -1234.5}. */
  public String number(String plain) {
    return formats.number(plain);
  }

  /** Writes a date. */
  public String date(LocalDate day) {
    return formats.date(day);
  }

  /** Returns a tag's reading with the text for the glass. Do not compare or send that text. */
  public Reading spell(String tag, Reading reading) {
    UnaryOperator<Reading> spelling = spellings.get(tag);
    return spelling == null || reading.value() == null ? reading : spelling.apply(reading);
  }

  /** Reads a tag for the glass, as {@link #spell} does. */
  public Reading read(Readings tags, String tag) {
    return spell(tag, tags.read(tag));
  }

  /** Returns a reading's text in a form that tells its quality: a stale one is marked. */
  public String shown(Reading reading) {
    return switch (reading.quality()) {
      case GOOD -> reading.text();
      case UNSEEN -> Template.UNSEEN;
      case BAD -> say(Word.BAD);
      case STALE -> Template.stale(reading.text().isBlank() ? Template.BLANK : reading.text());
    };
  }
}
