package pilotlight.touch.ft5426;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.graphics.Point;
import pilotlight.api.health.Check;
import pilotlight.api.health.Check.Status;
import pilotlight.api.health.Metric;
import pilotlight.api.health.Probe;
import pilotlight.api.touch.Gesture;
import pilotlight.api.touch.Touch;
import pilotlight.api.touch.TouchListener;
import pilotlight.foundation.retry.FaultLog;
import pilotlight.foundation.time.Deadline;

/** How one sensor is doing, for the log and the node's health. The sensor's thread writes. */
final class SensorHealth implements Probe, TouchListener {
  private static final Logger LOG = LoggerFactory.getLogger(SensorHealth.class);
  private static final Duration STALL = Duration.ofSeconds(30);

  private final String panel;
  private final String file;
  private final Deadline nextStep;
  private final FaultLog faults;
  private final FaultLog advice;
  private final AtomicLong touches = new AtomicLong();
  private final AtomicLong gestures = new AtomicLong();
  private final AtomicLong rejected = new AtomicLong();
  private final AtomicLong errors = new AtomicLong();
  private volatile String state = "starting";
  private volatile @Nullable Point lastRaw;
  private volatile boolean secret;

  SensorHealth(TouchSettings settings, TimeSource time) {
    this.panel = settings.wiring().panel();
    this.file = settings.fileName();
    this.faults = new FaultLog(LOG, time);
    this.advice = new FaultLog(LOG, time);
    this.nextStep = new Deadline(STALL, time);
  }

  void stepped() {
    nextStep.restart();
  }

  void working(String how) {
    state = how;
    faults.recovered("Touch on panel " + panel + " works: " + how + ".");
  }

  void failed(String cause) {
    faults.failed(file + ": " + cause);
  }

  /** Notes a setting that looks wrong although the chip works, or that none does. */
  void advise(Optional<String> cure) {
    cure.ifPresentOrElse(
        text -> advice.failed(file + ": " + text),
        () -> advice.recovered("Touch on panel " + panel + " fits its settings again."));
  }

  /** Whoever watched the last raw point would learn a PIN, and from the counts its length. */
  void setSecret(boolean entersPin) {
    secret = entersPin;
  }

  void countRejected() {
    rejected.incrementAndGet();
  }

  void countError() {
    errors.incrementAndGet();
  }

  @Override
  public void touched(Touch touch) {
    if (secret) {
      return;
    }
    lastRaw = touch.raw();
    if (touch.phase() == Touch.Phase.DOWN) {
      touches.incrementAndGet();
    }
  }

  @Override
  public void gestured(Gesture gesture) {
    if (!secret) {
      gestures.incrementAndGet();
    }
  }

  @Override
  public List<Check> checks() {
    String part = "touch/" + panel;
    if (nextStep.hasPassed()) {
      return List.of(new Check(part, Status.STALLED, "a call to the touch chip does not return"));
    }
    return List.of(
        faults
            .fault()
            .map(fault -> new Check(part, Status.FAULT, fault))
            .orElseGet(() -> new Check(part, Status.OK, detail())));
  }

  @Override
  public List<Metric> metrics() {
    return List.of(
        counter("presses", "Fingers that came down.", touches),
        counter("gestures", "Gestures recognised.", gestures),
        counter("rejected_reports", "Reports that were garbage or out of range.", rejected),
        counter("errors", "Failed calls to the touch controller.", errors));
  }

  private String detail() {
    Point raw = lastRaw;
    return state
        + (raw == null ? "" : "; last raw point " + raw.x() + "," + raw.y())
        + advice.fault().map(text -> "; " + text).orElse("");
  }

  private Metric counter(String name, String help, AtomicLong count) {
    return new Metric(
        "pilotlight_touch_" + name + "_total", help, Map.of("panel", panel), count.doubleValue());
  }
}
