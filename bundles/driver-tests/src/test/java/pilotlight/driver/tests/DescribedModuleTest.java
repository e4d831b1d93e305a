package pilotlight.driver.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.display.ControllerFunction.MasterCurrent;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;

/** Modules that only their settings describe. */
class DescribedModuleTest {
  private static final String SMALL = "name = ACME-1; width = 64; height = 32; ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ssd1322 | width = 480; height = 128; init = A0 06 01
          ssd1322 | width = 256; height = 32; init = FD 12, AE, 15 1C 5B, CA 1F, A0 11 11, A4, 5C, AF
          ssd1322 | width = 128; height = 64; packing = doubled; mirror.x = on; init = CA 3F, A0 16 11
          ssd1322 | width = 240; height = 128; column.offset = 0; mirror.y = on; rotation = 90; init = A0 36 01; bus = spi-3wire
          ssd1351 | width = 96; height = 96; init = A0 71, A2 00, A1 20
          ssd1351 | width = 128; height = 128; color.order = bgr; bus = 8080; init = A0 26; start.line = 7
          ssd1325 | width = 128; height = 80; init = A0 56, 85, 23 01, 24 00 00 3F 4F 00
          ssd1325 | width = 96; height = 64; init = A8 3F, A2 50, A0 43; registers = A2 44
          """)
  void theSimulatedGlassEqualsEveryFrame(String controller, String lines) throws IOException {
    try (Rig rig = new Rig(controller, ("name = ACME-1;" + lines).split(";"))) {
      Scribbler scribbler = new Scribbler(5, rig.display.geometry().size());
      for (int i = 0; i < 12; i++) {
        Frame frame = scribbler.next();
        rig.display.show(frame);
        rig.assertShows(frame);
      }
      assertThat(rig.module().model()).isEqualTo("ACME-1");
      assertThat(rig.module().drive()).isEqualTo(1);
    }
  }

  @Test
  void theKeysMakeTheGlassAndTheClock() throws IOException {
    String[] lines =
        (SMALL + "init = CA 1F; tint = #00FF40; rated.life = 25000h; rated.hz = 2MHz").split(";");
    try (Rig rig = new Rig("ssd1322", lines)) {
      Frame frame = new Frame(new Size(64, 32));
      frame.set(0, 0, 0xFFFFFF);
      rig.display.show(frame);

      assertThat(rig.display.geometry().glass())
          .isEqualTo(
              new Glass(
                  "ACME-1", frame.size(), ColorDepth.GREY_16, 0x00FF40, Duration.ofHours(25_000)));
      assertThat(rig.module().glass().get(0, 0)).isEqualTo(0x00FF40);
      assertThat(rig.module().register(0x15)).as("in the middle").containsExactly(52, 67);
    }
    assertThat(Rig.settings("main", "ssd1322", lines).wiring().spi().hz()).isEqualTo(2_000_000);
    assertThat(Rig.settings("main", Rig.WIDE, "rated.hz = 2MHz", "spi.hz = 3MHz").warnings())
        .singleElement()
        .asString()
        .startsWith("spi.hz: 3000000 is over this module's rating of 2000000.");
  }

  @ParameterizedTest
  @CsvSource({"ssd1322, C7 07", "ssd1351, C7 07", "ssd1325, 85"})
  void theListsCurrentIsTheRatedOne(String controller, String half) throws IOException {
    try (Rig rig = new Rig(controller, (SMALL + "init = " + half).split(";"))) {
      rig.showNoise(1);
      assertThat(rig.display.emission().drive()).isEqualTo(1);
      rig.display.apply(new MasterCurrent(16));
      assertThat(rig.display.emission().drive()).isEqualTo(2).isEqualTo(rig.module().drive());
    }
  }

  @ParameterizedTest
  @CsvSource({Rig.WIDE + ", 16", Rig.COLOR + ", 64", Rig.OLD + ", 16"})
  void aGreyTableReachesTheChipAndTheWearModel(String model, int levels) throws IOException {
    List<Integer> widths = IntStream.range(0, levels).mapToObj(n -> 2 * n + n / 3).toList();
    String table = widths.stream().skip(1).map(String::valueOf).collect(Collectors.joining(", "));
    try (Rig rig = new Rig(model, "grey.table = " + table)) {
      rig.assertShows(rig.showNoise(1));
      double top = widths.get(levels - 1);
      assertThat(rig.module().pulseWidths()).isEqualTo(widths);
      assertThat(rig.display.emission().duty())
          .isEqualTo(widths.stream().map(width -> width / top).toList());
    }
  }

  @Test
  void aNewDescriptionMakesANewSimulatedGlassButRestartsNoRealOne() throws IOException {
    try (Rig rig = new Rig(Rig.WIDE, "height = 48")) {
      rig.showNoise(1);
      rig.edit("height = 32");
      rig.assertShows(rig.showNoise(2));
    }
    String real = "transport = linux\nspi.device = /dev/spidev0.0\ngpio.dc = DC";
    assertThat(Rig.settings("main", Rig.WIDE, real, "height = 32").wiring())
        .isEqualTo(Rig.settings("main", Rig.WIDE, real).wiring());
  }
}
