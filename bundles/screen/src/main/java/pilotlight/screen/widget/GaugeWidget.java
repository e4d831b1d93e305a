package pilotlight.screen.widget;

import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.screen.model.Template;
import pilotlight.screen.paint.Marks;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.paint.Tones;
import pilotlight.screen.part.Caption;
import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.Readout;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Family;
import pilotlight.screen.text.Label;
import pilotlight.screen.text.Memo;

/** {@code gauge}: a value in a ring that fills. */
public final class GaugeWidget implements Indicator {
  private static final int LINE = 11;
  private static final int LEAST_FOR_UNIT = 18;

  /** A ring of a smaller radius has no room for digits, and gives way to them. */
  private static final int LEAST_RADIUS = 11;

  private final Scale scale;
  private final Template label;
  private final String font;
  private final String labelFont;

  /** Reads the keys. */
  public GaugeWidget(Keys keys) {
    scale = Scale.read(keys);
    label = keys.template("label");
    font = keys.font("bold");
    labelFont = keys.labelFont();
  }

  @Override
  public Part build(ViewContext context) {
    return new Dial(context);
  }

  private final class Dial implements Part {
    private final ViewContext context;
    private final Readout readout;
    private final Label unit = new Label(Keys.TEXT_SIZE, false);
    private final Label caption = new Label(Keys.TEXT_SIZE, false);
    private final Caption plainCaption = new Caption();
    private final Memo<Integer, Arc> ringPixels = new Memo<>();

    Dial(ViewContext context) {
      this.context = context;
      this.readout = new Readout(context, Family.LARGEST, "");
    }

    @Override
    public void draw(Painter painter, Readings tags) {
      String words = label.fill(tags);
      Reading reading = context.words().read(tags, scale.tag());
      int below = words.isEmpty() ? 0 : LINE;
      int radius = Arc.radiusIn(new Size(painter.width(), Math.max(0, painter.height() - below)));
      if (radius < LEAST_RADIUS) {
        Family small = context.family(labelFont);
        Painter rest = plainCaption.draw(painter, small, words, Align.CENTER);
        readout.draw(rest, context.family(font), small, reading, Align.CENTER);
        return;
      }
      Arc arc = ringPixels.get(radius, () -> new Arc(radius));
      int height = Arc.height(radius);
      int top = (painter.height() - height - below) / 2;
      Painter ring = painter.in(painter.width() / 2 - radius, top, 2 * radius, height);
      Scale.Position position = scale.locate(tags);
      arc.draw(ring, position);
      // The digits tell the quality of the tag itself, and a mark over them would hide it.
      if (position.quality() != reading.quality()) {
        Marks.quality(ring, position.quality());
      } else if (position.quality() != Quality.GOOD) {
        ring.fade(45);
      }
      drawValue(ring, arc, reading);
      Painter line = painter.in(0, top + height, painter.width(), below).with(Tones.WHITE).weak(70);
      line.write(caption.set(context.family(labelFont), words, line.size()), Align.CENTER);
    }

    /** The unit sits in the ring's opening, if that leaves the digits their room. */
    private void drawValue(Painter ring, Arc arc, Reading reading) {
      int radius = arc.radius();
      int inner = radius - arc.thickness();
      int width = inner * 8 / 5;
      int height = Math.max(7, inner * 5 / 8);
      boolean withUnit = !reading.unit().isEmpty() && radius >= LEAST_FOR_UNIT;
      int unitTop = ring.height() - LINE + 1;
      int top =
          withUnit ? Math.min(radius - height / 2, unitTop - height - 1) : radius - height / 2;
      Family small = context.family(labelFont);
      Painter digits = ring.in(radius - width / 2, top, width, height);
      readout.draw(
          digits, context.family(font), small, ValueWidget.withUnit(reading, ""), Align.CENTER);
      if (withUnit) {
        Painter line = ring.in(radius - width / 2, unitTop, width, LINE - 1).weak(70);
        line.write(unit.set(small, reading.unit(), line.size()), Align.CENTER);
      }
    }
  }
}
