package pilotlight.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import pilotlight.api.Registration;
import pilotlight.api.tag.TagSink;
import pilotlight.api.tag.TagSource;
import pilotlight.foundation.topic.TopicTap;

/** The source of topics, and the taps. A tap hears all, also what was published before it. */
final class FakeBroker implements TagSource, TopicTap.Factory {
  final Map<String, TagSink> followed = new ConcurrentHashMap<>();
  final BlockingQueue<TopicTap.Message> tapped = new LinkedBlockingQueue<>();
  final AtomicInteger openTaps = new AtomicInteger();

  void publish(String topic, String text) {
    byte[] payload = text.getBytes(UTF_8);
    tapped.add(new TopicTap.Message(topic, payload, payload.length, false, ""));
    Optional.ofNullable(followed.get(topic)).ifPresent(sink -> sink.payload(payload, false));
  }

  @Override
  public Registration follow(Map<String, String> parameters, TagSink sink) {
    followed.put(parameters.get("topic"), sink);
    return () -> followed.remove(parameters.get("topic"), sink);
  }

  @Override
  public TopicTap open(String filter) {
    openTaps.incrementAndGet();
    return new TopicTap() {
      @Override
      public Optional<Message> next(Duration patience) throws InterruptedException {
        return Optional.ofNullable(tapped.poll(20, TimeUnit.MILLISECONDS));
      }

      @Override
      public void close() {
        openTaps.decrementAndGet();
      }
    };
  }

  @Override
  public Optional<String> obstacle(String filter) {
    return Optional.of(filter).filter(it -> it.contains("forbidden")).map(it -> it + " is denied");
  }
}
