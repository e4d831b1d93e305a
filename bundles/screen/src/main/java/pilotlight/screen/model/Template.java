package pilotlight.screen.model;

import java.util.List;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;

/**
 * Text with tags in it.
 *
 * @param literals the text before, between and after the tags: one more than there are tags
 */
public record Template(List<String> literals, List<String> tags) {
  /** Stands for a value that has never been seen. */
  public static final String UNSEEN = "---";

  /** Stands for a value that could not be read. Small question marks would pass for sevens. */
  public static final String BAD = "BAD";

  /** Unicode's long stroke overlay, which strikes out the character before it. */
  public static final char STRIKE = '\u0336';

  /** Returns a template without tags. */
  public static Template of(String text) {
    return new Template(List.of(text), List.of());
  }

  /** Returns whether there is nothing to show. */
  public boolean isEmpty() {
    return tags.isEmpty() && literals.get(0).isEmpty();
  }

  /** Returns the text, with each tag {@linkplain #shown as it is shown}. */
  public String fill(Readings readings) {
    if (tags.isEmpty()) {
      return literals.get(0);
    }
    StringBuilder text = new StringBuilder(literals.get(0));
    for (int i = 0; i < tags.size(); i++) {
      text.append(shown(readings.read(tags.get(i)))).append(literals.get(i + 1));
    }
    return text.toString();
  }

  /** Returns a reading's text in a form that tells its quality: a stale one is struck out. */
  public static String shown(Reading reading) {
    return switch (reading.quality()) {
      case GOOD -> reading.text();
      case UNSEEN -> UNSEEN;
      case BAD -> BAD;
      case STALE -> struck(reading.text());
    };
  }

  /** Returns text with each character struck out. */
  public static String struck(String text) {
    StringBuilder struck = new StringBuilder();
    text.codePoints().forEach(c -> struck.appendCodePoint(c).append(STRIKE));
    return struck.toString();
  }
}
