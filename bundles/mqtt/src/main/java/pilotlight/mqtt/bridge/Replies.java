package pilotlight.mqtt.bridge;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.text.Durations;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.time.Deadline;
import pilotlight.mqtt.client.BrokerClient;

/** Sees that each request gets one reply, and bounds the memory of those under way. Thread-safe. */
final class Replies {
  static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final int MOST_UNSENT = 100;

  /** A reply that the broker did not take, cut to its first problem: it may have been too large. */
  private record Unsent(String topic, List<Problem> problems, long since) {}

  private final BrokerClient client;
  private final MemoryBudget.Account memory;
  private final TimeSource time;
  private final IdentityHashMap<Request, Deadline> underWay = new IdentityHashMap<>();
  private final Deque<Unsent> unsent = new ArrayDeque<>();
  private final RefusalLog log;

  Replies(BrokerClient client, MemoryBudget.Account memory, TimeSource time) {
    this.client = client;
    this.memory = memory;
    this.time = time;
    this.log = new RefusalLog(time);
  }

  /**
   * Sends once more the recent replies that were lost with the last connection. The request itself
   * may have ended it, as a screen with a forbidden topic does.
   */
  void connected() {
    List<Unsent> due;
    synchronized (this) {
      due = unsent.stream().filter(it -> time.nanos() - it.since() < PATIENCE.toNanos()).toList();
      unsent.clear();
    }
    due.forEach(reply -> client.repeatReply(reply.topic(), reply.problems()));
  }

  void accept(String topic) {
    send(topic, List.of());
  }

  void refuse(String topic, String reason) {
    refuse(topic, List.of(Problem.of(reason)));
  }

  /** Starts work, and replies when that is done. The result tells whether it went well. */
  CompletionStage<Boolean> after(Request request, Supplier<CompletionStage<?>> work) {
    CompletionStage<?> done;
    boolean admitted = admit(request);
    try {
      done = admitted ? work.get() : CompletableFuture.failedFuture(busy());
    } catch (RuntimeException | LinkageError e) {
      done = CompletableFuture.failedFuture(e);
    }
    return done.handle(
        (result, failure) -> {
          if (!admitted || release(request)) {
            answer(request.topic(), failure);
          }
          return failure == null;
        });
  }

  /** Answers the requests that a panel has not finished in time. */
  void expire() {
    List<Request> overdue = new ArrayList<>();
    synchronized (this) {
      underWay.forEach(
          (request, deadline) -> {
            if (deadline.hasPassed()) {
              overdue.add(request);
            }
          });
    }
    for (Request request : overdue) {
      if (release(request)) {
        refuse(request.topic(), "the panel did not answer in " + Durations.format(PATIENCE) + ".");
      }
    }
  }

  private void answer(String topic, @Nullable Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    if (failure == null) {
      accept(topic);
    } else if (cause instanceof RefusedException refusal) {
      refuse(topic, refusal.problems());
    } else {
      refuse(topic, "failed unexpectedly: " + cause);
    }
  }

  private void refuse(String topic, List<Problem> problems) {
    log.note(problems.get(0).describe(Quote.printable(topic)));
    send(topic, problems);
  }

  private void send(String topic, List<Problem> problems) {
    client
        .reply(topic, problems)
        .exceptionally(
            failure -> {
              List<Problem> first = problems.stream().limit(1).toList();
              if (problems.size() > 1 && client.connection().isUp()) {
                client.repeatReply(topic, first);
              } else {
                keep(new Unsent(topic, first, time.nanos()));
              }
              return null;
            });
  }

  private synchronized void keep(Unsent reply) {
    if (unsent.size() == MOST_UNSENT) {
      unsent.removeFirst();
    }
    unsent.addLast(reply);
  }

  private synchronized boolean admit(Request request) {
    if (!memory.tryAdd(request.payload().size())) {
      return false;
    }
    underWay.put(request, new Deadline(PATIENCE, time));
    return true;
  }

  private synchronized boolean release(Request request) {
    boolean open = underWay.remove(request) != null;
    memory.release(open ? request.payload().size() : 0);
    return open;
  }

  private static RefusedException busy() {
    return new RefusedException("too much is waiting. Send this again after the earlier replies.");
  }
}
