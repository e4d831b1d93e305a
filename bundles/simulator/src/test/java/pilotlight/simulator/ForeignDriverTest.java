package pilotlight.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pilotlight.api.graphics.Frame;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.testkit.Machine;
import pilotlight.testkit.standin.Processor;
import pilotlight.testkit.standin.Replay;
import pilotlight.testkit.standin.StandIn;

/**
 * Our drivers and our emulated chips could share a misreading of a datasheet. luma.oled runs on
 * real panels, so the chips must show its pictures too.
 */
class ForeignDriverTest {
  private static final List<String> MODELS =
      List.of(Bench.WIDE, Bench.DOUBLED, Bench.OLD, Bench.COLOUR);
  private static final List<String> DEVICES = List.of("0.0", "0.1", "1.0", "1.1");

  @Test
  void lumasPicturesAppearPixelForPixelOnAllFourGlasses(@TempDir Path folder) throws Exception {
    if (!Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/luma/oled"))) {
      throw Machine.lacks("Debian's python3-luma.oled");
    }
    StandIn standIn = StandIn.create(folder);
    List<Object> command =
        new ArrayList<>(Processor.HOST.command(standIn.environment(), Path.of("/usr/bin/python3")));
    command.add(Path.of(getClass().getResource("luma_card.py").toURI()));
    Machine.run(command);

    List<DisplayWiring> wirings = new ArrayList<>();
    for (int i = 0; i < MODELS.size(); i++) {
      DisplayWiring.Spi spi = new DisplayWiring.Spi("/dev/spidev" + DEVICES.get(i), 1, 0);
      Map<Signal, String> lines =
          Map.of(Signal.DC, "GPIO" + (1 + i), Signal.RESET, "GPIO" + (10 + i));
      wirings.add(new DisplayWiring(MODELS.get(i), MODELS.get(i), Bus.SPI, spi, lines));
    }
    try (Simulator simulator = new Simulator()) {
      new Replay(standIn, simulator, wirings).catchUp();

      for (String model : MODELS) {
        Frame picture = simulator.panel(model).picture();
        assertThat(picture.pixels()).as(model).isEqualTo(card(picture, model.equals(Bench.COLOUR)));
      }
    }
  }

  /** The picture that the script draws. No mirror or shift leaves it the same. */
  private static int[] card(Frame like, boolean colour) {
    int width = like.size().width();
    int[] pixels = new int[like.size().area()];
    for (int i = 0; i < pixels.length; i++) {
      int x = i % width;
      int y = i / width;
      int bits = (x * x + 3 * x * y + y / 2) % 11;
      int rgb = (bits & 1) * 0xFF0000 + (bits >> 1 & 1) * 0xFF00 + (bits >> 2 & 1) * 0xFF;
      pixels[i] = colour ? rgb : (bits & 1) * 0xFFFFFF;
    }
    return pixels;
  }
}
