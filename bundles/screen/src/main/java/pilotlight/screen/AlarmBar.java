package pilotlight.screen;

import java.util.List;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;
import pilotlight.screen.model.AlarmRow;
import pilotlight.screen.model.Priority;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.paint.Tones;

/**
 * The look of an alarm's banner, on a panel and in a preview: a lit bar while the alarm is active,
 * an outline once it has returned. Its text takes one line or two, or else runs through.
 *
 * @param count how many more are unacknowledged, as it is shown
 * @param overhang how far a running text must move for its end to show; else 0
 */
public record AlarmBar(
    AlarmRow alarm, String count, int rgb, Box box, Typesetter type, int overhang) {
  private static final int ONE_LINE = Typesetter.LINE + 2;
  private static final int TWO_LINES = 2 * Typesetter.LINE + 2;
  private static final int SIGN = 10;
  private static final int DASH = 6;
  private static final int BLACK = 0;

  /** Breaking at a word wastes room, so two lines are sure to hold only this many lines' worth. */
  private static final double TWO_LINES_HOLD = 1.7;

  /** Lays out the bar for one or more unacknowledged alarms, most urgent first. */
  public static AlarmBar of(List<AlarmRow> waiting, int rgb, Box area, Typesetter type) {
    AlarmRow first = waiting.get(0);
    String count = waiting.size() > 1 ? "+" + (waiting.size() - 1) : "";
    int room = textWidth(area, count, type);
    int needed = type.width(first.text());
    boolean runs = needed > TWO_LINES_HOLD * room;
    int height = needed > room && !runs ? TWO_LINES : ONE_LINE;
    Box box = new Box(area.x(), area.y(), area.width(), height);
    return new AlarmBar(first, count, rgb, box, type, runs ? needed - room : 0);
  }

  /** Returns the colour of a bar or a mark. */
  public static int color(Priority priority, ColorDepth depth) {
    if (!depth.isColor()) {
      return Tones.WHITE;
    }
    return switch (priority) {
      case CRITICAL -> 0xFF4040;
      case HIGH -> 0xFF8C1A;
      case MEDIUM -> 0xFFDC00;
      case LOW -> 0x50C8FF;
    };
  }

  /** Draws what stands for the bar once all active alarms are acknowledged: a dashed top row. */
  public static void drawMark(Frame picture, Box area, int rgb) {
    for (int x = 0; x < area.width(); x++) {
      picture.set(area.x() + x, area.y(), x / DASH % 2 == 0 ? rgb : BLACK);
    }
  }

  /** Returns where the page goes on. A dark row lies under the bar. */
  public int firstClearRow() {
    return box.bottom() + 1;
  }

  /**
   * Draws over all rows above {@link #firstClearRow}.
   *
   * @param blink whether the sign is in the lit half of its blinking
   * @param scrolled how far a running text has moved to the left
   */
  public void draw(Frame picture, boolean blink, int scrolled) {
    int ink = alarm.active() ? BLACK : rgb;
    int paper = alarm.active() ? rgb : BLACK;
    Painter all = Painter.on(picture, false);
    all.exactly(BLACK).fill(0, 0, all.width(), firstClearRow());
    Painter bar = all.in(box);
    bar.exactly(rgb).fill();
    bar.inset(1, 1).exactly(paper).fill();
    drawSign(bar, blink ? ink : paper, blink ? paper : ink);
    Box text =
        new Box(box.x() + SIGN + 2, box.y() + 1, textWidth(box, count, type), box.height() - 2);
    if (box.height() == TWO_LINES) {
      type.fit(picture, text, alarm.text(), ink);
    } else {
      drawLine(all.in(text), scrolled, ink, paper);
    }
    type.line(
        picture, new Box(text.right() + 2, text.y(), type.width(count), text.height()), count, ink);
  }

  private void drawLine(Painter place, int scrolled, int ink, int paper) {
    Frame window = new Frame(place.size());
    Painter.on(window, false).exactly(paper).fill();
    type.line(window, new Box(-scrolled, 0, Short.MAX_VALUE, place.height()), alarm.text(), ink);
    for (int y = 0; y < place.height(); y++) {
      for (int x = 0; x < place.width(); x++) {
        place.blend(x, y, window.get(x, y), 0xFF);
      }
    }
  }

  private static void drawSign(Painter bar, int ground, int stroke) {
    int top = (bar.height() - 9) / 2;
    bar.exactly(ground).fill(1, 1, SIGN - 2, bar.height() - 2);
    bar.exactly(stroke).fill(4, top, 2, 6);
    bar.exactly(stroke).fill(4, top + 7, 2, 2);
  }

  private static int textWidth(Box bar, String count, Typesetter type) {
    return Math.max(1, bar.width() - SIGN - 4 - (count.isEmpty() ? 0 : type.width(count) + 2));
  }
}
