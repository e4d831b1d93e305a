package pilotlight.transport.linux;

import java.io.IOException;
import java.util.List;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.transport.core.Board;
import pilotlight.transport.linux.device.GpioChip;
import pilotlight.transport.linux.device.GpioDirectory;
import pilotlight.transport.linux.device.Spidev;

/** This machine's GPIO lines and SPI devices. */
public final class LinuxBoard implements Board {
  private final GpioDirectory gpio = new GpioDirectory();

  @Override
  public Line find(String panel, String setting, String name) throws IOException {
    return gpio.find(setting, name);
  }

  /** Opens the chip of a line that was found here. */
  public GpioChip chipOf(String setting, Line line) throws IOException {
    return gpio.chipOf(setting, line);
  }

  @Override
  public Outputs claim(String panel, List<Output> outputs) throws IOException {
    try (GpioChip chip = chipOf(outputs.get(0).setting(), outputs.get(0).line())) {
      return chip.claim(panel, outputs);
    }
  }

  @Override
  public SpiAddress locate(String panel, DisplayWiring.Spi spi) throws IOException {
    Spidev.check(spi.device());
    return Spidev.locate(spi.device());
  }

  @Override
  public SpiDevice open(String panel, DisplayWiring.Spi spi) throws IOException {
    return Spidev.open(spi);
  }
}
