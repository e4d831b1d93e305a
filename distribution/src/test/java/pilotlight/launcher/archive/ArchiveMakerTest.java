package pilotlight.launcher.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveMakerTest {
  @TempDir Path root;

  @BeforeEach
  void aScriptThatFails() throws IOException {
    String script =
        "#!/bin/sh\necho \"$1 $(nice)\" >> \"$PILOTLIGHT_CLASS_ARCHIVE/../calls\"\nexit 1\n";
    Files.writeString(root.resolve("script"), script).toFile().setExecutable(true);
    Files.writeString(root.resolve("meminfo"), "MemFree: 1 kB\nMemAvailable:   400000 kB\n");
  }

  @Test
  void aFailureIsRepeatedOnlyAFewTimesForOneInstallation() throws IOException {
    for (int start = 0; start < ArchiveMaker.MOST_TRIES + 2; start++) {
      make("old");
    }
    assertThat(Files.readAllLines(root.resolve("calls")))
        .hasSize(ArchiveMaker.MOST_TRIES)
        .containsOnly("archive-classes 19");

    make("upgraded");
    assertThat(Files.readAllLines(root.resolve("calls"))).hasSize(ArchiveMaker.MOST_TRIES + 1);
  }

  @Test
  void noSecondJvmStartsWhereMemoryIsShort() throws IOException {
    Files.writeString(root.resolve("meminfo"), "MemTotal: 900000 kB\nMemAvailable: 90000 kB\n");

    make("any");

    assertThat(root.resolve("calls")).doesNotExist();
  }

  @Test
  void aFolderThatCannotBeMadeCostsNothing() throws IOException {
    Files.createFile(root.resolve("archive"));

    make("any");

    assertThat(root.resolve("calls")).doesNotExist();
  }

  private void make(String inputs) {
    new ArchiveMaker(
            root.resolve("script"), root.resolve("archive"), inputs, root.resolve("meminfo"))
        .makeAfter(Duration.ZERO);
  }
}
