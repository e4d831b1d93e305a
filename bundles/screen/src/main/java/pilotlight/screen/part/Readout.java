package pilotlight.screen.part;

import java.util.function.Function;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.screen.model.Template;
import pilotlight.screen.paint.Marks;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Block;
import pilotlight.screen.text.Face;
import pilotlight.screen.text.Family;
import pilotlight.screen.text.Label;
import pilotlight.screen.text.Memo;
import pilotlight.screen.text.TextLine;

/**
 * Draws a value and its unit as large as fits. A number is never cut: it shrinks, then drops its
 * unit, then becomes {@code ###}. Its size and last digit stay put while it gets shorter.
 */
public final class Readout {
  /** How long room is kept for digits that are no longer needed, in milliseconds. */
  private static final long MEMORY = 60_000;

  private static final String OVERFLOW = "###";

  /** No glass holds more digits, and a text of a thousand must not stay on the heap. */
  private static final int LONGEST_REMEMBERED = 64;

  /** All that the size depends on. In a shape, every digit is 0. */
  private record FitInputs(
      Family family, Family units, String shape, String widest, String unit, Size room) {
    FitInputs with(String otherShape, String otherWidest, String otherUnit) {
      return new FitInputs(family, units, otherShape, otherWidest, otherUnit, room);
    }

    /** Written out, since a record's own is slow under the quick compiler. */
    @Override
    public boolean equals(Object other) {
      return other instanceof FitInputs it
          && family.equals(it.family)
          && units.equals(it.units)
          && shape.equals(it.shape)
          && widest.equals(it.widest)
          && unit.equals(it.unit)
          && room.equals(it.room);
    }

    @Override
    public int hashCode() {
      return shape.hashCode();
    }
  }

  private record Fit(FitInputs inputs, Face face, TextLine unit, int reserved, int rise, int drop) {
    int unitWidth() {
      return unit.width() == 0 ? 0 : unit.width() + 2 + face.size() / 16;
    }

    boolean isWithin(Size room) {
      // Large digits keep some air, or values that are stacked would touch.
      int air = room.height() < 14 ? 0 : 1 + room.height() / 16;
      return reserved + unitWidth() <= room.width() && rise + Math.max(air, drop) <= room.height();
    }
  }

  private final ViewContext context;
  private final int largest;
  private final String least;
  private final Label words = new Label(Family.SMALLEST, true);
  private final Memo<FitInputs, Fit> fitted = new Memo<>();
  private String widest;
  private long forgetAt = Long.MAX_VALUE;

  /**
   * Makes a readout.
   *
   * @param least a number to keep room for at all times, or nothing
   */
  public Readout(ViewContext context, int largest, String least) {
    this.context = context;
    this.largest = largest;
    this.least = shape(least);
    this.widest = this.least;
  }

  /** Draws a reading, with its quality, and returns the width that it takes. */
  public int draw(Painter painter, Family family, Family units, Reading reading, Align align) {
    String text = context.words().shown(reading);
    String shape =
        shape(reading.value() == null || reading.text().isBlank() ? text : reading.text());
    boolean figures = isFigures(shape);
    if (figures && shape.length() <= LONGEST_REMEMBERED) {
      remember(shape);
    }
    String reserve = figures || reading.value() == null ? widest : "";
    Size room = painter.size();
    FitInputs inputs = new FitInputs(family, units, shape, reserve, reading.unit(), room);
    Fit fit = fitted.get(inputs, () -> fit(inputs));
    if (!fit.isWithin(room)) {
      overflow(painter, family, figures ? OVERFLOW : text, align);
      return room.width();
    }
    if (reading.quality() == Quality.STALE) {
      fit = withRoomForMark(fit);
    }
    TextLine line = fit.face().figures(text);
    int end = align.offset(room.width() - fit.reserved() - fit.unitWidth()) + fit.reserved();
    int baseline = baseline(fit, room.height());
    Painter pen = reading.quality() == Quality.UNSEEN ? painter.weak(55) : painter;
    pen.write(line, end - line.width(), baseline);
    // A bare degree sign belongs at the top of the digits.
    int lift =
        reading.unit().equals("°") ? Math.max(0, fit.face().capHeight() - fit.unit().rise()) : 0;
    painter.weak(70).write(fit.unit(), end + fit.unitWidth() - fit.unit().width(), baseline - lift);
    return fit.reserved() + fit.unitWidth();
  }

