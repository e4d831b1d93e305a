package pilotlight.screen.control;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pilotlight.api.graphics.Point;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Control;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.part.ViewContext;

/** A value in a frame. A press opens the dialog in which a new one is chosen. */
abstract class Field implements Control {
  final ViewContext context;
  final Setpoint setpoint;
  private boolean down;
  private boolean focused;

  Field(ViewContext context, Setpoint setpoint) {
    this.context = context;
    this.setpoint = setpoint;
  }

  abstract Dialog dialog(Readings tags);

  /** Returns values that can be chosen, among them the one with the longest text. */
  abstract List<Setter.Wanted> choices();

  /** Returns the plant's value, as it is drawn. */
  abstract Reading shown(Readings tags);

  @Override
  public final void press(Point at) {
    down = true;
    setpoint.feedback().clear();
  }

  @Override
  public final void release(Readings tags) {
    cancel();
    context.open(this, dialog(tags));
  }

  @Override
  public final Map<String, Dialog> dialogs(Readings tags) {
    Map<String, Dialog> all = new TreeMap<>(setpoint.dialogs(choices(), tags));
    all.put("keypad", dialog(tags));
    return all;
  }

  @Override
  public final void cancel() {
    down = false;
  }

  @Override
  public final void focus(int stop) {
    focused = stop != NO_STOP;
  }

  @Override
  public final void update(Readings tags) {
    setpoint.update();
  }

  @Override
  public final void draw(Painter painter, Readings tags) {
    if (setpoint.feedback().draw(painter)) {
      return;
    }
    Reading value = setpoint.pending().map(Setter.Wanted::shown).orElseGet(() -> shown(tags));
    KeyStyle.key(
        painter,
        down ? 1 : 0,
        face -> {
          // A decimal point that touched the focus would be lost in it.
          Painter inside = face.inset(KeyStyle.FOCUS_ROOM, focused ? 2 : 1);
          setpoint.draw(setpoint.drawLabelBefore(inside, tags), value, false, tags);
        });
  }
}
