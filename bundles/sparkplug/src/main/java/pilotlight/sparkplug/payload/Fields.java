package pilotlight.sparkplug.payload;

import static java.nio.charset.StandardCharsets.UTF_8;

import pilotlight.api.RefusedException;

/** A cursor over the fields of one protobuf message. */
final class Fields {
  private static final int VARINT = 0;
  private static final int FIXED_64 = 1;
  private static final int DELIMITED = 2;
  private static final int FIXED_32 = 5;

  private final byte[] bytes;
  private final int end;
  private int at;
  private int number;
  private int wireType;

  /** The field's value or, if it is delimited, its length. */
  private long bits;

  Fields(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  private Fields(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.at = start;
    this.end = end;
  }

  /** Moves to the next field, and tells whether there is one. */
  boolean next() throws RefusedException {
    if (at == end) {
      return false;
    }
    long key = varint();
    number = (int) (key >>> 3);
    wireType = (int) (key & 7);
    bits =
        switch (wireType) {
          case VARINT, DELIMITED -> varint();
          case FIXED_64 -> littleEndian(Long.BYTES);
          case FIXED_32 -> littleEndian(Integer.BYTES);
          default -> throw malformed();
        };
    require(number > 0);
    if (wireType == DELIMITED) {
      require(bits >= 0 && bits <= end - at);
      at += (int) bits;
    }
    return true;
  }

  int number() {
    return number;
  }

  long integer() throws RefusedException {
    require(wireType == VARINT);
    return bits;
  }

  float single() throws RefusedException {
    require(wireType == FIXED_32);
    return Float.intBitsToFloat((int) bits);
  }

  double real() throws RefusedException {
    require(wireType == FIXED_64);
    return Double.longBitsToDouble(bits);
  }

  String text() throws RefusedException {
    require(wireType == DELIMITED);
    return new String(bytes, at - (int) bits, (int) bits, UTF_8);
  }

  Fields message() throws RefusedException {
    require(wireType == DELIMITED);
    return new Fields(bytes, at - (int) bits, at);
  }

  private long varint() throws RefusedException {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE && at < end; shift += 7) {
      byte digit = bytes[at++];
      value |= (long) (digit & 0x7F) << shift;
      if (digit >= 0) {
        return value;
      }
    }
    throw malformed();
  }

  private long littleEndian(int size) throws RefusedException {
    require(size <= end - at);
    long value = 0;
    for (int i = 0; i < size; i++) {
      value |= (bytes[at++] & 0xFFL) << (8 * i);
    }
    return value;
  }

  private static void require(boolean wellFormed) throws RefusedException {
    if (!wellFormed) {
      throw malformed();
    }
  }

  private static RefusedException malformed() {
    return new RefusedException("the message is no Sparkplug B payload");
  }
}
