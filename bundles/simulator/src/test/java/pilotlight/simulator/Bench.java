package pilotlight.simulator;

import static pilotlight.api.transport.Signal.DC;
import static pilotlight.api.transport.Signal.E;
import static pilotlight.api.transport.Signal.WR;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import pilotlight.api.graphics.Frame;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;

/** Talks to a module as the datasheets' example programs do, a byte at a time. */
final class Bench {
  static final String WIDE = "NHD-2.8-25664UCB2";
  static final String DOUBLED = "NHD-2.7-12864WDW3-M";
  static final String COLOUR = "NHD-1.27-12896ASC3";
  static final String OLD = "NHD-2.7-12864UCY3";

  final DisplayPort port;
  final EmulatedPanel panel;
  private final DisplayWiring wiring;

  /** The bits of a 9-bit word that wait for the next one to fill their byte. */
  private int spare;

  private int spareBits;

  Bench(String model) throws IOException {
    this(model, Bus.SPI, Map.of());
  }

  Bench(String model, Bus bus, Map<Signal, String> lines) throws IOException {
    this(new Simulator(), new DisplayWiring("main", model, bus, null, lines));
  }

  Bench(Simulator simulator, DisplayWiring wiring) throws IOException {
    this.wiring = wiring;
    this.port = simulator.openDisplay(wiring);
    this.panel = simulator.panel(wiring.panel());
    port.bus().lock();
  }

  /** Sets the glass up upright as its datasheet does, clears RAM, and switches it on. */
  Bench start() throws IOException {
    return switch (wiring.model()) {
      case WIDE -> send("CA 3F; A0 14 11; C1 9F; 15 1C 5B; 5C").zeroes(16_384).send("AF");
      case DOUBLED -> send("CA 3F; A0 16 11; C1 9F; 15 1C 5B; 5C").zeroes(16_384).send("AF");
      case COLOUR -> send("FD B1; A2 00; A0 74; A1 60; 5C").zeroes(32_768).send("AF");
      default -> send("A8 3F; A2 4C; A0 52; 86; 81 7F").zeroes(5120).send("AF");
    };
  }

  /** Sends commands with semicolons between them, each with its parameters or its RAM data. */
  Bench send(String commands) throws IOException {
    for (String command : commands.split(";")) {
      byte[] bytes = hex(command);
      for (int i = 0; i < bytes.length; i++) {
        put(i > 0 && !wiring.model().equals(OLD), bytes[i] & 0xFF);
      }
    }
    return this;
  }

  Bench data(String bytes) throws IOException {
    for (byte value : hex(bytes)) {
      put(true, value & 0xFF);
    }
    return this;
  }

  Bench zeroes(int count) throws IOException {
    return data("00".repeat(count));
  }

  Bench set(Signal signal, boolean high) throws IOException {
    port.set(signal.mask(), high ? signal.mask() : 0);
    return this;
  }

  Bench raw(String bytes) throws IOException {
    port.transfer(hex(bytes), 0, hex(bytes).length);
    return this;
  }

  /** Returns each pixel that is not black, as {@code x,y=RRGGBB}. */
  List<String> lit() {
    Frame picture = panel.picture();
    List<String> lit = new ArrayList<>();
    for (int i = 0; i < picture.pixels().length; i++) {
      int width = picture.size().width();
      if (picture.pixels()[i] != 0) {
        lit.add("%d,%d=%06X".formatted(i % width, i / width, picture.pixels()[i]));
      }
    }
    return lit;
  }

  List<Integer> litRows() {
    int width = panel.picture().size().width();
    int[] pixels = panel.picture().pixels();
    List<Integer> rows = new ArrayList<>();
    for (int y = 0; y < pixels.length / width; y++) {
      if (Arrays.stream(pixels, y * width, (y + 1) * width).anyMatch(pixel -> pixel != 0)) {
        rows.add(y);
      }
    }
    return rows;
  }

  List<String> errors() {
    return panel.history().protocolErrors();
  }

  private void put(boolean data, int value) throws IOException {
    set(DC, data);
    port.set(0xFF, value);
    switch (wiring.bus()) {
      case SPI -> {
        if (data && wiring.model().equals(OLD)) {
          port.transferAndHold(new byte[] {(byte) value}, 0, 1);
        } else {
          port.transfer(new byte[] {(byte) value}, 0, 1);
        }
      }
      case SPI_3WIRE -> {
        spare = spare << 9 | (data ? 0x100 : 0) | value;
        for (spareBits += 9; spareBits >= 8; spareBits -= 8) {
          port.transferAndHold(new byte[] {(byte) (spare >> (spareBits - 8))}, 0, 1);
        }
      }
      case PARALLEL_8080 -> set(WR, false).set(WR, true);
      case PARALLEL_6800 -> set(E, true).set(E, false);
    }
  }

  private static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replace(" ", ""));
  }
}
