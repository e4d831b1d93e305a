package pilotlight.tags.system;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What Linux tells of the gateway.
 *
 * @param root the folder that holds {@code proc} and {@code sys}
 * @param state a folder on the disk to watch
 */
public record Host(Path root, Path state) {
  String name() throws IOException {
    Path file = root.resolve("proc/sys/kernel/hostname");
    return Files.exists(file) ? firstWord(file) : InetAddress.getLocalHost().getHostName();
  }

  /** Returns the address that others would use: IPv4 first, on the default route first. */
  Optional<String> address() throws IOException {
    String routed = defaultInterface();
    List<NetworkInterface> interfaces =
        NetworkInterface.networkInterfaces()
            .sorted(
                Comparator.comparing((NetworkInterface it) -> !it.getName().equals(routed))
                    .thenComparing(NetworkInterface::getIndex))
            .toList();
    Stream.Builder<InetAddress> addresses = Stream.builder();
    for (NetworkInterface candidate : interfaces) {
      if (candidate.isUp() && !candidate.isLoopback()) {
        candidate.inetAddresses().forEach(addresses);
      }
    }
    return addresses
        .build()
        .filter(it -> it instanceof Inet4Address || !it.isLinkLocalAddress())
        .sorted(Comparator.comparing(it -> !(it instanceof Inet4Address)))
        .findFirst()
        .map(it -> it.getHostAddress().replaceFirst("%.*", ""));
  }

  Duration uptime() throws IOException {
    return Duration.ofSeconds(new BigDecimal(firstWord(root.resolve("proc/uptime"))).longValue());
  }

  BigDecimal load() throws IOException {
    return new BigDecimal(firstWord(root.resolve("proc/loadavg")));
  }

  BigDecimal memoryPercent() throws IOException {
    List<String> lines = Files.readAllLines(root.resolve("proc/meminfo"));
    long total = kilobytes(lines, "MemTotal:");
    return percent(total - kilobytes(lines, "MemAvailable:"), total);
  }

  /** Counts as {@code df} does, which leaves out the blocks that are kept for root. */
  BigDecimal diskPercent() throws IOException {
    File folder = state.toFile();
    long used = folder.getTotalSpace() - folder.getFreeSpace();
    return percent(used, used + folder.getUsableSpace());
  }

  BigDecimal celsius() throws IOException {
    for (String sensor : List.of("thermal/thermal_zone0/temp", "hwmon/hwmon0/temp1_input")) {
      Path file = root.resolve("sys/class").resolve(sensor);
      if (Files.exists(file)) {
        return new BigDecimal(firstWord(file)).movePointLeft(3).setScale(0, RoundingMode.HALF_UP);
      }
    }
    throw new IOException("this machine has no temperature sensor");
  }

  private String defaultInterface() throws IOException {
    Path routes = root.resolve("proc/net/route");
    for (String line : Files.exists(routes) ? Files.readAllLines(routes) : List.<String>of()) {
      String[] columns = line.split("\t");
      if (columns.length > 1 && columns[1].equals("00000000")) {
        return columns[0];
      }
    }
    return "";
  }

  private static long kilobytes(List<String> lines, String label) throws IOException {
    for (String line : lines) {
      if (line.startsWith(label)) {
        return Long.parseLong(line.replaceAll("\\D", ""));
      }
    }
    throw new IOException("the kernel does not report " + label);
  }

  private static BigDecimal percent(long part, long whole) throws IOException {
    if (whole <= 0) {
      throw new IOException("the size is unknown");
    }
    return BigDecimal.valueOf(Math.round(100.0 * part / whole));
  }

  private static String firstWord(Path file) throws IOException {
    // Files of /proc/sys give nothing to a second read, so the first must take the whole line.
    return String.join(" ", Files.readAllLines(file)).strip().split(" ", 2)[0];
  }
}
