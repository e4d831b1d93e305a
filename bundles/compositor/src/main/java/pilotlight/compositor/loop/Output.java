package pilotlight.compositor.loop;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.display.Display;
import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.compositor.burnin.Lighting;
import pilotlight.compositor.burnin.Policy;
import pilotlight.compositor.layer.Redrawn;
import pilotlight.compositor.time.Tick;
import pilotlight.compositor.wear.Emitters;
import pilotlight.screen.Pictures;
import pilotlight.screen.Typesetter;
import pilotlight.screen.model.Word;

/** Tells the display what has changed, and a new display everything. */
final class Output {
  private static final int WHITE = 0xFFFFFF;

  /** The next picture takes a moment to reach the glass. */
  private static final Duration PRIVATE_AFTERWARDS = Duration.ofSeconds(1);

  // Guarded by this, and written only by the loop's thread.
  private Geometry geometry;
  private Frame frame;
  private @Nullable Frame concealed;
  private boolean isPrivate;
  private @Nullable Long closedAt;
  private boolean awake;

  // The loop's thread owns these.
  private @Nullable Display current;
  private @Nullable Emitters emitters;
  private double light;
  private double sentContrast;
  private boolean sentAwake;
  private boolean frameUnsent;

  private interface Call {
    void run() throws IOException;
  }

  Output(Geometry geometry) {
    this.geometry = geometry;
    this.frame = new Frame(geometry.size());
  }

  /**
   * Takes a picture, and tells whether it differs from the last.
   *
   * @param secret the part of it that only the glass may get
   */
  synchronized boolean take(
      Optional<Redrawn> drawn, Geometry drawnFor, boolean lit, Optional<Box> secret) {
    boolean turned = !Objects.equals(drawnFor, geometry);
    boolean changed = turned || lit != awake;
    frameUnsent |= turned;
    geometry = drawnFor;
    awake = lit;
    if (drawn.isPresent() && copy(drawn.get())) {
      emitters = null;
      frameUnsent = true;
      changed = true;
    }
    concealed = secret.map(this::conceal).orElse(null);
    return changed;
  }

  /**
   * Notes whether the glass may show a PIN pad. Call it between {@link #take} and {@link #send}.
   */
  synchronized void notePrivacy(Tick tick) {
    if (concealed != null) {
      isPrivate = true;
      closedAt = null;
    } else if (isPrivate) {
      closedAt = closedAt == null ? tick.nanos() : closedAt;
      isPrivate = !tick.hasPassed(PRIVATE_AFTERWARDS, closedAt);
    }
  }

  /** Tells whether the glass may show what {@link #asSeen} does not. Any thread may ask. */
  synchronized boolean isPrivate() {
    return isPrivate;
  }

  /** Brings the display up to date, and tells whether it was sent a frame. */
  boolean send(Display display, Lighting lighting, Policy policy) {
    boolean isNew = !display.equals(current);
    current = display;
    frameUnsent |= isNew;
    if (!awake && (isNew || sentAwake)) {
      attempt(() -> display.setAwake(false));
    }
    // The current falls before a brighter picture and rises after a darker one.
    double contrast = policy.limit(lighting.contrast(), () -> light(display));
    if (isNew || contrast < sentContrast) {
      attempt(() -> display.setContrast(contrast));
    }
    // A sleeping panel needs no frames, but a display comes to life only with its first.
    boolean sends = frameUnsent && (awake || isNew);
    if (sends) {
      frameUnsent = false;
      attempt(() -> display.show(frame));
    }
    if (!isNew && contrast > sentContrast) {
      attempt(() -> display.setContrast(contrast));
    }
    if (awake && (isNew || !sentAwake)) {
      attempt(() -> display.setAwake(true));
    }
    sentContrast = contrast;
    sentAwake = awake;
    return sends;
  }

  /** Lets go of a display that has left, whose bundle may be on its way out. */
  void forgetDisplay() {
    current = null;
  }

  /** Returns the newest picture less any PIN pad, which even the wear must not tell. No copy. */
  synchronized Frame publicFrame() {
    return concealed == null ? frame : concealed;
  }

  synchronized Geometry geometry() {
    return geometry;
  }

  /** Returns a copy of what the glass shows, in its own colour. Any thread may ask. */
  Frame asSeen() {
    Frame copy;
    Geometry of;
    synchronized (this) {
      of = geometry;
      copy = awake ? publicFrame().copy() : new Frame(of.size());
    }
    return Pictures.asSeen(copy, of.glass());
  }

  private Frame conceal(Box secret) {
    Frame copy = frame.copy();
    int width = copy.size().width();
    Arrays.fill(copy.pixels(), secret.y() * width, secret.bottom() * width, 0);
    // Small, since the wear of these pixels is booked.
    Typesetter.standard().line(copy, secret, Word.PIN.english(), WHITE);
    return copy;
  }

  /** Takes the rows that were drawn, and tells whether they differ. */
  private boolean copy(Redrawn drawn) {
    Frame next = drawn.picture();
    if (!next.size().equals(frame.size())) {
      frame = next.copy();
      return true;
    }
    int from = drawn.top() * next.size().width();
    int to = drawn.bottom() * next.size().width();
    int same = Arrays.mismatch(next.pixels(), from, to, frame.pixels(), from, to);
    if (same >= 0) {
      System.arraycopy(next.pixels(), from + same, frame.pixels(), from + same, to - from - same);
    }
    return same >= 0;
  }

  private double light(Display display) {
    if (emitters == null || !emitters.matches(geometry.glass().depth(), display.emission())) {
      emitters = new Emitters(geometry.glass().depth(), display.emission());
      light = emitters.light(frame);
    }
    return light;
  }

  @SuppressWarnings("EmptyCatch")
  private static void attempt(Call call) {
    try {
      call.run();
    } catch (IOException reportedByDisplay) {
      // The display remembers what it was told, retries by itself, and tells of its fault.
    }
  }
}
