package pilotlight.testkit.standin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.api.transport.Transport;

/**
 * Plays a stand-in's record into the simulator, whose panels then show what real ones would. Like
 * hardware, they keep their state when the recorded process is killed. Thread-safe.
 */
public final class Replay {
  private final Events events;
  private final List<Module> modules = new ArrayList<>();

  /** A record of wires that may still be growing. */
  public interface Events {
    /** Returns the events since the last call. */
    List<WireEvent> next() throws IOException;
  }

  /** Finds a line as settings name it. */
  public interface Lines {
    Chips.Line find(String line) throws IOException;
  }

  /**
   * Solders a module to the stand-in for each wiring.
   *
   * @param simulator one in which each panel has wires of its own
   * @param wirings as the process's settings give them; only the SPI clock and mode may differ
   */
  public Replay(StandIn standIn, Transport simulator, List<DisplayWiring> wirings)
      throws IOException {
    this(standIn.recordFromStart()::next, standIn.chips()::find, simulator, wirings);
  }

  /** The same, on another board than the stand-in. */
  public Replay(Events events, Lines lines, Transport simulator, List<DisplayWiring> wirings)
      throws IOException {
    this.events = events;
    for (DisplayWiring wiring : wirings) {
      Map<Chips.Line, Signal> pins = new HashMap<>();
      for (Map.Entry<Signal, String> line : wiring.lines().entrySet()) {
        pins.put(lines.find(line.getValue()), line.getKey());
      }
      modules.add(new Module(wiring, pins, simulator.openDisplay(wiring)));
    }
  }

  /** Plays all that was recorded since the last call. Call it before each look at a glass. */
  public synchronized void catchUp() {
    try {
      for (WireEvent event : events.next()) {
        for (Module module : modules) {
          module.play(event);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Module(DisplayWiring wiring, Map<Chips.Line, Signal> pins, DisplayPort port) {
    void play(WireEvent event) throws IOException {
      port.bus().lock();
      try {
        if (event instanceof WireEvent.Levels levels) {
          drive(levels);
        } else if (event instanceof WireEvent.Spi message && hears(message.device())) {
          if (message.mode() != 0 && message.mode() != 3) {
            throw new IOException("These chips cannot read SPI mode " + message.mode());
          }
          if (message.held()) {
            port.transferAndHold(message.bytes(), 0, message.bytes().length);
          } else {
            port.transfer(message.bytes(), 0, message.bytes().length);
          }
        }
      } finally {
        port.bus().unlock();
      }
    }

    /** With chip select on a line, a module hears all of its controller's devices. */
    private boolean hears(String device) {
      DisplayWiring.Spi spi = wiring.spi();
      return spi != null
          && (pins.containsValue(Signal.CHIP_SELECT)
              ? controller(spi.device()).equals(controller(device))
              : spi.device().equals(device));
    }

    private void drive(WireEvent.Levels event) throws IOException {
      int signals = 0;
      int levels = 0;
      for (Map.Entry<Integer, Boolean> line : event.levels().entrySet()) {
        Signal signal = pins.get(new Chips.Line(event.chip(), line.getKey()));
        if (signal != null) {
          signals |= signal.mask();
          levels |= line.getValue() ? signal.mask() : 0;
        }
      }
      port.set(signals, levels);
    }

    private static String controller(String device) {
      return device.substring(0, device.lastIndexOf('.'));
    }
  }
}
