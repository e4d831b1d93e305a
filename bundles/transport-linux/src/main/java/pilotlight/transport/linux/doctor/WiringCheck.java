package pilotlight.transport.linux.doctor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import pilotlight.api.command.Examination;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.GpioWiring;
import pilotlight.api.transport.Signal;
import pilotlight.api.transport.TouchWiring;
import pilotlight.foundation.text.Causes;
import pilotlight.transport.core.Board.Line;
import pilotlight.transport.core.Footprint;
import pilotlight.transport.linux.LinuxBoard;
import pilotlight.transport.linux.device.GpioChip;
import pilotlight.transport.linux.device.I2cDevice;
import pilotlight.transport.linux.device.LineInfo;
import pilotlight.transport.linux.device.SpiNeighbours;
import pilotlight.transport.linux.device.Spidev;

/** Checks wirings against the machine and against each other: all displays, then the rest. */
final class WiringCheck {
  /** A look at one thing, which returns what is right with it or throws what is wrong. */
  @FunctionalInterface
  private interface Attempt {
    String perform() throws IOException;
  }

  private final Examination findings;
  private final Set<String> panels;
  private final LinuxBoard board = new LinuxBoard();
  private final List<Footprint> displays = new ArrayList<>();

  /** Who uses each line, and each address of a bus, so far. */
  private final Map<Object, String> users = new HashMap<>();

  private final Set<Line> busPins = new HashSet<>();

  /** A line that is held in the name of one of {@code panels} is taken for the node's own. */
  WiringCheck(Examination findings, Set<String> panels) {
    this.findings = findings;
    this.panels = panels;
  }

  void checkDisplay(DisplayWiring wiring, String file) {
    boolean sound = true;
    DisplayWiring.Spi spi = wiring.spi();
    if (spi != null) {
      sound = attempt(() -> examine(spi));
      reserveBus(Spidev.locate(spi.device()).controller(), "spi.device", file);
      checkNeighbours(spi, wiring.lines().containsKey(Signal.CHIP_SELECT));
    }
    for (Map.Entry<Signal, String> line : new TreeMap<>(wiring.lines()).entrySet()) {
      String setting = line.getKey().setting();
      sound &=
          attempt(
              () -> {
                Line found = board.find(wiring.panel(), setting, line.getValue());
                if (busPins.contains(found)) {
                  reserve(found, setting, file);
                }
                users.putIfAbsent(found, setting + " of " + file);
                return examine(setting, found);
              });
    }
    if (sound) {
      checkSharing(wiring);
    }
  }

  void checkTouch(TouchWiring wiring, int idRegister, String file) {
    attempt(() -> examine(wiring, idRegister, file));
    reserveBus(wiring.device(), "i2c.device", file);
    Map<String, String> lines = new TreeMap<>();
    if (wiring.interruptLine() != null) {
      lines.put("gpio.int", wiring.interruptLine());
    }
    if (wiring.resetLine() != null) {
      lines.put("gpio.reset", wiring.resetLine());
    }
    checkOwnLines(wiring.panel(), lines, file);
  }

  void checkGpio(GpioWiring wiring, String file) {
    Map<String, String> lines = new LinkedHashMap<>();
    wiring.inputs().forEach(pin -> lines.put(pin.setting(), pin.line()));
    wiring.outputs().forEach(pin -> lines.put(pin.setting(), pin.line()));
    checkOwnLines(wiring.panel(), lines, file);
  }

  /** Checks lines that nothing else may use, by their settings. */
  private void checkOwnLines(String panel, Map<String, String> lines, String file) {
    lines.forEach(
        (setting, name) ->
            attempt(
                () -> {
                  Line found = board.find(panel, setting, name);
                  reserve(found, setting, file);
                  return examine(setting, found);
                }));
  }

  /** Reports the outcome, and tells whether it was good. */
  private boolean attempt(Attempt attempt) {
    try {
      findings.ok(attempt.perform());
      return true;
    } catch (IOException e) {
      findings.fault(Causes.of(e));
      return false;
    }
  }

  private void checkSharing(DisplayWiring wiring) {
    try {
      Footprint footprint = Footprint.of(wiring, board);
      for (Footprint other : displays) {
        footprint.checkBeside(other);
      }
      displays.add(footprint);
    } catch (IOException e) {
      findings.fault(Causes.of(e));
    }
  }

  private void checkNeighbours(DisplayWiring.Spi spi, boolean selectsByLine) {
    String others = String.join(", ", SpiNeighbours.SYSTEM.ofKernelBeside(spi.device()));
    if (others.isEmpty()) {
      return;
    }
    if (selectsByLine) {
      findings.warning(
          "gpio.cs: the panel may take the bytes for %s as its own. Give that line to cs-gpios in the device tree instead."
              .formatted(others));
    } else {
      findings.note(
          "note",
          "spi.device: shares its controller with %s, so spi.hold has no effect."
              .formatted(others));
    }
  }

  private static String examine(DisplayWiring.Spi spi) throws IOException {
    Spidev.check(spi.device());
    return "spi.device: %s, %d Hz, mode %d".formatted(spi.device(), spi.hz(), spi.mode());
  }

  private String examine(String setting, Line line) throws IOException {
    try (GpioChip chip = board.chipOf(setting, line)) {
      LineInfo info = chip.line(line.offset());
      String place =
          setting + ": " + line + (info.name().isEmpty() ? "" : " (" + info.name() + ")");
      if (!info.held()) {
        return place + " is free";
      }
      if (panels.stream().noneMatch(info::isHeldFor)) {
        throw new IOException(place + " is busy. " + info.heldCure());
      }
      return place + " is held by the running node";
    }
  }

  private String examine(TouchWiring wiring, int idRegister, String file) throws IOException {
    String place = "0x%02x on %s".formatted(wiring.address(), wiring.device());
    try (I2cDevice chip = I2cDevice.open(wiring.device(), wiring.address())) {
      reserve(place, "i2c.address", file);
      byte[] id = new byte[1];
      try {
        chip.read(idRegister, id);
      } catch (IOException silence) {
        if (wiring.resetLine() == null) {
          throw silence;
        }
        findings.warning(Causes.of(silence) + " It may only be waiting for the node's gpio.reset.");
        return "i2c.device: " + wiring.device() + " can be used";
      }
      return "i2c.device: %s answers, with chip ID %02X".formatted(place, id[0]);
    }
  }

  /** Devices share a bus, so its pins clash only with lines that are claimed as such. */
  private void reserveBus(String bus, String setting, String file) {
    BusPins.of(bus)
        .forEach(
            (line, signal) -> {
              String other = users.putIfAbsent(line, signal + " pin of " + file);
              if (busPins.add(line) && other != null) {
                findings.fault(
                    "%s: its %s pin, %s, is also the %s. Choose another line there."
                        .formatted(setting, signal, line, other));
              }
            });
  }

  private void reserve(Object wire, String setting, String file) throws IOException {
    String other = users.putIfAbsent(wire, setting + " of " + file);
    if (other != null) {
      throw new IOException(setting + ": " + wire + " is also the " + other + ". Choose another.");
    }
  }
}
