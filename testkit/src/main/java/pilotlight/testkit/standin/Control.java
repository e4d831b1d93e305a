package pilotlight.testkit.standin;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** The memory that the stand-in shares with its tests. */
final class Control {
  private static final VarHandle LONGS =
      MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.nativeOrder());

  /** In the order of {@code struct control}. */
  enum Field {
    RECORD_END,
    RECORDING,
    SPI_CALLS,
    SPI_BYTES,
    LAST_SPI_NANOS,
    GPIO_CALLS,
    I2C_CALLS,
    BUFSIZ,
    GPIO_V1_ERROR,
    GPIO_V2_ERROR,
    GPIO_BIAS_ERROR,
    GPIO_CLOCK_OFFSET,
    NODES_REMOVED,
    I2C_OWNED_ADDRESS,
    I2C_SMBUS_ONLY,
    SPI_FAULTS,
    SPI_ERROR,
    GPIO_FAULTS,
    GPIO_ERROR,
    I2C_FAULTS,
    I2C_ERROR
  }

  private final ByteBuffer memory;

  Control(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE)) {
      long size = (long) Field.values().length * Long.BYTES;
      memory = channel.map(FileChannel.MapMode.READ_WRITE, 0, size);
    }
  }

  long get(Field field) {
    return (long) LONGS.getVolatile(memory, field.ordinal() * Long.BYTES);
  }

  void set(Field field, long value) {
    LONGS.setVolatile(memory, field.ordinal() * Long.BYTES, value);
  }
}
