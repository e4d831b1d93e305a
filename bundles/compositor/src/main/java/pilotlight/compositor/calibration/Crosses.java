package pilotlight.compositor.calibration;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.api.touch.Touch;
import pilotlight.compositor.calibration.CalibrationEvent.Change;
import pilotlight.compositor.layer.CommandedContent;
import pilotlight.compositor.layer.CrossOverlay;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.touch.Calibratable;
import pilotlight.foundation.touch.Calibratable.Sample;
import pilotlight.foundation.touch.RawTouch;
import pilotlight.screen.model.Word;

/** One cross in each corner in turn, and then the outcome. */
final class Crosses implements Stage {
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  /** A press that begins sooner was meant for the cross before. */
  private static final Duration REACTION = Duration.ofMillis(300);

  /** Also lets the new settings reach the sensor before a touch reaches the page. */
  private static final Duration OUTCOME_STAY = Duration.ofSeconds(2);

  private final Calibratable sensor;
  private final Size picture;
  private final CrossOverlay cross;
  private final CommandedContent content;
  private final Journal journal;
  private final List<Sample> samples = new ArrayList<>();
  private int corner;
  private Point target;
  private @Nullable Point down;
  private long since;
  private boolean decided;

  Crosses(
      Calibratable sensor,
      Size picture,
      CrossOverlay cross,
      CommandedContent content,
      Journal journal,
      long now) {
    this.sensor = sensor;
    this.picture = picture;
    this.cross = cross;
    this.content = content;
    this.journal = journal;
    since = now;
    target = cross.show(corner, picture);
    content.setPrompt(Word.CALIBRATE_CROSS);
    journal.event(new CalibrationEvent(Change.STARTED, ""));
  }

  @Override
  public void touched(RawTouch touch, long at) {
    Point from = down;
    boolean aimed = touch.phase() == Touch.Phase.DOWN && at - since >= REACTION.toNanos();
    down = aimed ? touch.raw() : null;
    if (touch.phase() != Touch.Phase.UP || from == null || !cross.isShown()) {
      return;
    }
    // Both ends of the press, so that a finger that slid does not fit.
    samples.add(new Sample(target, from));
    samples.add(new Sample(target, touch.raw()));
    since = at;
    if (++corner < CrossOverlay.CORNERS) {
      target = cross.show(corner, picture);
      return;
    }
    try {
      decide(Change.STORED, sensor.calibrate(samples), at);
    } catch (RefusedException e) {
      decide(Change.FAILED, e.problems().get(0).message(), at);
    }
  }

  @Override
  public boolean step(Tick tick) {
    if (cross.isShown() && tick.hasPassed(PATIENCE, since)) {
      String cause = "cross %d of %d was not touched in time.";
      decide(Change.FAILED, cause.formatted(corner + 1, CrossOverlay.CORNERS), tick.nanos());
    }
    return decided ? !tick.hasPassed(OUTCOME_STAY, since) : cross.isShown();
  }

  @Override
  public void close() {
    if (!decided) {
      journal.event(new CalibrationEvent(Change.CANCELLED, ""));
    }
    cross.hide();
    content.setPrompt(null);
  }

  private void decide(Change outcome, String detail, long now) {
    decided = true;
    since = now;
    cross.hide();
    content.setPrompt(outcome == Change.STORED ? Word.CALIBRATE_DONE : Word.CALIBRATE_FAILED);
    journal.event(new CalibrationEvent(outcome, detail));
  }
}
