package pilotlight.mqtt.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import pilotlight.foundation.text.Quote;
import pilotlight.mqtt.settings.Endpoint;

/**
 * A client's WebSocket (RFC 6455) as two byte streams. Paho's own reads each frame whole, however
 * large, before anything can look at it.
 */
final class WebSocket {
  private static final String ACCEPT_SALT = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
  private static final int LONGEST_ANSWER = 16 * 1024;
  private static final int FINAL = 0x80;
  private static final int MASKED = 0x80;
  private static final int BINARY = 0x2;
  private static final int CLOSE = 0x8;
  private static final int PING = 0x9;
  private static final int PONG = 0xA;
  private static final int LONGEST_SHORT = 125;
  private static final int LENGTH_IN_2_BYTES = 126;
  private static final int LENGTH_IN_8_BYTES = 127;
  private static final int LONGEST_SENT = 16 * 1024;

  private final SecureRandom random = new SecureRandom();
  private final DataInputStream in;
  private final OutputStream out;
  private long leftInFrame;

  /** Asks the server to switch from HTTP, and waits until it has. */
  WebSocket(InputStream in, OutputStream out, Endpoint endpoint) throws IOException {
    this.in = new DataInputStream(in);
    this.out = out;
    String key = Base64.getEncoder().encodeToString(randomBytes(16));
    String request =
        String.join(
            "\r\n",
            "GET " + endpoint.path() + " HTTP/1.1",
            "Host: " + endpoint.host() + ":" + endpoint.port(),
            "Upgrade: websocket",
            "Connection: Upgrade",
            "Sec-WebSocket-Key: " + key,
            "Sec-WebSocket-Protocol: mqtt",
            "Sec-WebSocket-Version: 13",
            "\r\n");
    out.write(request.getBytes(ISO_8859_1));
    String answer = readAnswer();
    if (!answer.startsWith("HTTP/1.1 101") || !answer.contains(proofOf(key))) {
      throw new ProtocolException(
          "the server refused a WebSocket with "
              + Quote.of(answer.split("\r\n", 2)[0])
              + ". Check the port and the path in url.");
    }
  }

  InputStream input() {
    return new BlockInput() {
      @Override
      int readSome(byte[] bytes, int offset, int length) throws IOException {
        while (leftInFrame == 0) {
          readFrameHeader();
        }
        int count = in.read(bytes, offset, (int) Math.min(length, leftInFrame));
        leftInFrame -= Math.max(0, count);
        return count;
      }
    };
  }

  OutputStream output() {
    return new BlockOutput() {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; done += LONGEST_SENT) {
          send(BINARY, bytes, offset + done, Math.min(LONGEST_SENT, length - done));
        }
      }
    };
  }

  private void readFrameHeader() throws IOException {
    int opcode = in.readUnsignedByte() & 0x0F;
    int size = in.readUnsignedByte();
    long length =
        switch (size) {
          case LENGTH_IN_2_BYTES -> in.readUnsignedShort();
          case LENGTH_IN_8_BYTES -> in.readLong();
          default -> size;
        };
    if ((size & MASKED) != 0 || length < 0 || (opcode >= CLOSE && length > LONGEST_SHORT)) {
      throw new ProtocolException("the server sent a broken WebSocket frame.");
    }
    if (opcode == CLOSE) {
      throw new EOFException();
    }
    if (opcode < CLOSE) {
      leftInFrame = length;
      return;
    }
    byte[] control = in.readNBytes((int) length);
    if (opcode == PING) {
      send(PONG, control, 0, control.length);
    }
  }

  private synchronized void send(int opcode, byte[] bytes, int offset, int length)
      throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(8 + length).put((byte) (FINAL | opcode));
    if (length <= LONGEST_SHORT) {
      frame.put((byte) (MASKED | length));
    } else {
      frame.put((byte) (MASKED | LENGTH_IN_2_BYTES)).putShort((short) length);
    }
    byte[] mask = randomBytes(4);
    frame.put(mask);
    for (int i = 0; i < length; i++) {
      frame.put((byte) (bytes[offset + i] ^ mask[i % 4]));
    }
    out.write(frame.array(), 0, frame.position());
  }

  private String readAnswer() throws IOException {
    StringBuilder answer = new StringBuilder();
    while (answer.indexOf("\r\n\r\n", answer.length() - 4) < 0) {
      int next = in.read();
      if (next < 0 || answer.length() == LONGEST_ANSWER) {
        throw new ProtocolException(
            "the server does not speak WebSocket. Check the scheme and the port in url.");
      }
      answer.append((char) next);
    }
    return answer.toString();
  }

  private byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }

  private static String proofOf(String key) throws IOException {
    try {
      byte[] salted = (key + ACCEPT_SALT).getBytes(ISO_8859_1);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-1").digest(salted));
    } catch (NoSuchAlgorithmException e) {
      throw new IOException(e);
    }
  }
}
