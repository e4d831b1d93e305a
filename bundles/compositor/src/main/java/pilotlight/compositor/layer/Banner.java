package pilotlight.compositor.layer;

import java.time.Duration;
import java.util.List;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.compositor.alarm.Alarms;
import pilotlight.compositor.time.Tick;
import pilotlight.screen.AlarmBar;
import pilotlight.screen.Typesetter;
import pilotlight.screen.model.AlarmRow;

/**
 * The bar of the most urgent unacknowledged alarm, in motion. A press acknowledges that alarm.
 *
 * @param blink whether the sign is in the lit half of its blinking
 * @param scrolled how far a running text has moved to the left
 */
record Banner(Alarms alarms, AlarmBar bar, boolean blink, int scrolled) implements Layer {
  private static final Duration HALF_BLINK = Duration.ofMillis(500);
  private static final Duration SCROLL_STEP = Duration.ofMillis(100);
  private static final int PIXELS_PER_STEP = 3;
  private static final int STEPS_OF_REST = 12;

  /** Returns the banner for one or more unacknowledged alarms, most urgent first. */
  static Banner of(
      Alarms alarms, List<AlarmRow> waiting, int rgb, Box area, Typesetter type, Tick tick) {
    AlarmBar bar = AlarmBar.of(waiting, rgb, area, type);
    int scrolled = 0;
    if (bar.overhang() > 0) {
      int steps = bar.overhang() / PIXELS_PER_STEP + 2 * STEPS_OF_REST;
      int step = Math.floorMod(tick.beat(SCROLL_STEP), steps) - STEPS_OF_REST;
      scrolled = Math.max(0, Math.min(bar.overhang(), step * PIXELS_PER_STEP));
    }
    return new Banner(alarms, bar, tick.beat(HALF_BLINK) % 2 == 0, scrolled);
  }

  /** The shift's margin above and beside the bar belongs to it too. */
  @Override
  public Box box() {
    return new Box(0, 0, Short.MAX_VALUE, bar.box().bottom());
  }

  @Override
  public Box leaves(Box room) {
    return Paint.between(room, bar.firstClearRow(), room.bottom());
  }

  @Override
  public boolean press(String cause) {
    alarms.acknowledge(bar.alarm().id(), cause);
    return true;
  }

  @Override
  public Object identity() {
    return bar.alarm().id();
  }

  @Override
  public void draw(Frame picture) {
    bar.draw(picture, blink, scrolled);
  }
}
