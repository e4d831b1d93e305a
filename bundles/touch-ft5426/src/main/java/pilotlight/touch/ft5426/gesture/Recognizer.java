package pilotlight.touch.ft5426.gesture;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Point;
import pilotlight.api.touch.Gesture;
import pilotlight.api.touch.Gesture.Kind;
import pilotlight.api.touch.Touch;

/**
 * Gives each movement at most one gesture. A tap is held back until it cannot become a double tap.
 * For one thread.
 */
public final class Recognizer {
  /** A second tap lands less exactly than a finger rests. */
  private static final int DOUBLE_TAP_REACH = 2 * Touch.SLOP;

  private final Thresholds thresholds;
  private final Consumer<Gesture> out;
  private @Nullable Movement movement;

  /** Whether the present movement has had its gesture, or has lost the right to one. */
  private boolean spent;

  private @Nullable Kind chipVerdict;
  private @Nullable Point heldTap;
  private long heldSince;

  public Recognizer(Thresholds thresholds, Consumer<Gesture> out) {
    this.thresholds = thresholds;
    this.out = out;
  }

  /** Takes a finger's change. */
  public void touched(Touch touch, long now) {
    if (movement == null) {
      if (heldTap != null && Movement.distance(heldTap, touch.point()) > DOUBLE_TAP_REACH) {
        releaseTap();
      }
      movement = new Movement(touch.point(), now);
      spent = false;
      chipVerdict = null;
    }
    Movement present = movement;
    present.follow(touch);
    spent |= touch.phase() == Touch.Phase.CANCEL;
    if (spent || !present.isPress()) {
      releaseTap();
    }
    if (present.isOver()) {
      movement = null;
      if (!spent) {
        judge(present, now);
      }
    }
  }

  /** Takes the chip's verdict on the present movement. */
  public void chipSays(Kind kind) {
    if (thresholds.asksChip()) {
      chipVerdict = kind;
    }
  }

  /** Lets time pass, up to a moment at which the fingers are known to have been as told. */
  public void advanceTo(long now) {
    if (movement == null) {
      if (now - heldSince >= thresholds.doubleTap().toNanos()) {
        releaseTap();
      }
    } else if (!spent
        && movement.isPress()
        && now - movement.since() >= thresholds.longPress().toNanos()) {
      spent = true;
      Gesture press = new Gesture(Kind.LONG_PRESS, movement.origin());
      releaseTap();
      out.accept(press);
    }
  }

  /** Tells whether a tap is being held back. */
  public boolean isWaiting() {
    return heldTap != null;
  }

  /** Gives the tap that is being held back, if any. */
  public void releaseTap() {
    if (heldTap != null) {
      Gesture tap = new Gesture(Kind.TAP, heldTap);
      heldTap = null;
      out.accept(tap);
    }
  }

  private void judge(Movement done, long now) {
    if (!done.isPress()) {
      // The register may still hold an old verdict, so it counts only if fingers really moved.
      if (chipVerdict != null) {
        out.accept(new Gesture(chipVerdict, done.origin()));
      } else {
        done.asStroke(thresholds.travel()).ifPresent(out);
      }
    } else if (heldTap != null) {
      Gesture doubleTap = new Gesture(Kind.DOUBLE_TAP, heldTap);
      heldTap = null;
      out.accept(doubleTap);
    } else {
      heldTap = done.origin();
      heldSince = now;
    }
  }
}
