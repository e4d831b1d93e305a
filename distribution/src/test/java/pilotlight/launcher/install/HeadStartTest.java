package pilotlight.launcher.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadStartTest {
  @TempDir Path tasks;

  @Test
  void itLastsUntilTheOtherThreadsHaveRestedForTwoLooks() throws IOException {
    thread(1, "installer) S", 'R');
    thread(2, "panel) R", 'S');
    Path reader = thread(3, "settings", 'D');
    AtomicInteger looks = new AtomicInteger();

    new HeadStart(Set.of(), Duration.ofDays(1), tasks)
        .await(() -> looks.incrementAndGet() == 4 && !reader.toFile().delete());

    assertThat(looks).hasValue(5);
  }

  @Test
  void itEndsAtItsLimitHoweverBusyTheyAre() throws IOException {
    thread(1, "installer", 'R');
    thread(2, "panel", 'R');
    AtomicInteger looks = new AtomicInteger();

    new HeadStart(Set.of(), Duration.ofMillis(1), tasks).await(() -> looks.incrementAndGet() > 9);

    assertThat(looks).hasValueLessThan(2);
  }

  private Path thread(int id, String name, char state) throws IOException {
    Path folder = Files.createDirectory(tasks.resolve(String.valueOf(id)));
    return Files.writeString(folder.resolve("stat"), id + " (" + name + ") " + state + " 1 1 1");
  }
}
