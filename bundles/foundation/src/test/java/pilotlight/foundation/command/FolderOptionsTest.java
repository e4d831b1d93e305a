package pilotlight.foundation.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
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

  @Test
  void aFolderThatIsThereButClosedCallsForSudo() {
    assertThat(FolderOptions.cureFor(new AccessDeniedException("/etc/pilotlight")))
        .contains("sudo")
        .doesNotContain("--config");
    assertThat(FolderOptions.cureFor(new NoSuchFileException("/etc/pilotlight")))
        .contains("--config");
  }

  @Test
  void theFoldersAreFoundAmongOtherArgumentsUpToTwoDashes() {
    FolderOptions found =
        FolderOptions.foundIn(List.of("a.yaml", "--state=/s", "--strict", "--config", "/c"));
    assertThat(List.of(found.config(), found.state()))
        .containsExactly(Path.of("/c"), Path.of("/s"));
    assertThat(FolderOptions.foundIn(List.of("--", "--state=/s")).state())
        .isEqualTo(new FolderOptions().state());
  }
}
