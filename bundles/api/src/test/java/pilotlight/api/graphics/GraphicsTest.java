package pilotlight.api.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GraphicsTest {
  private static final Size GLASS = new Size(128, 64);

  @ParameterizedTest
  @CsvSource({"R0, 0, 0", "R90, 127, 0", "R180, 127, 63", "R270, 0, 63"})
  void thePicturesTopLeftCornerTravelsClockwise(Rotation rotation, int x, int y) {
    assertThat(rotation.toGlass(new Point(0, 0), GLASS)).isEqualTo(new Point(x, y));
  }

  @ParameterizedTest
  @EnumSource
  void aPointComesBackFromTheGlassWhereItWas(Rotation rotation) {
    Point point = new Point(5, 41);
    assertThat(rotation.toPicture(rotation.toGlass(point, GLASS), GLASS)).isEqualTo(point);
  }

  @ParameterizedTest
  @EnumSource
  void quantizingKeepsBlackAndWhiteAndIsStable(ColorDepth depth) {
    assertThat(depth.quantize(0)).isZero();
    assertThat(depth.quantize(0xFFFFFF)).isEqualTo(0xFFFFFF);
    assertThat(depth.quantize(depth.quantize(0x3A7BC4))).isEqualTo(depth.quantize(0x3A7BC4));
  }

  @Test
  void eachOfTheSixteenGreysKeepsItsLevel() {
    for (int level = 0; level < 16; level++) {
      assertThat(ColorDepth.greyLevel(level * 0x111111)).isEqualTo(level);
    }
  }

  @Test
  void aFrameRefusesPixelsOfAnotherSize() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Frame(GLASS, new int[3]))
        .withMessage("3 pixels do not make a frame of 128x64");
  }
}
