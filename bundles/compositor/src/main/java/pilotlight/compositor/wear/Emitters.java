package pilotlight.compositor.wear;

import java.util.List;
import pilotlight.api.display.Emission;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;

/** How long each emitter of a pixel is on: one on a grey panel, three on a colour panel. */
public final class Emitters {
  private final ColorDepth depth;
  private final List<Double> table;
  private final double[] duty;

  /** Takes the duty table that the controller uses at the moment. */
  public Emitters(ColorDepth depth, Emission emission) {
    this.depth = depth;
    this.table = emission.duty();
    this.duty = table.stream().mapToDouble(Double::doubleValue).toArray();
  }

  static int perPixel(ColorDepth depth) {
    return depth.isColor() ? 3 : 1;
  }

  /** Tells whether this is still how pixels become light. */
  public boolean matches(ColorDepth otherDepth, Emission emission) {
    return depth == otherDepth && table.equals(emission.duty());
  }

  /** Returns the share of time that one emitter of a pixel of this colour is on. */
  double duty(int rgb, int emitter) {
    if (!depth.isColor()) {
      return duty[ColorDepth.greyLevel(rgb)];
    }
    return duty[depth.quantize(rgb) >> (18 - 8 * emitter) & 0x3F];
  }

  /** Returns a frame's light, as a fraction of all emitters fully on. */
  public double light(Frame frame) {
    int emitters = perPixel(depth);
    double sum = 0;
    for (int rgb : frame.pixels()) {
      for (int emitter = 0; emitter < emitters; emitter++) {
        sum += duty(rgb, emitter);
      }
    }
    return sum / emitters / frame.pixels().length;
  }
}
