package pilotlight.itests.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.simulator.EmulatedPanel;
import pilotlight.simulator.Simulator;
import pilotlight.testkit.standin.Chips;
import pilotlight.testkit.standin.Replay;
import pilotlight.testkit.standin.WireEvent;

/**
 * The outside of {@code vboard.c}: emulated modules on its wires, a finger and contacts. A look at
 * it costs the guest nothing.
 */
final class VirtualBoard {
  /** The size of {@code record()}'s head, which ends in the size of the data. */
  private static final int HEAD = 20;

  private static final int SPI = 1;
  private static final int LEVELS = 2;

  private final Guest guest;
  private final Simulator chips = new Simulator();
  private final Replay replay;
  private final Map<Integer, Boolean> levels = new HashMap<>();
  private long position;

  /** Takes wirings whose lines are {@code vboard:<offset>}. */
  VirtualBoard(Guest guest, List<DisplayWiring> wirings) throws IOException {
    this.guest = guest;
    Replay.Lines lines = line -> new Chips.Line(0, Integer.parseInt(line.split(":")[1]));
    replay = new Replay(this::newEvents, lines, chips, wirings);
  }

  EmulatedPanel panel(String name) {
    replay.catchUp();
    return chips.panel(name);
  }

  /** Tells the level that a line was last driven to. */
  boolean isHigh(int line) {
    replay.catchUp();
    return levels.getOrDefault(line, false);
  }

  /** Gives the board its commands, at a hand's speed. */
  void operate(String... commands) throws IOException, InterruptedException {
    guest.run(
        Stream.of(commands)
            .map(command -> "echo " + command + " > /proc/vboard; sleep 0.2\n")
            .collect(Collectors.joining()));
  }

  /** Removes or adds the GPIO chip, by {@code unbind} or {@code bind}. */
  void gpioDriver(String action) throws IOException, InterruptedException {
    guest.run("echo vboard-gpio > /sys/bus/platform/drivers/vboard-gpio/" + action);
  }

  void set(String parameter, boolean on) throws IOException, InterruptedException {
    guest.run("echo " + (on ? "Y" : "N") + " > /sys/module/vboard/parameters/" + parameter);
  }

  private List<WireEvent> newEvents() throws IOException {
    ByteBuffer log;
    try (InputStream in = Files.newInputStream(guest.wires())) {
      in.skipNBytes(position);
      log = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
    }
    List<WireEvent> events = new ArrayList<>();
    while (log.remaining() >= HEAD
        && log.remaining() >= HEAD + log.getInt(log.position() + HEAD - Integer.BYTES)) {
      events.add(read(log));
    }
    position += log.position();
    return events;
  }

  private WireEvent read(ByteBuffer log) throws IOException {
    long nanos = log.getLong();
    int kind = log.get();
    String device = "/dev/spidev0." + log.get();
    int mode = log.get();
    boolean held = log.get() != 0;
    int hz = log.getInt();
    byte[] data = new byte[log.getInt()];
    log.get(data);
    return switch (kind) {
      case SPI -> new WireEvent.Spi(nanos, device, hz, mode, data, held);
      case LEVELS -> new WireEvent.Levels(nanos, 0, false, change(data));
      default -> throw new IOException("The board's log has an entry of unknown kind " + kind);
    };
  }

  private Map<Integer, Boolean> change(byte[] data) {
    ByteBuffer words = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    int mask = words.getInt();
    int bits = words.getInt();
    Map<Integer, Boolean> change = new HashMap<>();
    for (int line = 0; line < Integer.SIZE; line++) {
      if ((mask >> line & 1) != 0) {
        change.put(line, (bits >> line & 1) != 0);
      }
    }
    levels.putAll(change);
    return change;
  }
}
