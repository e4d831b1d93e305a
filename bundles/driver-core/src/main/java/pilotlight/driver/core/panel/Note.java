package pilotlight.driver.core.panel;

import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * What a driver tells its successor through a parked port. The successor may be another release, so
 * fields are only ever added at the end.
 *
 * @param darkAt when the picture on the glass stops counting as live, on the monotonic clock
 */
record Note(boolean lit, boolean awake, double contrast, long darkAt) {
  private static final byte FORMAT = 1;
  private static final int LENGTH = 3 + Double.BYTES + Long.BYTES;

  static Optional<Note> read(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (bytes.length < LENGTH || in.get() != FORMAT) {
      return Optional.empty();
    }
    return Optional.of(new Note(in.get() != 0, in.get() != 0, in.getDouble(), in.getLong()));
  }

  byte[] bytes() {
    return ByteBuffer.allocate(LENGTH)
        .put(FORMAT)
        .put((byte) (lit ? 1 : 0))
        .put((byte) (awake ? 1 : 0))
        .putDouble(contrast)
        .putLong(darkAt)
        .array();
  }
}
