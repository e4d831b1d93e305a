package pilotlight.driver.core.panel;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pilotlight.api.display.ControllerFunction;

/**
 * What a driver tells its successor through a parked port. The successor may be another release, so
 * fields are only ever added at the end.
 *
 * @param darkAt when the picture on the glass stops counting as live, on the monotonic clock
 * @param applied the functions that came through the service, not from settings
 */
record Note(
    boolean lit, boolean awake, double contrast, long darkAt, List<ControllerFunction> applied) {
  private static final byte FORMAT = 1;
  private static final int HEAD = 3 + Double.BYTES + Long.BYTES + 1;

  static Optional<Note> read(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (bytes.length < HEAD || in.get() != FORMAT) {
      return Optional.empty();
    }
    return Optional.of(
        new Note(in.get() != 0, in.get() != 0, in.getDouble(), in.getLong(), functions(in)));
  }

  byte[] bytes() {
    ByteBuffer out =
        ByteBuffer.allocate(HEAD + applied.size() * FunctionCodec.BYTES)
            .put(FORMAT)
            .put((byte) (lit ? 1 : 0))
            .put((byte) (awake ? 1 : 0))
            .putDouble(contrast)
            .putLong(darkAt)
            .put((byte) applied.size());
    applied.forEach(function -> FunctionCodec.write(function, out));
    return out.array();
  }

  private static List<ControllerFunction> functions(ByteBuffer in) {
    List<ControllerFunction> functions = new ArrayList<>();
    for (int left = in.get(); left > 0 && in.remaining() >= FunctionCodec.BYTES; left--) {
      FunctionCodec.read(in).ifPresent(functions::add);
    }
    return functions;
  }
}
