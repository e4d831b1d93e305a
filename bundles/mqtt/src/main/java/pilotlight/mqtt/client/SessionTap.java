package pilotlight.mqtt.client;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import pilotlight.api.RefusedException;
import pilotlight.foundation.memory.Spool;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.topic.TopicTap;
import pilotlight.mqtt.session.Disconnect;
import pilotlight.mqtt.session.Receiver;
import pilotlight.mqtt.session.Session;

/** A session with one subscription, whose messages wait in the socket until they are asked for. */
final class SessionTap implements TopicTap {
  private final String filter;
  private final Inbox inbox;
  private final Session session;
  private final CompletableFuture<Map<String, Integer>> granted;

  private SessionTap(String filter, Inbox inbox, Session session) {
    this.filter = filter;
    this.inbox = inbox;
    this.session = session;
    // Not waited for: retained messages may come ahead of the answer.
    granted = session.subscribe(Map.of(filter, 0)).toCompletableFuture();
  }

  static TopicTap open(SideSessions sessions, String filter, Predicate<String> isSecret)
      throws RefusedException, InterruptedException {
    Inbox inbox = new Inbox(isSecret);
    return new SessionTap(filter, inbox, sessions.connect(inbox));
  }

  @Override
  public Optional<Message> next(Duration patience) throws RefusedException, InterruptedException {
    Message message = inbox.waiting.poll(patience.toMillis(), MILLISECONDS);
    if (message == null) {
      requireListening();
    }
    return Optional.ofNullable(message);
  }

  @Override
  public void close() {
    inbox.closed = true;
    inbox.waiting.clear();
    session.close();
  }

  private void requireListening() throws RefusedException {
    boolean answered = granted.isDone() && !granted.isCompletedExceptionally();
    String advice = " Its access list may allow a narrower filter.";
    Disconnect end = session.disconnect().orElse(null);
    if (end != null) {
      throw new RefusedException(
          session.endpoint() + ": " + end.reason() + (answered ? "" : advice));
    }
    if (answered && granted.join().isEmpty()) {
      throw new RefusedException(
          "the broker denied the subscription to " + Quote.of(filter) + "." + advice);
    }
  }

  private static final class Inbox implements Receiver {
    final BlockingQueue<Message> waiting = new ArrayBlockingQueue<>(1);
    private final Predicate<String> isSecret;
    volatile boolean closed;

    Inbox(Predicate<String> isSecret) {
      this.isSecret = isSecret;
    }

    @Override
    public void message(String topic, Spool payload, boolean retained) {
      if (isSecret.test(topic)) {
        withhold(topic, payload.size(), "not shown, since it may hold secrets");
      } else if (payload.size() > LARGEST_PAYLOAD) {
        skipped(topic, payload.size());
      } else {
        pass(new Message(topic, payload.bytes(), payload.size(), retained, ""));
      }
    }

    @Override
    public void skipped(String topic, int size) {
      withhold(topic, size, size + " bytes, too many to show");
    }

    private void withhold(String topic, int size, String why) {
      pass(new Message(topic, new byte[0], size, false, why));
    }

    private void pass(Message message) {
      try {
        if (!closed) {
          waiting.put(message);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
