package pilotlight.touch.ft5426;

import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Point;
import pilotlight.api.touch.Touch;
import pilotlight.api.touch.TouchListener;
import pilotlight.touch.ft5426.finger.Projection;
import pilotlight.touch.ft5426.finger.Report;
import pilotlight.touch.ft5426.finger.Tracker;
import pilotlight.touch.ft5426.gesture.GestureRegister;
import pilotlight.touch.ft5426.gesture.Recognizer;
import pilotlight.touch.ft5426.gesture.Thresholds;

/**
 * Turns registers into touches and gestures, for one unbroken spell of the same settings, geometry
 * and bus. A finger that is down when the spell begins is ignored. For one thread.
 */
final class Interpreter {
  /** So many reports in a row beyond the range are a person, not a glitch. */
  private static final int STRAYS_TO_BELIEVE = 3;

  private final Projection projection;
  private final TouchListener out;
  private final RangeAdvice advice;
  private final Runnable onStray;
  private final Tracker tracker;
  private final Recognizer recognizer;
  private boolean begun;
  private long now;
  private int strays;

  /** Runs {@code onStray} once for each press that is far off the glass. */
  Interpreter(
      Projection projection,
      Thresholds thresholds,
      TouchListener out,
      RangeAdvice advice,
      Runnable onStray) {
    this.advice = advice;
    this.projection = projection;
    this.out = out;
    this.onStray = onStray;
    this.tracker = new Tracker(projection, this::touched);
    this.recognizer = new Recognizer(thresholds, out::gestured);
  }

  /** Takes a report, or null for garbage; false if it was that or off the glass. */
  boolean accept(@Nullable Report report, long nanos) {
    Point outside = report == null ? null : firstOffGlass(report);
    boolean believed = strays == STRAYS_TO_BELIEVE;
    strays = outside == null ? 0 : Math.min(strays + 1, STRAYS_TO_BELIEVE);
    if (outside != null && strays == STRAYS_TO_BELIEVE) {
      advice.give(outside, projection);
      if (!believed && projection.isStray(outside)) {
        onStray.run();
      }
    }
    if (report == null || outside != null) {
      blind(nanos);
      return false;
    }
    now = nanos;
    GestureRegister.decode(report.gesture(), projection).ifPresent(recognizer::chipSays);
    tracker.accept(report, now);
    if (!begun) {
      tracker.cancelAll();
    }
    settle();
    return true;
  }

  /** Notes a read that told nothing about fingers. */
  void blind(long nanos) {
    now = nanos;
    tracker.blind(now);
    settle();
  }

  /** Ends the spell: no finger stays down, and no tap is lost. */
  void end() {
    tracker.cancelAll();
    recognizer.releaseTap();
  }

  boolean hasFingers() {
    return tracker.hasFingers();
  }

  /** Tells whether the next reports matter even if no interrupt announces them. */
  boolean isBusy() {
    return tracker.hasFingers() || recognizer.isWaiting() || strays > 0;
  }

  private void settle() {
    begun = true;
    recognizer.advanceTo(tracker.certainUntil(now));
  }

  private @Nullable Point firstOffGlass(Report report) {
    return report.contacts().stream()
        .map(Report.Contact::raw)
        .filter(raw -> !projection.covers(raw))
        .findFirst()
        .orElse(null);
  }

  private void touched(Touch touch) {
    if (touch.phase() == Touch.Phase.DOWN) {
      advice.withdraw();
    }
    out.touched(touch);
    recognizer.touched(touch, now);
  }
}
