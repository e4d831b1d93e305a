package pilotlight.launcher.main;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.foundation.command.CommandLink;

class OwnParserTest {
  private final StringWriter said = new StringWriter();

  @Test
  void anOptionBeforeABundlesCommandIsTheFaultThatIsNamed() {
    assertThat(run("--state var validate main.yaml")).isEqualTo(2);
    assertThat(said.toString()).startsWith("Unknown options: '--state', 'var'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"version", "--version"})
  void theVersionIsPrinted(String words) {
    assertThat(run(words)).isZero();
    assertThat(said.toString()).matches("Pilotlight .+\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"help", "--help", "help --state var"})
  void theHelpListsTheCommands(String words) {
    assertThat(run(words)).isZero();
    assertThat(said.toString())
        .containsSubsequence("  run ", "  validate ", "  help ", "  version ", "  completion ")
        .doesNotContain("man-page");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "demo", "archive-classes", "help", "version", "completion"})
  void helpGivesACommandsUsageAndAnExample(String command) {
    assertThat(run("help " + command)).isZero();
    assertThat(said.toString())
        .startsWith("Usage: pilotlight " + command)
        .containsPattern("Examples?:\n.*pilotlight " + command);
  }

  @ParameterizedTest
  @ValueSource(strings = {"valdiate a.yaml", "help valdiate", "valdiate --help"})
  void aMistypedCommandIsNamed(String words) {
    assertThat(run(words)).isEqualTo(2);
    assertThat(said).hasToString("Unknown command: 'valdiate'\nDid you mean \"validate\"?\n");
  }

  @Test
  void aWordLikeNoCommandGetsTheListAndNoGuess() {
    assertThat(run("list")).isEqualTo(2);
    assertThat(said.toString()).contains("'list'", "Commands:").doesNotContain("Did you mean");
  }

  private int run(String words) {
    PrintWriter out = new PrintWriter(said, true);
    CommandLink bundles =
        new CommandLink(name -> Optional.empty(), () -> Map.of("validate", "Checks screens."));
    return OwnParser.execute(
        OwnParser.withHelpAsAnOption(List.of(words.split(" "))), bundles, out, out);
  }
}
