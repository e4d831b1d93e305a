package pilotlight.screen.image;

import pilotlight.api.graphics.Size;

/**
 * How stored pixels are to be turned and mirrored for viewing.
 *
 * @param transposed whether the stored rows are the picture's columns
 * @param fromRight whether the stored columns are taken from the right
 * @param fromBottom whether the stored rows are taken from the bottom
 */
record Orientation(boolean transposed, boolean fromRight, boolean fromBottom) {
  static final Orientation UPRIGHT = new Orientation(false, false, false);

  /** Reads EXIF's values 1 to 8. Any other says nothing. */
  static Orientation ofExif(int value) {
    return new Orientation(
        value >= 5 && value <= 8,
        value == 2 || value == 3 || value == 7 || value == 8,
        value == 3 || value == 4 || value == 6 || value == 7);
  }

  /** Returns the size as viewed of a stored one, or the other way round. */
  Size turn(Size size) {
    return transposed ? new Size(/* width= */ size.height(), /* height= */ size.width()) : size;
  }

  /** Returns a stored image as it is viewed. */
  Bitmap turn(Bitmap stored) {
    if (equals(UPRIGHT)) {
      return stored;
    }
    int width = stored.size().width();
    int height = stored.size().height();
    int[] viewed = new int[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int from = (fromBottom ? height - 1 - y : y) * width + (fromRight ? width - 1 - x : x);
        viewed[transposed ? x * height + y : y * width + x] = stored.argb()[from];
      }
    }
    return new Bitmap(turn(stored.size()), viewed);
  }
}
