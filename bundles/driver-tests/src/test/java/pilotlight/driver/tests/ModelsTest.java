package pilotlight.driver.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pilotlight.api.RefusedException;
import pilotlight.api.display.GlassCatalog;
import pilotlight.api.driver.DisplayDriver;
import pilotlight.api.graphics.Size;
import pilotlight.driver.ssd1322.Ssd1322Driver;
import pilotlight.driver.ssd1322.Ssd1322Settings;
import pilotlight.driver.ssd1325.Ssd1325Driver;
import pilotlight.driver.ssd1325.Ssd1325Settings;
import pilotlight.driver.ssd1351.Ssd1351Driver;
import pilotlight.driver.ssd1351.Ssd1351Settings;
import pilotlight.foundation.device.DisplayFile;
import pilotlight.foundation.device.Glasses;
import pilotlight.testkit.Machine;

class ModelsTest {
  private static final List<GlassCatalog> CATALOGS =
      List.of(new Ssd1322Settings(), new Ssd1351Settings(), new Ssd1325Settings());
  private static final List<DisplayDriver> DRIVERS =
      List.of(new Ssd1322Driver(), new Ssd1351Driver(), new Ssd1325Driver());

  @Test
  void aModelIsFoundInAnyLetterCase() throws RefusedException {
    assertThat(Glasses.named(" nhd-1.27-12896asc3", CATALOGS).size()).isEqualTo(new Size(128, 96));
  }

  @Test
  void aMistypedModelGetsASuggestion() {
    assertThatThrownBy(() -> Glasses.named("NHD-2.8-25664UBC2", CATALOGS))
        .hasMessageEndingWith("Did you mean \"NHD-2.8-25664UCB2\"?");
  }

  @Test
  void everyModelCanBeSimulatedWithNothingElseSet() {
    assertThat(CATALOGS.stream().flatMap(catalog -> catalog.glasses().stream()))
        .hasSize(9)
        .allSatisfy(
            glass ->
                assertThat(Glasses.simulated(glass, DRIVERS).geometry().glass()).isEqualTo(glass));
  }

  @Test
  void everyBoardExampleIsGood() throws IOException {
    try (Stream<Path> boards = Files.list(Machine.checkout().resolve("config/boards"))) {
      assertThat(boards.filter(Files::isDirectory))
          .isNotEmpty()
          .allSatisfy(
              board ->
                  assertThat(DisplayFile.allIn(board, DRIVERS))
                      .isNotEmpty()
                      .noneMatch(DisplayFile::lacksDriver)
                      .flatMap(DisplayFile::faults)
                      .isEmpty());
    }
  }
}
