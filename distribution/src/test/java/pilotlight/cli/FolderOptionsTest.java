package pilotlight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class FolderOptionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"--config a", "--state /b --config a"})
  void plainArgumentsReadAsTheParserReadsThem(String line) {
    FolderOptions parsed = CommandLine.populateCommand(new FolderOptions(), line.split(" "));
    FolderOptions plain = FolderOptions.ofPlain(List.of(line.split(" "))).orElseThrow();
    assertThat(plain.config()).isEqualTo(parsed.config());
    assertThat(plain.state()).isEqualTo(parsed.state());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--config", "--state a --state b", "--state --help", "--state=a", "--shell a"})
  void allElseIsLeftToTheParser(String line) {
    assertThat(FolderOptions.ofPlain(List.of(line.split(" ")))).isEmpty();
  }
}
