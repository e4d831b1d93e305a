package pilotlight.transport.linux;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.transport.core.Board;
import pilotlight.transport.core.GpioBoard;
import pilotlight.transport.linux.device.GpioChip;
import pilotlight.transport.linux.device.GpioDirectory;
import pilotlight.transport.linux.device.GpioInput;
import pilotlight.transport.linux.device.GpioInputs;
import pilotlight.transport.linux.device.SpiNeighbours;
import pilotlight.transport.linux.device.Spidev;

/** This machine's GPIO lines and SPI devices. */
public final class LinuxBoard implements Board, GpioBoard {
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
  public Inputs watch(String panel, List<Input> inputs) throws IOException {
    List<GpioInput> claimed = new ArrayList<>();
    try {
      for (Input input : inputs) {
        try (GpioChip chip = chipOf(input.setting(), input.line())) {
          claimed.add(chip.claimInput(panel, input.line().offset()));
        }
      }
      return new GpioInputs(claimed);
    } catch (IOException | RuntimeException e) {
      claimed.forEach(GpioInput::close);
      throw e;
    }
  }

  @Override
  public SpiAddress locate(String panel, DisplayWiring.Spi spi) throws IOException {
    Spidev.check(spi.device());
    return Spidev.locate(spi.device());
  }

  @Override
  public SpiDevice open(String panel, DisplayWiring.Spi spi) throws IOException {
    return Spidev.open(spi, SpiNeighbours.SYSTEM.ofKernelBeside(spi.device()).isEmpty());
  }
}
