package pilotlight.transport.linux.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpiNeighboursTest {
  @TempDir Path devices;

  @Test
  void onlyTheKernelsDevicesOnTheSameControllerCount() throws IOException {
    bind("spi1.0", "spidev");
    bind("spi1.1", "mcp251x");
    Files.createDirectory(devices.resolve("spi1.2"));
    bind("spi10.0", "spi-nor");
    bind("spi0.0", "spidev");
    bind("spi0.1", "spidev");
    SpiNeighbours neighbours = new SpiNeighbours(devices);

    assertThat(neighbours.ofKernelBeside("/dev/spidev1.0"))
        .containsExactly("spi1.1 (mcp251x)", "spi1.2 (no driver yet)");
    assertThat(neighbours.ofKernelBeside("/dev/spidev0.0")).isEmpty();
  }

  @Test
  void withoutSysfsNoneAreKnown() {
    assertThat(new SpiNeighbours(devices.resolve("none")).ofKernelBeside("/dev/spidev0.0"))
        .isEmpty();
  }

  private void bind(String device, String driver) throws IOException {
    Path folder = Files.createDirectory(devices.resolve(device));
    Files.createSymbolicLink(folder.resolve("driver"), Path.of("../../drivers", driver));
  }
}
