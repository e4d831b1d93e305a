package pilotlight.driver.core.link;

import java.util.Arrays;
import java.util.Optional;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.driver.core.chip.Mounting;
import pilotlight.driver.core.chip.PixelFormat;
import pilotlight.driver.core.plan.Changes;

/** The newest frame as the controller's RAM should hold it, and what the controller still lacks. */
public final class RamImage {
  private final PixelFormat format;
  private final int glassWidth;
  private final int columns;
  private final Frame newest;
  private final byte[] bytes;
  private final Changes changes;

  // Turning and mirroring move each pixel by a fixed step from its neighbour.
  private final Point origin;
  private final Point perX;
  private final Point perY;

  private boolean filled;

  /** Makes an image that has no picture yet. */
  public RamImage(Size glass, PixelFormat format, Mounting mounting) {
    this.format = format;
    glassWidth = glass.width();
    columns = glass.width() / format.pixelsPerColumn();
    newest = new Frame(mounting.rotation().pictureSize(glass));
    bytes = new byte[columns * format.bytesPerColumn() * glass.height()];
    changes = new Changes(columns, glass.height());
    origin = mounting.toRam(new Point(0, 0), glass);
    perX = stepTo(mounting.toRam(new Point(1, 0), glass));
    perY = stepTo(mounting.toRam(new Point(0, 1), glass));
  }

  private Point stepTo(Point point) {
    return new Point(point.x() - origin.x(), point.y() - origin.y());
  }

  /** Tells whether a frame has the size of this image's picture. */
  public boolean fits(Frame frame) {
    return frame.size().width() == newest.size().width()
        && frame.size().height() == newest.size().height();
  }

  /** Tells whether a frame was ever put in. */
  public boolean isFilled() {
    return filled;
  }

  /** Returns the last frame that was put in. */
  public Optional<Frame> picture() {
    return filled ? Optional.of(newest) : Optional.empty();
  }

  /**
   * Takes a frame that {@link #fits}. Only pixels that differ from the last one's are converted.
   */
  public void put(Frame frame) {
    int[] pixels = frame.pixels();
    int[] known = newest.pixels();
    int width = newest.size().width();
    int at = 0;
    int skip;
    while ((skip = Arrays.mismatch(pixels, at, pixels.length, known, at, known.length)) >= 0) {
      int y = (at + skip) / width;
      putRow(pixels, at + skip - y * width, y);
      at = (y + 1) * width;
    }
    if (!filled) {
      filled = true;
      invalidate(changes.whole());
    }
  }

  private void putRow(int[] pixels, int firstX, int y) {
    int[] known = newest.pixels();
    int width = newest.size().width();
    int start = y * width;
    int shift = Integer.numberOfTrailingZeros(format.pixelsPerColumn());
    int rowX = origin.x() + y * perY.x();
    int rowY = origin.y() + y * perY.y();
    for (int x = firstX; x < width; x++) {
      int rgb = pixels[start + x];
      if (rgb != known[start + x]) {
        known[start + x] = rgb;
        int ramX = rowX + x * perX.x();
        int ramY = rowY + x * perX.y();
        if (format.put(bytes, ramY * glassWidth + ramX, rgb)) {
          changes.add(ramX >> shift, ramY);
        }
      }
    }
  }

  /** Notes that the controller may have lost a window of the picture. */
  void invalidate(int window) {
    if (filled) {
      changes.addAll(window);
    }
  }

  Changes changes() {
    return changes;
  }

  byte[] bytes() {
    return bytes;
  }

  /** Returns where an address lies in {@link #bytes()}. */
  int offset(int column, int row) {
    return (row * columns + column) * format.bytesPerColumn();
  }
}
