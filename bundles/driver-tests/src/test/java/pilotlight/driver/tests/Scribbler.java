package pilotlight.driver.tests;

import java.util.Random;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;

/** Changes a frame at random, in the shapes that tempt a planner to cut corners. */
final class Scribbler {
  private final Random random;
  private final Frame frame;
  private Box last;

  Scribbler(long seed, Size size) {
    random = new Random(seed);
    frame = new Frame(size);
    last = Box.of(size);
  }

  /** Returns the same frame each time, changed or now and then left as it was. */
  Frame next() {
    for (int strokes = random.nextInt(4); strokes > 0; strokes--) {
      switch (random.nextInt(12)) {
        case 0 -> speckle(Box.of(frame.size()), 1);
        case 1 -> speckle(Box.of(frame.size()), 2 + random.nextInt(400));
        case 2, 3, 4 -> speckle(last, 1 + random.nextInt(3));
        case 5 -> curve();
        case 6 -> fill(new Box(edge(frame.size().width()), edge(frame.size().height()), 1, 1));
        case 7, 8 -> fill(box(12));
        default -> speckle(box(60), 1 + random.nextInt(8));
      }
    }
    return frame;
  }

  private int edge(int extent) {
    return random.nextBoolean() ? 0 : extent - 1;
  }

  private Box box(int largest) {
    int x = random.nextInt(frame.size().width());
    int y = random.nextInt(frame.size().height());
    last =
        new Box(
            x,
            y,
            1 + random.nextInt(Math.min(largest, frame.size().width() - x)),
            1 + random.nextInt(Math.min(largest, frame.size().height() - y)));
    return last;
  }

  private void fill(Box box) {
    int rgb = random.nextBoolean() ? 0 : random.nextInt();
    for (int y = box.y(); y < box.bottom(); y++) {
      for (int x = box.x(); x < box.right(); x++) {
        frame.set(x, y, rgb);
      }
    }
  }

  private void speckle(Box box, int oneIn) {
    for (int y = box.y(); y < box.bottom(); y++) {
      for (int x = box.x(); x < box.right(); x++) {
        if (random.nextInt(oneIn) == 0) {
          frame.set(x, y, random.nextInt());
        }
      }
    }
  }

  private void curve() {
    int y = random.nextInt(frame.size().height());
    for (int x = 0; x < frame.size().width(); x++) {
      y = Math.floorMod(y + random.nextInt(5) - 2, frame.size().height());
      frame.set(x, y, random.nextInt());
    }
  }
}
