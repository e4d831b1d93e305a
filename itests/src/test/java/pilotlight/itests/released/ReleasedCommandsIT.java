package pilotlight.itests.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pilotlight.itests.rig.Product;
import pilotlight.itests.rig.Site;

/** Scripts that were written for the release still find their commands and flags. */
class ReleasedCommandsIT {
  /** Where a help text declares a flag, as against mentioning it in a description. */
  private static final Pattern FLAG = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+=?)");

  static Set<Map.Entry<String, List<String>>> commands() throws IOException {
    return Release.words("commands.txt").entrySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandHasItsFlags(Map.Entry<String, List<String>> command) throws Exception {
    List<String> words = List.of((command.getKey() + " --help").split(" "));
    Product.Outcome help = Product.command(words.subList(1, words.size()).toArray());

    assertThat(help.exit()).as(help.output()).isZero();
    assertThat(help.output()).contains("Usage: " + command.getKey() + " ");
    assertThat(help.output()).containsPattern("Examples?:\n  " + command.getKey() + " ");
    if (command.getValue().contains("--model=")) {
      assertThat(help.output()).containsSubsequence("Models:", Site.COLOR, Site.LEGACY, Site.WIDE);
    }
    List<String> flags = new ArrayList<>();
    for (Matcher flag = FLAG.matcher(help.output()); flag.find(); ) {
      flags.add(flag.group(1));
      flags.add(flag.group(2));
    }
    assertThat(flags).as(command.getKey()).containsAll(command.getValue());
  }

  @Test
  void theExampleScreensAreValid() throws Exception {
    List<Object> arguments = new ArrayList<>(List.of("validate"));
    arguments.addAll(Release.files("screens"));

    Product.Outcome outcome = Product.command(arguments.toArray());

    assertThat(outcome.exit()).as(outcome.output()).isZero();
    Release.files("screens").forEach(file -> assertThat(outcome.output()).contains(file + ": ok"));
  }
}
