package pilotlight.screen.widget;

import pilotlight.screen.document.Parsers;
import pilotlight.screen.model.Template;
import pilotlight.screen.paint.Marks;
import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Block;
import pilotlight.screen.text.Face;
import pilotlight.screen.text.Family;
import pilotlight.screen.text.Label;

/** {@code text}: words, with tags in them. */
public record TextWidget(Template text, String font, int size, Align align, Overflow overflow)
    implements Indicator {

  /** What becomes of a line that is too long. */
  public enum Overflow {
    ELLIPSIS,
    WRAP,
    MARQUEE
  }

  /** Reads the keys. */
  public static TextWidget read(Keys keys) {
    return new TextWidget(
        keys.fields().need("text", keys.scope()::template).orElse(Template.of("")),
        keys.font("sans"),
        keys.size(Keys.TEXT_SIZE),
        keys.align(Align.LEFT),
        keys.fields().get("overflow", Parsers.choice(Overflow.class)).orElse(Overflow.ELLIPSIS));
  }

  @Override
  public int height() {
    if (size == Family.LARGEST || overflow == Overflow.WRAP) {
      return SHARE;
    }
    long lines = String.join("x", text.literals()).stripTrailing().lines().count();
    return (int) Math.max(1, lines) * Face.lineHeight(size);
  }

  @Override
  public Part build(ViewContext context) {
    if (overflow == Overflow.MARQUEE) {
      return new Marquee(this, context);
    }
    Label label = new Label(size, overflow == Overflow.WRAP);
    return (painter, tags) -> {
      Block block = label.set(context.family(font), text.fill(tags), painter.size());
      if (block.isClippedIn(painter.height())) {
        context.warn("is too low for its font. Give it size: " + block.face().size() + ".");
      }
      if (block.face().capHeight() > painter.height()) {
        context.warn("is too low for its text.");
        Marks.fault(painter);
        return;
      }
      if (block.cut()) {
        context.warn("is too small for its text, which ends in an ellipsis.");
      }
      painter.write(block, align);
    };
  }
}
