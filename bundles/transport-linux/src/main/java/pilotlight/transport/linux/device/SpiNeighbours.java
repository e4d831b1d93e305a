package pilotlight.transport.linux.device;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The devices that share an SPI controller with a spidev node. The kernel does not raise a chip
 * select that one message has left low before it serves another device.
 *
 * @param devices the folder in which sysfs lists all SPI devices
 */
public record SpiNeighbours(Path devices) {
  public static final SpiNeighbours SYSTEM = new SpiNeighbours(Path.of("/sys/bus/spi/devices"));

  private static final Pattern NODE = Pattern.compile("/spidev(\\d+)\\.\\d+$");

  /**
   * Names those that a kernel driver may talk to at any moment. One without a driver counts, since
   * its module may be loaded later. None are known where sysfs cannot be read.
   */
  public List<String> ofKernelBeside(String node) {
    Matcher name = NODE.matcher(NodeKind.realPath(node));
    if (!name.find()) {
      return List.of();
    }
    List<String> found = new ArrayList<>();
    try (DirectoryStream<Path> all =
        Files.newDirectoryStream(devices, "spi" + name.group(1) + ".*")) {
      for (Path device : all) {
        String driver = driverOf(device);
        if (!driver.equals("spidev")) {
          found.add(device.getFileName() + " (" + driver + ")");
        }
      }
    } catch (IOException noSysfs) {
      return List.of();
    }
    return found.stream().sorted().toList();
  }

  private static String driverOf(Path device) {
    try {
      return String.valueOf(Files.readSymbolicLink(device.resolve("driver")).getFileName());
    } catch (IOException unbound) {
      return "no driver yet";
    }
  }
}
