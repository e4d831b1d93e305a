package pilotlight.mqtt.bridge;

import java.time.Duration;
import java.util.ArrayList;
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
import pilotlight.api.broker.Broker;
import pilotlight.foundation.text.Durations;
import pilotlight.foundation.text.Quote;
import pilotlight.mqtt.session.Session;

/** Sees that each request gets one reply, and bounds the memory of those under way. Thread-safe. */
final class Replies {
  static final Duration PATIENCE = Duration.ofSeconds(30);

  /** One largest request, and small ones beside it. */
  private static final int MOST_BYTES = Session.LIMIT + 1024 * 1024;

  private final Broker broker;
  private final TimeSource time;
  private final IdentityHashMap<Request, Long> began = new IdentityHashMap<>();
  private final RefusalLog log;
  private int bytes;

  Replies(Broker broker, TimeSource time) {
    this.broker = broker;
    this.time = time;
    this.log = new RefusalLog(time);
  }

  void accept(String topic) {
    broker.reply(topic, List.of());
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

  /** Answers the requests that a panel has sat on for too long. */
  void expire() {
    List<Request> overdue = new ArrayList<>();
    synchronized (this) {
      began.forEach(
          (request, since) -> {
            if (time.nanos() - since >= PATIENCE.toNanos()) {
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
    broker.reply(topic, problems);
  }

  private synchronized boolean admit(Request request) {
    if (bytes + request.payload().length > MOST_BYTES) {
      return false;
    }
    bytes += request.payload().length;
    began.put(request, time.nanos());
    return true;
  }

  private synchronized boolean release(Request request) {
    boolean open = began.remove(request) != null;
    bytes -= open ? request.payload().length : 0;
    return open;
  }

  private static RefusedException busy() {
    return new RefusedException("too much is waiting. Send this again after the earlier replies.");
  }
}
