package pilotlight.simulator;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.transport.core.Board;

/** Simulated lines and SPI buses. They carry levels and bytes to every module wired to them. */
final class Circuit implements Board {
  /** spidev's default. */
  private static final int MESSAGE_LIMIT = 4096;

  private final boolean shared;
  private final Map<String, Integer> offsets = new HashMap<>();
  private final Map<String, Socket> sockets = new ConcurrentHashMap<>();
  private final Map<String, Faults> faults = new ConcurrentHashMap<>();

  private record Socket(EmulatedPanel module, Map<Line, Signal> pins, @Nullable SpiAddress spi) {}

  /** Unless wires are {@code shared}, equal names in two panels' settings mean different wires. */
  Circuit(boolean shared) {
    this.shared = shared;
  }

  Faults faults(String panel) {
    return faults.computeIfAbsent(panel, name -> new Faults());
  }

  void plugIn(EmulatedPanel module, DisplayWiring wiring) {
    String panel = wiring.panel();
    Map<Line, Signal> pins = new HashMap<>();
    wiring.lines().forEach((signal, name) -> pins.put(find(panel, signal.setting(), name), signal));
    DisplayWiring.Spi spi = wiring.spi();
    module.rewire(wiring);
    sockets.put(panel, new Socket(module, pins, spi == null ? null : locate(panel, spi)));
  }

  @Override
  public synchronized Line find(String panel, String setting, String name) {
    return new Line(scope(panel), offsets.computeIfAbsent(name, unseen -> offsets.size()));
  }

  @Override
  public SpiAddress locate(String panel, DisplayWiring.Spi spi) {
    return new SpiAddress(
        scope(panel) + spi.device().replaceFirst("\\.\\d+$", ""), scope(panel) + spi.device());
  }

  @Override
  public Outputs claim(String panel, List<Output> outputs) throws IOException {
    String setting = outputs.get(0).setting();
    faults(panel).checkPresent(setting);
    Runnable release = noteClaim(panel);
    return new Outputs() {
      @Override
      public void write(int changed, int levels) throws IOException {
        checkCall(panel, setting);
        for (Socket socket : sockets.values()) {
          drive(socket, outputs, changed, levels);
        }
      }

      @Override
      public void close() {
        // Released lines keep their level, as on a Raspberry Pi: the worst case for a stale
        // picture.
        release.run();
      }
    };
  }

  @Override
  public SpiDevice open(String panel, DisplayWiring.Spi spi) throws IOException {
    faults(panel).checkPresent("spi.device");
    if (spi.mode() != 0 && spi.mode() != 3) {
      throw new IOException("spi.mode: the chips sample on the rising edge. Use mode 0 or 3.");
    }
    SpiAddress address = locate(panel, spi);
    Runnable release = noteClaim(panel);
    return new SpiDevice() {
      @Override
      public int limit() {
        return MESSAGE_LIMIT;
      }

      @Override
      public void send(byte[] bytes, int offset, int length, boolean hold) throws IOException {
        checkCall(panel, "spi.device");
        if (faults(panel).pulsesChipSelect()) {
          for (int at = offset; at < offset + length; at++) {
            clockOut(bytes, at, 1, false);
          }
        } else {
          clockOut(bytes, offset, length, hold);
        }
      }

      private void clockOut(byte[] bytes, int offset, int length, boolean hold) {
        for (Socket socket : sockets.values()) {
          SpiAddress theirs = socket.spi();
          if (theirs != null && theirs.controller().equals(address.controller())) {
            socket.module().clockIn(theirs.equals(address), bytes, offset, length, hold);
          }
        }
      }

      @Override
      public void close() {
        release.run();
      }
    };
  }

  /** Tells a panel's module of a claim, and returns what tells it of the release. */
  private Runnable noteClaim(String panel) {
    EmulatedPanel module = Objects.requireNonNull(sockets.get(panel)).module();
    module.countClaims(1);
    return () -> module.countClaims(-1);
  }

  private static void drive(Socket socket, List<Output> outputs, int changed, int levels) {
    int signals = 0;
    int high = 0;
    for (int rest = changed; rest != 0; rest &= rest - 1) {
      int index = Integer.numberOfTrailingZeros(rest);
      Signal signal = socket.pins().get(outputs.get(index).line());
      if (signal != null) {
        signals |= signal.mask();
        high |= (levels >> index & 1) * signal.mask();
      }
    }
    if (signals != 0) {
      socket.module().drivePins(signals, high);
    }
  }

  private void checkCall(String panel, String setting) throws IOException {
    try {
      faults(panel).checkCall(setting);
    } catch (IOException e) {
      Socket socket = sockets.get(panel);
      if (socket != null) {
        socket.module().excuse();
      }
      throw e;
    }
  }

  private String scope(String panel) {
    return shared ? "sim" : "sim-" + panel;
  }
}
