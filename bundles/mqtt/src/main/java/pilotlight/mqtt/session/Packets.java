package pilotlight.mqtt.session;

import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.IOException;
import java.net.ProtocolException;

/** The fixed header of an MQTT 3.1.1 packet: a type in the high four bits, then a length. */
final class Packets {
  static final int CONNECT = 1;
  static final int CONNACK = 2;
  static final int PUBLISH = 3;
  static final int PUBACK = 4;
  static final int PUBREL = 6;
  static final int SUBSCRIBE = 8;
  static final int SUBACK = 9;
  static final int UNSUBSCRIBE = 10;
  static final int UNSUBACK = 11;
  static final int PINGRESP = 13;

  private static final int MORE = 0x80;

  private Packets() {}

  static int type(int firstByte) {
    return (firstByte >> 4) & 0x0F;
  }

  static int readLength(DataInput in) throws IOException {
    int length = 0;
    for (int shift = 0; shift < 28; shift += 7) {
      int digit = in.readUnsignedByte();
      length |= (digit & ~MORE) << shift;
      if (digit < MORE) {
        return length;
      }
    }
    throw malformed();
  }

  /** Returns a packet's start, for the caller to add the rest. */
  static ByteArrayOutputStream header(int firstByte, int length) {
    ByteArrayOutputStream packet = new ByteArrayOutputStream();
    packet.write(firstByte);
    int rest = length;
    for (; rest >= MORE; rest >>= 7) {
      packet.write(rest | MORE);
    }
    packet.write(rest);
    return packet;
  }

  static ProtocolException malformed() {
    return new ProtocolException(
        "what the server sent is not MQTT. Check the scheme and the port in url.");
  }
}
