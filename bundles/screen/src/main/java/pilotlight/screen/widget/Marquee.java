package pilotlight.screen.widget;

import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Readings;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.text.Block;
import pilotlight.screen.text.Label;

/** One line of text that scrolls when it is too long, with a rest at its start. */
final class Marquee implements Part {
  private static final long REST_MILLIS = 1500;
  private static final long MILLIS_PER_PIXEL = 50;
  private static final int GAP = 24;
  private static final int ENDLESS = 1 << 20;

  private final TextWidget widget;
  private final ViewContext context;
  private final Label label;
  private long startedAt;
  private long drawnAt;
  private boolean scrolls;

  Marquee(TextWidget widget, ViewContext context) {
    this.widget = widget;
    this.context = context;
    this.label = new Label(widget.size(), false);
  }

  @Override
  public void draw(Painter painter, Readings tags) {
    String text = widget.text().fill(tags).replace('\n', ' ');
    Block block =
        label.set(context.family(widget.font()), text, new Size(ENDLESS, painter.height()));
    int lap = block.width() + GAP;
    // The position is not reckoned from the clock alone, or a tag that changes would make it jump.
    boolean lapDone = context.now() - startedAt >= REST_MILLIS + lap * MILLIS_PER_PIXEL;
    if (lapDone || context.now() - drawnAt > 2 * REST_MILLIS || !scrolls) {
      startedAt = context.now();
    }
    drawnAt = context.now();
    scrolls = block.width() > painter.width();
    if (!scrolls) {
      painter.write(block, widget.align());
      return;
    }
    long moving = context.now() - startedAt - REST_MILLIS;
    int offset = (int) Math.max(0, moving / MILLIS_PER_PIXEL);
    context.dueIn((offset + 1) * MILLIS_PER_PIXEL - moving);
    int baseline = block.baseline(painter.height());
    painter.write(block.lines().get(0), -offset, baseline);
    painter.write(block.lines().get(0), lap - offset, baseline);
  }
}
