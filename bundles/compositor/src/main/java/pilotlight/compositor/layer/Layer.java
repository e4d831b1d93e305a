package pilotlight.compositor.layer;

import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;

/** Something in the picture. Layers are values: equal ones draw the same pixels. */
public sealed interface Layer
    permits AlarmMark, Banner, Layer.Pixels, Notice, PageLayer, Saver, TestCard, Text {
  /** Draws over what the picture holds. */
  void draw(Frame picture);

  /** Returns where in the picture a finger lands on this layer. */
  Box box();

  /** Returns what stays equal for as long as a finger on this layer is on the same thing. */
  default Object identity() {
    return getClass();
  }

  /** A pushed frame, which is never changed. */
  record Pixels(Frame frame, Point offset) implements Layer {
    @Override
    public void draw(Frame picture) {
      Paint.copy(frame, picture, offset);
    }

    @Override
    public Box box() {
      return new Box(offset.x(), offset.y(), frame.size().width(), frame.size().height());
    }
  }
}
