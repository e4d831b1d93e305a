package pilotlight.itests.command;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Installation.HOME;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.foundation.json.Json;
import pilotlight.itests.rig.Installation;
import pilotlight.itests.rig.Site;
import pilotlight.testkit.Machine;

/** The archive's completion, man page and bill of materials. */
@DisabledIfSystemProperty(named = "references.skip", matches = "true")
class ReferencesIT {
  private static final Path MAN_PAGE = HOME.resolve("share/man/man1/pilotlight.1");
  private static final Pattern USE =
      Pattern.compile(
          "(?:[\\s`]bin/|sudo |Example: )pilotlight ((?:push )?[a-z][a-z-]*)([^`#|\n]*)");
  private static final String PRESS_TAB =
      """
      source "$0"
      COMP_LINE=$1 COMP_WORDS=($1)
      COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
      _complete_pilotlight 2> /dev/null
      echo "${COMPREPLY[@]}"
      """;

  @ParameterizedTest
  @CsvSource({
    "pilotlight ren, render",
    "pilotlight run --sh, --shell",
    "pilotlight push sc, screen",
    "pilotlight push screen --with, --withdraw",
    "pilotlight render a.yaml --model NHD-1.27-12896ASC, " + Site.COLOR
  })
  void bashCompletes(String typed, String offered) throws Exception {
    Path script = HOME.resolve("share/bash-completion/completions/pilotlight");
    assertThat(Machine.run(List.of(Machine.tool("bash"), "-c", PRESS_TAB, script, typed)).strip())
        .isEqualTo(offered);
  }

  @Test
  void theManPageIsSoundAndGivesEachCommandAnExample() throws Exception {
    String page = manPage();
    assertThat(page).startsWith("PILOTLIGHT(1)").doesNotContain("warning:");
    assertThat(page).contains(Installation.VERSION, "--zoom=N", "--mqtt-port=N", Site.WIDE);

    List<String> commands =
        page.lines().filter(line -> line.startsWith("   pilotlight ")).map(String::strip).toList();
    assertThat(commands).contains("pilotlight run", "pilotlight blank", "pilotlight push bundle");
    commands.forEach(command -> assertThat(page).containsPattern("Example: .*" + command));
  }

  @Test
  void theManualAndTheExamplesUseOnlyCommandsOptionsAndFilesThatExist() throws Exception {
    String page = manPage();
    StringBuilder manual = new StringBuilder(page);
    try (Stream<Path> files = Files.walk(HOME.resolve("docs"))) {
      for (Path file : files.filter(it -> it.toString().endsWith(".md")).toList()) {
        manual.append(Files.readString(file).replace("\\\n", ""));
      }
    }
    List<MatchResult> uses = USE.matcher(manual).results().toList();

    assertThat(uses).hasSizeGreaterThan(30);
    for (MatchResult use : uses) {
      String synopsis =
          page.lines()
              .filter(line -> line.strip().startsWith("pilotlight " + use.group(1) + " ["))
              .findAny()
              .orElseThrow(() -> new AssertionError("no such command: " + use.group()));
      for (String word : use.group(2).split("[\\s\\[\\]]+")) {
        if (word.startsWith("--") && !word.equals("--help")) {
          assertThat(synopsis).as(use.group()).containsPattern(word.split("=")[0] + "[^\\w-]");
        } else if (word.startsWith("share/")) {
          assertThat(HOME.resolve(word)).as(use.group()).exists();
        }
      }
    }
  }

  @Test
  void theBillHasEachJarAndWhatWasCopiedIntoOurs() throws Exception {
    Map<String, Object> bill =
        Json.object(Files.readAllBytes(HOME.resolve("share/pilotlight.cdx.json")));
    List<Map<?, ?>> components = objects(bill.get("components"));
    List<String> jars = new ArrayList<>();
    try (Stream<Path> files =
        Stream.concat(Files.walk(HOME.resolve("lib")), Files.walk(HOME.resolve("bundles")))) {
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).toList()) {
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar));
        jars.add(HOME.relativize(jar) + " " + HexFormat.of().formatHex(hash));
      }
    }
    assertThat(components)
        .map(it -> first(it, "properties").get("value") + " " + first(it, "hashes").get("content"))
        .containsExactlyInAnyOrderElementsOf(jars);

    List<Map<?, ?>> libraries =
        components.stream()
            .flatMap(
                it ->
                    it.containsKey("purl") ? Stream.of(it) : objects(it.get("components")).stream())
            .toList();
    assertThat(libraries)
        .allSatisfy(it -> assertThat(objects(it.get("licenses"))).as("" + it).isNotEmpty())
        .map(it -> "" + it.get("name"))
        .contains("picocli", "netty-codec-mqtt", "j2mod", "qrcodegen", "jasperreports-fonts")
        .contains("view", "lang-yaml", "marked")
        .doesNotContain("jspecify", "osgi.annotation", "junit-jupiter-api");
  }

  private static String manPage() throws Exception {
    return Machine.run(
        List.of(Machine.tool("groff"), "-man", "-ww", "-Tascii", "-P-cbou", "-rLL=400n", MAN_PAGE));
  }

  private static Map<?, ?> first(Map<?, ?> component, String list) {
    return objects(component.get(list)).get(0);
  }

  private static List<Map<?, ?>> objects(Object list) {
    return ((List<?>) list).stream().<Map<?, ?>>map(it -> (Map<?, ?>) it).toList();
  }
}
