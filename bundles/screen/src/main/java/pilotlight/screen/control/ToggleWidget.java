package pilotlight.screen.control;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import pilotlight.api.graphics.Point;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Readings;
import pilotlight.screen.model.Condition;
import pilotlight.screen.model.Literal;
import pilotlight.screen.model.Template;
import pilotlight.screen.model.Truth;
import pilotlight.screen.model.Word;
import pilotlight.screen.model.Write;
import pilotlight.screen.model.WriteTarget;
import pilotlight.screen.paint.Marks;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.paint.Shapes;
import pilotlight.screen.paint.Tones;
import pilotlight.screen.part.Control;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.ShownCondition;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.part.WidgetSpec;
import pilotlight.screen.syntax.Conditions;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Family;
import pilotlight.screen.text.Label;
import pilotlight.screen.write.Actions;

/** {@code toggle}: a switch that shows the plant's state, never what was only asked for. */
public final class ToggleWidget implements WidgetSpec {
  private static final int HEIGHT = 16;

  private final Template text;
  private final String name;
  private final WriteTarget target;
  private final Literal on;
  private final Literal off;
  private final Condition isOn;
  private final Duration timeout;
  private final Trigger.Confirmation confirmation;
  private final String font;
  private final int size;

  /** Reads the keys. */
  public ToggleWidget(Keys keys) {
    String tag = keys.tag();
    text = keys.template("text");
    name = keys.name();
    target = Actions.ofSetter(keys.fields(), keys.scope(), tag, false);
    on =
        target.code(
            keys.fields()
                .get("on", Conditions::literal)
                .orElse(new Literal("true", BigDecimal.ONE)));
    off =
        target.code(
            keys.fields()
                .get("off", Conditions::literal)
                .orElse(new Literal("false", BigDecimal.ZERO)));
    if (on.text().equals(off.text())) {
      keys.fields().fault("off", "on and off must differ.");
    }
    Actions.check(target, on, why -> keys.fields().fault("on", why));
    Actions.check(target, off, why -> keys.fields().fault("off", why));
    // The plant may answer in the words that it was sent, or with any truth value.
    Condition notOff = new Condition.Not(new Condition.Equals(tag, off));
    isOn =
        new Condition.Any(
            List.of(
                new Condition.Equals(tag, on),
                new Condition.All(List.of(notOff, new Condition.On(tag)))));
    timeout = PendingValue.readTimeout(keys);
    confirmation = Trigger.Confirmation.read(keys);
    font = keys.font("sans");
    size = keys.size(Keys.TEXT_SIZE);
  }

  @Override
  public int height() {
    return size == Family.LARGEST ? SHARE : Math.max(HEIGHT, size + 4);
  }

  @Override
  public Part build(ViewContext context) {
    return new Toggle(context);
  }

  private final class Toggle implements Control {
    private final ViewContext context;
    private final PressFeedback feedback;
    private final Trigger trigger;
    private final PendingValue requested;
    private final Label label = new Label(size, true);
    private ShownCondition shown = new ShownCondition(false, Quality.UNSEEN);
    private boolean wanted;
    private boolean focused;

    Toggle(ViewContext context) {
      this.context = context;
      feedback = new PressFeedback(context);
      trigger = new Trigger(confirmation, context, feedback);
      requested = new PendingValue(context, feedback, timeout);
    }

    @Override
    public void press(Point at) {
      if (requested.isPending()) {
        return;
      }
      if (shown.isKnown()) {
        // The opposite of what the operator saw, even if the plant changes under the finger.
        wanted = !shown.holds();
        trigger.press();
      } else {
        feedback.show(PressFeedback.Kind.NO_VALUE);
      }
    }

    @Override
    public void cancel() {
      trigger.cancel();
    }

    @Override
    public void release(Readings tags) {
      Write press = new Write(name, target, wanted ? on : off);
      trigger.release(this, question(wanted, tags), tags, () -> requested.send(press));
    }

    @Override
    public Map<String, Dialog> dialogs(Readings tags) {
      return trigger.dialogs(question(isOn.test(tags) != Truth.TRUE, tags), tags);
    }

    private String question(boolean toOn, Readings tags) {
      return text.isEmpty()
          ? context.words().say(toOn ? Word.ASK_SWITCH_ON : Word.ASK_SWITCH_OFF)
          : context.words().say(toOn ? Word.ASK_ON : Word.ASK_OFF, text.fill(tags));
    }

    @Override
    public void focus(int stop) {
      focused = stop != NO_STOP;
    }

    @Override
    public void update(Readings tags) {
      requested.update(isOn.test(tags) == (wanted ? Truth.TRUE : Truth.FALSE));
    }

    @Override
    public void draw(Painter box, Readings tags) {
      Painter painter = box.inset(focused ? KeyStyle.FOCUS_ROOM : 0, 0);
      shown = ShownCondition.of(isOn, tags);
      if (feedback.draw(painter)) {
        return;
      }
      int room = text.isEmpty() ? painter.width() : painter.width() * 2 / 5;
      int height =
          Math.min(Math.min(painter.height() - 2, Math.max(size + 4, room / 4)), room * 5 / 9);
      int width = height * 9 / 5;
      int left = text.isEmpty() ? (painter.width() - width) / 2 : painter.width() - width;
      drawSwitch(painter.in(left, (painter.height() - height) / 2, width, height));
      Painter rest = painter.in(0, 0, left - 2, painter.height()).with(Tones.WHITE);
      String words = requested.isPending() ? context.words().say(Word.PENDING) : text.fill(tags);
      rest.write(label.set(context.family(font), words, rest.size()), Align.LEFT);
      // The focus would hide a line on the very edge.
      int line = focused ? KeyStyle.FOCUS_ROOM + 1 : 1;
      painter.fill(0, painter.height() - line, (int) (trigger.progress() * painter.width()), line);
    }

    private void drawSwitch(Painter track) {
      int knob = track.height() - 4;
      int travel = track.width() - track.height();
      Painter neutral = track.with(Tones.WHITE).weak(60);
      if (requested.isPending()) {
        Shapes.outline(neutral, Shapes.ROUND, 1);
        Painter middle = track.in(2 + travel / 2, 2, knob, knob);
        Shapes.outline(middle, Shapes.ROUND, context.blink() ? Shapes.ROUND : 1);
        return;
      }
      if (shown.holds()) {
        Shapes.fill(track, Shapes.ROUND);
        Shapes.fill(track.inverse().in(2 + travel, 2, knob, knob), Shapes.ROUND);
      } else {
        Shapes.outline(neutral, Shapes.ROUND, 1);
        Shapes.fill(neutral.in(2, 2, shown.isKnown() ? knob : 0, knob), Shapes.ROUND);
      }
      Marks.quality(track, shown.quality());
    }
  }
}
