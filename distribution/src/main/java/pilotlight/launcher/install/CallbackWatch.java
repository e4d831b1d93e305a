package pilotlight.launcher.install;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import pilotlight.api.TimeSource;
import pilotlight.foundation.node.BundleFault;
import pilotlight.foundation.time.Deadline;

/**
 * Finds dropped code that hangs where the framework called it between swaps: a component that new
 * settings or a new service activate, or a listener. Config Admin has one thread for all bundles,
 * so one such call would stop every later change of settings.
 */
final class CallbackWatch {
  /** A call that is under way on a thread. */
  record Call(Thread thread, JarsOnStacks.Frame frame) {
    String complaint() {
      return frame.method() + " does not return";
    }
  }

  /** While no call is under way, most looks are left out. */
  private static final int QUIET_FACTOR = 4;

  private final Deadlines deadlines;
  private final JarsOnStacks stacks;
  private final TimeSource time;
  private Map<Call, Deadline> seen = Map.of();
  private long due;
  private volatile List<BundleFault> slow = List.of();

  CallbackWatch(Deadlines deadlines, JarsOnStacks stacks, TimeSource time) {
    this.deadlines = deadlines;
    this.stacks = stacks;
    this.time = time;
    this.due = time.nanos();
  }

  Duration untilNextLook() {
    return Duration.ofNanos(Math.max(0, due - time.nanos()));
  }

  /** Brings the next look forward to now. */
  void lookSoon() {
    due = time.nanos();
  }

  /**
   * Looks at all threads if that is due, and returns a call that is overdue, if there is one.
   *
   * @param alert whether to leave out no look, as during a probation
   */
  Optional<Call> look(boolean alert) {
    if (!untilNextLook().isZero()) {
      return Optional.empty();
    }
    Map<Call, Deadline> before = seen;
    Map<Call, Deadline> now = new HashMap<>();
    if (!stacks.isEmpty()) {
      Thread.getAllStackTraces()
          .forEach(
              (thread, stack) ->
                  stacks
                      .calledByFramework(stack)
                      .map(frame -> new Call(thread, frame))
                      .ifPresent(call -> now.put(call, before.getOrDefault(call, newDeadline()))));
    }
    seen = now;
    long interval = Deadline.interval(deadlines.step()).toNanos();
    due = time.nanos() + (alert || !now.isEmpty() ? interval : interval * QUIET_FACTOR);
    List<Call> lasting = now.keySet().stream().filter(before::containsKey).toList();
    slow = lasting.stream().map(CallbackWatch::fault).toList();
    return now.entrySet().stream()
        .filter(call -> call.getValue().passedAfter(call.getKey().thread().getState()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Returns the calls that the last two looks both saw. For any thread. */
  List<BundleFault> slowCalls() {
    return slow;
  }

  /** Interrupts a call, and tells whether that ends it. */
  boolean interrupt(Call call) {
    call.thread().interrupt();
    Deadline deadline = new Deadline(deadlines.grace(), time);
    while (stacks
        .calledByFramework(call.thread().getStackTrace())
        .equals(Optional.of(call.frame()))) {
      if (deadline.passedAfter(call.thread().getState())) {
        return false;
      }
      LockSupport.parkNanos(Deadline.interval(deadlines.grace()).toNanos());
    }
    return true;
  }

  private Deadline newDeadline() {
    return new Deadline(deadlines.step(), time);
  }

  private static BundleFault fault(Call call) {
    return new BundleFault(call.frame().jar().name(), BundleFault.Kind.HANGS, call.complaint());
  }
}
