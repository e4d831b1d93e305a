package pilotlight.compositor.command;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.panel.Picture;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.time.Tick;

/**
 * The requests that wait for a panel's thread. They are carried out in order and drawn together.
 * When too many of one kind wait, the oldest gives way, so that the newest always takes effect and
 * a flood of one kind shuts no other out.
 */
public final class Inbox {
  private static final int MOST_OF_A_KIND = 256;
  private static final int MOST_BYTES_OF_A_KIND = 1024 * 1024;

  /** Touch and the glass wait no longer than this, and one request, for a flood. */
  private static final Duration BATCH = Duration.ofMillis(20);

  private final TimeSource time;
  private final Journal journal;
  private final Runnable wake;
  private final Deque<QueuedRequest> waiting = new ArrayDeque<>();

  private boolean closed;

  // The loop's thread owns these.
  private final List<Applied> applied = new ArrayList<>();
  private final List<Runnable> replies = new ArrayList<>();

  private record QueuedRequest(
      String kind, int bytes, Action action, CompletableFuture<Optional<Picture>> reply) {}

  private record Applied(QueuedRequest request, Answer answer) {}

  /** Runs {@code wake} whenever a request has come. */
  public Inbox(TimeSource time, Journal journal, Runnable wake) {
    this.time = time;
    this.journal = journal;
    this.wake = wake;
  }

  /** Adds a request, from any thread. */
  public CompletionStage<Optional<Picture>> submit(String kind, int size, Action action) {
    QueuedRequest request = new QueuedRequest(kind, size, action, new CompletableFuture<>());
    List<QueuedRequest> overtaken = new ArrayList<>();
    synchronized (this) {
      if (closed) {
        return CompletableFuture.failedStage(stopping());
      }
      Deque<QueuedRequest> alike = new ArrayDeque<>();
      waiting.stream().filter(other -> other.kind().equals(kind)).forEach(alike::add);
      long bytes = size + alike.stream().mapToLong(QueuedRequest::bytes).sum();
      while (alike.size() >= MOST_OF_A_KIND || (!alike.isEmpty() && bytes > MOST_BYTES_OF_A_KIND)) {
        QueuedRequest oldest = alike.removeFirst();
        waiting.remove(oldest);
        bytes -= oldest.bytes();
        overtaken.add(oldest);
      }
      waiting.addLast(request);
    }
    for (QueuedRequest old : overtaken) {
      old.reply()
          .completeExceptionally(
              new RefusedException(
                  "a newer " + kind + " overtook this one: too many were waiting."));
    }
    wake.run();
    return request.reply();
  }

  /** Carries out a batch, and tells whether there was anything to do. */
  public boolean apply(Commands panel, Tick tick) {
    long began = time.nanos();
    for (QueuedRequest request = next(); request != null; request = next()) {
      Answer answer = Answer.DONE;
      try {
        answer = request.action().apply(panel, tick);
        applied.add(new Applied(request, answer));
      } catch (RefusedException | RuntimeException e) {
        refuse(request, e);
      }
      // An answer that looks at the glass must not see the requests behind it.
      if (answer != Answer.DONE || time.nanos() - began > BATCH.toNanos()) {
        tick.againIn(Duration.ZERO);
        break;
      }
    }
    return !applied.isEmpty() || !replies.isEmpty();
  }

  /** Works out the batch's answers, once it is on the glass. */
  public void finish() {
    for (Applied one : applied) {
      try {
        Optional<Picture> picture = one.answer().get();
        replies.add(() -> one.request().reply().complete(picture));
      } catch (RefusedException | RuntimeException e) {
        refuse(one.request(), e);
      }
    }
    applied.clear();
  }

  /** Sends the answers, once the state tells the same. A request that was not finished failed. */
  public void reply() {
    for (Applied one : applied) {
      refuse(one.request(), new RefusedException("the panel failed to draw this. See the log."));
    }
    applied.clear();
    replies.forEach(Runnable::run);
    replies.clear();
  }

  /** Refuses all that waits, and all that comes. */
  public void close() {
    synchronized (this) {
      closed = true;
    }
    for (QueuedRequest request = next(); request != null; request = next()) {
      request.reply().completeExceptionally(stopping());
    }
  }

  private synchronized @Nullable QueuedRequest next() {
    return waiting.pollFirst();
  }

  private void refuse(QueuedRequest request, Exception cause) {
    RefusedException refusal;
    if (cause instanceof RefusedException meant) {
      refusal = meant;
    } else {
      LoggerFactory.getLogger(Inbox.class).debug("A {} failed.", request.kind(), cause);
      refusal = new RefusedException("failed unexpectedly: " + cause);
    }
    journal.error(refusal.problems().get(0).describe(request.kind()));
    replies.add(() -> request.reply().completeExceptionally(refusal));
  }

  private static RefusedException stopping() {
    return new RefusedException("the panel is stopping or being updated. Send this again.");
  }
}
