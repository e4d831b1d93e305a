package pilotlight.mqtt.client;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.foundation.memory.Spool;
import pilotlight.foundation.retry.Threads;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.time.Deadline;
import pilotlight.mqtt.session.Receiver;
import pilotlight.mqtt.session.Session;

/**
 * Tries filters in a side session, so that a strict broker breaks off that one and not the node's.
 * It has a thread and a session only while filters wait. Thread-safe.
 */
final class FilterTrials implements AutoCloseable {
  static final String UNDER_WAY = "the broker is being asked whether it allows this";

  /** An access list may change. */
  static final Duration VERDICT_LASTS = Duration.ofMinutes(1);

  private static final int MOST_FILTERS = 1000;
  private static final Duration ANSWER_PATIENCE = Duration.ofSeconds(10);

  private record Verdict(Optional<String> obstacle, Deadline end) {}

  private final SideSessions sessions;
  private final TimeSource time;
  private final Set<String> waiting = new LinkedHashSet<>();
  private final Map<String, Verdict> verdicts = new HashMap<>();
  private @Nullable Thread worker;
  private boolean closed;

  FilterTrials(SideSessions sessions, TimeSource time) {
    this.sessions = sessions;
    this.time = time;
  }

  /** Returns what speaks against a valid filter, and has it tried if that is not known. */
  synchronized Optional<String> obstacle(String filter) {
    Verdict verdict = verdicts.get(filter);
    if (verdict != null && !verdict.end().hasPassed()) {
      return verdict.obstacle();
    }
    verdicts.values().removeIf(it -> it.end().hasPassed());
    if (!closed && waiting.size() + verdicts.size() < MOST_FILTERS) {
      waiting.add(filter);
      if (worker == null || !worker.isAlive()) {
        worker = Threads.daemon("pilotlight-mqtt-trials", this::work);
        worker.start();
      }
    }
    return Optional.of(UNDER_WAY);
  }

  @Override
  public synchronized void close() {
    closed = true;
    waiting.clear();
    if (worker != null) {
      worker.interrupt();
    }
  }

  private void work() {
    try {
      while (goesOn()) {
        try (Session session = sessions.connect(new Deaf())) {
          tryWaiting(session);
        } catch (RefusedException e) {
          refuseWaiting("it cannot be tried on a second connection: " + Causes.of(e));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Stops at a filter that fails, since the session may be ending for it. */
  private void tryWaiting(Session session) throws InterruptedException {
    for (Optional<String> filter = next(); filter.isPresent(); filter = next()) {
      Optional<String> obstacle = tryOn(session, filter.get());
      judge(filter.get(), obstacle);
      if (obstacle.isPresent()) {
        return;
      }
    }
  }

  private static Optional<String> tryOn(Session session, String filter)
      throws InterruptedException {
    String subscription = "the subscription to " + Quote.of(filter);
    try {
      if (await(session.subscribe(Map.of(filter, 0))).isEmpty()) {
        return Optional.of("the broker denied " + subscription + ". Check its access list.");
      }
      await(session.unsubscribe(List.of(filter)));
      return Optional.empty();
    } catch (ExecutionException e) {
      return Optional.of(
          "the broker broke off a trial of " + subscription + ". Check its access list.");
    } catch (TimeoutException e) {
      return Optional.of("the broker did not answer " + subscription + ".");
    }
  }

  private static <T> T await(CompletionStage<T> answer)
      throws InterruptedException, ExecutionException, TimeoutException {
    return Deadline.get(answer.toCompletableFuture(), ANSWER_PATIENCE);
  }

  private synchronized boolean goesOn() {
    if (waiting.isEmpty()) {
      worker = null;
    }
    return worker != null;
  }

  private synchronized Optional<String> next() {
    return waiting.stream().findFirst();
  }

  private synchronized void judge(String filter, Optional<String> obstacle) {
    waiting.remove(filter);
    verdicts.put(filter, new Verdict(obstacle, new Deadline(VERDICT_LASTS, time)));
  }

  private synchronized void refuseWaiting(String reason) {
    List.copyOf(waiting).forEach(filter -> judge(filter, Optional.of(reason)));
  }

  private static final class Deaf implements Receiver {
    @Override
    public void message(String topic, Spool payload, boolean retained) {}

    @Override
    public void skipped(String topic, int size) {}
  }
}
