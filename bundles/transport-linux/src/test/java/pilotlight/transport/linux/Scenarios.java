package pilotlight.transport.linux;

import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.testkit.standin.Recording;
import pilotlight.testkit.standin.StandIn;
import pilotlight.testkit.standin.WireEvent;

/** Each public method of a subclass is a test, run inside the {@link Guest} on a fresh board. */
abstract class Scenarios implements AutoCloseable {
  final StandIn board = StandIn.in(Path.of(System.getenv(StandIn.FOLDER)));
  final Recording record = board.recordFromNow();
  final LinuxTransport transport = new LinuxTransport();

  Scenarios() throws IOException {}

  static DisplayWiring wiring(String panel, String device, Map<Signal, String> lines) {
    return new DisplayWiring(
        panel, "NHD-2.8-25664UCB2", Bus.SPI, new DisplayWiring.Spi(device, 10_000_000, 0), lines);
  }

  /** Opens panel {@code main} on {@code /dev/spidev0.0}, and takes its bus. */
  DisplayPort open(Map<Signal, String> lines) throws IOException {
    return open(wiring("main", "/dev/spidev0.0", lines));
  }

  DisplayPort open(DisplayWiring wiring) throws IOException {
    DisplayPort port = transport.openDisplay(wiring);
    port.bus().lock();
    return port;
  }

  <T extends WireEvent> List<T> recorded(Class<T> kind) throws IOException {
    return record.next().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  static void assertFails(ThrowingCallable call, String start, String... parts) {
    assertThatIOException()
        .isThrownBy(call)
        .withMessageStartingWith(start)
        .withMessageContainingAll(parts.length == 0 ? new String[] {start} : parts);
  }

  @Override
  public void close() {
    transport.close();
  }
}
