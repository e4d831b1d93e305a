package pilotlight.screen.control;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.screen.model.Word;
import pilotlight.screen.model.Write;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.paint.Shapes;
import pilotlight.screen.part.Caption;
import pilotlight.screen.part.Control;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Readout;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Family;
import pilotlight.screen.text.Label;

/**
 * A value that an operator sets: it is asked about, sent once, and pending until the tag has it.
 */
final class Setpoint {
  private final Setter setter;
  private final ViewContext context;
  private final PressFeedback feedback;
  private final PendingValue requested;
  private final Caption caption = new Caption();
  private final Label pending = new Label(Keys.TEXT_SIZE, false);
  private final Readout readout;
  private Setter.@Nullable Wanted sent;

  /** Keeps room for the number {@code widest}, if that is not empty. */
  Setpoint(Setter setter, ViewContext context, String widest) {
    this.setter = setter;
    this.context = context;
    feedback = new PressFeedback(context);
    requested = new PendingValue(context, feedback, setter.timeout);
    readout = new Readout(context, setter.size, widest);
  }

  PressFeedback feedback() {
    return feedback;
  }

  /** Returns the value that was sent and that the plant does not have yet. */
  Optional<Setter.Wanted> pending() {
    return Optional.ofNullable(requested.isPending() ? sent : null);
  }

  /** Sends a value, after a question if the screen asks for one, unless the plant has it. */
  void request(Control owner, Setter.Wanted wanted, Readings tags) {
    if (plantHas(wanted) && !requested.isPending()) {
      return;
    }
    Runnable send =
        () -> {
          sent = wanted;
          requested.send(new Write(setter.name, setter.target, wanted.value()));
        };
    // A value that will be refused is not worth a question.
    if (setter.asks && setter.fits(wanted.value())) {
      String text = setter.question(wanted, context.words(), tags);
      context.open(owner, new Question(context, text, setter.labelFont, send));
    } else {
      send.run();
    }
  }

  /** Returns the question about one of these values, the longest, if the screen asks for one. */
  Map<String, Dialog> dialogs(List<Setter.Wanted> values, Readings tags) {
    return values.stream()
        .filter(any -> setter.asks)
        .map(wanted -> setter.question(wanted, context.words(), tags))
        .max(Comparator.comparingInt(String::length))
        .map(text -> Question.sample(context, text, setter.labelFont))
        .orElse(Map.of());
  }

  void update() {
    // A refusal comes first, so a value that the plant happens to have cannot hide one.
    requested.update(sent != null && plantHas(sent));
  }

  /** Returns the tag as it is now, which may be later than the picture. */
  Reading plant() {
    return context.host().tags().read(setter.tag.name());
  }

  private boolean plantHas(Setter.Wanted wanted) {
    Reading plant = plant();
    return plant.quality() == Quality.GOOD && wanted.isHeld().test(plant);
  }

  /**
   * Draws a value under its label, or under "pending".
   *
   * @param editing whether {@code value} is a draft, which is shown inverted
   */
  void draw(Painter painter, Reading value, boolean editing, Readings tags) {
    Family small = context.family(setter.labelFont);
    boolean waiting = !editing && requested.isPending();
    String words = waiting ? context.words().say(Word.PENDING) : setter.label.fill(tags);
    if (waiting && !Caption.isAbove(painter) && context.blink()) {
      painter.write(pending.set(small, words, painter.size()), Align.CENTER);
      return;
    }
    Painter rest =
        Caption.isAbove(painter) ? caption.draw(painter, small, words, Align.CENTER) : painter;
    if (editing) {
      Shapes.fill(rest, KeyStyle.RADIUS);
    }
    Painter digits = editing ? rest.inverse() : rest.weak(waiting ? 60 : 100);
    readout.draw(digits.inset(1, 1), context.family(setter.font), small, value, Align.CENTER);
  }

  /** Draws the label before the value, where there is no room above it. Returns the rest. */
  Painter drawLabelBefore(Painter painter, Readings tags) {
    return Caption.isAbove(painter)
        ? painter
        : caption.draw(
            painter, context.family(setter.labelFont), setter.label.fill(tags), Align.LEFT);
  }
}
