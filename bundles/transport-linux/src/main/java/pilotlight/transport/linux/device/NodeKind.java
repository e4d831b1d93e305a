package pilotlight.transport.linux.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pilotlight.foundation.text.Quote;
import pilotlight.transport.linux.kernel.Descriptor;
import pilotlight.transport.linux.kernel.Errno;
import pilotlight.transport.linux.kernel.SystemCallException;

/** The three kinds of device node: how to find them, open them, and cure what prevents it. */
public enum NodeKind {
  SPI("spidev", "spi", "Enable spidev (on a Raspberry Pi: dtparam=spi=on in config.txt)."),
  GPIO("gpiochip", "gpio", "The kernel needs the GPIO character device (CONFIG_GPIO_CDEV)."),
  I2C("i2c-", "i2c", "Load i2c-dev, and enable the bus (on a Raspberry Pi: dtparam=i2c_arm=on).");

  /** Ends a cure that more facts would help with. */
  static final String SEE_DOCTOR = "\"pilotlight doctor\" lists what there is.";

  private static final int USUAL_NODES = 32;
  private static final int USUAL_CHIP_SELECTS = 4;

  private final String prefix;
  private final String usualGroup;
  private final String enabling;

  NodeKind(String prefix, String usualGroup, String enabling) {
    this.prefix = prefix;
    this.usualGroup = usualGroup;
    this.enabling = enabling;
  }

  /** Returns the paths of the nodes that exist, whether or not they may be opened. */
  public List<String> present() throws IOException {
    Descriptor.loadNativeCode();
    // A sandbox may let a node be opened although /dev cannot be listed.
    Stream<String> usual =
        IntStream.range(0, USUAL_NODES)
            .mapToObj(n -> this == SPI ? n / USUAL_CHIP_SELECTS + "." + n % USUAL_CHIP_SELECTS : n)
            .map(number -> prefix + number);
    String[] listed = Objects.requireNonNullElse(Path.of("/dev").toFile().list(), new String[0]);
    return Stream.concat(usual, Arrays.stream(listed).filter(name -> name.startsWith(prefix)))
        .distinct()
        .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
        .map(name -> "/dev/" + name)
        .filter(NodeKind::exists)
        .toList();
  }

  /** Returns how to make the kernel offer such nodes. */
  public String enabling() {
    return enabling;
  }

  /** Returns a path with its links followed, or as it is if that fails. */
  static String realPath(String path) {
    try {
      return Path.of(path).toRealPath().toString();
    } catch (IOException | InvalidPathException e) {
      return path;
    }
  }

  Descriptor open(String setting, String path) throws IOException {
    Descriptor.loadNativeCode();
    try {
      return Descriptor.open(path);
    } catch (SystemCallException e) {
      throw e.explained(setting, "open " + Quote.printable(path), cure(e.errno(), path));
    }
  }

  /** Returns the cure for a node that opens but does not understand this kind's requests. */
  String wrongKindCure() {
    return "Name a node such as /dev/" + prefix + (this == SPI ? "0.0" : "1") + ". " + SEE_DOCTOR;
  }

  private String cure(Errno errno, String path) throws IOException {
    return switch (errno) {
      case ENOENT, ENODEV, ENXIO -> {
        List<String> others = present();
        yield others.isEmpty()
            ? enabling
            : "This machine has "
                + String.join(", ", others)
                + ". Choose one, or enable the other.";
      }
      case EACCES -> permissionCure(path);
      case EPERM -> "Let the service or container use the device (DeviceAllow=, or --device).";
      case EMFILE -> "Raise the limit of open files (LimitNOFILE=).";
      default -> wrongKindCure();
    };
  }

  private String permissionCure(String path) {
    String joining = "Add user " + System.getProperty("user.name") + " to group ";
    try {
      PosixFileAttributes node = Files.readAttributes(Path.of(path), PosixFileAttributes.class);
      String group = node.group().getName();
      return node.permissions().contains(PosixFilePermission.GROUP_WRITE) && !group.equals("root")
          ? joining + group + ", and start again."
          : "Only its owner may use it. Give it a group and mode 0660 with a udev rule.";
    } catch (IOException e) {
      return joining + usualGroup + ", and start again.";
    }
  }

  private static boolean exists(String path) {
    try (Descriptor node = Descriptor.open(path)) {
      return true;
    } catch (SystemCallException e) {
      return e.errno() != Errno.ENOENT;
    }
  }
}
