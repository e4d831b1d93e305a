package pilotlight.driver.core.link;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.Signal;
import pilotlight.api.transport.WireStep;
import pilotlight.driver.core.bus.Script;
import pilotlight.driver.core.bus.Wires;
import pilotlight.driver.core.chip.Command;
import pilotlight.driver.core.settings.DisplaySettings;

/**
 * The order of switching a module on and off. On: reset, the glass's supply, a wait, and only then
 * commands. Off: the display, then its supply.
 */
public final class Power {
  private static final Duration RESET_PULSE = Duration.ofMillis(10);
  private static final int RESET = Signal.RESET.mask();
  private static final int CHIP_SELECT = Signal.CHIP_SELECT.mask();
  private static final int SHUTDOWN = Signal.SHUTDOWN.mask();

  private final DisplayPort port;
  private final DisplaySettings settings;
  private final Sleeper sleeper;
  private boolean supplyIsCut;

  public Power(DisplayPort port, DisplaySettings settings, Sleeper sleeper) {
    this.port = port;
    this.settings = settings;
    this.sleeper = sleeper;
  }

  /**
   * Darkens a module that may have been left in the middle of a command. A reset does that without
   * the bus, which may be what has failed. The module ends deselected, or it would take a
   * neighbour's bytes for its own.
   */
  public void forceOff() throws IOException {
    try {
      if (hasReset()) {
        pulseReset();
      } else {
        set(CHIP_SELECT, CHIP_SELECT); // Drops the bits of a word that was cut short.
        off();
      }
    } finally {
      set(SHUTDOWN | CHIP_SELECT, CHIP_SELECT);
    }
  }

  boolean hasReset() {
    return settings.wiring().lines().containsKey(Signal.RESET);
  }

  /** Makes the module ready for its initialisation. */
  void on(Duration wait) throws IOException {
    if (hasReset()) {
      pulseReset();
    }
    set(SHUTDOWN, SHUTDOWN);
    sleeper.sleep(wait);
  }

  void cutSupply() throws IOException {
    if (!supplyIsCut) {
      set(SHUTDOWN, 0);
      supplyIsCut = true;
    }
  }

  void restoreSupply(Duration wait) throws IOException {
    if (supplyIsCut) {
      set(SHUTDOWN, SHUTDOWN);
      supplyIsCut = false;
      sleeper.sleep(wait);
    }
  }

  /** Darkens a module in the orderly way. */
  void off() throws IOException {
    port.bus().lock();
    try {
      off(Wires.of(port));
    } finally {
      port.bus().unlock();
    }
  }

  /** Returns {@link #off()} as steps that outlive this bundle. */
  List<WireStep> shutdownSequence() throws IOException {
    Script script = new Script();
    off(script);
    return script.steps();
  }

  private void off(Wires wires) throws IOException {
    CommandWriter writer = new CommandWriter(settings, wires);
    writer.send(settings.controller().regain());
    writer.opcode(Command.DISPLAY_OFF);
    writer.finish();
    wires.set(SHUTDOWN, 0);
  }

  private void pulseReset() throws IOException {
    set(RESET | CHIP_SELECT, CHIP_SELECT);
    sleeper.sleep(RESET_PULSE);
    set(RESET, RESET);
  }

  /** The lock is not held across waits, so a panel on the same bus goes on drawing. */
  private void set(int signals, int levels) throws IOException {
    port.bus().lock();
    try {
      port.set(signals, levels);
    } finally {
      port.bus().unlock();
    }
  }
}
