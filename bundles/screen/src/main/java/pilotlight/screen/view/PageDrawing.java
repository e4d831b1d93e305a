package pilotlight.screen.view;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.tag.Readings;
import pilotlight.screen.layout.Damage;
import pilotlight.screen.layout.Placed;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Dialog;

/** Keeps a frame up to date with a page, and draws only where the page has changed. */
final class PageDrawing {
  private final boolean grey;
  private final Controls controls;
  private final KeyFocus focus;
  private List<Placed> drawn = List.of();
  private @Nullable Frame drawnOn;
  private @Nullable Box drawnClear;
  private boolean wasCovered;
  private List<Box> boxes = List.of();

  PageDrawing(boolean grey, Controls controls, KeyFocus focus) {
    this.grey = grey;
    this.controls = controls;
    this.focus = focus;
  }

  List<Box> boxes() {
    return boxes;
  }

  void draw(List<Placed> roots, Frame frame, Box clear, Readings tags) {
    Painter area = Painter.on(frame, grey);
    Dialog dialog = controls.dialog().orElse(null);
    boxes = damage(roots, frame, clear, tags).boxes();
    for (Box box : boxes) {
      Painter part = area.onlyIn(box);
      part.inverse().fill();
      if (dialog == null) {
        for (Placed root : roots) {
          root.draw(part, clear, tags);
        }
      } else {
        dialog.draw(part.in(clear), tags);
      }
    }
    if (focus.isActive()) {
      focus.draw(area);
    }
    drawnOn = frame;
  }

  private Damage damage(List<Placed> roots, Frame frame, Box clear, Readings tags) {
    Damage damage = new Damage();
    boolean isOtherPage = !Objects.equals(roots, drawn);
    if (isOtherPage) {
      drawn.forEach(Placed::forgetDrawing);
    }
    // A dialog and the focus lie over the widgets, and belong to none.
    boolean isCovered = focus.isActive();
    if (isOtherPage
        || isCovered
        || wasCovered
        || !frame.equals(drawnOn)
        || !clear.equals(drawnClear)) {
      damage.add(Box.of(frame.size()));
    }
    for (Placed root : roots) {
      root.findDamage(damage, tags);
    }
    drawn = roots;
    drawnClear = clear;
    wasCovered = isCovered;
    // Should the drawing break off, the next starts from nothing.
    drawnOn = null;
    return damage;
  }
}
