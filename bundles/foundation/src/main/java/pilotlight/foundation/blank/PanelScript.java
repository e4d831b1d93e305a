package pilotlight.foundation.blank;

import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import pilotlight.api.RefusedException;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.api.transport.WireStep;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.store.NoteInput;
import pilotlight.foundation.store.NoteOutput;

/** The bytes and line levels that darken the display of one settings file. */
public record PanelScript(
    SettingsName name, String transport, DisplayWiring wiring, List<WireStep> steps) {

  /** A step that fails does not stop the rest: cutting the supply may still darken the glass. */
  void playOn(DisplayPort port) throws IOException {
    IOException failure = null;
    port.bus().lock();
    try {
      for (WireStep step : steps) {
        try {
          play(step, port);
        } catch (IOException e) {
          failure = failure == null ? e : failure;
        }
      }
    } finally {
      port.bus().unlock();
    }
    if (failure != null) {
      throw failure;
    }
  }

  void writeTo(NoteOutput out) throws IOException {
    out.writeText(name.pid());
    out.writeText(transport);
    out.writeText(wiring.model());
    out.writeText(wiring.bus().name());
    DisplayWiring.Spi spi = wiring.spi();
    out.writeBoolean(spi != null);
    if (spi != null) {
      out.writeText(spi.device());
      out.writeInt(spi.hz());
      out.writeInt(spi.mode());
    }
    for (Signal signal : Signal.values()) {
      out.writeText(wiring.lines().get(signal));
    }
    out.writeList(steps, step -> write(step, out));
  }

  static PanelScript read(NoteInput in) throws IOException, RefusedException {
    SettingsName name = SettingsName.ofPid(in.readText());
    String transport = in.readText();
    String model = in.readText();
    Bus bus = Bus.valueOf(in.readText());
    DisplayWiring.Spi spi =
        in.readBoolean() ? new DisplayWiring.Spi(in.readText(), in.readInt(), in.readInt()) : null;
    Map<Signal, String> lines = new EnumMap<>(Signal.class);
    for (Signal signal : Signal.values()) {
      in.readOptionalText().ifPresent(line -> lines.put(signal, line));
    }
    DisplayWiring wiring = new DisplayWiring(name.panel(), model, bus, spi, lines);
    return new PanelScript(name, transport, wiring, in.readList(PanelScript::readStep));
  }

  private static void play(WireStep step, DisplayPort port) throws IOException {
    if (step instanceof WireStep.Levels levels) {
      port.set(levels.signals(), levels.levels());
    } else if (step instanceof WireStep.Transfer transfer) {
      port.transfer(transfer.bytes(), 0, transfer.bytes().length);
    } else if (step instanceof WireStep.Pause pause) {
      long end = System.nanoTime() + pause.duration().toNanos();
      while (end - System.nanoTime() > 0) {
        LockSupport.parkNanos(end - System.nanoTime());
      }
    }
  }

  private static void write(WireStep step, NoteOutput out) throws IOException {
    if (step instanceof WireStep.Levels levels) {
      out.writeByte('L');
      out.writeInt(levels.signals());
      out.writeInt(levels.levels());
    } else if (step instanceof WireStep.Transfer transfer) {
      out.writeByte('T');
      out.writeBlock(transfer.bytes());
    } else if (step instanceof WireStep.Pause pause) {
      out.writeByte('P');
      out.writeLong(pause.duration().toNanos());
    }
  }

  private static WireStep readStep(NoteInput in) throws IOException {
    return switch (in.readByte()) {
      case 'L' -> new WireStep.Levels(in.readInt(), in.readInt());
      case 'T' -> new WireStep.Transfer(in.readBlock());
      case 'P' -> new WireStep.Pause(Duration.ofNanos(in.readLong()));
      default -> throw new IOException("a step is of no known kind");
    };
  }
}
