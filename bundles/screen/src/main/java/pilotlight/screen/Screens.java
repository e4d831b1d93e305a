package pilotlight.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import pilotlight.api.RefusedException;
import pilotlight.fonts.Icons;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.memory.Workspace;
import pilotlight.screen.model.Screen;
import pilotlight.screen.read.ScreenReader;
import pilotlight.screen.syntax.Scope;

/** Reads screens. Thread-safe. */
public final class Screens {
  /** A document up to this size takes little heap to read, and does not wait for a turn. */
  private static final int SMALL = 16 * 1024;

  private static final String ALARM_LIST =
      "{version: 1, font: %s, pages: [{id: alarms, widgets: [{type: list, source: alarms}]}]}";

  private Screens() {}

  /**
   * Checks a YAML or JSON document.
   *
   * @param node what {@code {node}} stands for in topics
   * @throws RefusedException with every fault, in the order of their lines
   */
  public static Screen read(byte[] document, String node) throws RefusedException {
    return document.length <= SMALL
        ? ScreenReader.read(document, node)
        : Workspace.run(() -> ScreenReader.read(document, node));
  }

  /** Returns a screen with just the page {@code alarms}, in the font and language of another. */
  public static Screen alarmList(Screen other) {
    byte[] document = ALARM_LIST.formatted(Json.text(other.font())).getBytes(UTF_8);
    try {
      return ScreenReader.read(document, "").in(other.words());
    } catch (RefusedException e) {
      throw new IllegalStateException("the built-in alarm list is damaged", e);
    }
  }

  /** Returns the names of the icons that start with the same letter as a text. */
  public static List<String> iconsLike(String start) {
    return Icons.namesLike(start);
  }

  /** Tells whether a screen can name a topic of the broker's as it is. */
  public static boolean canSpell(String topic) {
    return Scope.canSpell(topic);
  }

  /** Returns the screen of a panel that has none: node name, IP address and broker state. */
  public static Screen standard() {
    try (InputStream in = Screens.class.getResourceAsStream("standard.yaml")) {
      return read(Objects.requireNonNull(in).readAllBytes(), "");
    } catch (IOException | RefusedException e) {
      throw new IllegalStateException("the built-in screen is damaged", e);
    }
  }
}
