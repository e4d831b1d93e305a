package pilotlight.screen.control;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.tag.Readings;
import pilotlight.screen.document.MappingReader;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.model.Template;
import pilotlight.screen.part.Control;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.ViewContext;

/** The way from a press to its action, through the confirmation that the screen asks for. */
final class Trigger {
  private static final long FRAME_MILLIS = 50;

  /** How an operator shows that a press is meant. */
  enum Confirm {
    NONE,
    HOLD,
    ASK
  }

  /** The keys. An empty question stands for the control's own. */
  record Confirmation(Confirm confirm, Duration hold, Template question, String font) {
    static Confirmation read(Keys keys) {
      MappingReader fields = keys.fields();
      Optional<Confirm> given = fields.get("confirm", Parsers.choice(Confirm.class));
      Confirm confirm = given.orElse(Confirm.NONE);
      Duration hold =
          fields
              .get("hold", Parsers.duration(Duration.ofMillis(200)))
              .orElse(Duration.ofSeconds(1));
      Confirmation confirmation =
          new Confirmation(confirm, hold, keys.template("question"), keys.labelFont());
      // Whoever writes one of these believes that the control is guarded.
      boolean unread = fields.has("confirm") && given.isEmpty();
      if (fields.has("hold") && confirm != Confirm.HOLD && !unread) {
        fields.fault("hold", "hold does nothing without confirm: hold.");
      }
      if (fields.has("question") && confirm != Confirm.ASK && !unread) {
        fields.fault("question", "question does nothing without confirm: ask.");
      }
      return confirmation;
    }
  }

  private final Confirmation confirmation;
  private final ViewContext context;
  private final PressFeedback feedback;
  private @Nullable Long pressedAt;

  Trigger(Confirmation confirmation, ViewContext context, PressFeedback feedback) {
    this.confirmation = confirmation;
    this.context = context;
    this.feedback = feedback;
  }

  void press() {
    pressedAt = context.now();
    feedback.clear();
  }

  void cancel() {
    pressedAt = null;
  }

  /** Returns how far the press has come, from 0 to 1. At 1, a release acts. */
  double progress() {
    if (pressedAt == null) {
      return 0;
    }
    long held = context.now() - pressedAt;
    if (confirmation.confirm() != Confirm.HOLD || held >= confirmation.hold().toMillis()) {
      return 1;
    }
    context.dueIn(FRAME_MILLIS);
    return (double) held / confirmation.hold().toMillis();
  }

  /** Ends the press, and acts, asks, or says that it was too short. */
  void release(Control owner, String ownQuestion, Readings tags, Runnable action) {
    if (pressedAt == null) {
      return;
    }
    boolean complete = progress() >= 1;
    cancel();
    if (!complete) {
      feedback.show(PressFeedback.Kind.HOLD);
    } else if (confirmation.confirm() == Confirm.ASK) {
      String text = question(ownQuestion, tags);
      context.open(owner, new Question(context, text, confirmation.font(), action));
    } else {
      action.run();
    }
  }

  Map<String, Dialog> dialogs(String ownQuestion, Readings tags) {
    return confirmation.confirm() == Confirm.ASK
        ? Question.sample(context, question(ownQuestion, tags), confirmation.font())
        : Map.of();
  }

  private String question(String own, Readings tags) {
    return confirmation.question().isEmpty() ? own : confirmation.question().fill(tags);
  }
}
