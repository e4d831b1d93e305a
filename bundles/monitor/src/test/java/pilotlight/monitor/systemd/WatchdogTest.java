package pilotlight.monitor.systemd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import pilotlight.api.health.Check;
import pilotlight.api.health.Check.Status;

class WatchdogTest {
  private final List<String> told = new ArrayList<>();

  @Test
  void aMissingBrokerIsNoReasonToRestart() {
    new Watchdog(told::add, () -> false, () -> List.of(new Check("broker", Status.FAULT, "")))
        .step();
    assertThat(told).containsExactly("READY=1\nWATCHDOG=1\nSTATUS=Faults: broker");
  }

  @Test
  void aStalledLoopStarvesTheWatchdog() {
    new Watchdog(told::add, () -> false, () -> List.of(new Check("panel/main", Status.STALLED, "")))
        .step();
    assertThat(told).containsExactly("READY=1\nSTATUS=Stalled: panel/main");
  }

  @Test
  void readyComesOnceTheBundlesHaveStartedAndALaterSwapIsWatched() {
    AtomicBoolean installing = new AtomicBoolean(true);
    Watchdog watchdog = new Watchdog(told::add, installing::get, List::of);

    watchdog.step();
    installing.set(false);
    watchdog.step();
    installing.set(true);
    watchdog.step();

    String fed = "READY=1\nWATCHDOG=1\nSTATUS=All is well";
    assertThat(told)
        .containsExactly("EXTEND_TIMEOUT_USEC=600000000\nSTATUS=Starting bundles", fed, fed);
  }

  @Test
  void aFeederThatLeavesAsksForTimeToStopOrToBeReplaced() {
    new Watchdog(told::add, () -> false, List::of).leave();

    assertThat(told).containsExactly("EXTEND_TIMEOUT_USEC=600000000");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aMessageArrivesAsOneDatagram(@TempDir Path folder) throws IOException {
    String path = folder.resolve("notify").toString();
    assertThatIOException().isThrownBy(() -> new NotifySocket(path).tell("too early"));

    Sockets c = Native.load("c", Sockets.class);
    int socket = c.socket(1, 2, 0);
    ByteBuffer address = ByteBuffer.allocate(110).order(ByteOrder.nativeOrder());
    address.putShort((short) 1).put(path.getBytes(UTF_8));
    assertThat(c.bind(socket, address.array(), address.capacity())).isZero();

    new NotifySocket(path).tell("WATCHDOG=1");
    byte[] received = new byte[100];
    int length = c.read(socket, received, new NativeLong(received.length)).intValue();
    c.close(socket);
    assertThat(new String(received, 0, length, UTF_8)).isEqualTo("WATCHDOG=1");
  }

  interface Sockets extends Library {
    int socket(int domain, int type, int protocol);

    int bind(int socket, byte[] address, int length);

    NativeLong read(int socket, byte[] into, NativeLong length);

    int close(int socket);
  }
}
