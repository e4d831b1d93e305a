package pilotlight.screen.control;

import java.util.List;
import java.util.Map;
import pilotlight.api.graphics.Box;
import pilotlight.api.tag.Readings;
import pilotlight.screen.model.Word;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Control;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.syntax.Colors;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Label;

/** A question that covers the page until it is answered. No answer is no. */
final class Question extends KeyDialog {
  /** A line of text over the keys. */
  private static final int LEAST_HEIGHT = 20;

  private static final long OPEN_MILLIS = 10_000;

  private final String text;
  private final String font;
  private final Runnable action;
  private final Label label = new Label(14, true);

  Question(ViewContext context, String text, String font, Runnable action) {
    super(context, "sans", Keys.TEXT_SIZE + 1);
    this.text = text;
    this.font = font;
    this.action = action;
  }

  /** Returns, as {@link Control#dialogs} does, a question whose answer does nothing. */
  static Map<String, Dialog> sample(ViewContext context, String text, String font) {
    return Map.of("question", new Question(context, text, font, () -> {}));
  }

  @Override
  long deadline(long usedAt) {
    return openedAt + OPEN_MILLIS;
  }

  @Override
  public int leastHeight() {
    return LEAST_HEIGHT;
  }

  /** A second press of the enter key says no. */
  @Override
  public int firstStop() {
    return 0;
  }

  @Override
  List<SoftKey> layOut(Painter painter, Readings tags) {
    int width = (painter.width() - 6) / 2;
    int height = Math.min(24, painter.height() * 2 / 5);
    Box no = new Box(0, painter.height() - height, width, height);
    Box yes = new Box(painter.width() - width, no.y(), width, height);
    Painter top = painter.in(0, 0, painter.width(), no.y() - 2);
    top.write(label.set(context.family(font), text, top.size()), Align.CENTER);
    return List.of(
        new SoftKey(no, context.words().say(Word.NO), Colors.WHITE, this::close),
        new SoftKey(yes, context.words().say(Word.YES), Colors.AMBER, this::agree));
  }

  private void agree() {
    close();
    action.run();
  }
}
