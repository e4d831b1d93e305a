package pilotlight.screen.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.document.Place;

/**
 * Tells what a screen that is not UTF-8 or UTF-16 was saved in. Any bytes can be read as
 * Windows-1252, also those of another code page, and a short text proves no guess: so it is only
 * named, with a word as it would read.
 */
final class Encodings {
  private static final String CURE = "save the file as UTF-8.";

  /**
   * An encoding, by the bytes of words in its commonest characters.
   *
   * @param word two characters or more, since an accent amid Latin letters may look like one
   */
  private record Guess(String name, String charset, String word) {}

  /** Where the ranges of one lie within another's, the narrower comes first. */
  private static final List<Guess> GUESSES =
      List.of(
          new Guess("Shift-JIS", "Shift_JIS", "(?:[\\x81-\\x9F][\\x40-\\x7E\\x80-\\xFC]){2,}+"),
          new Guess("EUC-KR", "EUC-KR", "(?:[\\xA1\\xA3\\xB0-\\xC8][\\xA1-\\xFE]){2,}+"),
          new Guess("EUC-JP", "EUC-JP", "(?:[\\xA1\\xA3-\\xA5\\xB0-\\xCF][\\xA1-\\xFE]){2,}+"),
          new Guess("GBK", "GBK", "(?:[\\xA1\\xA3\\xB0-\\xD7][\\xA1-\\xFE]){2,}+"),
          new Guess("Big5", "Big5", "(?:[\\xA1-\\xC6][\\x40-\\x7E\\xA1-\\xFE]){2,}+"),
          new Guess("Windows-1251", "windows-1251", "[\\xA8\\xB8\\xC0-\\xFF]{3,}+"));

  /**
   * What is to be said of an encoding.
   *
   * @param named whether the document looks like another encoding than it was read in
   */
  record Doubt(Problem problem, boolean named) {
    /** Puts this first among the faults that it may have caused. */
    RefusedException explain(RefusedException refusal) {
      List<Problem> faults = refusal.problems();
      return named || faults.stream().anyMatch(fault -> fault.line() == problem.line())
          ? new RefusedException(Stream.concat(Stream.of(problem), faults.stream()).toList())
          : refusal;
    }
  }

  private Encodings() {}

  /**
   * Looks for the first character that may have been misread.
   *
   * @param text the document as it was decoded
   */
  static Optional<Doubt> doubt(byte[] document, String text) {
    String bytes = new String(document, ISO_8859_1);
    // The second character, which is ASCII whether or not the first is a byte-order mark.
    if (bytes.length() >= 8 && isAsciiInFourBytes(bytes.substring(4, 8))) {
      return unread("UTF-32", 0, text);
    }
    if (text.contains("\u001B$B")) {
      return unread("ISO-2022-JP", text.indexOf('\u001B'), text);
    }
    if (bytes.contains("\0") || new String(document, UTF_8).indexOf('\uFFFD') < 0) {
      return Optional.empty();
    }
    Matcher special = Pattern.compile("\\P{ASCII}+").matcher(text);
    if (!special.find()) {
      return Optional.empty();
    }
    Optional<String> guess = guess(bytes);
    String message =
        "this is not UTF-8, and was read as Windows-1252, with %s here. %s"
            .formatted(Quote.of(special.group()), guess.orElse("If that is wrong, " + CURE));
    return Optional.of(
        new Doubt(Place.of(special.start(), text).problem(message), guess.isPresent()));
  }

  private static Optional<Doubt> unread(String name, int index, String text) {
    String message = "this looks like " + name + ", which is not read: " + CURE;
    return Optional.of(new Doubt(Place.of(index, text).problem(message), true));
  }

  private static boolean isAsciiInFourBytes(String bytes) {
    return bytes.startsWith("\0\0\0") != bytes.endsWith("\0\0\0");
  }

  /** Names the encodings whose words hold the most of the bytes in doubt, if over two thirds. */
  private static Optional<String> guess(String bytes) {
    List<String> best = new ArrayList<>();
    long most = highBytes(bytes) * 2 / 3 + 1;
    for (Guess guess : GUESSES) {
      List<String> words =
          Pattern.compile(guess.word()).matcher(bytes).results().map(MatchResult::group).toList();
      long held = words.stream().mapToLong(Encodings::highBytes).sum();
      if (held >= most && Charset.isSupported(guess.charset())) {
        if (held > most) {
          best.clear();
        }
        most = held;
        byte[] word = words.get(0).getBytes(ISO_8859_1);
        String read = new String(word, Charset.forName(guess.charset()));
        best.add(guess.name() + " (" + Quote.of(read) + ")");
      }
    }
    return best.isEmpty()
        ? Optional.empty()
        : Optional.of("It looks like " + Parsers.alternatives(best) + ": " + CURE);
  }

  private static long highBytes(String bytes) {
    return bytes.chars().filter(c -> c >= 0x80).count();
  }
}
