package pilotlight.testkit.standin;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A place in the stand-in's record. It can be read while a process is still adding to it. */
public final class Recording {
  /** The size of {@code struct entry}. */
  private static final int HEADER = 32;

  private final Path file;
  private final Control control;
  private long position;

  Recording(Path file, Control control, long position) {
    this.file = file;
    this.control = control;
    this.position = position;
  }

  /** Returns the events since the last call. */
  public List<WireEvent> next() throws IOException {
    byte[] fresh = new byte[Math.toIntExact(control.get(Control.Field.RECORD_END) - position)];
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      in.seek(position);
      in.readFully(fresh);
    }
    position += fresh.length;
    List<WireEvent> events = new ArrayList<>();
    ByteBuffer entries = ByteBuffer.wrap(fresh).order(ByteOrder.nativeOrder());
    while (entries.remaining() >= HEADER) {
      events.add(read(entries));
    }
    return events;
  }

  private static WireEvent read(ByteBuffer entries) throws IOException {
    long nanos = entries.getLong();
    int kind = entries.getInt();
    byte[] bytes = new byte[entries.getInt()];
    int bus = entries.getInt();
    int unit = entries.getInt();
    int hz = entries.getInt();
    int mode = entries.getInt();
    entries.get(bytes);
    return switch (kind) {
      case 1, 5 ->
          new WireEvent.Spi(nanos, "/dev/spidev" + bus + "." + unit, hz, mode, bytes, kind == 5);
      case 2, 3 -> new WireEvent.Levels(nanos, bus, kind == 2, levels(bytes));
      case 4 -> new WireEvent.I2cWrite(nanos, "/dev/i2c-" + bus, bytes);
      default -> throw new IOException("The record has an entry of unknown kind " + kind);
    };
  }

  private static Map<Integer, Boolean> levels(byte[] pairs) {
    Map<Integer, Boolean> levels = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      levels.put(pairs[i] & 0xFF, pairs[i + 1] != 0);
    }
    return levels;
  }
}
