package pilotlight.driver.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;

/** Edits of a running panel's file, and the settings for another maker's glass. */
class LiveSettingsTest {
  @ParameterizedTest
  @FieldSource("pilotlight.driver.tests.Rig#DESIGNS")
  void rotationChangesWithoutAResetOrADarkMoment(String model) throws IOException {
    try (Rig rig = new Rig(model)) {
      Frame frame = rig.showNoise(1);
      rig.edit("rotation = 180");
      rig.assertShows(frame);
      rig.edit("rotation = 90");
      assertThatThrownBy(() -> rig.display.show(frame)).isInstanceOf(IOException.class);
      rig.assertShows(rig.showNoise(2));
      assertThat(rig.module().history().resets()).isOne();
      assertThat(rig.module().history().switchOffs()).isZero();
    }
  }

  @Test
  void aPictureOfTheOldSizeIsNotKeptAlive() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW)) {
      rig.showNoise(1);
      rig.edit("rotation = 270");
      rig.passAlive(5);
      assertThat(rig.module().isLit()).isFalse();
    }
  }

  @Test
  void newWiringStartsAfreshWithTheSamePictureAndContrast() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW)) {
      Frame frame = rig.showNoise(1);
      rig.display.setContrast(0.25);
      rig.edit("bus = 8080");
      rig.assertShows(frame);
      assertThat(rig.module().drive()).isCloseTo(0.25, within(0.01));
      assertThat(rig.module().history().resets()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NHD-2.8-25664UCB2  | A0 16 11 | mirror.x = true",
        "NHD-2.7-12864WDY3  | A0 06 11 | mirror.y = true",
        "NHD-1.27-12896ASC3 | A0 76    | mirror.x = true",
      })
  void mirroringCuresAGlassThatIsBondedTheOtherWay(String model, String remap, String cure)
      throws IOException {
    try (Rig rig = new Rig(model, "rotation = 90", "registers = " + remap)) {
      Frame frame = rig.showNoise(1);
      assertThat(rig.module().picture().pixels()).isNotEqualTo(rig.onGlass(frame).pixels());
      rig.edit("rotation = 90", "registers = " + remap, cure);
      rig.assertShows(frame);
    }
  }

  @Test
  void theOldModulesReplacementShowsTheSamePictureOnTheSameWires() throws IOException {
    String[] wires = {"spi.device = /dev/spidev0.0", "gpio.dc = GPIO24", "gpio.reset = GPIO25"};
    try (Rig old = new Rig(Rig.OLD, wires)) {
      Frame frame = old.showNoise(1);
      int[] before = old.module().picture().pixels();
      old.display.close();
      Rig replacement = old.beside("main", Rig.YELLOW, wires);
      replacement.display.show(frame);
      assertThat(replacement.module().model()).isEqualTo(Rig.YELLOW);
      assertThat(replacement.module().picture().pixels()).isEqualTo(before);
    }
  }

  @Test
  void theColourOrderSwapsRedAndBlue() throws IOException {
    try (Rig rig = new Rig(Rig.COLOR, "color.order = BGR")) {
      Frame frame = new Frame(rig.display.geometry().size());
      frame.set(0, 0, 0xFFFF00);
      rig.display.show(frame);
      assertThat(rig.module().picture().get(0, 0)).isEqualTo(0x00FFFF);
    }
  }

  @Test
  void columnOffsetAndStartLineMoveThePicture() throws IOException {
    try (Rig rig = new Rig(Rig.WIDE)) {
      Frame frame = new Frame(rig.display.geometry().size());
      frame.set(10, 10, 0xFFFFFF);
      rig.display.show(frame);
      rig.edit("column.offset = 30", "start.line = 4");
      assertThat(rig.module().picture().get(10 + 2 * 4, 10 - 4)).isEqualTo(0xFFFFFF);
    }
  }

  @Test
  void aSquareColourModuleNeedsNoCode() throws IOException {
    try (Rig rig = new Rig(Rig.COLOR, "height = 128", "start.line = 0")) {
      assertThat(rig.display.geometry().size()).isEqualTo(new Size(128, 128));
      rig.assertShows(rig.showNoise(1));
    }
  }
}
