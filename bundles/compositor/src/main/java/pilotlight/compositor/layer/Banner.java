package pilotlight.compositor.layer;

import java.time.Duration;
import java.util.List;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.time.Tick;
import pilotlight.screen.Typesetter;
import pilotlight.screen.model.AlarmRow;
import pilotlight.screen.model.Priority;

/**
 * The most urgent alarm, across the top: a lit bar while it is active, an outline once it has
 * returned. When all alarms are acknowledged, only a mark in the corner is left.
 *
 * @param others how many more are unacknowledged
 * @param blink whether the sign is in the lit half of its blinking
 */
public record Banner(AlarmRow alarm, int others, boolean blink, int rgb, Box area, Typesetter type)
    implements Layer {
  private static final Duration HALF_BLINK = Duration.ofMillis(500);
  private static final int ONE_LINE = Typesetter.LINE + 4;
  private static final int TWO_LINES = 2 * Typesetter.LINE + 2;
  private static final int SIGN = 10;
  private static final int MARK = 6;

  /** Returns the banner for one or more alarms, most urgent first. */
  static Banner of(List<AlarmRow> alarms, Scene scene, Box area, Tick tick) {
    AlarmRow first = alarms.get(0);
    int rgb = scene.plan().layout().depth().isColor() ? color(first.priority()) : Paint.WHITE;
    if (first.acknowledged()) {
      AlarmRow wordless = new AlarmRow("", "", first.priority(), true, true);
      return new Banner(wordless, 0, false, rgb, area, scene.typesetter());
    }
    long half = HALF_BLINK.toNanos();
    tick.againIn(Duration.ofNanos(half - Math.floorMod(tick.nanos(), half)));
    int others = (int) alarms.stream().filter(alarm -> !alarm.acknowledged()).count() - 1;
    return new Banner(
        first, others, Math.floorDiv(tick.nanos(), half) % 2 == 0, rgb, area, scene.typesetter());
  }

  @Override
  public Box box() {
    if (alarm.acknowledged()) {
      return new Box(area.right(), area.y(), 0, 0);
    }
    int height = type.width(alarm.text()) <= textWidth() ? ONE_LINE : TWO_LINES;
    // The shift's margin above and beside the bar belongs to it too.
    return new Box(0, 0, Short.MAX_VALUE, area.y() + height);
  }

  @Override
  public Object identity() {
    return alarm.id();
  }

  @Override
  public void draw(Frame picture) {
    if (alarm.acknowledged()) {
      drawMark(picture);
      return;
    }
    Box bar = new Box(area.x(), area.y(), area.width(), box().bottom() - area.y());
    Paint.fill(picture, new Box(bar.x(), bar.y(), bar.width(), bar.height() + 1), Paint.BLACK);
    int ink = alarm.active() ? Paint.BLACK : rgb;
    if (alarm.active()) {
      Paint.fill(picture, bar, rgb);
    } else {
      Paint.framed(picture, bar, rgb);
    }
    drawSign(picture, bar, ink);
    Box text = new Box(bar.x() + SIGN + 2, bar.y() + 1, textWidth(), bar.height() - 2);
    if (bar.height() == ONE_LINE) {
      type.line(picture, text, alarm.text(), ink);
    } else {
      type.fit(picture, text, alarm.text(), ink);
    }
    if (others > 0) {
      Box count = new Box(text.right() + 2, text.y(), type.width(count()), text.height());
      type.line(picture, count, count(), ink);
    }
  }

  private void drawSign(Frame picture, Box bar, int ink) {
    int stroke = ink;
    if (blink) {
      Paint.fill(picture, new Box(bar.x() + 1, bar.y() + 1, SIGN - 2, bar.height() - 2), ink);
      stroke = ink == rgb ? Paint.BLACK : rgb;
    }
    int top = bar.y() + (bar.height() - 9) / 2;
    Paint.fill(picture, new Box(bar.x() + 4, top, 2, 6), stroke);
    Paint.fill(picture, new Box(bar.x() + 4, top + 7, 2, 2), stroke);
  }

  private void drawMark(Frame picture) {
    for (int row = 0; row <= MARK; row++) {
      int width = MARK - row;
      Paint.fill(picture, new Box(area.right() - width - 1, area.y() + row, 1, 1), Paint.BLACK);
      Paint.fill(picture, new Box(area.right() - width, area.y() + row, width, 1), rgb);
    }
  }

  private int textWidth() {
    return area.width() - SIGN - 4 - (others > 0 ? type.width(count()) + 2 : 0);
  }

  private String count() {
    return "+" + others;
  }

  private static int color(Priority priority) {
    return switch (priority) {
      case CRITICAL -> 0xFF4040;
      case HIGH -> 0xFF8C1A;
      case MEDIUM -> 0xFFDC00;
      case LOW -> 0x50C8FF;
    };
  }
}
