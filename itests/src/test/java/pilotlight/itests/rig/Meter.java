package pilotlight.itests.rig;

import java.util.Arrays;

/**
 * A screen whose page {@code meter} shows tags as rows of binary digits, so that a test can read a
 * value off the glass without the product's own drawing code.
 */
public final class Meter {
  /** The middle of the button that publishes {@code go} on {@code plant/command}. */
  public static final int BUTTON_X = 100;

  public static final int BUTTON_Y = 38;

  private static final int BITS = 16;
  private static final int COUNT_Y = 18;
  private static final int KEPT_Y = 24;
  private static final int TREND_Y = 30;
  private static final int TREND_HEIGHT = 16;

  private Meter() {}

  /** Returns the screen. The tag {@code kept} raises the alarm {@code big} above 40,000. */
  public static String screen() {
    StringBuilder yaml =
        new StringBuilder(
            """
            version: 1
            tags:
              count: {topic: plant/count}
              kept: {topic: plant/kept}
            alarms:
              - {id: big, when: {tag: kept, above: 40000}, text: Big}
            pages:
              - id: first
                widgets: [{type: text, text: First}]
              - id: meter
                widgets:
                  - {type: trend, tag: kept, span: 2m, min: 0, max: 65535, box: [0, 30, 70, 16]}
                  - {type: button, text: Go, box: [80, 30, 44, 16], action: {publish: plant/command, payload: go}}
            """);
    String digit =
        "      - {type: rect, fill: true, box: [%d, %d, 6, 4], visible: {tag: %s, bit: %d}}\n";
    for (int bit = 0; bit < BITS; bit++) {
      yaml.append(digit.formatted(bit * 7, COUNT_Y, "count", bit));
      yaml.append(digit.formatted(bit * 7, KEPT_Y, "kept", bit));
    }
    return yaml.toString();
  }

  /** Reads the value of {@code plant/count} off a picture. */
  public static int count(int[] pixels, int width) {
    return read(pixels, width, COUNT_Y);
  }

  /** Reads the value of {@code plant/kept} off a picture. */
  public static int kept(int[] pixels, int width) {
    return read(pixels, width, KEPT_Y);
  }

  /** Counts the columns of the trend whose upper half holds a bright point. */
  public static int trendLength(int[] pixels, int width) {
    int columns = 0;
    for (int x = 0; x < 70; x++) {
      boolean drawn = false;
      for (int y = TREND_Y; y < TREND_Y + TREND_HEIGHT / 2; y++) {
        drawn |= isBright(pixels[y * width + x]);
      }
      columns += drawn ? 1 : 0;
    }
    return columns;
  }

  public static boolean isLit(int[] pixels) {
    return Arrays.stream(pixels).anyMatch(pixel -> (pixel & 0xFFFFFF) != 0);
  }

  private static int read(int[] pixels, int width, int y) {
    int value = 0;
    for (int bit = 0; bit < BITS; bit++) {
      value |= isBright(pixels[(y + 2) * width + bit * 7 + 3]) ? 1 << bit : 0;
    }
    return value;
  }

  private static boolean isBright(int pixel) {
    return (pixel >> 8 & 0xFF) > 0xA0;
  }
}
