package pilotlight.transport.core;

import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.transport.core.Board.Line;
import pilotlight.transport.core.Board.SpiAddress;

/** The wires that a display's settings stand for, and the rules for sharing them. */
public record Footprint(DisplayWiring wiring, Map<Signal, Line> lines, @Nullable SpiAddress spi) {
  /** A change of these acts on a chip whether or not it is selected. */
  private static final Set<Signal> PRIVATE =
      EnumSet.of(Signal.RESET, Signal.CHIP_SELECT, Signal.SHUTDOWN);

  /** An edge of these writes a byte to every chip that is selected. */
  private static final Set<Signal> STROBES = EnumSet.of(Signal.WR, Signal.E);

  /** Looks the wires up, and claims nothing. */
  public static Footprint of(DisplayWiring wiring, Board board) throws IOException {
    DisplayWiring.Spi spi = wiring.spi();
    SpiAddress address = spi == null ? null : board.locate(wiring.panel(), spi);
    Map<Signal, Line> lines = new EnumMap<>(Signal.class);
    for (Signal signal : Signal.values()) {
      String name = wiring.lines().get(signal);
      if (name != null) {
        Line line = board.find(wiring.panel(), signal.setting(), name);
        Signal twin = signalOn(lines, line);
        if (twin != null) {
          throw new IOException(
              "%s: %s is also given in %s. Each signal needs a line of its own."
                  .formatted(signal.setting(), line, twin.setting()));
        }
        lines.put(signal, line);
      }
    }
    return new Footprint(wiring, lines, address);
  }

  /** Refuses to share with another panel what cannot be shared. */
  public void checkBeside(Footprint other) throws IOException {
    String neighbour = other.wiring.panel();
    boolean selectable =
        lines.containsKey(Signal.CHIP_SELECT) && other.lines.containsKey(Signal.CHIP_SELECT);
    if (spi != null && other.spi != null && spi.controller().equals(other.spi.controller())) {
      if (spi.equals(other.spi) && !selectable) {
        throw new IOException(
            "spi.device: %s is used by panel %s. Choose another device, or give both a gpio.cs."
                .formatted(spi.device(), neighbour));
      }
      if (mode() != other.mode() && (hearsClockSettle() || other.hearsClockSettle())) {
        throw new IOException(
            "spi.mode: panel %s uses %s in mode %d. With a gpio.cs, give both the same mode."
                .formatted(neighbour, other.spi.device(), other.mode()));
      }
    }
    for (Map.Entry<Signal, Line> entry : lines.entrySet()) {
      Signal mine = entry.getKey();
      Signal theirs = signalOn(other.lines, entry.getValue());
      if (theirs == null) {
        continue;
      }
      String clash =
          "%s: %s is the %s of panel %s. "
              .formatted(mine.setting(), entry.getValue(), theirs.setting(), neighbour);
      if (mine != theirs || PRIVATE.contains(mine)) {
        throw new IOException(clash + "Give each a line of its own.");
      }
      if (STROBES.contains(mine) && !selectable) {
        throw new IOException(clash + "To share it, give both a gpio.cs.");
      }
    }
  }

  /**
   * The kernel moves the clock to a mode's idle level as a message begins. A chip that a line has
   * selected by then takes mode 3's rise for a bit.
   */
  boolean hearsClockSettle() {
    return spi != null && mode() == 3 && lines.containsKey(Signal.CHIP_SELECT);
  }

  private int mode() {
    return Objects.requireNonNull(wiring.spi()).mode();
  }

  private static @Nullable Signal signalOn(Map<Signal, Line> lines, Line line) {
    return lines.entrySet().stream()
        .filter(entry -> entry.getValue().equals(line))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }
}
