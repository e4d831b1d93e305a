package pilotlight.testkit.standin;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import pilotlight.testkit.standin.Control.Field;

/**
 * A gateway's device nodes, for any process that is started with {@link #environment()}. They keep
 * their state and their record while processes come and go, and every method acts at once.
 *
 * <p>At first it is like a Raspberry Pi 4: {@code /dev/spidev0.0} to {@code 0.2} and {@code 1.0} to
 * {@code 1.2}; {@code /dev/gpiochip0}, labelled {@code pinctrl-bcm2711}, with lines {@code GPIO0}
 * to {@code GPIO57}; and {@code /dev/i2c-1} with a chip at 0x38. {@code /dev/ttyMODEM} is a serial
 * port that gives EDEADLK to an open that would wait for its carrier or make it the terminal.
 */
public final class StandIn {
  /** The variable that names the stand-in's folder. */
  public static final String FOLDER = "PILOTLIGHT_STANDIN";

  /** A count of faults that does not run out. */
  public static final long ALWAYS = Long.MAX_VALUE;

  public static final int EINTR = 4;
  public static final int EIO = 5;
  public static final int EINVAL = 22;
  public static final int ENOTTY = 25;
  public static final int EOPNOTSUPP = 95;
  public static final int ESHUTDOWN = 108;
  public static final int ETIMEDOUT = 110;
  public static final int EREMOTEIO = 121;

  private static final List<String> SOURCES = List.of("standin.c", "spi.c", "gpio.c", "i2c.c");
  private static final int REGISTERS = 256;

  private final Path folder;
  private final Control control;

  /** Successful calls since the stand-in was made. GPIO calls are changes of level, not claims. */
  public record Counts(long spiCalls, long spiBytes, long gpioCalls, long i2cCalls) {
    /** Returns what was added to an earlier count. */
    public Counts since(Counts earlier) {
      return new Counts(
          spiCalls - earlier.spiCalls,
          spiBytes - earlier.spiBytes,
          gpioCalls - earlier.gpioCalls,
          i2cCalls - earlier.i2cCalls);
    }
  }

  private StandIn(Path folder) throws IOException {
    this.folder = folder.toAbsolutePath();
    this.control = new Control(folder.resolve("control"));
  }

  /** Compiles the stand-in for this machine, and lays it out in a folder of its own. */
  public static StandIn create(Path folder) throws IOException, InterruptedException {
    return create(folder, Processor.HOST);
  }

  /** Compiles the stand-in for a processor, and lays it out in a folder of its own. */
  public static StandIn create(Path folder, Processor processor)
      throws IOException, InterruptedException {
    Files.createDirectories(folder.resolve("dev"));
    Files.createFile(folder.resolve("record"));
    StandIn standIn = new StandIn(folder);
    standIn.compile(processor);
    standIn.restore();
    return standIn;
  }

  /** Controls a stand-in that exists, such as the one under this very process. */
  public static StandIn in(Path folder) throws IOException {
    return new StandIn(folder);
  }

  /** Returns the variables that put a process on the stand-in. */
  public Map<String, String> environment() {
    return Map.of("LD_PRELOAD", folder.resolve("standin.so").toString(), FOLDER, folder.toString());
  }

  /** Goes back to the first nodes, with no faults. Counts and the record go on. */
  public void restore() throws IOException {
    try (var nodes = Files.newDirectoryStream(folder.resolve("dev"))) {
      for (Path node : nodes) {
        Files.delete(node);
      }
    }
    for (String device : List.of("0.0", "0.1", "0.2", "1.0", "1.1", "1.2")) {
      add("/dev/spidev" + device);
    }
    add("/dev/i2c-1");
    chips().add(0, "pinctrl-bcm2711", IntStream.range(0, 58).mapToObj(n -> "GPIO" + n).toList());
    for (Field field : Field.values()) {
      if (field.compareTo(Field.BUFSIZ) > 0) {
        control.set(field, 0);
      }
    }
    setSpiBuffer(4096);
    setRecording(true);
  }

  /** Returns the GPIO chips. */
  public Chips chips() {
    return new Chips(folder);
  }

  /** Adds an SPI or I2C node, such as {@code /dev/spidev2.0}. */
  public void add(String node) throws IOException {
    Files.write(file(node), new byte[REGISTERS]);
  }

  /** Removes a node. Of those who have it open, only GPIO lines notice: see {@link #failSpi}. */
  public void remove(String node) throws IOException {
    control.set(Field.NODES_REMOVED, 1);
    Files.delete(file(node));
  }

