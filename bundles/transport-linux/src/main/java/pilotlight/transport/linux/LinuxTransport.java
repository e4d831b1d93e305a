package pilotlight.transport.linux;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import pilotlight.api.TimeSource;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.GpioPort;
import pilotlight.api.transport.GpioWiring;
import pilotlight.api.transport.TouchPort;
import pilotlight.api.transport.TouchWiring;
import pilotlight.api.transport.Transport;
import pilotlight.transport.core.DisplayPorts;
import pilotlight.transport.core.GpioPorts;

/**
 * The transport {@code linux}. It needs no framework, and loads native code only when a port is
 * opened. Immediate, so that parked ports outlast the moment with no driver.
 */
@Component(immediate = true, service = Transport.class, property = Transport.NAME + "=linux")
public final class LinuxTransport implements Transport, AutoCloseable {
  private final LinuxBoard board = new LinuxBoard();
  private final DisplayPorts displays = new DisplayPorts(board, TimeSource.SYSTEM);
  private final GpioPorts gpio = new GpioPorts(board, TimeSource.SYSTEM);
  private final GpioPorts touchResets = new GpioPorts(board, TimeSource.SYSTEM);
  private final List<LinuxTouchPort> touches = new ArrayList<>();
  private boolean closed;

  @Override
  public DisplayPort openDisplay(DisplayWiring wiring) throws IOException {
    return displays.open(wiring);
  }

  @Override
  public synchronized TouchPort openTouch(TouchWiring wiring) throws IOException {
    if (closed) {
      throw new IOException("transport: the transport has stopped.");
    }
    LinuxTouchPort port = LinuxTouchPort.open(wiring, board, touchResets);
    touches.removeIf(LinuxTouchPort::isClosed);
    touches.add(port);
    return port;
  }

  @Override
  public GpioPort openGpio(GpioWiring wiring) throws IOException {
    return gpio.open(wiring);
  }

  /** Switches outputs and parked ports off, and releases every device. */
  @Deactivate
  @Override
  public synchronized void close() {
    closed = true;
    gpio.close();
    displays.close();
    touches.forEach(LinuxTouchPort::close);
    touchResets.close();
  }
}
