package pilotlight.screen.control;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.api.tag.Value;
import pilotlight.screen.model.Literal;
import pilotlight.screen.model.Word;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.paint.Shapes;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Readout;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.syntax.Colors;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Face;
import pilotlight.screen.text.Family;
import pilotlight.screen.text.Label;

/** Takes a number. One that is out of range or that the tag cannot hold is not taken. */
final class NumberPad extends DigitPad {
  private static final int MOST_CHARACTERS = 16;
  private static final int LARGEST = 22;

  private final Setter setter;
  private final Range range;
  private final BiConsumer<BigDecimal, Readings> taker;
  private final Label title = new Label(Keys.TEXT_SIZE, false);
  private final Label limits = new Label(Keys.TEXT_SIZE, false);
  private final Readout readout;
  private boolean negative;
  private String complaint = "";

  NumberPad(
      ViewContext context, Setter setter, Range range, BiConsumer<BigDecimal, Readings> taker) {
    super(context);
    this.setter = setter;
    this.range = range;
    this.taker = taker;
    readout = new Readout(context, LARGEST, "");
    negative = range.max().signum() <= 0;
  }

  @Override
  List<Face> extras() {
    List<Face> extras = new ArrayList<>();
    if (range.min().signum() < 0) {
      extras.add(new Face("±", Colors.WHITE, () -> edit(() -> negative = !negative)));
    }
    if (range.decimals() > 0) {
      String point = context.words().number("0.").substring(1);
      extras.add(new Face(point, Colors.WHITE, () -> edit(this::typePoint)));
    }
    return extras;
  }

  @Override
  void type(char digit) {
    complaint = "";
    int point = typed.indexOf(".");
    if ("0".contentEquals(typed)) {
      typed.setCharAt(0, digit);
    } else if (typed.length() < MOST_CHARACTERS
        && (point < 0 || typed.length() - point <= range.decimals())) {
      typed.append(digit);
    }
  }

  @Override
  void erase() {
    edit(super::erase);
  }

  @Override
  void accept(Readings tags) {
    if (typed.isEmpty()) {
      close();
    } else if (value().compareTo(range.min()) < 0) {
      complaint = context.words().say(Word.TOO_LOW, spell(range.min()));
    } else if (value().compareTo(range.max()) > 0) {
      complaint = context.words().say(Word.TOO_HIGH, spell(range.max()));
    } else if (!setter.fits(Literal.of(value()))) {
      complaint = context.words().say(Word.UNFIT);
    } else {
      close();
      taker.accept(value(), tags);
    }
  }

  @Override
  void drawEntry(Painter entry, Readings tags) {
    Family small = context.family(setter.labelFont);
    if (!complaint.isEmpty()) {
      Painter pen = entry.with(Colors.RED);
      Shapes.fill(pen, KeyStyle.RADIUS);
      pen.inverse().write(limits.set(small, complaint, pen.size()), Align.CENTER);
      return;
    }
    boolean blank = typed.isEmpty() && !negative;
    // The digits need the room of the hints, unless the glass is wide.
    int hints = blank ? entry.width() : entry.width() >= 160 ? entry.width() / 2 : 0;
    if (hints > 0) {
      drawHints(entry.in(1, 0, hints - 1, entry.height()), small, tags);
    }
    if (!blank) {
      String text = context.words().number((negative ? "-" : "") + typed);
      Reading reading = new Reading(Quality.GOOD, new Value.Text(text), text, setter.unit(), "");
      Painter digits = entry.in(hints, 0, entry.width() - hints, entry.height());
      readout.draw(digits, context.family(setter.font), small, reading, Align.RIGHT);
    }
  }

  private void drawHints(Painter hints, Family small, Readings tags) {
    String label = setter.label.fill(tags);
    int upper = hints.height() >= 18 && !label.isEmpty() ? hints.height() / 2 : 0;
    if (upper > 0) {
      Painter first = hints.in(0, 0, hints.width(), upper);
      first.write(title.set(small, label, first.size()), Align.LEFT);
    }
    Painter second = hints.in(0, upper, hints.width(), hints.height() - upper).weak(70);
    String text = context.words().say(Word.RANGE, spell(range.min()), spell(range.max()));
    second.write(limits.set(small, text, second.size()), Align.LEFT);
  }

  private void edit(Runnable change) {
    complaint = "";
    change.run();
  }

  private void typePoint() {
    if (typed.indexOf(".") < 0) {
      typed.append(typed.isEmpty() ? "0." : ".");
    }
  }

  private BigDecimal value() {
    BigDecimal value = new BigDecimal(typed.toString());
    return negative ? value.negate() : value;
  }

  private String spell(BigDecimal limit) {
    return context.words().number(limit.toPlainString());
  }
}
