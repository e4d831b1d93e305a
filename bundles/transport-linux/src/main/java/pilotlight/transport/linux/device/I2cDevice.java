package pilotlight.transport.linux.device;

import java.io.IOException;
import pilotlight.foundation.text.Quote;
import pilotlight.transport.linux.kernel.Abi;
import pilotlight.transport.linux.kernel.Abi.I2cMsg;
import pilotlight.transport.linux.kernel.Abi.I2cRdwrIoctlData;
import pilotlight.transport.linux.kernel.Descriptor;
import pilotlight.transport.linux.kernel.Errno;
import pilotlight.transport.linux.kernel.Struct;
import pilotlight.transport.linux.kernel.SystemCallException;

/** A chip with 8-bit register numbers, at one address of an i2c-dev bus. */
public final class I2cDevice implements AutoCloseable {
  private static final String BUS = "i2c.device";
  private static final String ADDRESS = "i2c.address";
  private static final String OTHER_BUS =
      "Use another bus, or make one from two lines with i2c-gpio.";
  private static final int REGISTERS = 256;

  /** Where the second message lies. Not a constant, because its value needs JNA to be loaded. */
  private final int second = I2cMsg.SIZE;

  private final String place;
  private final Descriptor node;
  private final Struct sent = new Struct(2);
  private final Struct received = new Struct(REGISTERS);
  private final Struct messages = new Struct(2 * I2cMsg.SIZE);
  private final Struct transaction = new Struct(I2cRdwrIoctlData.SIZE);

  private I2cDevice(String device, int address, Descriptor node) {
    this.place = "0x%02x on %s".formatted(address, Quote.printable(device));
    this.node = node;
    messages
        .put16(I2cMsg.ADDR, address)
        .putPointer(I2cMsg.BUF, sent)
        .put16(second + I2cMsg.ADDR, address)
        .put16(second + I2cMsg.FLAGS, Abi.I2C_M_RD)
        .putPointer(second + I2cMsg.BUF, received);
    transaction.putPointer(I2cRdwrIoctlData.MSGS, messages);
  }

  /** Opens a bus and makes sure that the address is ours to use. Nothing is sent yet. */
  public static I2cDevice open(String device, int address) throws IOException {
    I2cDevice opened = new I2cDevice(device, address, NodeKind.I2C.open(BUS, device));
    try {
      opened.checkAdapter(Quote.printable(device));
      opened.checkAddress(address);
      return opened;
    } catch (IOException e) {
      opened.close();
      throw e;
    }
  }

  /** Reads consecutive registers, in one transaction with a repeated start. */
  public void read(int register, byte[] into) throws IOException {
    if (into.length > REGISTERS) {
      throw new IllegalArgumentException("There are only " + REGISTERS + " registers.");
    }
    sent.put8(0, register);
    messages.put16(I2cMsg.LEN, 1).put16(second + I2cMsg.LEN, into.length);
    transact(2);
    received.getBytes(into);
  }

  /** Writes one register. */
  public void write(int register, int value) throws IOException {
    sent.put8(0, register).put8(1, value);
    messages.put16(I2cMsg.LEN, 2);
    transact(1);
  }

  @Override
  public void close() {
    node.close();
  }

  private void checkAdapter(String device) throws IOException {
    Struct functions = new Struct(Long.BYTES);
    try {
      node.ioctl(Abi.I2C_FUNCS, functions);
    } catch (SystemCallException e) {
      throw e.explained(BUS, "use " + device, NodeKind.I2C.wrongKindCure());
    }
    if ((functions.getLong(0) & Abi.I2C_FUNC_I2C) == 0) {
      throw new IOException(
          BUS
              + ": "
              + device
              + " speaks only SMBus, which cannot read ten fingers at once. "
              + OTHER_BUS);
    }
  }

  /** Transactions never ask who owns an address; only this request does. */
  private void checkAddress(int address) throws IOException {
    try {
      node.ioctl(Abi.I2C_SLAVE, address);
    } catch (SystemCallException e) {
      throw e.explained(
          ADDRESS,
          "claim " + place,
          e.errno() == Errno.EBUSY
              ? "A kernel driver owns it. Remove its overlay, or unbind it (often edt_ft5x06)."
              : "Give a 7-bit address.");
    }
  }

  private void transact(int count) throws IOException {
    try {
      if (node.ioctl(Abi.I2C_RDWR, transaction.put32(I2cRdwrIoctlData.NMSGS, count)) != count) {
        throw new IOException(BUS + ": " + place + " broke off. Check the wires and pull-ups.");
      }
    } catch (SystemCallException e) {
      boolean silent = e.errno() == Errno.ENXIO || e.errno() == Errno.EREMOTEIO;
      throw e.explained(silent ? ADDRESS : BUS, "reach " + place, cure(e.errno()));
    }
  }

  private static String cure(Errno errno) {
    return switch (errno) {
      case ENXIO, EREMOTEIO ->
          "Check the address, the chip's supply, and that its reset pin is high.";
      case EOPNOTSUPP -> "This adapter cannot read that much after a repeated start. " + OTHER_BUS;
      case ENODEV, ESHUTDOWN -> "Look for the I2C adapter in the kernel's log (dmesg).";
      // Many adapters have no errno of their own for a chip that does not answer.
      case EIO -> "Check the address and the chip's supply, then SDA, SCL and their 4.7k pull-ups.";
      default -> "Check SDA, SCL and their 4.7k pull-ups.";
    };
  }
}
