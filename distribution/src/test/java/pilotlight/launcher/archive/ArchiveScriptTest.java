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
  private static final int STRANGER = 65_534;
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

  @ParameterizedTest
  @ValueSource(strings = {"var", "var/archive", "var/archive/libjnidispatch.so"})
  void oneThatAStrangerCanReplaceIsNotUsed(String name) throws Exception {
    Path path = home.resolve(name);
    Files.setAttribute(path, "unix:mode", 0757);
    assertThat(run("blank")).doesNotContain(USED, "jna.boot");

    assumeTrue(System.getProperty("user.name").equals("root"), "only root gives a folder away");
    Files.setAttribute(path, "unix:mode", 0775);
    assertThat(run("blank")).contains(USED);
    Files.setAttribute(path, "unix:gid", STRANGER);
    assertThat(run("blank")).doesNotContain(USED);
    Files.setAttribute(path, "unix:mode", 0755);
    Files.setAttribute(path, "unix:uid", STRANGER);
    assertThat(run("blank")).doesNotContain(USED);

    Files.setAttribute(home.resolve("lib"), "unix:uid", STRANGER);
    assertThat(run("blank")).as("the installation's owner is no stranger").contains(USED);
  }

  @Test
  void noneIsMadeWhereAStrangerCanWrite() throws Exception {
    Path state = Files.createDirectory(home.resolve("open"));
    Files.setAttribute(state, "unix:mode", 0777);
    String failing = "! \"$0\" archive-classes --state \"$1\"";

    assertThat(Machine.run(List.of("sh", "-c", failing, home.resolve("bin/pilotlight"), state)))
        .contains("other users can change");
    assertThat(state).isEmptyDirectory();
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
