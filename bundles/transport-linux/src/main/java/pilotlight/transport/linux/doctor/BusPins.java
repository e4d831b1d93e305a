package pilotlight.transport.linux.doctor;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import pilotlight.transport.core.Board.Line;
import pilotlight.transport.linux.device.GpioChip;
import pilotlight.transport.linux.device.NodeKind;

/**
 * The lines that a Raspberry Pi's buses run on. Its kernel calls them free, and takes one from its
 * bus when it is claimed. Other boards' pins are not known here.
 */
final class BusPins {
  private static final Set<String> HEADER_CHIPS =
      Set.of("pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1");

  /** A display is never read, so MISO is free. The kernel holds a chip select as a line itself. */
  private static final Map<String, Map<Integer, String>> PINS =
      Map.of(
          "/dev/spidev0", Map.of(10, "MOSI", 11, "SCLK"),
          "/dev/spidev1", Map.of(20, "MOSI", 21, "SCLK"),
          "/dev/i2c-1", Map.of(2, "SDA", 3, "SCL"));

  private BusPins() {}

  /** Returns the signal on each line of a bus, which is named by its node less any chip select. */
  static Map<Line, String> of(String bus) {
    Map<Line, String> signals = new HashMap<>();
    try {
      for (String path : NodeKind.GPIO.present()) {
        try (GpioChip chip = GpioChip.open("gpio", path)) {
          if (HEADER_CHIPS.contains(chip.label())) {
            PINS.getOrDefault(bus, Map.of())
                .forEach((offset, signal) -> signals.put(new Line(chip.name(), offset), signal));
            break;
          }
        }
      }
    } catch (IOException toldWhereALineIsLookedUp) {
      return Map.of();
    }
    return signals;
  }
}