  /** Small values sit on the baseline of the text beside them. */
  private static int baseline(Fit fit, int height) {
    int tails = fit.face().size() <= Keys.TEXT_SIZE ? fit.face().descent() : 0;
    int centred = (height + fit.face().capHeight()) / 2;
    return Math.max(fit.rise(), Math.min(centred, height - Math.max(tails, fit.drop())));
  }

  private void overflow(Painter painter, Family family, String text, Align align) {
    context.warn("is too small for a value.");
    Block block = words.set(family, text, painter.size());
    if (block.height() > painter.height()) {
      Marks.fault(painter);
    } else {
      painter.write(block, align);
    }
  }

  /** Keeps the widest shape, until the value has been narrower for a while. */
  private void remember(String shape) {
    String needed = weight(shape) >= weight(least) ? shape : least;
    if (weight(needed) < weight(widest)) {
      forgetAt = Math.min(forgetAt, context.now() + MEMORY);
      if (context.now() < forgetAt) {
        context.dueIn(forgetAt - context.now());
        return;
      }
    }
    widest = needed;
    forgetAt = Long.MAX_VALUE;
  }

  private Fit fit(FitInputs inputs) {
    int limit = Math.min(largest, Math.max(Family.SMALLEST, inputs.room().height() * 3 / 2));
    Fit fit = largest(inputs, limit);
    if (!fit.isWithin(inputs.room())) {
      fit = largest(inputs.with(inputs.shape(), "", inputs.unit()), limit);
    }
    if (!fit.isWithin(inputs.room())) {
      fit = largest(inputs.with(inputs.shape(), "", ""), limit);
    }
    return fit;
  }

  /** A stale value shrinks to make room for its mark, but loses neither its unit nor its digits. */
  private static Fit withRoomForMark(Fit fit) {
    FitInputs plain = fit.inputs();
    FitInputs marked = plain.with(Template.stale(plain.shape()), plain.widest(), plain.unit());
    return largest(marked, fit.face().size());
  }

  private static Fit largest(FitInputs inputs, int limit) {
    Function<Face, Fit> measure =
        face -> {
          TextLine line = face.figures(inputs.shape());
          TextLine units = inputs.units().at(unitSize(face.size())).line(inputs.unit());
          int reserved = Math.max(line.width(), face.figures(inputs.widest()).width());
          int rise = Math.max(face.capHeight(), Math.max(line.rise(), units.rise()));
          return new Fit(inputs, face, units, reserved, rise, Math.max(line.drop(), units.drop()));
        };
    Size room = inputs.room();
    return measure.apply(
        inputs.family().largest(limit, face -> measure.apply(face).isWithin(room)));
  }

  /** A unit is a third of its value, but no smaller than plain text. */
  private static int unitSize(int size) {
    return Math.max(Math.min(size, Keys.TEXT_SIZE), size / 3);
  }

  private static String shape(String text) {
    char[] shape = text.toCharArray();
    for (int i = 0; i < shape.length; i++) {
      shape[i] = shape[i] >= '0' && shape[i] <= '9' ? '0' : shape[i];
    }
    return new String(shape);
  }

  private static boolean isFigures(String shape) {
    for (int i = 0; i < shape.length(); i++) {
      if (Character.isLetter(shape.charAt(i))) {
        return false;
      }
    }
    return shape.indexOf('0') >= 0;
  }

  /** A digit is about twice as wide as a point or a sign. */
  private static int weight(String shape) {
    int weight = 0;
    for (int i = 0; i < shape.length(); i++) {
      weight += shape.charAt(i) == '0' ? 2 : 1;
    }
    return weight;
  }
}
