package pilotlight.cli.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Size;
import pilotlight.testkit.Machine;

class ModelsTest {
  @Test
  void aModelIsFoundInAnyLetterCase() throws RefusedException {
    assertThat(Models.named(" nhd-1.27-12896asc3").size()).isEqualTo(new Size(128, 96));
  }

  @Test
  void aMistypedModelGetsASuggestion() {
    assertThatThrownBy(() -> Models.named("NHD-2.8-25664UBC2"))
        .hasMessageEndingWith("Did you mean \"NHD-2.8-25664UCB2\"?");
  }

  @Test
  void everyModelCanBeSimulatedWithNothingElseSet() {
    assertThat(Models.all())
        .hasSize(6)
        .allMatch(glass -> Models.defaults(glass).model().glass().equals(glass));
  }

  @Test
  void everyBoardExampleIsGood() throws IOException {
    try (Stream<Path> boards = Files.list(Machine.checkout().resolve("config/boards"))) {
      assertThat(boards.filter(Files::isDirectory))
          .isNotEmpty()
          .allSatisfy(
              board ->
                  assertThat(Models.panelsIn(board))
                      .isNotEmpty()
                      .flatMap(Models.PanelFile::faults)
                      .isEmpty());
    }
  }
}
