package pilotlight.foundation.text;

/** Puts users' text into messages so that it stays text: short, on one line, and visible. */
public final class Quote {
  private static final int LONGEST = 80;

  private Quote() {}

  /** Returns the text in double quotes, {@linkplain #printable printable} and cut if long. */
  public static String of(String text) {
    String shown = text;
    if (text.codePointCount(0, text.length()) > LONGEST) {
      shown = text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "...";
    }
    return '"' + printable(shown) + '"';
  }

  /** Returns the text with control and invisible formatting characters written as escapes. */
  public static String printable(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (Character.getType(c)) {
                case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR ->
                    out.append(c == '\n' ? "\\n" : String.format("\\u%04X", c));
                default -> out.appendCodePoint(c);
              }
            });
    return out.toString();
  }
}
