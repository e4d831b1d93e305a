package pilotlight.screen.model;

import java.util.List;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;

/**
 * Text with tags in it.
 *
 * @param literals the text before, between and after the tags: one more than there are tags
 * @param words the language of the screen that it is in
 */
public record Template(List<String> literals, List<String> tags, Words words) {
  /** Stands for a value that has never been seen. */
  public static final String UNSEEN = "---";

  /** Stands for a value that could not be read. Small question marks would pass for sevens. */
  public static final String BAD = "BAD";

  /** Stands for an empty text that is stale, which would leave nothing to mark. */
  static final String BLANK = "( )";

  /** Marks the character before it as stale. It is Unicode's long stroke overlay. */
  public static final char STALE = '\u0336';

  /** Returns a template without tags. */
  public static Template of(String text) {
    return new Template(List.of(text), List.of(), Words.STANDARD);
  }

  /** Returns whether there is nothing to show. */
  public boolean isEmpty() {
    return tags.isEmpty() && literals.get(0).isEmpty();
  }

  /**
   * Returns the text, with each tag {@linkplain Words#shown as it is shown}. A value that would
   * take the tags past {@link Limits#FILLED} gives way to an ellipsis, whole: part of a number
   * would lie.
   */
  public String fill(Readings readings) {
    return fill(readings, words);
  }

  /** Does as {@link #fill} does, for a program to read: the same in every locale. */
  public String fillPlain(Readings readings) {
    return fill(readings, Words.STANDARD);
  }

  private String fill(Readings readings, Words language) {
    if (tags.isEmpty()) {
      return literals.get(0);
    }
    StringBuilder text = new StringBuilder(literals.get(0));
    int filled = 0;
    for (int i = 0; i < tags.size(); i++) {
      Reading reading = language.read(readings, tags.get(i));
      boolean fits = filled == 0 || filled + reading.text().length() <= Limits.FILLED;
      filled += fits ? reading.text().length() : 0;
      text.append(fits ? language.shown(reading) : "…").append(literals.get(i + 1));
    }
    return text.toString();
  }

  /** Tells whether {@link #fill} is sure to leave no value out. */
  public boolean fillsWhole(Readings readings) {
    return tags.size() < 2
        || tags.stream().mapToInt(tag -> readings.read(tag).text().length()).sum() <= Limits.FILLED;
  }

  /** Returns how many characters to make room for. */
  public int longest() {
    return literals.stream().mapToInt(String::length).sum() + (tags.isEmpty() ? 0 : Limits.FILLED);
  }

  /** Returns text with each character marked as stale. */
  public static String stale(String text) {
    StringBuilder marked = new StringBuilder();
    text.codePoints().forEach(c -> marked.appendCodePoint(c).append(STALE));
    return marked.toString();
  }
}
