package pilotlight.launcher.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.testkit.Machine;

/**
 * When {@code bin/pilotlight} uses an archive. A script stands in for Java, and prints its flags.
 */
class ArchiveScriptTest {
  private static final String USED = "-XX:SharedArchiveFile=";
  private static final String WANTED = "-Dpilotlight.archive.folder=";
  private static final String JAVA =
      """
      #!/bin/sh
      for flag; do
        case $flag in
          -XX:ArchiveClassesAtExit=*) echo classes > "${flag#*=}" ;;
          -Dpilotlight.rehearsal=true) mkdir -p var/tmp/blank; echo a | tee var/tmp/blank/plan var/tmp/jna1.tmp ;;
        esac
      done
      echo "$@"
      # 17
      """;

  private Path home;

  @BeforeEach
  void installAndArchive(@TempDir Path root) throws Exception {
    home = root.resolve("a home");
    Path script = Machine.checkout().resolve("distribution/src/main/bin/pilotlight");
    write("bin/pilotlight", Files.readString(script)).toFile().setExecutable(true);
    write("jdk/bin/java", JAVA).toFile().setExecutable(true);
    write("lib/pilotlight.jar", "1");
    for (String jar : List.of("api", "foundation", "transport.core")) {
      write("bundles/panel/pilotlight." + jar + ".jar", "1");
    }
    write("bundles/panel/jna.jar", "1");
    assertThat(run("run")).contains(WANTED).doesNotContain(USED);
    run("archive-classes");
    assertThat(run("run")).contains(USED).doesNotContain(WANTED);
  }

  @Test
  void eachKindOfCommandHasItsOwn() throws Exception {
    assertThat(run("blank")).contains("/var/archive/blank.jsa");
    assertThat(run("render")).contains("/var/archive/validate.jsa");
    assertThat(home.resolve("var/archive")).isDirectoryNotContaining("glob:**/draft*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdk/bin/java",
        "lib/pilotlight.jar",
        "bundles/panel/pilotlight.transport.core.jar",
        "var/archive/libjnidispatch.so",
        "var/archive/run.jsa",
        "var/archive/run.sums"
      })
  void aChangeThatKeepsSizeAndTimeHasANewOneMade(String name) throws Exception {
    Path file = home.resolve(name);
    FileTime time = Files.getLastModifiedTime(file);
    byte[] content = Files.readAllBytes(file);
    content[Math.max(0, content.length - 2)] ^= 1;
    Files.write(file, content);
    Files.setLastModifiedTime(file, time);

    assertThat(run("run")).contains(WANTED).doesNotContain(USED);
  }

  @Test
  void aNodeWhoseJvmFailedStartsWithout() throws Exception {
    write("var/tmp/crash", "the JVM failed, as crash.log tells");

    assertThat(run("run")).doesNotContain(USED, WANTED);
  }

  @Test
  void anotherUsersIsNotUsed() throws Exception {
    assumeTrue(System.getProperty("user.name").equals("root"), "only root gives a folder away");
    Files.setAttribute(home.resolve("var/archive"), "unix:uid", 65_534);

    assertThat(run("validate")).doesNotContain(USED);
  }

  private String run(String command) throws Exception {
    return Machine.run(
        List.of(
            "env", "JAVA_HOME=" + home.resolve("jdk"), home.resolve("bin/pilotlight"), command));
  }

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    return Files.writeString(home.resolve(name), content);
  }
}
