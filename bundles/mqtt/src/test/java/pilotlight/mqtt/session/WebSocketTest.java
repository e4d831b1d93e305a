package pilotlight.mqtt.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import pilotlight.mqtt.settings.Endpoint;

/** What Mosquitto never sends. */
class WebSocketTest {
  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();

  @Test
  void aFrameOfATerabyteStreamsThrough() throws Exception {
    InputStream in = open("101 Switching", "827f0000010000000000" + "616263").input();
    assertThat(in.readNBytes(3)).asString().isEqualTo("abc");
  }

  @Test
  void aPingBetweenFragmentsIsAnsweredAndACloseEndsTheStream() throws Exception {
    InputStream in =
        open("101 Switching", "020161" + "890107" + "0000" + "800162" + "8800").input();
    sent.reset();
    assertThat(in.readNBytes(2)).asString().isEqualTo("ab");
    byte[] pong = sent.toByteArray();
    assertThat(pong).startsWith(0x8A, 0x81).hasSize(7);
    assertThat(pong[6] ^ pong[2]).isEqualTo(7);
    assertThatThrownBy(in::read).isInstanceOf(EOFException.class);
  }

  @Test
  void aRefusalIsQuoted() {
    assertThatThrownBy(() -> open("404 Not Found", ""))
        .hasMessageContaining("\"HTTP/1.1 404 Not Found\"");
  }

  private WebSocket open(String status, String frames) throws Exception {
    InputStream server =
        new InputStream() {
          private ByteArrayInputStream answer;

          @Override
          public int read() {
            if (answer == null) {
              String head = "HTTP/1.1 " + status + "\r\nSec-WebSocket-Accept: " + proof();
              String tail = new String(HexFormat.of().parseHex(frames), ISO_8859_1);
              answer = new ByteArrayInputStream((head + "\r\n\r\n" + tail).getBytes(ISO_8859_1));
            }
            return answer.read();
          }
        };
    return new WebSocket(server, sent, Endpoint.parse("ws://broker"));
  }

  private String proof() {
    String key = sent.toString(ISO_8859_1).replaceAll("(?s).*Key: (\\S+).*", "$1");
    try {
      byte[] salted = (key + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11").getBytes(ISO_8859_1);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-1").digest(salted));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
