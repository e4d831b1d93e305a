package pilotlight.screen.control;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.screen.model.Focus;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Control;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.part.ViewContext;

/**
 * A stepper at work. Presses change a draft that incoming values leave alone. When the operator
 * pauses, the draft is sent once, and is pending until the tag has that value. With keys, enter
 * starts the draft and enter sends it.
 */
final class Stepper implements Control {

  /**
   * A finger on a key.
   *
   * @param direction 1 for plus and -1 for minus
   */
  private record Press(int direction, BigDecimal from, long since) {}

  private record Geometry(Box minus, Box value, Box plus) {
    /** A narrow box has its keys under the value. */
    static Geometry of(Size size) {
      int width = size.width();
      int height = size.height();
      if (width < 96 && height >= 36) {
        int keyHeight = Math.min(24, height * 2 / 5);
        int keyWidth = width / 2 - 1;
        return new Geometry(
            new Box(0, height - keyHeight, keyWidth, keyHeight),
            new Box(0, 0, width, height - keyHeight - 2),
            new Box(width - keyWidth, height - keyHeight, keyWidth, keyHeight));
      }
      int key = Math.min(Math.max(18, height), width / 5);
      return new Geometry(
          new Box(0, 0, key, height),
          new Box(key + 2, 0, width - 2 * key - 4, height),
          new Box(width - key, 0, key, height));
    }
  }

  private final Setter setter;
  private final Range range;
  private final Duration settle;
  private final ViewContext context;
  private final Setpoint setpoint;
  private Geometry geometry = Geometry.of(new Size(0, 0));
  private @Nullable Press press;
  private @Nullable BigDecimal draft;
  private long editedAt;
  private boolean focused;
  private boolean enterDown;
  private boolean adjusting;

  Stepper(Setter setter, Range range, Duration settle, ViewContext context) {
    this.setter = setter;
    this.range = range;
    this.settle = settle;
    this.context = context;
    String widest = context.words().number(setter.spell(range.max(), range.decimals()));
    setpoint = new Setpoint(setter, context, widest);
  }

  @Override
  public void press(Point at) {
    int direction =
        (geometry.plus().contains(at) ? 1 : 0) - (geometry.minus().contains(at) ? 1 : 0);
    setpoint.feedback().clear();
    if (direction != 0) {
      startingValue().ifPresent(from -> press = new Press(direction, from, context.now()));
    }
  }

  @Override
  public void pressByKey(Point at) {
    setpoint.feedback().clear();
    enterDown = true;
  }

  @Override
  public void release(Readings tags) {
    if (press != null) {
      edit(press.from(), reached(press));
    } else if (!enterDown) {
      return;
    } else if (adjusting) {
      commit(tags);
    } else {
      adjusting = startingValue().isPresent();
    }
    cancel();
  }

  @Override
  public void cancel() {
    press = null;
    enterDown = false;
    editedAt = context.now();
  }

  @Override
  public void abandon() {
    cancel();
    draft = null;
    adjusting = false;
  }

  @Override
  public Map<String, Dialog> dialogs(Readings tags) {
    return setpoint.dialogs(setter.ends(range, context.words()), tags);
  }

  @Override
  public boolean isEditing() {
    return draft != null || adjusting;
  }

  @Override
  public void focus(int stop) {
    focused = stop != NO_STOP;
    if (!focused && adjusting) {
      abandon();
    }
  }

  @Override
  public boolean isAdjusting() {
    return adjusting;
  }

  @Override
  public void adjust(int steps, int repeat) {
    startingValue().ifPresent(from -> edit(from, range.afterRepeats(repeat).move(from, steps)));
  }

  @Override
  public void update(Readings tags) {
    if (draft != null && press == null && !adjusting) {
      long left = editedAt + settle.toMillis() - context.now();
      if (left > 0) {
        context.dueIn(left);
      } else {
        commit(tags);
      }
    }
    setpoint.update();
  }

  private void edit(BigDecimal from, BigDecimal to) {
    draft = to.compareTo(from) == 0 ? draft : to;
  }

  private void commit(Readings tags) {
    BigDecimal value = draft;
    draft = null;
    adjusting = false;
    if (value != null) {
      setpoint.request(this, setter.wanted(value, range, context.words()), tags);
    }
  }

  /** Returns what the next step starts from, or says on the glass that there is nothing. */
  private Optional<BigDecimal> startingValue() {
    Optional<BigDecimal> from = wantedValue().or(() -> setpoint.plant().number());
    if (from.isEmpty()) {
      setpoint.feedback().show(PressFeedback.Kind.NO_VALUE);
    }
    return from;
  }

  /** Returns the value that the operator wants and the plant does not have yet. */
  private Optional<BigDecimal> wantedValue() {
    if (press != null) {
      return Optional.of(reached(press));
    }
    return Optional.ofNullable(draft).or(() -> setpoint.pending().map(it -> it.value().number()));
  }

  private BigDecimal reached(Press held) {
    long repeating = context.now() - held.since() - Focus.REPEAT_AFTER.toMillis();
    long period = Focus.REPEAT_EVERY.toMillis();
    long repeats = repeating < 0 ? 0 : 1 + repeating / period;
    context.dueIn(repeats * period - repeating);
    BigDecimal value = held.from();
    for (int repeat = 0; repeat <= repeats; repeat++) {
      value = range.afterRepeats(repeat).move(value, held.direction());
    }
    return value;
  }

  @Override
  public void draw(Painter painter, Readings tags) {
    geometry = Geometry.of(painter.size());
    drawKey(painter.in(geometry.minus()), -1);
    drawKey(painter.in(geometry.plus()), 1);
    // A decimal point that touched the focus would be lost in it.
    Painter middle = painter.in(geometry.value()).inset(0, focused ? 2 : 0);
    if (!setpoint.feedback().draw(middle)) {
      Reading shown =
          wantedValue()
              .map(value -> setter.wanted(value, range, context.words()).shown())
              .orElseGet(() -> context.words().read(tags, setter.tag.name()));
      setpoint.draw(middle, shown, press != null || isEditing(), tags);
    }
  }

  private void drawKey(Painter key, int direction) {
    boolean down = press != null && press.direction() == direction;
    int thickness = Math.min(key.width(), key.height()) >= 20 ? 2 : 1;
    int length = 2 * (Math.min(key.width(), key.height()) / 5) + thickness;
    int x = (key.width() - length) / 2;
    int y = (key.height() - length) / 2;
    int middle = (length - thickness) / 2;
    KeyStyle.key(
        key,
        down ? 1 : 0,
        face -> {
          face.fill(x, y + middle, length, thickness);
          face.fill(x + middle, y, thickness, direction > 0 ? length : 0);
        });
  }
}
