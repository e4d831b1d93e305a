package pilotlight.compositor.layer;

import java.util.List;
import java.util.Optional;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.touch.Touch;
import pilotlight.compositor.scene.PageCanvas;

/** A page of the screen, at one {@linkplain PageCanvas#version version} of its pixels. */
public record PageLayer(PageCanvas canvas, String page, long version, Box box) implements Layer {
  @Override
  public void draw(Frame picture) {
    Paint.copy(canvas.frame(), picture, new Point(box.x(), box.y()));
  }

  /** Tells whether it is the same page in the same place as another layer, so many versions on. */
  boolean follows(Layer other, int versions) {
    return other instanceof PageLayer before
        && before.version + versions == version
        && before.canvas.equals(canvas)
        && before.page.equals(page)
        && before.box.equals(box);
  }

  /** Draws what differs from the version before, and returns the rows that this takes. */
  Redrawn drawChanges(Frame picture) {
    int top = picture.size().height();
    int bottom = 0;
    for (Box change : canvas.changes()) {
      Paint.copy(canvas.frame(), change, picture, new Point(box.x(), box.y()));
      top = Math.min(top, box.y() + change.y());
      bottom = Math.max(bottom, box.y() + change.bottom());
    }
    return new Redrawn(picture, top, bottom);
  }

  @Override
  public Object identity() {
    return List.of(canvas, page);
  }

  @Override
  public void touch(Touch touch, long at) {
    Point point = new Point(touch.point().x() - box.x(), touch.point().y() - box.y());
    canvas.touch(new Touch(touch.finger(), touch.phase(), point, touch.raw()), at);
  }

  @Override
  public void cancelTouch() {
    canvas.cancelTouch();
  }

  Optional<Box> secretArea() {
    return canvas
        .secretArea()
        .map(it -> new Box(box.x() + it.x(), box.y() + it.y(), it.width(), it.height()));
  }
}
