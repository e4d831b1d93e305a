package pilotlight.compositor.calibration;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.display.Geometry;
import pilotlight.api.touch.Touchscreen;
import pilotlight.compositor.access.Operator;
import pilotlight.compositor.input.Input;
import pilotlight.compositor.layer.CommandedContent;
import pilotlight.compositor.layer.Composer;
import pilotlight.compositor.layer.CrossOverlay;
import pilotlight.compositor.layer.NoticeOverlay;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.touch.Calibratable;
import pilotlight.foundation.touch.RawTouch;
import pilotlight.screen.model.Word;
import pilotlight.screen.model.Words;

/**
 * Starts and ends a panel's calibration. While a {@link Stage} runs, the sensor gives its touches
 * to this input alone, so none can press anything.
 */
public final class Calibration implements Input {
  private static final Duration OFFER_STAY = Duration.ofSeconds(10);

  /** A disturbed chip must not keep the offer, and with it the touches, for ever. */
  private static final Duration OFFER_PAUSE = Duration.ofSeconds(30);

  private static final int MOST_WAITING = 32;

  /** The parts of the picture that a calibration draws with, and the composer of them all. */
  public record Canvas(
      CrossOverlay cross,
      NoticeOverlay offer,
      CommandedContent content,
      Composer composer,
      Supplier<Words> words) {}

  private record Waiting(RawTouch touch, long at) {}

  private record Attached(Calibratable sensor, Geometry geometry, Registration strays) {}

  private record Running(Stage stage, Registration measuring) {}

  private final Supplier<Optional<Touchscreen>> sensors;
  private final Canvas canvas;
  private final Operator operator;
  private final Journal journal;
  private final TimeSource time;
  private final Runnable wake;
  private final Queue<Waiting> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
  private final AtomicBoolean strayed = new AtomicBoolean();
  private @Nullable Attached attached;
  private @Nullable Running running;
  private @Nullable Long offeredAt;
  private boolean seen;

  public Calibration(
      Supplier<Optional<Touchscreen>> sensors,
      Canvas canvas,
      Operator operator,
      Journal journal,
      TimeSource time,
      Runnable wake) {
    this.sensors = sensors;
    this.canvas = canvas;
    this.operator = operator;
    this.journal = journal;
    this.time = time;
    this.wake = wake;
  }

  /** Shows the first cross. A calibration that is under way goes on, and gains no time. */
  public void start() throws RefusedException {
    if (attached == null) {
      throw new RefusedException("this panel has no touch controller that can be calibrated.");
    }
    if (isPinPadUp()) {
      throw new RefusedException("somebody at the panel is entering a PIN. Try again later.");
    }
    if (running == null || !(running.stage() instanceof Crosses)) {
      showCrosses();
    }
  }

  /** Gives the picture and the touches back. */
  public void stop() {
    if (running != null) {
      running.measuring().close();
      running.stage().close();
      running = null;
    }
    waiting.clear();
  }

  @Override
  public void follow(Tick tick, Geometry geometry) {
    Calibratable sensor = sensors.get().orElse(null) instanceof Calibratable it ? it : null;
    if (attached != null
        && !(attached.sensor().equals(sensor) && attached.geometry().equals(geometry))) {
      close();
    }
    if (attached == null && sensor != null) {
      attached = new Attached(sensor, geometry, sensor.onStray(this::noteStray));
    }
  }

  @Override
  public boolean deliver(Tick tick) {
    boolean used = strayed.getAndSet(false) && offer(tick);
    canvas.offer().expire(tick);
    for (Waiting next = waiting.poll(); next != null; next = waiting.poll()) {
      used = true;
      if (running != null && seen) {
        running.stage().touched(next.touch(), next.at());
      }
    }
    if (running != null && !running.stage().step(tick)) {
      stop();
    }
    return used;
  }

  @Override
  public boolean isPresent() {
    return false;
  }

  @Override
  public boolean isHeld() {
    return running != null;
  }

  @Override
  public boolean pictureShown(boolean inUse) {
    seen = inUse;
    return false;
  }

  @Override
  public void close() {
    stop();
    if (attached != null) {
      attached.strays().close();
      attached = null;
    }
  }

  /** Where there are PINs, nobody could give one yet, so only a command can start it. */
  private boolean offer(Tick tick) {
    boolean tooSoon = offeredAt != null && tick.nanos() - offeredAt < OFFER_PAUSE.toNanos();
    if (attached == null || running != null || tooSoon || isPinPadUp()) {
      return false;
    }
    offeredAt = tick.nanos();
    Word word = operator.hasAnyPin() ? Word.CALIBRATE_NEEDED : Word.CALIBRATE_OFFER;
    canvas.offer().show(canvas.words().get().say(word), OFFER_STAY, tick.nanos());
    journal.event(new CalibrationEvent(CalibrationEvent.Change.NEEDED, ""));
    if (word == Word.CALIBRATE_OFFER) {
      run(new Offer(canvas.offer(), this::acceptOffer));
    }
    return true;
  }

  private void acceptOffer() {
    if (!operator.hasAnyPin()) {
      showCrosses();
    }
  }

  private void showCrosses() {
    Attached to = Objects.requireNonNull(attached);
    canvas.offer().dismiss();
    run(
        new Crosses(
            to.sensor(),
            to.geometry().size(),
            canvas.cross(),
            canvas.content(),
            journal,
            time.nanos()));
    wake.run(); // For its first step, which books the timeout.
  }

  private void run(Stage stage) {
    Calibratable sensor = Objects.requireNonNull(attached).sensor();
    running = new Running(stage, running == null ? sensor.measure(this::add) : running.measuring());
  }

  private boolean isPinPadUp() {
    return canvas.composer().secretArea().isPresent();
  }

  private void noteStray() {
    strayed.set(true);
    wake.run();
  }

  private void add(RawTouch touch) {
    if (waiting.offer(new Waiting(touch, time.nanos()))) {
      wake.run();
    }
  }
}
