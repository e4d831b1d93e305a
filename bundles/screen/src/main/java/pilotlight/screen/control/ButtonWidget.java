package pilotlight.screen.control;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Readings;
import pilotlight.screen.document.BadValueException;
import pilotlight.screen.document.MappingReader;
import pilotlight.screen.document.Node;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.model.Literal;
import pilotlight.screen.model.Template;
import pilotlight.screen.model.Word;
import pilotlight.screen.model.Words;
import pilotlight.screen.model.Write;
import pilotlight.screen.model.WriteTarget;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Control;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.Symbols;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.part.WidgetSpec;
import pilotlight.screen.syntax.Conditions;
import pilotlight.screen.syntax.Scope;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Block;
import pilotlight.screen.text.Family;
import pilotlight.screen.text.Label;
import pilotlight.screen.write.Actions;

/**
 * {@code button}: sets a tag or publishes a message, acknowledges an alarm, goes to a page, logs
 * out, or several of these.
 */
public final class ButtonWidget implements WidgetSpec {
  private static final int HEIGHT = 18;
  private static final Duration TIMEOUT = Duration.ofSeconds(5);

  private record Action(
      @Nullable Write write, @Nullable String alarm, @Nullable String page, boolean logsOut) {}

  private final Template text;
  private final @Nullable Integer icon;
  private final Action action;
  private final Trigger.Confirmation confirmation;
  private final String font;
  private final int size;

  /** Reads the keys. */
  public ButtonWidget(Keys keys) {
    MappingReader fields = keys.fields();
    if (!fields.has("icon")) {
      fields.need("text", node -> node);
    }
    text = keys.template("text");
    icon = fields.get("icon", Keys::icon).orElse(null);
    action =
        fields
            .need("action", node -> action(node, keys))
            .orElse(new Action(null, null, null, false));
    confirmation = Trigger.Confirmation.read(keys);
    font = keys.font("sans");
    size = keys.size(Keys.TEXT_SIZE + 1);
  }

  private static Action action(Node node, Keys keys) throws BadValueException {
    Scope scope = keys.scope();
    MappingReader fields =
        scope.fields(node, "an action such as {publish: a/topic, payload: stop}");
    boolean publishes = fields.has("publish") || fields.has("payload") || fields.has("retain");
    boolean logsOut = fields.get("logout", Parsers::flag).orElse(false);
    Write write = null;
    if (fields.has("set") || fields.has("value")) {
      write = setting(fields, keys);
      if (publishes) {
        fields.fault("set", "an action either sets a tag or publishes.");
      }
    } else if (publishes) {
      write = new Write(keys.name(), Actions.ofMessage(fields, scope), new Literal("", null));
    } else if (!fields.has("page") && !fields.has("acknowledge") && !logsOut) {
      fields.need("publish", any -> any);
    }
    String alarm = fields.get("acknowledge", scope.alarms()::use).orElse(null);
    String page = fields.get("page", scope::destination).orElse(null);
    fields.finish("an action");
    return new Action(write, alarm, page, logsOut);
  }

  private static Write setting(MappingReader fields, Keys keys) {
    String tag = fields.need("set", keys.scope()::tag).orElse("");
    WriteTarget target = Actions.ofTag(fields, "set", tag, keys.scope());
    Optional<Literal> value = fields.need("value", Conditions::literal);
    value.ifPresent(it -> Actions.check(target, it, why -> fields.fault("value", why)));
    return new Write(keys.name(), target, value.orElse(new Literal("", null)));
  }

  @Override
  public int height() {
    return size == Family.LARGEST ? SHARE : Math.max(HEIGHT, size + 7);
  }

  @Override
  public Part build(ViewContext context) {
    return new Button(context);
  }

  private final class Button implements Control {
    private final ViewContext context;
    private final PressFeedback feedback;
    private final Trigger trigger;
    private final Label label = new Label(size, true);
    private @Nullable PendingWrite writing;
    private boolean attended;

    Button(ViewContext context) {
      this.context = context;
      feedback = new PressFeedback(context);
      trigger = new Trigger(confirmation, context, feedback);
    }

    @Override
    public void press(Point at) {
      trigger.press();
    }

    @Override
    public void cancel() {
      trigger.cancel();
    }

    @Override
    public void abandon() {
      cancel();
      attended = false;
    }

    @Override
    public void release(Readings tags) {
      trigger.release(this, question(tags), tags, this::act);
    }

    @Override
    public Map<String, Dialog> dialogs(Readings tags) {
      return trigger.dialogs(question(tags), tags);
    }

    private String question(Readings tags) {
      Words words = context.words();
      return text.isEmpty() ? words.say(Word.ASK_SURE) : words.say(Word.ASK, text.fill(tags));
    }

    private void act() {
      attended = true;
      if (action.write() == null) {
        finish();
      } else {
        writing = new PendingWrite(context, action.write(), TIMEOUT);
      }
      // Whatever becomes of the message: the operator is about to walk away.
      if (action.logsOut()) {
        context.host().access().logOut();
        feedback.show(PressFeedback.Kind.LOGGED_OUT);
      }
    }

    /** Waits for the message, or a page change would hide its refusal. */
    private void finish() {
      if (attended && action.alarm() != null) {
        context.host().acknowledge(action.alarm());
      }
      if (attended && action.page() != null) {
        context.host().showPage(action.page());
      }
    }

    @Override
    public void update(Readings tags) {
      if (writing == null
          || (writing.state() == PendingWrite.State.UNDER_WAY && !writing.isOverdue())) {
        return;
      }
      PendingWrite.State outcome = writing.state();
      writing = null;
      switch (outcome) {
        case DELIVERED -> {
          feedback.show(PressFeedback.Kind.SENT);
          finish();
        }
        case REFUSED -> feedback.show(PressFeedback.Kind.NOT_SENT);
        case UNDER_WAY, LOST -> feedback.show(PressFeedback.Kind.UNCONFIRMED);
      }
    }

    @Override
    public void draw(Painter painter, Readings tags) {
      if (!feedback.draw(painter)) {
        String words = writing == null ? text.fill(tags) : "…";
        KeyStyle.key(painter, trigger.progress(), face -> drawFace(face.inset(2, 1), words));
      }
    }

    private void drawFace(Painter face, String words) {
      if (icon != null && words.isEmpty()) {
        Symbols.draw(face.inset(1, 1), icon);
        return;
      }
      int side =
          icon == null ? 0 : Math.min(face.height() - 2, Math.min(size + 2, face.width() / 3));
      int indent = icon == null ? 0 : side + 2;
      Block block =
          label.set(context.family(font), words, new Size(face.width() - indent, face.height()));
      if (block.cut()) {
        context.warn("is too small for its text, which ends in an ellipsis.");
      }
      int left = (face.width() - indent - block.width()) / 2;
      if (icon != null) {
        Symbols.draw(face.in(left, 0, side, face.height()), icon);
      }
      face.in(left + indent, 0, block.width(), face.height()).write(block, Align.CENTER);
    }
  }
}
