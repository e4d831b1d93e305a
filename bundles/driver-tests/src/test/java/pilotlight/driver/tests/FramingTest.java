package pilotlight.driver.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import pilotlight.api.graphics.Frame;

/** How frames go over the wire, and that the emulated chips object to the unsafe ways. */
class FramingTest {
  @ParameterizedTest
  @FieldSource("pilotlight.driver.tests.Rig#DESIGNS")
  void aStrayCellDisplacesNoLaterFrame(String model) throws IOException {
    try (Rig rig = new Rig(model)) {
      strayAfterAFrame(rig);
      rig.assertShows(rig.showNoise(2));
    }
  }

  @ParameterizedTest
  @FieldSource("pilotlight.driver.tests.Rig#DESIGNS")
  void withRangesKeptAcrossFramesItDoes(String model) throws IOException {
    try (Rig rig = new Rig(model, "window.reuse = always")) {
      strayAfterAFrame(rig);
      Frame frame = rig.showNoise(2);
      assertThat(rig.module().picture().pixels()).isNotEqualTo(rig.onGlass(frame).pixels());
      assertObjects(rig, "RAM data went to where noise had left the pointer");
    }
  }

  @Test
  void withinAFrameARangeIsSentOnce() throws IOException {
    try (Rig rig = new Rig(Rig.WIDE)) {
      assertThat(eventsOf(rig, 0xFFFFFF, 0, 5, 0, 6, 255, 5, 255, 6))
          .containsExactly("15 1C 1C", "75 05 06", "5C", "15 5B 5B", "5C");
    }
  }

  @Test
  void aWriteEndsWithItsLastChange() throws IOException {
    try (Rig rig = new Rig(Rig.COLOR)) {
      eventsOf(rig, 0);
      double before = rig.metric("bus_bytes");
      assertThat(eventsOf(rig, 0xFFFFFF, 3, 0, 0, 1)).containsExactly("15 00 03", "75 00 01", "5C");
      assertThat(rig.metric("bus_bytes") - before).isEqualTo(7 + 2 * (4 + 1));
    }
  }

  @ParameterizedTest
  @CsvSource({"frame, 15 00 03; 75 00 01; 5C", "always, 5C"})
  void aWindowGoesWholeIfTheNextFrameMayReuseIt(String reuse, String events) throws IOException {
    try (Rig rig = new Rig(Rig.COLOR, "window.reuse = " + reuse)) {
      eventsOf(rig, 0xFFFFFF, 3, 0, 0, 1);
      assertThat(String.join("; ", eventsOf(rig, 0xFF0000, 3, 0, 0, 1))).isEqualTo(events);
    }
  }

  @Test
  void theOldChipStaysSelectedUntilItsNopUnlessThatIsTurnedOff() throws IOException {
    try (Rig rig = new Rig(Rig.OLD)) {
      rig.assertShows(rig.showNoise(1));
      rig.edit("spi.hold = false");
      assertObjects(rig, "chip select rose right after RAM data, before a NOP");
    }
  }

  @ParameterizedTest
  @CsvSource({Rig.WIDE + ", 5C", Rig.COLOR + ", E3"})
  void aThreeWireMessageIsFilledUpWithWholeCommands(String model, String padding)
      throws IOException {
    try (Rig rig = new Rig(model, "bus = spi-3wire")) {
      rig.showNoise(1);
      rig.module().takeEvents();
      rig.display.setAwake(false);
      assertThat(rig.module().takeEvents()).hasSize(8).startsWith("AE").containsOnly("AE", padding);
    }
  }

  @ParameterizedTest
  @CsvSource({Rig.WIDE + ", spi-3wire, 9-bit word", Rig.OLD + ", spi, before a NOP"})
  void aChipSelectThatRisesBetweenBytesNeedsALine(String model, String bus, String error)
      throws IOException {
    try (Rig rig = new Rig(model, "bus = " + bus, "gpio.cs = CS")) {
      rig.simulator.faults("main").setPulsesChipSelect(true);
      rig.assertShows(rig.showNoise(1));
      rig.edit("bus = " + bus);
      rig.simulator.faults("main").setPulsesChipSelect(false);
      assertObjects(rig, error);
    }
  }

  @Test
  void doctorWarnsOfThreeWiresWithoutALineForChipSelect() {
    assertThat(Rig.settings("main", Rig.WIDE, "bus = spi-3wire").warnings())
        .singleElement()
        .asString()
        .contains("cs-gpios", "gpio.cs");
    assertThat(Rig.settings("main", Rig.WIDE, "bus = spi-3wire", "gpio.cs = CS").warnings())
        .isEmpty();
    assertThat(Rig.settings("main", Rig.WIDE).warnings()).isEmpty();
  }

  /** Returns what the chip gets when some pixels, given as x and y, light up on a black glass. */
  private static List<String> eventsOf(Rig rig, int rgb, int... points) throws IOException {
    Frame frame = new Frame(rig.display.geometry().size());
    rig.display.show(frame);
    rig.module().takeEvents();
    for (int i = 0; i < points.length; i += 2) {
      frame.set(points[i], points[i + 1], rgb);
    }
    rig.display.show(frame);
    rig.assertShows(frame);
    return rig.module().takeEvents();
  }

  /** The first frame will not do: the command that lights the glass ends its write. */
  private static void strayAfterAFrame(Rig rig) throws IOException {
    rig.showNoise(0);
    rig.showNoise(1);
    rig.module().noise(true, 0xFF, 0xFF);
  }

  private static void assertObjects(Rig rig, String error) {
    assertThat(rig.module().history().protocolErrors()).anyMatch(it -> it.endsWith(error));
    rig.module().forgetErrors();
  }
}
