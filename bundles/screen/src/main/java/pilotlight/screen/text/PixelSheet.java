package pilotlight.screen.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The drawings of the built-in fonts at one small size, from {@code <size>.txt}.
 *
 * <p>A sheet starts with settings, one a line. Each block after a blank line names a style and how
 * many of its rows lie above the baseline, then its characters, then their pixels side by side. A
 * mark stands on ◌. {@code bold} holds only what thicker strokes would blur, and {@code mono} only
 * what does not suit its cell: {@link PixelFont} takes the rest from {@code regular}.
 */
final class PixelSheet {
  private static final char MARK_HOLDER = '◌';
  private static final Map<Integer, PixelSheet> LOADED = new ConcurrentHashMap<>();

  private final Map<String, String> settings = new HashMap<>();
  private final Map<String, Map<Integer, Sprite>> styles = new HashMap<>();

  private PixelSheet(String text) {
    String[] lines = text.split("\n");
    int start = 0;
    for (int end = 0; end <= lines.length; end++) {
      if (end == lines.length || lines[end].isBlank()) {
        String[] block = Arrays.copyOfRange(lines, start, end);
        if (start == 0) {
          readSettings(block);
        } else {
          readDrawings(block);
        }
        start = end + 1;
      }
    }
  }

  static PixelSheet of(int size) {
    return LOADED.computeIfAbsent(size, PixelSheet::load);
  }

  /** Returns how far an accent may reach above the baseline. */
  int ceiling() {
    return number("ceiling");
  }

  /** Returns the advance of a space. */
  int space(boolean bold) {
    return number(bold ? "bold-space" : "space");
  }

  /** Returns the advance of every character of {@code mono}. */
  int cell() {
    return number("cell");
  }

  /** Tells whether a sign is too fine for thicker strokes, and looks the same in bold. */
  boolean staysLight(int character) {
    return setting("light").indexOf(character) >= 0;
  }

  Optional<Sprite> drawing(String style, int character) {
    return Optional.ofNullable(styles.getOrDefault(style, Map.of()).get(character));
  }

  private int number(String key) {
    return Integer.parseInt(setting(key));
  }

  private String setting(String key) {
    return Objects.requireNonNull(settings.get(key), key);
  }

  private static PixelSheet load(int size) {
    try (InputStream in = PixelSheet.class.getResourceAsStream(size + ".txt")) {
      return new PixelSheet(new String(Objects.requireNonNull(in).readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void readSettings(String[] lines) {
    for (String line : lines) {
      String[] words = line.strip().split(" ", 2);
      settings.put(words[0], words[1]);
    }
  }

  private void readDrawings(String[] lines) {
    String[] heading = lines[0].strip().split(" ", 2);
    Map<Integer, Sprite> style = styles.computeIfAbsent(heading[0], name -> new HashMap<>());
    String firstRow = lines[2] + " ";
    int left = 0;
    for (char character : lines[1].strip().toCharArray()) {
      if (character != ' ' && character != MARK_HOLDER) {
        int right = firstRow.indexOf(' ', left);
        int[] rows = new int[lines.length - 2];
        for (int y = 0; y < rows.length; y++) {
          for (int x = left; x < right; x++) {
            rows[y] |= lines[2 + y].charAt(x) == '#' ? 1 << (x - left) : 0;
          }
        }
        style.put((int) character, Sprite.trimmed(-Integer.parseInt(heading[1]), rows));
        left = right + 2;
      }
    }
  }
}
