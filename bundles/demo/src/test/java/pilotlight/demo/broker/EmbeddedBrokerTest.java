package pilotlight.demo.broker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pilotlight.testkit.Machine;

/** Packets are written out as MQTT 3.1.1 gives them, with text between single quotes. */
class EmbeddedBrokerTest {
  private static final String NAMELESS = "10 0c 0004 'MQTT' 04 02 0000 0000";
  private static final String WITH_RETAINED_WILL =
      "10 15 0004 'MQTT' 04 26 0000 0001 'n' 0001 's' 0003 'off'";
  private static final String MEBIBYTE_TO_A = "838040 0001 'a'";

  private final int port = Machine.freePort();
  private final List<Socket> sockets = new ArrayList<>();
  private EmbeddedBroker broker;

  @BeforeEach
  void start() throws IOException {
    broker = new EmbeddedBroker(port, (topic, text) -> {});
  }

  @AfterEach
  void stop() throws IOException {
    broker.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  @Test
  void onlyAStoredCopyHasTheRetainFlagAtAnyQos() throws IOException {
    Peer early = subscriber();
    new Peer(NAMELESS)
        .send("31 04 0001 'a' '0'")
        .send("33 06 0001 'b' 0007 '1'")
        .expect("40 02 0007")
        .send("35 06 0001 'c' 0008 '2'")
        .expect("50 02 0008")
        .send("62 02 0008")
        .expect("70 02 0008");
    early.expect("30 04 0001 'a' '0'  32 06 0001 'b' 0002 '1'  32 06 0001 'c' 0003 '2'");
    subscriber().expect("31 04 0001 'a' '0'  33 06 0001 'b' 0002 '1'  33 06 0001 'c' 0003 '2'");
  }

  @Test
  void anEmptyMessageClearsTheStoredCopy() throws IOException {
    new Peer(NAMELESS).send("31 04 0001 'a' '0'  31 03 0001 'a'").expectNothing();
    subscriber().expectNothing();
  }

  @Test
  void overlappingFiltersGiveOneCopyAndAWrongOneIsDenied() throws IOException {
    Peer peer = subscriber();
    peer.send("82 0b 0002 0001 'a' 00 0002 'a+' 00").expect("90 04 0002 00 80");
    peer.send("30 04 0001 'a' '1'").expect("30 04 0001 'a' '1'");
    peer.send("a2 05 0003 0001 '#'").expect("b0 02 0003");
    peer.send("30 04 0001 'b' '1'").expectNothing();
  }

  @Test
  void aWillIsPublishedAndRetainedUnlessItsClientSaysGoodbye() throws IOException {
    Peer watcher = subscriber();
    new Peer(WITH_RETAINED_WILL).send("e0 00").expectEnd();
    watcher.expectNothing();
    new Peer(WITH_RETAINED_WILL).socket.close();
    watcher.expect("30 06 0001 's' 'off'");
    subscriber().expect("31 06 0001 's' 'off'");
  }

  @Test
  void aSecondClientWithAnIdEndsTheFirstWhoseWillComesBeforeItsMessages() throws IOException {
    Peer watcher = subscriber();
    Peer first = new Peer(WITH_RETAINED_WILL);
    new Peer(WITH_RETAINED_WILL + " 31 05 0001 's' 'on'");
    first.expectEnd();
    watcher.expect("30 06 0001 's' 'off'  30 05 0001 's' 'on'").expectNothing();
  }

  @Test
  void nothingIsLostBehindLargeMessages() throws IOException {
    Peer slow = subscriber();
    Peer sender = new Peer(NAMELESS);
    sender.sendMebibytes(8).send("30 04 0001 'b' '1'").expectNothing();
    for (int i = 0; i < 8; i++) {
      slow.expect("30" + MEBIBYTE_TO_A).in.skipNBytes(1 << 20);
    }
    slow.expect("30 04 0001 'b' '1'");
  }

  @Test
  void aClientThatStopsReadingOrSpeaksNoMqttIsDroppedAlone() throws IOException {
    Peer stuck = subscriber();
    Peer sender = new Peer(NAMELESS).sendMebibytes(64).expectNothing();
    assertThat(stuck.in.readAllBytes().length).isLessThan(64 << 20);
    new Peer(NAMELESS).send("30 03 0001 '#'").expectEnd();
    sender.expectNothing();
  }

  @Test
  void aPortInUseIsRefused() {
    assertThatThrownBy(() -> new EmbeddedBroker(port, (topic, text) -> {}))
        .hasMessageStartingWith("cannot listen on port " + port);
  }

  private Peer subscriber() throws IOException {
    return new Peer(NAMELESS).send("82 06 0001 0001 '#' 02").expect("90 03 0001 01");
  }

  private static byte[] bytes(String packets) {
    StringBuilder hex = new StringBuilder();
    String[] parts = packets.split("'", -1);
    for (int i = 0; i < parts.length; i++) {
      hex.append(i % 2 == 0 ? parts[i] : HexFormat.of().formatHex(parts[i].getBytes(UTF_8)));
    }
    return HexFormat.of().parseHex(hex.toString().replace(" ", ""));
  }

  private final class Peer {
    final Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    final DataInputStream in = new DataInputStream(socket.getInputStream());

    Peer(String connect) throws IOException {
      sockets.add(socket);
      socket.setSoTimeout(60_000);
      send(connect).expect("20 02 0000");
    }

    Peer send(String packets) throws IOException {
      socket.getOutputStream().write(bytes(packets));
      return this;
    }

    Peer sendMebibytes(int count) throws IOException {
      for (int i = 0; i < count; i++) {
        send("30" + MEBIBYTE_TO_A).socket.getOutputStream().write(new byte[1 << 20]);
      }
      return this;
    }

    Peer expect(String packets) throws IOException {
      byte[] expected = bytes(packets);
      assertThat(in.readNBytes(expected.length)).inHexadecimal().isEqualTo(expected);
      return this;
    }

    /** The answer to a ping would come after anything else. */
    Peer expectNothing() throws IOException {
      return send("c0 00").expect("d0 00");
    }

    void expectEnd() throws IOException {
      assertThat(in.read()).isEqualTo(-1);
    }
  }
}
