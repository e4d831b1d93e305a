package pilotlight.driver.core.plan;

import static pilotlight.driver.core.plan.Axis.COLUMNS;
import static pilotlight.driver.core.plan.Axis.ROWS;

import java.time.Duration;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.driver.core.chip.Dialect;
import pilotlight.driver.core.chip.PixelFormat;

/**
 * What the parts of a window cost in bus time, in nanoseconds. On 4-wire SPI each change between
 * command and data is two system calls, which outweigh dozens of bytes.
 *
 * @param address the pixels of one column address in one row
 * @param range setting one address range
 * @param write starting to write after that
 * @param resume starting to write the previous window again
 */
public record CostModel(long address, long range, long write, long resume) {
  private static final int RANGE_BYTES = 3;

  /** Works out the costs on one panel's bus from those of a system call. */
  public static CostModel of(
      DisplayWiring wiring,
      Dialect dialect,
      PixelFormat format,
      Duration spiCall,
      Duration gpioCall) {
    DisplayWiring.Spi spi = wiring.spi();
    long gpio = gpioCall.toNanos();
    long perByte;
    long turn; // D/C changes its level.
    if (spi == null) {
      perByte = Math.max(1, 2 * gpio);
      turn = gpio;
    } else if (wiring.bus() == Bus.SPI_3WIRE) {
      perByte = 9_000_000_000L / spi.hz();
      turn = 0;
    } else {
      perByte = 8_000_000_000L / spi.hz();
      turn = gpio + spiCall.toNanos();
    }
    boolean opened = dialect.beforePixels().isPresent();
    long write = (opened ? perByte : 0) + 2 * turn;
    return new CostModel(
        format.bytesPerColumn() * perByte,
        RANGE_BYTES * perByte + (dialect.parametersAreData() ? 2 * turn : 0),
        write,
        opened ? write : turn);
  }

  /** Returns the costs if every window is sent with both of its ranges. */
  public CostModel withoutReuse() {
    long window = write + 2 * range;
    return new CostModel(address, 0, window, window);
  }

  /** Returns the cost of sending a window right after another, or after {@link Windows#NONE}. */
  public long of(int window, int previous) {
    long pixels = address * Windows.area(window);
    if (window == previous) {
      return pixels + resume;
    }
    return pixels
        + write
        + (COLUMNS.same(window, previous) ? 0 : range)
        + (ROWS.same(window, previous) ? 0 : range);
  }

  /** Returns the cost of a window, less its pixels, that shares one range with the one before. */
  long neighbour() {
    return range + write;
  }
}
