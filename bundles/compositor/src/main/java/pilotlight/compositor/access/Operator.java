package pilotlight.compositor.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import pilotlight.api.TimeSource;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.time.Tick;
import pilotlight.screen.model.Access;

/**
 * Whoever works a panel: the roles that they have given a PIN for, and the input that they used
 * last. Roles are not handed over, so an update or a restart ends them.
 */
public final class Operator implements Access {
  /** A way to work a panel. */
  public enum Means {
    TOUCH,
    KEY,
    COMMAND;

    /** Returns the cause that events give. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final WrongTries wrongTries;
  private final Journal journal;
  private final TimeSource time;
  private final Runnable changed;
  private final Set<String> roles = new TreeSet<>();
  private AccessSettings settings;
  private Means means = Means.TOUCH;
  private long presentAt;

  /** Runs {@code changed} whenever the glass may have to show something else. */
  public Operator(
      AccessSettings settings,
      WrongTries wrongTries,
      Journal journal,
      TimeSource time,
      Runnable changed) {
    this.settings = settings;
    this.wrongTries = wrongTries;
    this.journal = journal;
    this.time = time;
    this.changed = changed;
  }

  /** Takes settings. Other PINs end the roles that the old ones gave. */
  public void configure(AccessSettings next) {
    if (!next.pins().equals(settings.pins())) {
      endRoles(AccessEvent.Change.LAPSED);
      changed.run();
    }
    settings = next;
  }

  public boolean allowsRemoteKeys() {
    return settings.remoteKeys();
  }

  /** Tells whether anything on this panel can be kept for those who know a PIN. */
  public boolean hasAnyPin() {
    return !settings.pins().isEmpty();
  }

  /** Notes a touch or a key. A command does not show that anybody is still at the panel. */
  public void used(Means by, long at) {
    means = by;
    presentAt = by == Means.COMMAND ? presentAt : at;
  }

  public Means means() {
    return means;
  }

  /** Returns the roles as events name them; empty if there is none. */
  public String role() {
    return String.join(", ", roles);
  }

  /** Ends the roles of an operator who has left. */
  public void step(Tick tick) {
    if (!roles.isEmpty() && tick.hasPassed(settings.idle(), presentAt)) {
      endRoles(AccessEvent.Change.LAPSED);
    }
  }

  @Override
  public boolean holds(String role) {
    return roles.contains(role);
  }

  @Override
  public boolean hasPin(String role) {
    return settings.pins().containsKey(role);
  }

  @Override
  public Duration waitFor(String role) {
    return wrongTries.waitFor(role, time.nanos());
  }

  @Override
  public void logIn(String role, String pin) {
    String right = settings.pins().get(role);
    if (right == null || !waitFor(role).isZero()) {
      return;
    }
    if (MessageDigest.isEqual(pin.getBytes(UTF_8), right.getBytes(UTF_8))) {
      wrongTries.forget(role);
      roles.add(role);
      journal.setRole(role());
      journal.event(new AccessEvent(role, AccessEvent.Change.LOGIN));
      changed.run();
    } else {
      wrongTries.add(role, time.nanos());
      journal.event(new AccessEvent(role, AccessEvent.Change.DENIED));
    }
  }

  @Override
  public void logOut() {
    endRoles(AccessEvent.Change.LOGOUT);
  }

  private void endRoles(AccessEvent.Change why) {
    if (!roles.isEmpty()) {
      roles.forEach(role -> journal.event(new AccessEvent(role, why)));
      roles.clear();
      journal.setRole("");
      changed.run();
    }
  }
}
