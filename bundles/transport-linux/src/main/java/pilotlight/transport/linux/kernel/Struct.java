package pilotlight.transport.linux.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Zeroed native memory, read and written by offset without a native call or an allocation. It lives
 * as long as this object: keep a struct in a field while another holds its address.
 */
public final class Struct {
  private final ByteBuffer memory;
  private final Pointer pointer;

  public Struct(int size) {
    memory = ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
    pointer = Native.getDirectBufferPointer(memory);
  }

  public int size() {
    return memory.capacity();
  }

  public Struct put8(int offset, int value) {
    memory.put(offset, (byte) value);
    return this;
  }

  public Struct put16(int offset, int value) {
    memory.putShort(offset, (short) value);
    return this;
  }

  public Struct put32(int offset, int value) {
    memory.putInt(offset, value);
    return this;
  }

  public Struct put64(int offset, long value) {
    memory.putLong(offset, value);
    return this;
  }

  /** Writes a C pointer, which has the JVM's width. */
  public Struct putPointer(int offset, Struct target) {
    return Native.POINTER_SIZE == Long.BYTES
        ? put64(offset, target.address())
        : put32(offset, (int) target.address());
  }

  /** Writes text, which must leave room for a closing zero. */
  public Struct putText(int offset, int size, String text) {
    memory.slice(offset, size - 1).put(text.getBytes(UTF_8));
    return this;
  }

  /** Copies bytes to the start. */
  public void putBytes(byte[] bytes, int offset, int length) {
    memory.put(0, bytes, offset, length);
  }

  /** Copies bytes from the start. */
  public void getBytes(byte[] into) {
    memory.get(0, into);
  }

  public int get8(int offset) {
    return memory.get(offset) & 0xFF;
  }

  public int get16(int offset) {
    return memory.getShort(offset) & 0xFFFF;
  }

  public int get32(int offset) {
    return memory.getInt(offset);
  }

  public long get64(int offset) {
    return memory.getLong(offset);
  }

  /** Reads a C {@code long}, which has the JVM's width. */
  public long getLong(int offset) {
    return Native.LONG_SIZE == Long.BYTES ? get64(offset) : get32(offset);
  }

  /** Reads text up to its first zero. */
  public String getText(int offset, int size) {
    int length = 0;
    while (length < size && memory.get(offset + length) != 0) {
      length++;
    }
    return UTF_8.decode(memory.slice(offset, length)).toString();
  }

  /** Returns the address, zero-extended on a 32-bit JVM. */
  public long address() {
    return Pointer.nativeValue(pointer);
  }

  Pointer pointer() {
    return pointer;
  }
}
