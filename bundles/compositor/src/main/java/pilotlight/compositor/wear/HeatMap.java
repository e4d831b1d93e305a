package pilotlight.compositor.wear;

import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.graphics.Size;

/** Wear as a picture: black for none, through violet, red and yellow to white for the worst. */
public final class HeatMap {
  private static final int[] SCALE = {0x000000, 0x500A78, 0xD2323C, 0xFFB414, 0xFFFFFF};

  private HeatMap() {}

  /** Draws the map at 1:1, turned as the picture is. */
  public static Frame of(Wear wear, Rotation rotation) {
    Size glass = wear.glass().size();
    Frame map = new Frame(rotation.pictureSize(glass));
    double worst = wear.summary().worst();
    for (int y = 0; worst > 0 && y < map.size().height(); y++) {
      for (int x = 0; x < map.size().width(); x++) {
        map.set(x, y, color(wear.at(rotation.toGlass(new Point(x, y), glass)) / worst));
      }
    }
    return map;
  }

  private static int color(double heat) {
    double place = heat * (SCALE.length - 1);
    int step = Math.min((int) place, SCALE.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = SCALE[step] >> shift & 0xFF;
      int to = SCALE[step + 1] >> shift & 0xFF;
      rgb |= (int) Math.round(from + (to - from) * (place - step)) << shift;
    }
    return rgb;
  }
}