  /** Makes opening a node fail for want of permission, even for root, or work again. */
  public void setForbidden(String node, boolean forbidden) throws IOException {
    Files.setPosixFilePermissions(
        file(node), PosixFilePermissions.fromString(forbidden ? "r--r--r--" : "rw-rw-rw-"));
  }

  /** Sets spidev's {@code bufsiz}. */
  public void setSpiBuffer(int bytes) throws IOException {
    control.set(Field.BUFSIZ, bytes);
    Files.writeString(folder.resolve("bufsiz"), bytes + "\n");
  }

  /** Acts as a kernel that answers all requests of one GPIO ABI version with this errno. */
  public void withoutGpioAbi(int version, int errno) {
    control.set(version == 1 ? Field.GPIO_V1_ERROR : Field.GPIO_V2_ERROR, errno);
  }

  /** Acts as GPIO chips that answer a request for a pull-up with this errno. */
  public void withoutPullUps(int errno) {
    control.set(Field.GPIO_BIAS_ERROR, errno);
  }

  /** Acts as a kernel before 5.7, which times the edges of GPIO ABI 1 by the wall clock. */
  public void withWallClockEdges() {
    long wall = Duration.between(Instant.EPOCH, Instant.now()).toNanos();
    control.set(Field.GPIO_CLOCK_OFFSET, wall - System.nanoTime());
  }

  /** Lets a kernel driver own an I2C address; 0 for none. */
  public void setOwnedAddress(int address) {
    control.set(Field.I2C_OWNED_ADDRESS, address);
  }

  /** Makes the I2C adapters speak only SMBus. */
  public void setSmbusOnly(boolean only) {
    control.set(Field.I2C_SMBUS_ONLY, only ? 1 : 0);
  }

  /** Fails the next SPI messages, on any device. A count of 0 ends the fault. */
  public void failSpi(long count, int errno) {
    control.set(Field.SPI_ERROR, errno);
    control.set(Field.SPI_FAULTS, count);
  }

  /** Fails the next changes of level. */
  public void failGpio(long count, int errno) {
    control.set(Field.GPIO_ERROR, errno);
    control.set(Field.GPIO_FAULTS, count);
  }

  /** Fails the next I2C transactions. */
  public void failI2c(long count, int errno) {
    control.set(Field.I2C_ERROR, errno);
    control.set(Field.I2C_FAULTS, count);
  }

  /** Tells whether injected faults are still waiting for a call to fail. */
  public boolean hasFaultsLeft() {
    return control.get(Field.SPI_FAULTS) > 0
        || control.get(Field.GPIO_FAULTS) > 0
        || control.get(Field.I2C_FAULTS) > 0;
  }

  /** Sets the registers of the chip on an I2C bus, from 0 on. */
  public void setRegisters(String bus, byte[] registers) throws IOException {
    Files.write(file(bus), registers, WRITE);
  }

  /** Without recording, calls are only counted and timed, and make no system call. */
  public void setRecording(boolean recording) {
    control.set(Field.RECORDING, recording ? 1 : 0);
  }

  /** Returns the counts so far. Only reads memory. */
  public Counts counts() {
    return new Counts(
        control.get(Field.SPI_CALLS),
        control.get(Field.SPI_BYTES),
        control.get(Field.GPIO_CALLS),
        control.get(Field.I2C_CALLS));
  }

  /** Returns when the last SPI message ended, by {@link System#nanoTime()}. Only reads memory. */
  public long lastSpiNanos() {
    return control.get(Field.LAST_SPI_NANOS);
  }

  /** Returns a reader of the whole record. */
  public Recording recordFromStart() {
    return new Recording(folder.resolve("record"), control, 0);
  }

  /** Returns a reader of what is recorded from now on. */
  public Recording recordFromNow() {
    return new Recording(folder.resolve("record"), control, control.get(Field.RECORD_END));
  }

  private Path file(String node) {
    return folder.resolve(Path.of("/").relativize(Path.of(node)));
  }

  private void compile(Processor processor) throws IOException, InterruptedException {
    List<Object> arguments = new ArrayList<>();
    arguments.addAll(List.of("-shared", "-fPIC", "-fvisibility=hidden", "-U_FORTIFY_SOURCE"));
    // Newer 32-bit distributions define these, which would rename the functions to replace.
    arguments.addAll(List.of("-U_FILE_OFFSET_BITS", "-U_TIME_BITS"));
    arguments.addAll(List.of("-o", folder.resolve("standin.so")));
    unpack("standin.h");
    for (String source : SOURCES) {
      arguments.add(unpack(source));
    }
    processor.compile(arguments);
  }

  private Path unpack(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(StandIn.class.getResourceAsStream(name))) {
      Files.copy(in, folder.resolve(name));
    }
    return folder.resolve(name);
  }
}
