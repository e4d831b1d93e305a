package pilotlight.foundation.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pilotlight.api.display.Glass;
import pilotlight.api.display.GlassCatalog;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Size;
import pilotlight.testkit.FakeInvocation;

class UsageTest {
  private static final String EXAMPLE =
      "pilotlight draw a-file-with-a-name-that-is-too-long-for-one-line.yaml --model LCD-1";

  @Command(name = "draw", description = "Draws.", footer = EXAMPLE, mixinStandardHelpOptions = true)
  static final class Draw extends ParsedCommand implements Callable<Integer> {
    @Parameters String file;

    @Option(names = "--model", required = true)
    String model;

    @Override
    public Integer call() {
      return 7;
    }
  }

  private final StringWriter said = new StringWriter();
  private final AtomicInteger asked = new AtomicInteger();
  private final GlassCatalog catalog =
      () -> {
        asked.incrementAndGet();
        return Stream.of("LCD-2", "LCD-1", "$(odd)")
            .map(name -> new Glass(name, new Size(8, 8), ColorDepth.GREY_16, 0, Duration.ZERO))
            .toList();
      };
  private final FakeInvocation invocation = new FakeInvocation(said, catalog);

  @Test
  void theHelpListsTheModelsAndEndsOnAnExampleInOneLine() {
    assertThat(run("--help")).isZero();
    assertThat(said.toString())
        .startsWith("Usage: pilotlight draw")
        .endsWith("Models:\n  $(odd)\n  LCD-1\n  LCD-2\nExample:\n  " + EXAMPLE + "\n");
  }

  @Test
  void aRightUseAsksForNoModels() {
    assertThat(run("a.yaml --model LCD-1")).isEqualTo(7);
    assertThat(asked).hasValue(0);
  }

  @ParameterizedTest
  @CsvSource({
    "--modle x, --modle",
    "a.yaml --modle x, --modle",
    "a.yaml --modle=x, --modle=x",
    "a.yaml --model x --mod y, --mod",
    "a.yaml -model x, -model"
  })
  void aMistypedOptionIsNamedAheadOfWhatItLeavesMissing(String words, String typed) {
    assertThat(run(words)).isEqualTo(2);
    assertThat(said.toString())
        .startsWith("Unknown option")
        .contains("'" + typed + "'")
        .endsWith("\nDid you mean \"--model\"?\n");
  }

  @Test
  void aMissingModelGetsTheList() {
    assertThat(run("a.yaml")).isEqualTo(2);
    assertThat(said.toString()).startsWith("Missing required option").contains("  LCD-2\n");
  }

  @Test
  void anOptionLikeNoneGetsTheUsageAndNoGuess() {
    assertThat(run("a.yaml --colour")).isEqualTo(2);
    assertThat(said.toString()).contains("'--colour'", "Usage:").doesNotContain("Did you mean");
  }

  @Test
  void eachCommandTellsTheVersion() {
    assertThat(run("--version")).isZero();
    assertThat(said.toString()).startsWith("Pilotlight ");
  }

  @Test
  void aShellIsOfferedOnlyModelsThatItTakesForText() {
    assertThat(new Draw().syntax(invocation).findOption("--model").completionCandidates())
        .containsExactly("LCD-1", "LCD-2");
  }

  private int run(String words) {
    return invocation.run(new Draw(), (Object[]) words.split(" "));
  }
}
