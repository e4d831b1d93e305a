package pilotlight.screen.image;

import pilotlight.api.graphics.Size;
import pilotlight.screen.paint.Painter;

/**
 * An image with transparency.
 *
 * @param argb row by row, not premultiplied
 */
public record Bitmap(Size size, int[] argb) {
  /** Returns the largest size of the same shape as {@code image} that fits the room. */
  static Size fitted(Size image, Size room) {
    double scale =
        Math.min((double) room.width() / image.width(), (double) room.height() / image.height());
    return new Size(
        Math.max(1, (int) Math.round(image.width() * scale)),
        Math.max(1, (int) Math.round(image.height() * scale)));
  }

  /** Returns this at another size. Each new pixel is the mean of the area that it covers. */
  Bitmap scaledTo(Size target) {
    if (target.equals(size)) {
      return this;
    }
    double stepX = (double) size.width() / target.width();
    double stepY = (double) size.height() / target.height();
    int[] scaled = new int[target.area()];
    for (int y = 0; y < target.height(); y++) {
      for (int x = 0; x < target.width(); x++) {
        scaled[y * target.width() + x] = mean(x * stepX, y * stepY, stepX, stepY);
      }
    }
    return new Bitmap(target, scaled);
  }

  private int mean(double left, double top, double width, double height) {
    double alpha = 0;
    double red = 0;
    double green = 0;
    double blue = 0;
    for (int y = (int) top; y < Math.min(size.height(), top + height); y++) {
      double rowShare = Math.min(y + 1, top + height) - Math.max(y, top);
      for (int x = (int) left; x < Math.min(size.width(), left + width); x++) {
        int pixel = argb[y * size.width() + x];
        double share = rowShare * (Math.min(x + 1, left + width) - Math.max(x, left));
        double weight = share * (pixel >>> 24);
        alpha += weight;
        red += weight * (pixel >> 16 & 0xFF);
        green += weight * (pixel >> 8 & 0xFF);
        blue += weight * (pixel & 0xFF);
      }
    }
    return alpha == 0
        ? 0
        : channel(alpha / (width * height)) << 24
            | channel(red / alpha) << 16
            | channel(green / alpha) << 8
            | channel(blue / alpha);
  }

  private static int channel(double value) {
    return (int) Math.min(255, Math.round(value));
  }

  /** Returns this in a grey panel's levels, by Floyd and Steinberg's error diffusion. */
  public Bitmap dithered() {
    int width = size.width();
    int[] greys = new int[argb.length];
    // In sixteenths, with a spare column at each end.
    int[] errors = new int[width + 2];
    for (int y = 0; y < size.height(); y++) {
      int[] below = new int[width + 2];
      for (int x = 0; x < width; x++) {
        int pixel = argb[y * width + x];
        int luma =
            (77 * (pixel >> 16 & 0xFF) + 150 * (pixel >> 8 & 0xFF) + 29 * (pixel & 0xFF)) >> 8;
        // Black stays black: on an OLED, one lit speck in it shows.
        int wanted = luma == 0 ? 0 : Math.max(0, Math.min(255, luma + errors[x + 1] / 16));
        int grey = nearestLevel(wanted);
        greys[y * width + x] = (pixel & 0xFF000000) | grey * 0x010101;
        int error = wanted - grey;
        errors[x + 2] += 7 * error;
        below[x] += 3 * error;
        below[x + 1] += 5 * error;
        below[x + 2] += error;
      }
      errors = below;
    }
    return new Bitmap(size, greys);
  }

  /** Level 1 gives no light, so it is never chosen. */
  private static int nearestLevel(int grey) {
    int level = (grey + 8) / 17;
    if (level == 1) {
      return grey < 17 ? 0 : 34;
    }
    return level * 17;
  }

  /** Draws this in the middle of a box. */
  public void drawOn(Painter painter) {
    int left = (painter.width() - size.width()) / 2;
    int top = (painter.height() - size.height()) / 2;
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        int pixel = argb[y * size.width() + x];
        painter.blend(left + x, top + y, pixel & 0xFFFFFF, pixel >>> 24);
      }
    }
  }
}
