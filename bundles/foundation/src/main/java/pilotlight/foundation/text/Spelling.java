package pilotlight.foundation.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns {@code Did you mean "…"?} after a space, or nothing if no known word is close. */
  public static String didYouMean(String word, Collection<String> known) {
    return closest(word, known).map(match -> " Did you mean " + Quote.of(match) + "?").orElse("");
  }

  /** Returns the known word that is fewest slips of the hand away, if any is near enough. */
  public static Optional<String> closest(String word, Collection<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    int best = Math.min(3, Math.max(1, typed.length() / 3)) + 1;
    Optional<String> match = Optional.empty();
    for (String candidate : known) {
      if (Math.abs(candidate.length() - typed.length()) < best) {
        int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < best) {
          best = distance;
          match = Optional.of(candidate);
        }
      }
    }
    return match;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      int[] spare = older;
      older = previous;
      previous = row;
      row = spare;
    }
    return previous[b.length()];
  }
}
