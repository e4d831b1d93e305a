package pilotlight.mqtt.session;

import java.io.IOException;
import java.io.InputStream;

/** An input stream that is defined by how it reads a block. For one thread. */
abstract class BlockInput extends InputStream {
  private final byte[] one = new byte[1];

  /** Waits for at least one byte, and returns how many were read; -1 at the end. */
  abstract int readSome(byte[] bytes, int offset, int length) throws IOException;

  @Override
  public final int read(byte[] bytes, int offset, int length) throws IOException {
    return length == 0 ? 0 : readSome(bytes, offset, length);
  }

  @Override
  public final int read() throws IOException {
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
