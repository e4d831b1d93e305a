package pilotlight.touch.ft5426.finger;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import pilotlight.api.graphics.Point;
import pilotlight.api.touch.Touch;
import pilotlight.api.touch.Touch.Phase;
import pilotlight.touch.ft5426.finger.Report.Contact;

/**
 * Follows fingers by ID from report to report. An {@code UP} presses a button, so it is given only
 * on the word of a sound report; whatever is in doubt ends in {@code CANCEL}. For one thread.
 */
public final class Tracker {
  /** A finger that vanishes without an up event may be a glitch, such as a frame of zeroes. */
  private static final Duration DROPOUT = Duration.ofMillis(100);

  /** How long fingers are kept while nothing sound can be read. */
  private static final Duration BLINDNESS = Duration.ofMillis(250);

  /** After a hang of the bus or the process, nobody knows where a finger has been. */
  private static final Duration LONGEST_GAP = Duration.ofSeconds(1);

  /** Beyond this it is a drop of water or a frozen chip, not a person. */
  private static final Duration LONGEST_HOLD = Duration.ofMinutes(1);

  private final Projection projection;
  private final Consumer<Touch> out;
  private final Map<Integer, Finger> fingers = new TreeMap<>();

  private enum State {
    /** Seen in one report, which a random point is too. */
    SIGHTED,
    DOWN,
    /** Presses nothing until it has been lifted. */
    IGNORED
  }

  private static final class Finger {
    final long since;
    State state = State.SIGHTED;
    Contact contact;
    long lastSeen;

    Finger(Contact contact, long now) {
      this.contact = contact;
      this.since = now;
      this.lastSeen = now;
    }
  }

  public Tracker(Projection projection, Consumer<Touch> out) {
    this.projection = projection;
    this.out = out;
  }

  /** Takes a sound report, all of whose contacts lie on the glass. */
  public void accept(Report report, long now) {
    for (Finger finger : List.copyOf(fingers.values())) {
      if (now - finger.lastSeen >= LONGEST_GAP.toNanos()) {
        cancel(finger);
      }
      int id = finger.contact.id();
      Optional<Contact> seen = report.contacts().stream().filter(c -> c.id() == id).findFirst();
      if (seen.isPresent()) {
        follow(finger, seen.get(), now);
      } else {
        miss(finger, report.lifted().contains(id), now);
      }
    }
    for (Contact contact : report.contacts()) {
      fingers.computeIfAbsent(contact.id(), id -> new Finger(contact, now));
    }
  }

  /** Notes that a read gave nothing sound. */
  public void blind(long now) {
    fingers.values().removeIf(finger -> finger.state == State.SIGHTED);
    for (Finger finger : fingers.values()) {
      if (now - finger.lastSeen >= BLINDNESS.toNanos()) {
        cancel(finger);
      }
    }
  }

  /** Cancels every finger. Those that stay on the glass press nothing. */
  public void cancelAll() {
    fingers.values().forEach(this::cancel);
  }

  /** Tells whether any finger is being followed, even an ignored one. */
  public boolean hasFingers() {
    return !fingers.isEmpty();
  }

  /** Returns the last moment at which all that was reported is known to have been true. */
  public long certainUntil(long now) {
    long certain = now;
    for (Finger finger : fingers.values()) {
      if (finger.state != State.IGNORED && finger.lastSeen - certain < 0) {
        certain = finger.lastSeen;
      }
    }
    return certain;
  }

  private void follow(Finger finger, Contact contact, long now) {
    Contact before = finger.contact;
    boolean jumped = isFar(pointOf(before), pointOf(contact));
    if (finger.state != State.IGNORED && contact.fresh() && (!before.fresh() || jumped)) {
      // The ID has a new finger, so the old one's up event was lost, and with it where it lifted.
      cancel(finger);
      fingers.remove(contact.id());
      return;
    }
    if (finger.state == State.SIGHTED) {
      putDown(finger);
    }
    finger.contact = contact;
    finger.lastSeen = now;
    if (finger.state == State.DOWN && !pointOf(before).equals(pointOf(contact))) {
      tell(finger, Phase.MOVE);
    }
    if (now - finger.since >= LONGEST_HOLD.toNanos()) {
      cancel(finger);
    }
  }

  private void miss(Finger finger, boolean lifted, long now) {
    if (finger.state == State.SIGHTED && lifted) {
      putDown(finger); // Its up event is the second sighting.
    }
    if (lifted || finger.state == State.SIGHTED || now - finger.lastSeen >= DROPOUT.toNanos()) {
      fingers.remove(finger.contact.id());
      if (finger.state == State.DOWN) {
        tell(finger, Phase.UP);
      }
    }
  }

  private void putDown(Finger finger) {
    finger.state = State.DOWN;
    tell(finger, Phase.DOWN);
  }

  private void cancel(Finger finger) {
    if (finger.state == State.DOWN) {
      tell(finger, Phase.CANCEL);
    }
    finger.state = State.IGNORED;
  }

  private void tell(Finger finger, Phase phase) {
    Contact contact = finger.contact;
    out.accept(new Touch(contact.id(), phase, pointOf(contact), contact.raw()));
  }

  private Point pointOf(Contact contact) {
    return projection.toPicture(contact.raw());
  }

  private static boolean isFar(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y()) > Touch.SLOP;
  }
}
