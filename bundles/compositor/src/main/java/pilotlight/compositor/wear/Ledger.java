package pilotlight.compositor.wear;

import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pilotlight.api.display.Emission;
import pilotlight.api.display.Geometry;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Rotation;

/**
 * Adds up each emitter's dose: time, times duty, times drive to the power of 1.78.
 *
 * <p>The drive is the same for all pixels, so one running sum, the exposure, takes care of time and
 * drive. An emitter's dose is {@code base + duty * exposure}, and its base is touched only when its
 * duty changes. A still picture therefore costs nothing, and a frame costs its changed pixels.
 */
public final class Ledger {
  /** Life falls with this power of the drive: two datasheets give 5/3 the life at 3/4 the light. */
  private static final double ACCELERATION = 1.78;

  private static final double NANOS_PER_HOUR = Duration.ofHours(1).toNanos();

  private final Glass glass;
  private final int perPixel;
  private final double[] base;
  private final int[] shown;
  private Rotation rotation = Rotation.R0;
  private @Nullable Emitters emitters;
  private double exposure;
  private double litHours;

  /** Goes on from earlier wear. */
  public Ledger(Wear start) {
    glass = start.glass();
    perPixel = Emitters.perPixel(glass.depth());
    base = start.hours().clone();
    litHours = start.litHours();
    shown = new int[glass.size().area()];
  }

  /** Returns how many hours at the recommended drive an hour at this drive is worth. */
  public static double stress(double drive) {
    return Math.pow(drive, ACCELERATION);
  }

  public Glass glass() {
    return glass;
  }

  /** Lets time pass with the present picture at this drive, which is 0 on a dark glass. */
  public void expose(Duration span, double drive) {
    if (drive > 0) {
      double hours = span.toNanos() / NANOS_PER_HOUR;
      exposure += hours * stress(drive);
      litHours += hours;
    }
  }

  /** Notes the picture that the glass shows from now on. */
  public void show(Frame frame, Geometry geometry, Emission emission) {
    Emitters light = emitters;
    if (light == null
        || rotation != geometry.rotation()
        || !light.matches(geometry.glass().depth(), emission)) {
      System.arraycopy(wear().hours(), 0, base, 0, base.length);
      exposure = 0;
      rotation = geometry.rotation();
      light = new Emitters(geometry.glass().depth(), emission);
      emitters = light;
    }
    int[] pixels = frame.pixels();
    int width = frame.size().width();
    int at = 0;
    int skip;
    while ((skip = Arrays.mismatch(pixels, at, pixels.length, shown, at, pixels.length)) >= 0) {
      int end = ((at + skip) / width + 1) * width;
      for (at += skip; at < end; at++) {
        if (pixels[at] != shown[at]) {
          change(at, pixels[at], light);
        }
      }
    }
  }

  private void change(int pixel, int rgb, Emitters light) {
    int first = firstEmitter(pixel);
    for (int emitter = 0; emitter < perPixel; emitter++) {
      double change = light.duty(rgb, emitter) - light.duty(shown[pixel], emitter);
      base[first + emitter] -= change * exposure;
    }
    shown[pixel] = rgb;
  }

  /** Returns the wear so far. */
  public Wear wear() {
    double[] hours = base.clone();
    for (int at = 0; emitters != null && at < shown.length; at++) {
      int first = firstEmitter(at);
      for (int emitter = 0; emitter < perPixel; emitter++) {
        double dose = base[first + emitter] + emitters.duty(shown[at], emitter) * exposure;
        hours[first + emitter] = Math.max(0, dose);
      }
    }
    return new Wear(glass, hours, litHours);
  }

  /** Returns where on the glass a pixel of the picture has its emitters. */
  private int firstEmitter(int pixel) {
    if (rotation == Rotation.R0) {
      return pixel * perPixel;
    }
    int width = rotation.pictureSize(glass.size()).width();
    Point point = rotation.toGlass(new Point(pixel % width, pixel / width), glass.size());
    return (point.y() * glass.size().width() + point.x()) * perPixel;
  }
}
