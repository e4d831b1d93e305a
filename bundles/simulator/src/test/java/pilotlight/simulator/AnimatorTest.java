package pilotlight.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class AnimatorTest {
  @Test
  void watchersAreToldOfAScrollByAThreadThatRunsNoEarlierAndNoLonger() throws IOException {
    try (Animator animator = new Animator()) {
      Bench bench = new Bench(Bench.COLOUR);
      animator.follow(bench.panel);
      bench.start();
      assertThat(isRunning()).isFalse();

      bench.send("96 01 04 02 00 01; 9F");
      AtomicInteger told = new AtomicInteger();
      bench.panel.watch(told::incrementAndGet);
      await().atMost(Duration.ofSeconds(30)).until(() -> told.get() >= 2);
    }
    assertThat(isRunning()).isFalse();
  }

  private static boolean isRunning() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("pilotlight-simulator"));
  }
}
