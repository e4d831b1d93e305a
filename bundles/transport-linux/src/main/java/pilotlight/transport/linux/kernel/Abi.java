package pilotlight.transport.linux.kernel;

import com.sun.jna.Native;
import com.sun.jna.Platform;

/**
 * The kernel's interface, as on x86, ARM and RISC-V. Constants have the names of their macros; a
 * nested class has the name of a struct, and holds its size and its fields' offsets. A test
 * compiles every one of them against the kernel's headers by that rule.
 */
public final class Abi {
  public static final int O_RDWR = 2;
  public static final int O_NOCTTY = 0x100;
  public static final int O_NONBLOCK = 0x800;
  public static final int O_CLOEXEC = 0x80000;
  public static final int EFD_CLOEXEC = 0x80000;
  public static final int POLLIN = 1;

  /** {@code SPI_IOC_MESSAGE(1)}. */
  public static final int SPI_IOC_MESSAGE_1 = 0x40206B00;

  public static final int SPI_IOC_RD_MODE = 0x80016B01;
  public static final int SPI_IOC_WR_MODE = 0x40016B01;
  public static final int SPI_IOC_WR_BITS_PER_WORD = 0x40016B03;
  public static final int SPI_IOC_WR_MAX_SPEED_HZ = 0x40046B04;
  public static final int SPI_CS_HIGH = 0x04;

  public static final int GPIO_MAX_NAME_SIZE = 32;
  public static final int GPIO_GET_CHIPINFO_IOCTL = 0x8044B401;

  public static final int GPIO_V2_GET_LINEINFO_IOCTL = 0xC100B405;
  public static final int GPIO_V2_GET_LINE_IOCTL = 0xC250B407;
  public static final int GPIO_V2_LINE_GET_VALUES_IOCTL = 0xC010B40E;
  public static final int GPIO_V2_LINE_SET_VALUES_IOCTL = 0xC010B40F;
  public static final int GPIO_V2_LINE_FLAG_USED = 0x01;
  public static final int GPIO_V2_LINE_FLAG_INPUT = 0x04;
  public static final int GPIO_V2_LINE_FLAG_OUTPUT = 0x08;
  public static final int GPIO_V2_LINE_FLAG_EDGE_RISING = 0x10;
  public static final int GPIO_V2_LINE_FLAG_EDGE_FALLING = 0x20;
  public static final int GPIO_V2_LINE_FLAG_BIAS_PULL_UP = 0x100;
  public static final int GPIO_V2_LINE_EVENT_RISING_EDGE = 1;
  public static final int GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES = 2;

  public static final int GPIO_GET_LINEINFO_IOCTL = 0xC048B402;
  public static final int GPIO_GET_LINEHANDLE_IOCTL = 0xC16CB403;
  public static final int GPIO_GET_LINEEVENT_IOCTL = 0xC030B404;
  public static final int GPIOHANDLE_GET_LINE_VALUES_IOCTL = 0xC040B408;
  public static final int GPIOHANDLE_SET_LINE_VALUES_IOCTL = 0xC040B409;
  public static final int GPIOLINE_FLAG_KERNEL = 0x01;
  public static final int GPIOHANDLE_REQUEST_INPUT = 0x01;
  public static final int GPIOHANDLE_REQUEST_OUTPUT = 0x02;
  public static final int GPIOHANDLE_REQUEST_BIAS_PULL_UP = 0x20;
  public static final int GPIOEVENT_EVENT_RISING_EDGE = 0x01;
  public static final int GPIOEVENT_REQUEST_BOTH_EDGES = 0x03;
  public static final int GPIOEVENT_REQUEST_FALLING_EDGE = 0x02;

  public static final int I2C_SLAVE = 0x0703;
  public static final int I2C_FUNCS = 0x0705;
  public static final int I2C_RDWR = 0x0707;
  public static final int I2C_FUNC_I2C = 0x01;
  public static final int I2C_M_RD = 0x01;

  private Abi() {}

  /** What {@code poll} waits for. */
  public static final class Pollfd {
    public static final int SIZE = 8;
    public static final int FD = 0;
    public static final int EVENTS = 4;
    public static final int REVENTS = 6;

    private Pollfd() {}
  }

  /** One SPI transfer. */
  public static final class SpiIocTransfer {
    public static final int SIZE = 32;
    public static final int TX_BUF = 0;
    public static final int LEN = 16;
    public static final int SPEED_HZ = 20;
    public static final int BITS_PER_WORD = 26;
    public static final int CS_CHANGE = 27;

