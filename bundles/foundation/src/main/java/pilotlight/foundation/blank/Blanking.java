package pilotlight.foundation.blank;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import pilotlight.api.driver.DisplaySetup;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.GpioWiring;
import pilotlight.api.transport.Transport;
import pilotlight.foundation.guard.Guard;
import pilotlight.foundation.guard.HangException;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.text.Causes;

/** One run of {@code blank}. However a device fails or hangs, the next one gets its turn. */
public final class Blanking {
  /** The transport whose devices end with their process. */
  public static final String SIMULATED = "sim";

  private static final Duration LIMIT = Duration.ofSeconds(5);

  /** Finds the transport that a settings file names. */
  @FunctionalInterface
  public interface Transports {
    Transport named(String name) throws IOException;
  }

  private interface Work {
    void on(Transport wires) throws IOException;
  }

  private interface Attempt {
    void under(Guard guard) throws IOException, HangException;
  }

  private final Transports transports;
  private final PrintWriter out;
  private final List<String> faults = new ArrayList<>();

  public Blanking(Transports transports, PrintWriter out) {
    this.transports = transports;
    this.out = out;
  }

  /** Puts outputs to rest, which claiming them does. Each is a device of its own. */
  public void switchOff(PanelOutputs outputs) {
    if (outputs.transport().equals(SIMULATED)) {
      return;
    }
    for (GpioWiring.Pin pin : outputs.pins()) {
      GpioWiring alone = new GpioWiring(outputs.name().panel(), List.of(), List.of(pin));
      attempt(
          outputs.name(),
          guard -> {
            Transport wires = transports.named(outputs.transport());
            guard.run(() -> wires.openGpio(alone).close());
            out.println(alone.panel() + ": " + pin.setting() + " off");
          });
    }
  }

  /** Has a display's driver darken it. */
  public void switchOff(SettingsName name, DisplaySetup setup) {
    Work work =
        wires -> {
          try (DisplayPort port = wires.openDisplay(setup.wiring())) {
            setup.switchOff(port);
          }
        };
    attempt(name, guard -> darken(name, guard.call(setup::transport), work, guard));
  }

  void switchOff(PanelScript script) {
    Work work =
        wires -> {
          try (DisplayPort port = wires.openDisplay(script.wiring())) {
            script.playOn(port);
          }
        };
    attempt(script.name(), guard -> darken(script.name(), script.transport(), work, guard));
  }

  /** Notes why something may have stayed on. */
  public void fault(String line) {
    faults.add(line);
  }

  /** Prints the faults, and returns the exit code. */
  public int finish(PrintWriter err) {
    for (String fault : faults) {
      err.println(fault);
    }
    return faults.isEmpty() ? 0 : 1;
  }

  private void darken(SettingsName name, String transport, Work work, Guard guard)
      throws IOException, HangException {
    if (transport.equals(SIMULATED)) {
      out.println(name.panel() + ": simulated, so there is nothing to switch off");
    } else {
      Transport wires = transports.named(transport);
      guard.run(() -> work.on(wires));
      out.println(name.panel() + ": off");
    }
  }

  private void attempt(SettingsName name, Attempt attempt) {
    try (Guard guard = new Guard(getClass(), "its driver", LIMIT)) {
      attempt.under(guard);
    } catch (IOException | HangException e) {
      fault(name.fileName() + ": " + Causes.of(e));
    } catch (RuntimeException | Error e) {
      fault(name.fileName() + ": its driver failed: " + e);
    }
  }
}
