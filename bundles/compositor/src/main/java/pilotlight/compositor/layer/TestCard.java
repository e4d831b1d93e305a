package pilotlight.compositor.layer;

import java.util.List;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.touch.Touch;
import pilotlight.compositor.scene.Layout;
import pilotlight.screen.Typesetter;

/**
 * A card that gives wrong settings away. It is never shifted.
 *
 * <p>The border lies on the outermost pixels, and ticks count an offset in twos. The wedge is top
 * left, and the text reads upright. Below it come the 16 greys, the colours under their initials,
 * and one-pixel stripes, which show swapped nibbles.
 *
 * @param marks where each finger is, or was last
 */
record TestCard(CommandedContent owner, Layout layout, List<Touch> marks) implements Layer {
  private static final Typesetter TYPE = Typesetter.standard();
  private static final int WEDGE = 12;
  private static final int MARGIN = 5;
  private static final int FOOT = 9;
  private static final int GREYS = 16;
  private static final int[] COLORS = {0xFF0000, 0x00FF00, 0x0000FF};

  @Override
  public Box box() {
    return Box.of(layout.picture());
  }

  @Override
  public void touch(Touch touch, long at) {
    owner.mark(touch);
  }

  @Override
  public void draw(Frame picture) {
    Box all = box();
    Paint.framed(picture, all, Paint.WHITE);
    drawTicks(picture, all);
    for (int row = 0; row < WEDGE; row++) {
      Paint.fill(picture, new Box(0, row, WEDGE - row, 1), Paint.WHITE);
    }
    Box inner = Paint.inset(all, MARGIN);
    int footHeight = all.width() < all.height() ? 3 * Typesetter.LINE : FOOT;
    int band = (inner.height() - Typesetter.LINE - footHeight - 2) / 2;
    Box title = new Box(WEDGE + 1, inner.y(), inner.right() - WEDGE - 1, Typesetter.LINE);
    String degrees = layout.geometry().rotation().degrees() + "°";
    String size = all.size() + " " + degrees;
    TYPE.line(picture, title, TYPE.width(size) <= title.width() ? size : degrees, Paint.WHITE);
    drawGreys(picture, new Box(inner.x(), title.bottom(), inner.width(), band - 1));
    Box second = new Box(inner.x(), title.bottom() + band, inner.width(), band - 1);
    if (layout.depth().isColor()) {
      drawColors(picture, second);
    } else {
      drawStripes(picture, second);
    }
    Box foot = new Box(inner.x(), inner.bottom() - footHeight - 1, inner.width(), footHeight);
    TYPE.fit(picture, foot, footText(), Paint.WHITE);
    marks.forEach(touch -> Paint.cross(picture, touch.point(), 5));
  }

  private String footText() {
    if (marks.isEmpty()) {
      return layout.geometry().glass().model();
    }
    Touch last = marks.get(marks.size() - 1);
    return "%d,%d raw %d,%d"
        .formatted(last.point().x(), last.point().y(), last.raw().x(), last.raw().y());
  }

  /** From the middle of each edge inwards, dots lie 2 and 4 pixels from the border. */
  private static void drawTicks(Frame picture, Box all) {
    for (int depth = 2; depth < MARGIN; depth += 2) {
      picture.set(all.width() / 2, depth, Paint.WHITE);
      picture.set(all.width() / 2, all.height() - 1 - depth, Paint.WHITE);
      picture.set(depth, all.height() / 2, Paint.WHITE);
      picture.set(all.width() - 1 - depth, all.height() / 2, Paint.WHITE);
    }
  }

  private static void drawGreys(Frame picture, Box band) {
    for (int level = 0; level < GREYS; level++) {
      Paint.fill(picture, part(band, level, GREYS), level * 0x111111);
    }
  }

  private static void drawColors(Frame picture, Box band) {
    for (int index = 0; index < COLORS.length; index++) {
      Box patch = part(band, index, COLORS.length);
      Paint.fill(picture, patch, COLORS[index]);
      TYPE.fit(picture, Paint.inset(patch, 3), "RGB".substring(index, index + 1), Paint.BLACK);
    }
  }

  /** Diagonals turn into stairs when pixels or rows are out of order. */
  private static void drawStripes(Frame picture, Box band) {
    for (int y = band.y(); y < band.bottom(); y++) {
      for (int x = band.x(); x < band.right(); x++) {
        picture.set(x, y, (x + y) % 4 == 0 ? Paint.WHITE : Paint.BLACK);
      }
    }
  }

  private static Box part(Box band, int index, int parts) {
    int left = band.width() * index / parts;
    int right = band.width() * (index + 1) / parts;
    return new Box(band.x() + left, band.y(), right - left, band.height());
  }
}
