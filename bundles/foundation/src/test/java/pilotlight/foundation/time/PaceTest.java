package pilotlight.foundation.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import pilotlight.api.TimeSource;
import pilotlight.testkit.FakeTime;

@EnabledOnOs(OS.LINUX)
class PaceTest {
  private final FakeTime time = new FakeTime();
  @TempDir private Path proc;
  private Pace pace;

  @BeforeEach
  void prepare() throws IOException {
    Files.createSymbolicLink(proc.resolve("thread-self"), Path.of("7/task/8"));
    write("self", 'S', 0);
    write("self/task/8", 'R', 0);
    write("self/task/9", 'S', 0);
    pace = new Pace(proc.toString(), time);
  }

  @Test
  void theThreadThatLooksDoesNotMakeTheProcessBusy() {
    assertThat(pace.getAsDouble()).isOne();
  }

  @Test
  void aSlowDiskCountsAsWork() throws IOException {
    write("self/task/10", 'D', 0);

    assertThat(pace.getAsDouble()).isEqualTo(0.25);
  }

  @Test
  void aBusyProcessIsChargedForTheProcessorTimeThatItGot() throws IOException {
    write("self/task/10", 'R', 0);
    assertThat(pace.getAsDouble()).isEqualTo(0.25);

    assertThat(afterASecond(40)).isCloseTo(0.1, within(1e-9));
    assertThat(afterASecond(40 + 200)).as("on two processors").isEqualTo(0.25);
    assertThat(afterASecond(240)).as("on none").isEqualTo(1.0 / 128);
  }

  @Test
  void withoutProcAllTimeCounts() {
    assertThat(new Pace(proc.resolve("none").toString(), time).getAsDouble()).isOne();
  }

  @Test
  void thisKernelShowsAThreadThatComputes() throws InterruptedException {
    Thread worker =
        new Thread(
            () -> {
              while (!Thread.interrupted()) {
                Thread.onSpinWait();
              }
            });
    DoubleSupplier real = Pace.of(TimeSource.SYSTEM);
    worker.start();
    try {
      await().pollDelay(Duration.ZERO).pollInSameThread().until(() -> real.getAsDouble() <= 0.25);
    } finally {
      worker.interrupt();
      worker.join();
    }
  }

  private double afterASecond(int ticks) throws IOException {
    time.advance(Duration.ofSeconds(1));
    write("self", 'S', ticks);
    return pace.getAsDouble();
  }

  private void write(String folder, char state, int ticks) throws IOException {
    Files.writeString(
        Files.createDirectories(proc.resolve(folder)).resolve("stat"),
        "7 (a) R (b) %s 1 7 7 0 -1 4194304 98 0 0 0 %d %d 5 5 20 0 1\n"
            .formatted(state, ticks - ticks / 4, ticks / 4));
  }
}
