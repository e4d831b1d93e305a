package pilotlight.compositor.layer;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.time.Tick;

/**
 * A calibration's cross, in one of the corners. It is never shifted, and leaves the rows between
 * the corners to the other layers, so that an alarm's banner stays in sight.
 */
public final class CrossOverlay implements Overlay {
  public static final int CORNERS = 4;

  private static final int INSET = 7;
  private static final int ARM = 5;

  private @Nullable Point center;

  /** Shows the cross in a corner, counted clockwise from the top left, and returns its centre. */
  public Point show(int corner, Size picture) {
    center =
        new Point(
            corner == 1 || corner == 2 ? picture.width() - 1 - INSET : INSET,
            corner >= 2 ? picture.height() - 1 - INSET : INSET);
    return center;
  }

  public void hide() {
    center = null;
  }

  /** Tells whether the cross is up. A key takes it away. */
  public boolean isShown() {
    return center != null;
  }

  @Override
  public Optional<Layer> layer(Tick tick, Scene scene, Box room, boolean pageShown) {
    return Optional.ofNullable(center).map(at -> new Cross(this, at, scene.layout().picture()));
  }

  private record Cross(CrossOverlay owner, Point center, Size picture) implements Layer {
    /** It covers the glass, so that no touch that was on its way reaches a layer under it. */
    @Override
    public Box box() {
      return Box.of(picture);
    }

    @Override
    public Box leaves(Box room) {
      int taken = INSET + ARM + 2;
      return Paint.between(room, taken, picture.height() - taken);
    }

    @Override
    public boolean press(String cause) {
      owner.hide();
      return true;
    }

    @Override
    public void draw(Frame frame) {
      Paint.cross(frame, center, ARM);
    }
  }
}
