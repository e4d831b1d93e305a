package pilotlight.touch.ft5426;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import pilotlight.api.transport.TouchPort;
import pilotlight.api.transport.TouchWiring;
import pilotlight.touch.ft5426.finger.Report;

/** The chip behind one open port: its reset, its registers and its interrupt. For one thread. */
final class Link implements AutoCloseable {
  /** The datasheet asks for 1 ms and 200 ms. These are the Linux driver's margins. */
  private static final Duration RESET_PULSE = Duration.ofMillis(5);

  private static final Duration START_UP = Duration.ofMillis(300);

  /** An edge may come just after its report was read, but not this many reports later. */
  private static final int REPORTS_TO_HEAR = 3;

  /** After this long with nothing but garbage, the chip is asked whether it has hung. */
  private static final Duration LONGEST_BABBLE = Duration.ofSeconds(3);

  /** How often an untouched chip, and the GPIO chip of its lines, must show that they are there. */
  static final Duration ROLL_CALL = Duration.ofSeconds(2);

  private static final int CHIP_ID = 0xA3;
  private static final int FIRMWARE_ID = 0xA6;
  private static final int VENDOR_ID = 0xA8;

  private final TouchPort port;
  private final boolean hasInterruptLine;
  private final byte[] header = new byte[Report.HEADER_BYTES];
  private final byte[] registers = new byte[Report.BYTES];
  private Stage stage;
  private long readyAt;
  private long linesDueAt;

  /** Whether the interrupt line has fallen since it was last quiet. */
  private boolean heard = true;

  private boolean hasWaited;
  private int unannouncedReports;

  private boolean babbling;
  private long babblingSince;

  private enum Stage {
    UNRESET,
    HELD,
    RUNNING
  }

  /** A call to a line failed. Unlike a missed transaction on the bus, that does not pass. */
  static final class LineException extends IOException {
    LineException(IOException cause) {
      super(cause.getMessage(), cause);
    }
  }

  Link(TouchPort port, TouchWiring wiring, boolean needsReset, long now) {
    this.port = port;
    this.hasInterruptLine = wiring.interruptLine() != null;
    this.stage = needsReset && wiring.resetLine() != null ? Stage.UNRESET : Stage.RUNNING;
    this.readyAt = now;
    this.linesDueAt = now;
  }

  /** Takes the reset a step further, and returns the time until the next; zero once it is over. */
  Duration wakeUp(long now) throws IOException {
    if (now - readyAt >= 0 && stage != Stage.RUNNING) {
      boolean hold = stage == Stage.UNRESET;
      port.holdReset(hold);
      stage = hold ? Stage.HELD : Stage.RUNNING;
      readyAt = now + (hold ? RESET_PULSE : START_UP).toNanos();
    }
    return now - readyAt >= 0 ? Duration.ZERO : Duration.ofNanos(readyAt - now);
  }

  /** Fails if a line's GPIO chip has gone, which a line that is not in use would never show. */
  void checkLines(long now) throws LineException {
    if (now - linesDueAt >= 0) {
      linesDueAt = now + ROLL_CALL.toNanos();
      try {
        port.holdReset(false);
      } catch (IOException e) {
        throw new LineException(e);
      }
      if (hasInterruptLine && (isDeaf() || !hasWaited)) {
        heard |= fell(Duration.ZERO);
      }
    }
  }

  /** Returns what the chip says it is, unless that is all FF. Vendors change these numbers. */
  Optional<String> identity() throws IOException {
    byte[] ids = new byte[VENDOR_ID - CHIP_ID + 1];
    port.read(CHIP_ID, ids);
    if (IntStream.range(0, ids.length).allMatch(i -> ids[i] == (byte) 0xFF)) {
      return Optional.empty();
    }
    return Optional.of(
        "chip %02X, firmware %02X, vendor %02X"
            .formatted(ids[0], ids[FIRMWARE_ID - CHIP_ID], ids[VENDOR_ID - CHIP_ID]));
  }

  /** Tells whether no finger is down, from three bytes instead of all 63. */
  boolean isUntouched() throws IOException {
    port.read(0, header);
    boolean untouched = Report.isEmpty(header);
    babbling &= !untouched;
    return untouched;
  }

  /** Reads a whole report; empty if it is garbage. Fails if the chip has hung. */
  Optional<Report> report(long now) throws IOException {
    port.read(0, registers);
    Optional<Report> report = Report.decode(registers);
    babblingSince = babbling ? babblingSince : now;
    babbling = report.isEmpty();
    if (babbling && now - babblingSince >= LONGEST_BABBLE.toNanos()) {
      // A sound chip's report may be undefined from its reset until the first touch.
      if (identity().isEmpty()) {
        throw new IOException(
            "i2c.address: the chip answers only with FF. Check its supply, and wire gpio.reset"
                + " so that it can be restarted.");
      }
      babblingSince = now;
    }
    return report;
  }

  /** Tells whether the last reading was garbage. */
  boolean isBabbling() {
    return babbling;
  }

  /** Tells whether a first finger can be waited for, rather than polled for. */
  boolean interrupts() {
    return hasInterruptLine && !isDeaf();
  }

  /** Tells whether a finger has come without an edge on the interrupt line. */
  boolean isDeaf() {
    return unannouncedReports == REPORTS_TO_HEAR;
  }

  /** Waits for an edge; false if none came. */
  boolean awaitEdge() throws LineException {
    heard = fell(ROLL_CALL);
    return heard;
  }

  /** Ends the present or next wait, from any thread. */
  void endWait() {
    port.endWait();
  }

  /** Checks, while a finger is down, that the interrupt line has told of it. */
  void expectEdge() throws LineException {
    if (hasInterruptLine) {
      heard |= fell(Duration.ZERO);
      unannouncedReports = heard ? 0 : Math.min(unannouncedReports + 1, REPORTS_TO_HEAR);
    }
  }

  /** Ends, and leaves the chip running for a successor. */
  void park() {
    port.park();
  }

  @Override
  public void close() {
    port.close();
  }

  private boolean fell(Duration timeout) throws LineException {
    hasWaited = true;
    try {
      return port.awaitInterrupt(timeout);
    } catch (IOException e) {
      throw new LineException(e);
    }
  }
}
