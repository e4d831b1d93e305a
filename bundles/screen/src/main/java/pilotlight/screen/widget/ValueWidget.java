package pilotlight.screen.widget;

import org.jspecify.annotations.Nullable;
import pilotlight.api.tag.Reading;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.model.Template;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Caption;
import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.Readout;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Family;

/**
 * {@code value}: one tag, as large as fits.
 *
 * @param unit in place of the tag's own
 * @param least a number to keep room for
 */
public record ValueWidget(
    String tag,
    Template label,
    @Nullable String unit,
    String least,
    String font,
    String labelFont,
    int size,
    Align align)
    implements Indicator {

  /** Reads the keys. */
  public static ValueWidget read(Keys keys) {
    String tag = keys.tag();
    Integer decimals = keys.scope().definition(tag).format().decimals();
    String fraction = decimals == null || decimals == 0 ? "" : "." + "0".repeat(decimals);
    return new ValueWidget(
        tag,
        keys.template("label"),
        keys.fields().get("unit", Parsers::text).orElse(null),
        keys.fields()
            .get("digits", Parsers.whole(1, 20))
            .map(n -> "0".repeat(n) + fraction)
            .orElse(""),
        keys.font("bold"),
        keys.labelFont(),
        keys.size(Family.LARGEST),
        keys.align(Align.CENTER));
  }

  @Override
  public Part build(ViewContext context) {
    Caption caption = new Caption();
    Readout readout = new Readout(context, size, least);
    return (painter, tags) -> {
      Family small = context.family(labelFont);
      Painter rest = caption.draw(painter, small, label.fill(tags), align);
      Align side = rest.width() < painter.width() ? Align.RIGHT : align;
      Reading reading = withUnit(context.words().read(tags, tag), unit);
      readout.draw(rest, context.family(font), small, reading, side);
    };
  }

  static Reading withUnit(Reading reading, @Nullable String unit) {
    return unit == null
        ? reading
        : new Reading(reading.quality(), reading.value(), reading.text(), unit, reading.reason());
  }
}
