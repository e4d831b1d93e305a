package pilotlight.deb;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import pilotlight.testkit.Machine;

/** Unpacks the package with Debian's own tool. It installs nothing. */
class PackageIT {
  private static final Path DEB = Path.of(System.getProperty("pilotlight.deb"));
  private static final String UNIT = "usr/lib/systemd/system/pilotlight.service";

  @TempDir private static Path root;
  @TempDir private Path scratch;

  @BeforeAll
  static void unpack() throws Exception {
    Machine.run(List.of(Machine.tool("dpkg-deb"), "--raw-extract", DEB, root));
  }

  @Test
  void theCommandOnThePathRendersAShippedExample() throws Exception {
    Path png = scratch.resolve("tank.png");
    Machine.run(
        List.of(
            root.resolve("usr/bin/pilotlight"),
            "render",
            root.resolve("usr/share/pilotlight/share/examples/tank.yaml"),
            "--model=NHD-1.27-12896ASC3",
            "--out=" + png));
    assertThat(Files.readAllBytes(png)).startsWith(0x89, 'P', 'N', 'G');
  }

  @Test
  void everyFileBelongsToRootAndOnlyRootCanChangeIt() throws Exception {
    String listing = Machine.run(List.of(Machine.tool("dpkg-deb"), "--contents", DEB));
    assertThat(listing.lines().filter(line -> !line.startsWith("l")))
        .hasSizeGreaterThan(50)
        .allMatch(line -> line.matches(".rw.r-.r-. root/root .*"));
  }

  @Test
  void anUpgradeKeepsEveryEditedFileInEtc() throws Exception {
    try (Stream<Path> etc = Files.walk(root.resolve("etc"))) {
      assertThat(etc.filter(Files::isRegularFile).map(file -> "/" + root.relativize(file)))
          .contains("/etc/default/pilotlight")
          .containsExactlyInAnyOrderElementsOf(
              Files.readAllLines(root.resolve("DEBIAN/conffiles")));
    }
  }

  @Test
  void thereIsNoSecondConfigFolderToEditInVain() {
    assertThat(root.resolve("usr/share/pilotlight/etc")).doesNotExist();
    assertThat(root.resolve("etc/pilotlight/screens")).isDirectory();
    assertThat(root.resolve("usr/share/doc/pilotlight/manual/install.md")).isRegularFile();
  }

  @Test
  @DisabledIfSystemProperty(named = "references.skip", matches = "true")
  void manAndBashFindTheirFilesAndTheBillIsThere() {
    assertThat(root.resolve("usr/share/man/man1/pilotlight.1.gz")).isNotEmptyFile();
    assertThat(root.resolve("usr/share/bash-completion/completions/pilotlight")).isNotEmptyFile();
    assertThat(root.resolve("usr/share/pilotlight/share/pilotlight.cdx.json")).isNotEmptyFile();
  }

  @Test
  void theCopyrightFileNamesEveryJarOfOthers() throws Exception {
    PathMatcher named =
        root.getFileSystem()
            .getPathMatcher(
                Pattern.compile("\\S+\\.jar")
                    .matcher(Files.readString(root.resolve("usr/share/doc/pilotlight/copyright")))
                    .results()
                    .map(MatchResult::group)
                    .collect(Collectors.joining(",", "glob:{pilotlight.*,", "}")));
    try (Stream<Path> files = Files.walk(root)) {
      assertThat(files.map(Path::getFileName).filter(name -> name.toString().endsWith(".jar")))
          .isNotEmpty()
          .allMatch(named::matches);
    }
  }

  @Test
  void theUserJoinsEachGroupThatUdevGivesADevice() throws Exception {
    List<String> groups =
        Files.readAllLines(root.resolve("usr/lib/udev/rules.d/60-pilotlight.rules")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.replaceAll(".*GROUP=\"(\\w+)\".*", "$1"))
            .toList();
    assertThat(root.resolve("DEBIAN/postinst"))
        .isExecutable()
        .content()
        .contains("for group in " + String.join(" ", groups) + ";");
  }

  @Test
  void systemdUnderstandsTheUnit() throws Exception {
    // It also looks for the unit's programs, so they must be named where they are now.
    Path unit = scratch.resolve("pilotlight.service");
    Files.writeString(
        unit, Files.readString(root.resolve(UNIT)).replace("/usr/bin/", root + "/usr/bin/"));
    String complaints =
        Machine.run(List.of(Machine.tool("systemd-analyze"), "verify", "--man=no", unit));
    assertThat(complaints).doesNotContain("pilotlight");
  }

  @Test
  void systemdRatesTheUnitAsWellConfined() throws Exception {
    String rating =
        Machine.run(
            List.of(
                Machine.tool("systemd-analyze"), "security", "--offline=true", root.resolve(UNIT)));
    assertThat(rating).containsPattern("Overall exposure level for pilotlight.service: [0-2]\\.");
  }

  @Test
  void panelsAreBlankedAfterACrashButNotAfterAStop() throws Exception {
    assertThat(afterStop("watchdog")).isEqualTo("blank\n");
    assertThat(afterStop("signal")).isEqualTo("blank\n");
    assertThat(afterStop("success")).isEmpty();
  }

  /** Runs the unit's last command as systemd would, with {@code echo} in Pilotlight's place. */
  private static String afterStop(String result) throws Exception {
    String script =
        Files.readString(root.resolve(UNIT))
            .replaceAll("(?s).*\nExecStopPost=-/bin/sh -c '(.*?)'\n.*", "$1")
            .replace("$$", "$")
            .replace("systemd-notify", "true")
            .replace("/usr/bin/pilotlight", "echo");
    return Machine.run(List.of("env", "SERVICE_RESULT=" + result, "sh", "-c", script));
  }
}
