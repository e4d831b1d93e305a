package pilotlight.screen.widget;

import pilotlight.api.tag.Quality;
import pilotlight.screen.model.Condition;
import pilotlight.screen.model.Template;
import pilotlight.screen.paint.Marks;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.paint.Shapes;
import pilotlight.screen.paint.Tones;
import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.ShownCondition;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Block;
import pilotlight.screen.text.Face;
import pilotlight.screen.text.Family;
import pilotlight.screen.text.Label;

/** {@code lamp}: a disc that is filled while a condition holds, and a ring while it does not. */
public record LampWidget(Condition when, Template text, String font, int size)
    implements Indicator {
  /** Reads the keys. */
  public static LampWidget read(Keys keys) {
    String tag = keys.fields().has("when") ? keys.optionalTag().orElse("") : keys.tag();
    return new LampWidget(
        keys.fields().get("when", keys.condition()).orElse(new Condition.On(tag)),
        keys.template("text"),
        keys.font("sans"),
        keys.size(Keys.TEXT_SIZE));
  }

  @Override
  public int height() {
    return size == Family.LARGEST ? SHARE : Face.lineHeight(size);
  }

  @Override
  public int width(int height) {
    return text.isEmpty() ? height : SHARE;
  }

  @Override
  public Part build(ViewContext context) {
    Label label = new Label(size, false);
    return (painter, tags) -> {
      ShownCondition lit = ShownCondition.of(when, tags);
      int side = Math.min(painter.height() - 2, Math.min(size + 1, painter.width() / 3));
      Painter disc =
          text.isEmpty()
              ? Shapes.square(painter)
              : painter.in(0, (painter.height() - side) / 2, side, side);
      if (lit.holds()) {
        Shapes.fill(disc, Shapes.ROUND);
      } else if (lit.quality() != Quality.UNSEEN) {
        Shapes.outline(disc.with(Tones.WHITE).weak(55), Shapes.ROUND, 1 + disc.width() / 24);
      }
      Marks.quality(disc, lit.quality());
      if (!text.isEmpty()) {
        Painter rest = painter.in(side + 3, 0, painter.width() - side - 3, painter.height());
        Block block = label.set(context.family(font), text.fill(tags), rest.size());
        rest.with(Tones.WHITE).weak(lit.holds() ? 100 : 70).write(block, Align.LEFT);
      }
    };
  }
}
