package pilotlight.screen.control;

import java.util.Map;
import pilotlight.api.graphics.Point;
import pilotlight.api.tag.Readings;
import pilotlight.screen.model.Word;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Control;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.part.WidgetSpec;
import pilotlight.screen.syntax.Colors;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Block;
import pilotlight.screen.text.Label;

/** Takes the presses of a control whose role the operator lacks, and asks for that role's PIN. */
public record Lock(ViewContext context, Control guarded, String role) implements Control {
  private static final int WIDTH = 7;
  private static final int HEIGHT = 8;

  /** Returns what stands in for a locked page: one large key. */
  public static WidgetSpec ofPage(String role) {
    return context -> new LockedPage(context, role);
  }

  @Override
  public void press(Point at) {}

  @Override
  public void release(Readings tags) {
    context.open(guarded, new PinPad(context, role));
  }

  @Override
  public Map<String, Dialog> dialogs(Readings tags) {
    return Map.of("pin", new PinPad(context, role));
  }

  @Override
  public void cancel() {}

  @Override
  public void focus(int stop) {
    guarded.focus(stop);
  }

  /** Draws a padlock in the corner of the guarded control. */
  @Override
  public void draw(Painter painter, Readings tags) {
    Painter corner = painter.in(painter.width() - WIDTH - 2, 0, WIDTH + 2, HEIGHT + 1);
    corner.exactly(0).fill();
    Painter pen = corner.in(2, 0, WIDTH, HEIGHT).with(Colors.AMBER);
    pen.fill(2, 0, 3, 1);
    pen.fill(1, 1, 1, 2);
    pen.fill(5, 1, 1, 2);
    pen.fill(0, 3, WIDTH, HEIGHT - 3);
    pen.exactly(0).fill(3, 4, 1, 2);
  }

  /** It is only ever seen while locked, so its presses go to a lock. */
  private static final class LockedPage implements Control {
    private final ViewContext context;
    private final String role;
    private final Label label = new Label(Keys.TEXT_SIZE + 2, true);

    LockedPage(ViewContext context, String role) {
      this.context = context;
      this.role = role;
    }

    @Override
    public void press(Point at) {}

    @Override
    public void release(Readings tags) {}

    @Override
    public void cancel() {}

    @Override
    public void draw(Painter painter, Readings tags) {
      String text =
          context.words().say(Word.LOCKED) + "\n" + context.words().say(Word.PIN_FOR, role);
      Block block = label.set(context.standardFamily(), text, painter.inset(2, 1).size());
      KeyStyle.key(painter, 0, face -> face.write(block, Align.CENTER));
    }
  }
}
