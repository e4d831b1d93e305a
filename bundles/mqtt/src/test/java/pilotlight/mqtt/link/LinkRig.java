package pilotlight.mqtt.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.mqtt.Spy.soon;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import pilotlight.api.broker.Subscriber;
import pilotlight.api.health.Check;
import pilotlight.mqtt.Settings;
import pilotlight.testkit.Mosquitto;

/** Links and brokers that end with the test. */
abstract class LinkRig {
  @TempDir Path folder;
  private final Deque<AutoCloseable> opened = new ArrayDeque<>();

  /** Notes what it hears, as text. */
  static final class Listener implements Subscriber {
    final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

    @Override
    public void message(String topic, byte[] payload, boolean retained) {
      String content = payload.length < 100 ? new String(payload, UTF_8) : payload.length + " B";
      heard.add(topic + "=" + content + (retained ? " (retained)" : ""));
    }

    @Override
    public void lost(String reason) {
      heard.add("lost");
    }

    @Override
    public void refused(String reason) {
      heard.add(reason);
    }

    String next() throws InterruptedException {
      return heard.poll(60, TimeUnit.SECONDS);
    }
  }

  @AfterEach
  void closeAll() throws Exception {
    while (!opened.isEmpty()) {
      opened.pop().close();
    }
  }

  <T extends AutoCloseable> T own(T thing) {
    opened.push(thing);
    return thing;
  }

  Mosquitto mosquitto(String... lines) throws Exception {
    return own(new Mosquitto(folder, lines)).start();
  }

  Link link(String url, String... lines) throws Exception {
    return own(Settings.link(folder, url, lines));
  }

  Link connected(String url, String... lines) throws Exception {
    Link link = link(url, lines);
    awaitUp(link);
    return link;
  }

  static void awaitUp(Link link) {
    soon().untilAsserted(() -> assertThat(link.connection()).matches(it -> it.isUp()));
  }

  static void awaitFault(Link link, String... words) {
    soon()
        .untilAsserted(
            () -> {
              // One look for both, since the link may be up again at the next.
              Check check = link.checks().get(0);
              assertThat(check.detail()).contains(words);
              assertThat(check.isOk()).isFalse();
            });
  }

  /** Subscribes, and returns once the broker has seen that. */
  static Listener listen(Link link, String filter) throws Exception {
    Listener listener = new Listener();
    link.subscribe(filter, listener);
    publish(link, "sync", "");
    return listener;
  }

  static void publish(Link link, String topic, String text) throws Exception {
    link.publish(topic, text.getBytes(UTF_8), false).toCompletableFuture().get();
  }
}
