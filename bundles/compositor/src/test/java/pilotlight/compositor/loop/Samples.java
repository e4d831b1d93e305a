package pilotlight.compositor.loop;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.api.panel.Picture;

/** The screens and pictures that the tests share. */
final class Samples {
  static final Size SIZE = new Size(128, 64);
  static final String STOP = "plant/command stop";

  /** The button covers x 0 to 59 and y 44 to 61. */
  static final String PUMP =
      """
      version: 1
      tags:
        pressure: {topic: plant/pressure, decimals: 1, stale: 30s}
        level: {topic: plant/level}
      alarms:
        - {id: high, when: {tag: pressure, above: 8.5}, deadband: 0.2, priority: high, text: Pressure high}
        - {id: low, when: {tag: level, below: 10}, delay: 2s, priority: low, text: "Level {level}"}
      pages:
        - id: overview
          widgets:
            - {type: value, tag: pressure, box: [0, 14, 124, 28]}
            - {type: button, text: Stop, box: [0, 44, 60, 18], action: {publish: plant/command, payload: stop}}
            - {type: button, text: More, box: [64, 44, 60, 18], action: {page: trend}}
        - id: trend
          widgets:
            - {type: trend, tag: pressure, min: 0, max: 10}
      """;

  private Samples() {}

  static String saying(String text) {
    return "{version: 1, pages: [{id: only, widgets: [{type: text, text: " + text + "}]}]}";
  }

  static Frame noise(long seed) {
    Random random = new Random(seed);
    Frame frame = new Frame(SIZE);
    Arrays.setAll(frame.pixels(), at -> random.nextInt(16) * 0x111111);
    return frame;
  }

  static Frame filled(Size size, int rgb) {
    Frame frame = new Frame(size);
    Arrays.fill(frame.pixels(), rgb);
    return frame;
  }

  static int[] pixels(Picture picture) throws IOException {
    var image = ImageIO.read(new ByteArrayInputStream(picture.png()));
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .map(rgb -> rgb & 0xFFFFFF)
        .toArray();
  }

  static long lit(int[] pixels) {
    return Arrays.stream(pixels).filter(rgb -> rgb != 0).count();
  }

  /** Returns a picture of {@link #SIZE} moved to the right and down, round the edges. */
  static int[] moved(int[] pixels, int right, int down) {
    int[] moved = new int[pixels.length];
    Arrays.setAll(
        moved,
        at -> pixels[Math.floorMod(at / 128 - down, 64) * 128 + Math.floorMod(at - right, 128)]);
    return moved;
  }
}