    private SpiIocTransfer() {}
  }

  /** What a GPIO chip says of itself. */
  public static final class GpiochipInfo {
    public static final int SIZE = 68;
    public static final int NAME = 0;
    public static final int LABEL = 32;
    public static final int LINES = 64;

    private GpiochipInfo() {}
  }

  /** What a chip says of a line. */
  public static final class GpioV2LineInfo {
    public static final int SIZE = 256;
    public static final int NAME = 0;
    public static final int CONSUMER = 32;
    public static final int OFFSET = 64;
    public static final int FLAGS = 72;

    private GpioV2LineInfo() {}
  }

  /** A claim of lines. */
  public static final class GpioV2LineRequest {
    public static final int SIZE = 592;
    public static final int OFFSETS = 0;
    public static final int CONSUMER = 256;
    public static final int CONFIG = 288;
    public static final int NUM_LINES = 560;
    public static final int EVENT_BUFFER_SIZE = 564;
    public static final int FD = 588;

    private GpioV2LineRequest() {}
  }

  /** How claimed lines behave. */
  public static final class GpioV2LineConfig {
    public static final int FLAGS = 0;
    public static final int NUM_ATTRS = 8;
    public static final int ATTRS = 32;

    private GpioV2LineConfig() {}
  }

  /** An attribute, and the lines that it is for. */
  public static final class GpioV2LineConfigAttribute {
    public static final int ATTR = 0;
    public static final int MASK = 16;

    private GpioV2LineConfigAttribute() {}
  }

  /** One attribute of lines. */
  public static final class GpioV2LineAttribute {
    public static final int ID = 0;
    public static final int VALUES = 8;

    private GpioV2LineAttribute() {}
  }

  /** Levels. Bits count the lines of the request, not those of the chip. */
  public static final class GpioV2LineValues {
    public static final int SIZE = 16;
    public static final int BITS = 0;
    public static final int MASK = 8;

    private GpioV2LineValues() {}
  }

  /** An edge. */
  public static final class GpioV2LineEvent {
    public static final int SIZE = 48;
    public static final int TIMESTAMP_NS = 0;
    public static final int ID = 8;

    private GpioV2LineEvent() {}
  }

  /** What a chip says of a line, in version 1. */
  public static final class GpiolineInfo {
    public static final int SIZE = 72;
    public static final int LINE_OFFSET = 0;
    public static final int FLAGS = 4;
    public static final int NAME = 8;
    public static final int CONSUMER = 40;

    private GpiolineInfo() {}
  }

  /** A claim of lines, in version 1. */
  public static final class GpiohandleRequest {
    public static final int SIZE = 364;
    public static final int LINEOFFSETS = 0;
    public static final int FLAGS = 256;
    public static final int DEFAULT_VALUES = 260;
    public static final int CONSUMER_LABEL = 324;
    public static final int LINES = 356;
    public static final int FD = 360;

    private GpiohandleRequest() {}
  }

  /** Levels in version 1, one byte for each line. */
  public static final class GpiohandleData {
    public static final int SIZE = 64;

    private GpiohandleData() {}
  }

  /** A claim of one line's edges, in version 1. */
  public static final class GpioeventRequest {
    public static final int SIZE = 48;
    public static final int LINEOFFSET = 0;
    public static final int HANDLEFLAGS = 4;
    public static final int EVENTFLAGS = 8;
    public static final int CONSUMER_LABEL = 12;
    public static final int FD = 44;

    private GpioeventRequest() {}
  }

  /** An edge, in version 1. Only 32-bit x86 does not pad it. */
  public static final class GpioeventData {
    public static final int SIZE = Platform.isIntel() && !Platform.is64Bit() ? 12 : 16;
    public static final int TIMESTAMP = 0;
    public static final int ID = 8;

    private GpioeventData() {}
  }

  /** One I2C message. It holds a pointer, so its size follows the JVM, not the kernel. */
  public static final class I2cMsg {
    public static final int SIZE = 8 + Native.POINTER_SIZE;
    public static final int ADDR = 0;
    public static final int FLAGS = 2;
    public static final int LEN = 4;
    public static final int BUF = 8;

    private I2cMsg() {}
  }

  /** One I2C transaction. */
  public static final class I2cRdwrIoctlData {
    public static final int SIZE = 2 * Native.POINTER_SIZE;
    public static final int MSGS = 0;
    public static final int NMSGS = Native.POINTER_SIZE;

    private I2cRdwrIoctlData() {}
  }
}
