package pilotlight.compositor.command;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Frame;
import pilotlight.api.panel.Picture;
import pilotlight.compositor.alarm.AlarmFile;
import pilotlight.compositor.alarm.Alarms;
import pilotlight.compositor.burnin.Power;
import pilotlight.compositor.burnin.Protection;
import pilotlight.compositor.command.Action.Answer;
import pilotlight.compositor.layer.Covers;
import pilotlight.compositor.scene.Layout;
import pilotlight.compositor.scene.Pager;
import pilotlight.compositor.time.Tick;
import pilotlight.compositor.wear.HeatMap;
import pilotlight.compositor.wear.WearBook;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;
import pilotlight.foundation.text.TextDecoder;
import pilotlight.screen.Pictures;
import pilotlight.screen.model.Limits;

/** The verbs of the {@code cmd/} topics. */
public final class Verbs {
  private static final Map<String, Verb> BY_NAME =
      Map.ofEntries(
          Map.entry("text", Verbs::showText),
          Map.entry("frame", Verbs::showFrame),
          Map.entry("page", Verbs::turnPage),
          Map.entry("notify", Verbs::showNotice),
          Map.entry("contrast", Verbs::setContrast),
          Map.entry("power", Verbs::setPower),
          Map.entry("ack", Verbs::acknowledge),
          Map.entry("screenshot", Verbs::screenshot),
          Map.entry("testcard", Verbs::showTestCard),
          Map.entry("heatmap", Verbs::heatMap),
          Map.entry("wear-reset", Verbs::resetWear));

  private Verbs() {}

  /** The parts of a running panel that verbs work on. */
  public interface Target {
    Covers covers();

    Pager pager();

    Protection protection();

    Alarms alarms();

    AlarmFile alarmFile();

    WearBook wear();

    Layout layout();

    /** Returns what the glass shows. */
    Frame picture();
  }

  /** One verb. */
  @FunctionalInterface
  public interface Verb {
    /** Does as {@link Action#apply} does. */
    Answer apply(Target panel, byte[] payload, Tick tick) throws RefusedException;
  }

  /** Returns the verb of this name, unless the payload is too large to be worth keeping. */
  public static Verb admit(String name, byte[] payload) throws RefusedException {
    Verb verb = BY_NAME.get(name);
    if (verb == null) {
      String hint = Spelling.didYouMean(name, BY_NAME.keySet());
      String all = " The verbs are " + String.join(", ", new TreeSet<>(BY_NAME.keySet())) + ".";
      throw new RefusedException("no verb " + Quote.of(name) + "." + (hint.isEmpty() ? all : hint));
    }
    // No encoding takes more than four bytes for a character.
    if (!name.equals("frame") && payload.length > 4 * Limits.TEXT) {
      throw tooLong();
    }
    return verb;
  }

  /** Reads a payload of text. */
  static String text(byte[] payload) throws RefusedException {
    String text = TextDecoder.decode(payload).strip();
    if (text.codePointCount(0, text.length()) > Limits.TEXT) {
      throw tooLong();
    }
    return text;
  }

  private static RefusedException tooLong() {
    return new RefusedException("the text is longer than " + Limits.TEXT + " characters.");
  }

  /** Reads a word, which tools that speak JSON put in quotes. */
  private static String word(byte[] payload) throws RefusedException {
    return text(payload).replaceFirst("^\"(.*)\"$", "$1");
  }

  private static Answer showText(Target panel, byte[] payload, Tick tick) throws RefusedException {
    String text = text(payload);
    if (text.isEmpty()) {
      panel.covers().uncover();
    } else {
      panel.covers().showText(text);
    }
    return used(panel, tick);
  }

  private static Answer showFrame(Target panel, byte[] payload, Tick tick) throws RefusedException {
    panel.covers().showFrame(payload, panel.layout(), tick.nanos());
    return used(panel, tick);
  }

  private static Answer turnPage(Target panel, byte[] payload, Tick tick) throws RefusedException {
    String target = word(payload);
    panel.pager().requireKnown(target);
    panel.pager().turn(target, "command", tick.nanos());
    panel.covers().uncover();
    return used(panel, tick);
  }

  private static Answer showNotice(Target panel, byte[] payload, Tick tick)
      throws RefusedException {
    Notification notification = Notification.read(payload);
    panel.covers().showNotice(notification.text(), notification.stay(), tick.nanos());
    return used(panel, tick);
  }

  private static Answer showTestCard(Target panel, byte[] payload, Tick tick)
      throws RefusedException {
    String word = word(payload);
    if (word.isEmpty() || Syntax.flag().parse(word)) {
      panel.covers().showTestCard(tick.nanos());
    } else if (panel.covers().kind() == Covers.Kind.TESTCARD) {
      panel.covers().uncover();
    }
    return used(panel, tick);
  }

  private static Answer setContrast(Target panel, byte[] payload, Tick tick)
      throws RefusedException {
    String word = word(payload);
    OptionalDouble contrast = OptionalDouble.empty();
    if (!word.equalsIgnoreCase("auto")) {
      try {
        contrast = OptionalDouble.of(Syntax.percent().parse(word));
      } catch (RefusedException e) {
        throw Syntax.expected("a percentage from 0 to 100, or auto", word);
      }
    }
    panel.protection().setCommandedContrast(contrast);
    return Answer.DONE;
  }

  private static Answer setPower(Target panel, byte[] payload, Tick tick) throws RefusedException {
    panel.protection().setPower(Syntax.choice(Power.class).parse(word(payload)));
    return used(panel, tick);
  }

  private static Answer acknowledge(Target panel, byte[] payload, Tick tick)
      throws RefusedException {
    String word = word(payload);
    String id = word.isEmpty() ? Alarms.ALL : word;
    panel.alarms().requireKnown(id);
    panel.alarms().acknowledge(id, "command");
    if (!panel.alarmFile().flush()) {
      throw new RefusedException(
          "acknowledged on the panel, but a restart would undo that: the state folder cannot be"
              + " written.");
    }
    return Answer.DONE;
  }

  private static Answer screenshot(Target panel, byte[] payload, Tick tick) {
    return () -> Optional.of(new Picture("screenshot", Pictures.png(panel.picture())));
  }

  private static Answer heatMap(Target panel, byte[] payload, Tick tick) {
    Frame map =
        HeatMap.of(panel.wear().inspect(tick.nanos()), panel.layout().geometry().rotation());
    return () -> Optional.of(new Picture("heatmap", Pictures.png(map)));
  }

  private static Answer resetWear(Target panel, byte[] payload, Tick tick) throws RefusedException {
    if (!word(payload).equalsIgnoreCase("confirm")) {
      throw new RefusedException(
          "this forgets the glass's wear for good. If the glass was replaced, send: confirm");
    }
    panel.wear().reset(tick.nanos());
    return Answer.DONE;
  }

  private static Answer used(Target panel, Tick tick) {
    panel.protection().used(tick.nanos());
    return Answer.DONE;
  }
}
