package pilotlight.screen.control;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.api.tag.TagDefinition;
import pilotlight.foundation.tag.Notation;
import pilotlight.foundation.tag.NumberTexts;
import pilotlight.foundation.tag.TagRules;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.part.WidgetSpec;

/** {@code number}: a value that is typed on a keypad. */
public final class NumberWidget implements WidgetSpec {
  private static final int MOST_DECIMALS = 9;

  private final Setter setter;
  private final Range range;

  /** Reads the keys. */
  public NumberWidget(Keys keys) {
    setter = new Setter(keys);
    Notation notation = TagRules.of(setter.tag).notation();
    if (notation != null && !(notation instanceof Notation.Digits)) {
      // With format h:mm, the pad would show "2 h" and send two seconds.
      keys.fields()
          .fault(
              "tag",
              "the keypad takes a decimal number, which this tag does not show. Use a stepper, or"
                  + " a second tag without format and flags.");
    }
    Range limits = Range.read(keys.fields(), BigDecimal.ONE);
    int decimals =
        keys.fields()
            .get("decimals", Parsers.whole(0, MOST_DECIMALS))
            .orElseGet(() -> decimalsOf(setter.tag, limits));
    range = new Range(limits.min(), limits.max(), BigDecimal.ONE.movePointLeft(decimals));
    setter.warnIfUnfit(keys, "min", range.min());
    setter.warnIfUnfit(keys, "max", range.max());
  }

  /** As many as the tag shows, or else as the limits are written with. */
  private static int decimalsOf(TagDefinition tag, Range limits) {
    if (TagRules.of(tag).notation() instanceof Notation.Digits digits) {
      return NumberTexts.decimalsOf(digits);
    }
    int written = Math.max(0, Math.max(limits.min().scale(), limits.max().scale()));
    return Objects.requireNonNullElse(tag.format().decimals(), written);
  }

  @Override
  public Part build(ViewContext context) {
    String widest = context.words().number(setter.spell(range.max(), range.decimals()));
    return new Field(context, new Setpoint(setter, context, widest)) {
      @Override
      Dialog dialog(Readings tags) {
        return new NumberPad(
            context,
            setter,
            range,
            (value, seen) ->
                setpoint.request(this, setter.wanted(value, range, context.words()), seen));
      }

      @Override
      List<Setter.Wanted> choices() {
        return setter.ends(range, context.words());
      }

      @Override
      Reading shown(Readings tags) {
        return context.words().read(tags, setter.tag.name());
      }
    };
  }
}
