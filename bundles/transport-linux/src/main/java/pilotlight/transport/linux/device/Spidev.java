package pilotlight.transport.linux.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.foundation.text.Quote;
import pilotlight.transport.core.Board;
import pilotlight.transport.linux.kernel.Abi;
import pilotlight.transport.linux.kernel.Abi.SpiIocTransfer;
import pilotlight.transport.linux.kernel.Descriptor;
import pilotlight.transport.linux.kernel.Errno;
import pilotlight.transport.linux.kernel.Struct;
import pilotlight.transport.linux.kernel.SystemCallException;

/** An open spidev node. One message is one system call, and allocates nothing. */
public final class Spidev implements Board.SpiDevice {
  private static final String SETTING = "spi.device";
  private static final Path BUFFER_SIZE = Path.of("/sys/module/spidev/parameters/bufsiz");
  private static final int DEFAULT_BUFFER = 4096;

  /** More than any frame. A larger buffer would only cost memory. */
  private static final int LARGEST_USEFUL = 64 * 1024;

  /** The kernel rounds a transfer up to its DMA alignment before checking it; arm64's is widest. */
  private static final int ALIGNMENT = 128;

  private final String device;
  private final Descriptor node;
  private final Struct payload = new Struct(messageLimit());
  private final Struct transfer = new Struct(SpiIocTransfer.SIZE);
  private final boolean mayHold;
  private boolean held;

  private Spidev(DisplayWiring.Spi spi, Descriptor node, boolean mayHold) {
    this.mayHold = mayHold;
    this.device = Quote.printable(spi.device());
    this.node = node;
    // The node's own clock is shared with whoever else opens it, so each transfer names ours.
    transfer
        .put64(SpiIocTransfer.TX_BUF, payload.address())
        .put32(SpiIocTransfer.SPEED_HZ, spi.hz())
        .put8(SpiIocTransfer.BITS_PER_WORD, Byte.SIZE);
  }

  /**
   * Opens a node, and sets its mode and clock.
   *
   * @param mayHold whether chip select may stay low between messages, where the panel would take
   *     the bytes for any other device as its own
   */
  public static Spidev open(DisplayWiring.Spi spi, boolean mayHold) throws IOException {
    Spidev opened = new Spidev(spi, NodeKind.SPI.open(SETTING, spi.device()), mayHold);
    try {
      opened.configure(spi);
      return opened;
    } catch (IOException e) {
      opened.close();
      throw e;
    }
  }

  /** Checks that a node can be used, and changes nothing. */
  public static void check(String device) throws IOException {
    try (Descriptor node = NodeKind.SPI.open(SETTING, device)) {
      node.ioctl(Abi.SPI_IOC_RD_MODE, new Struct(1));
    } catch (SystemCallException e) {
      throw e.explained(SETTING, "use " + Quote.printable(device), NodeKind.SPI.wrongKindCure());
    }
  }

  /** Tells which controller a node belongs to: {@code /dev/spidev<controller>.<chip select>}. */
  public static Board.SpiAddress locate(String device) {
    String real = NodeKind.realPath(device);
    return new Board.SpiAddress(real.replaceFirst("\\.\\d+$", ""), real);
  }

  /** Returns the most bytes that the kernel takes in one message. */
  public static int messageLimit() {
    int size;
    try {
      size = Integer.parseInt(Files.readString(BUFFER_SIZE).strip());
    } catch (IOException | NumberFormatException e) {
      size = DEFAULT_BUFFER;
    }
    return size < ALIGNMENT ? size : Math.min(LARGEST_USEFUL, size - size % ALIGNMENT);
  }

  @Override
  public int limit() {
    return payload.size();
  }

  @Override
  public void send(byte[] bytes, int offset, int length, boolean hold) throws IOException {
    payload.putBytes(bytes, offset, length);
    boolean holds = hold && mayHold;
    // On a message's last transfer, this flag keeps the chip selected.
    transfer.put8(SpiIocTransfer.CS_CHANGE, holds ? 1 : 0);
    try {
      node.ioctlOnce(Abi.SPI_IOC_MESSAGE_1, transfer.put32(SpiIocTransfer.LEN, length));
      held = holds;
    } catch (SystemCallException e) {
      throw e.explained(SETTING, "send to " + device, sendingCure(e.errno()));
    }
  }

  @Override
  public void close() {
    try (node) {
      if (held) {
        // Closing would leave the chip selected. Any setup deselects it.
        node.ioctl(Abi.SPI_IOC_WR_BITS_PER_WORD, new Struct(1).put8(0, Byte.SIZE));
      }
    } catch (SystemCallException deviceIsGone) {
      held = false;
    }
  }

  private void configure(DisplayWiring.Spi spi) throws IOException {
    Struct value = new Struct(Integer.BYTES);
    String setting = SETTING;
    try {
      node.ioctl(Abi.SPI_IOC_RD_MODE, value);
      setting = "spi.mode";
      // Some 5.x kernels set the active-high flag for their own use. Clearing it breaks chip
      // select.
      node.ioctl(
          Abi.SPI_IOC_WR_MODE, value.put8(0, (value.get8(0) & Abi.SPI_CS_HIGH) | spi.mode()));
      node.ioctl(Abi.SPI_IOC_WR_BITS_PER_WORD, value.put8(0, Byte.SIZE));
      setting = "spi.hz";
      node.ioctl(Abi.SPI_IOC_WR_MAX_SPEED_HZ, value.put32(0, spi.hz()));
    } catch (SystemCallException e) {
      throw e.explained(
          setting,
          "set up " + device,
          setting.equals(SETTING)
              ? NodeKind.SPI.wrongKindCure()
              : "This SPI controller does not offer that value. Try another.");
    }
  }

  private static String sendingCure(Errno errno) {
    return switch (errno) {
      case EMSGSIZE -> "Make " + BUFFER_SIZE + " readable, or raise spidev.bufsiz to 4096.";
      case EINVAL -> "This SPI controller may not reach that clock. Try another spi.hz.";
      case ESHUTDOWN, ENODEV -> "Bind the spidev driver again.";
      default -> "Look for the SPI controller in the kernel's log (dmesg).";
    };
  }
}
