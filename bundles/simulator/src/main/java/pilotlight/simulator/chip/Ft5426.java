package pilotlight.simulator.chip;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import pilotlight.api.graphics.Point;

/**
 * The FT5426 touch controller's registers and interrupt pin. Thread-safe.
 *
 * <p>A real finger stays for many scans, but a mouse click may not. So a report with a finger going
 * down or up stays in the registers until it has been read, and later ones wait behind it.
 */
public final class Ft5426 {
  /** The 7-bit bus address. */
  public static final int ADDRESS = 0x38;

  private static final int FINGERS = 10;
  private static final int GESTURE = 0x01;
  private static final int COUNT = 0x02;
  private static final int POINTS = 0x03;
  private static final int POINT_BYTES = 6;
  private static final int REPORT_BYTES = POINTS + FINGERS * POINT_BYTES;
  private static final int MOST_WAITING = 64;
  private static final int PUT_DOWN = 0;
  private static final int PUT_UP = 1;
  private static final int CONTACT = 2;

  private final byte[] registers = new byte[256];
  private final Map<Integer, Point> fingers = new TreeMap<>();
  private final Deque<Report> waiting = new ArrayDeque<>();
  private boolean unread;
  private boolean edge;
  private boolean waitEnded;
  private boolean inReset;
  private int resets;
  private int floats;
  private int gesture;

  /** A report that only moves fingers may be overtaken by the next. */
  private record Report(byte[] bytes, boolean onlyMoves) {}

  public Ft5426() {
    powerUp();
  }

  /** Puts a finger down, or moves it, in the sensor's own coordinates. */
  public synchronized void press(int finger, Point raw) {
    if (finger < 0 || finger >= FINGERS) {
      throw new IllegalArgumentException("Fingers are numbered 0 to 9, not " + finger);
    }
    boolean moves = fingers.put(finger, raw) != null;
    if (fingers.size() == 1 && !moves) {
      gesture = 0;
    }
    publish(new Report(scan(finger, moves ? CONTACT : PUT_DOWN), moves));
  }

  /** Lifts a finger. Its up event keeps its slot, but is not counted. */
  public synchronized void release(int finger) {
    if (fingers.containsKey(finger)) {
      byte[] report = scan(finger, PUT_UP);
      report[COUNT]--;
      fingers.remove(finger);
      publish(new Report(report, false));
    }
  }

  /** Sets the gesture register from the next report until the next first finger. */
  public synchronized void recognise(int gestureId) {
    gesture = gestureId;
  }

  /** Reports any bytes from register 0 on, as a disturbed chip does, and then the truth again. */
  public synchronized void glitch(byte[] report) {
    publish(new Report(Arrays.copyOf(report, REPORT_BYTES), false));
    publish(new Report(scan(), true));
  }

  /** Reads consecutive registers. */
  public synchronized void read(int register, byte[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = registers[(register + i) & 0xFF];
    }
    if (register <= COUNT && (register + into.length > POINTS || registers[COUNT] == 0)) {
      unread = false;
      showNext();
    }
  }

  /** Writes a register; false if it is read-only. */
  public synchronized boolean write(int register, int value) {
    boolean writable = register == 0 || register == 0xA4 || (register >= 0x80 && register < 0xA1);
    if (writable) {
      registers[register] = (byte) value;
    }
    return writable;
  }

  /** Follows the reset pin. */
  public synchronized void holdReset(boolean held) {
    if (held && !inReset) {
      resets++;
      powerUp();
    }
    inReset = held;
  }

  /** Nothing drives the reset pin any more. Without a resistor, the chip starts anew. */
  public synchronized void letResetFloat() {
    floats++;
    powerUp();
  }

  public synchronized int timesResetFloated() {
    return floats;
  }

  public synchronized boolean isInReset() {
    return inReset;
  }

  /** Returns how often the reset pin fell. */
  public synchronized int resets() {
    return resets;
  }

  /** Waits for the interrupt pin to fall; false if it did not. */
  public synchronized boolean awaitEdge(Duration timeout) throws InterruptedException {
    long end = System.nanoTime() + timeout.toNanos();
    for (long left = timeout.toNanos();
        !edge && !waitEnded && left > 0;
        left = end - System.nanoTime()) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    boolean fell = edge;
    edge = false;
    waitEnded = false;
    return fell;
  }

  /** Ends the present wait for an edge, or else the next. */
  public synchronized void endWait() {
    waitEnded = true;
    notifyAll();
  }

  /** Drops the reports that nobody was there to read. */
  public synchronized void catchUp() {
    waiting.clear();
    unread = false;
    System.arraycopy(scan(), 0, registers, 0, REPORT_BYTES);
  }

  private void powerUp() {
    Arrays.fill(registers, (byte) 0);
    registers[0xA2] = 0x02; // library version
    registers[0xA3] = 0x54; // chip
    registers[0xA4] = 0x01; // one interrupt pulse for each report
    registers[0xA6] = 0x01; // firmware
    registers[0xA8] = 0x79; // vendor
    gesture = 0;
    catchUp();
  }

  private byte[] scan() {
    return scan(-1, CONTACT);
  }

  /** Returns a report in which one finger has this event. */
  private byte[] scan(int finger, int event) {
    byte[] report = new byte[REPORT_BYTES];
    Arrays.fill(report, POINTS, REPORT_BYTES, (byte) 0xFF);
    report[GESTURE] = (byte) gesture;
    fingers.forEach(
        (id, at) -> writePoint(report, report[COUNT]++, id == finger ? event : CONTACT, id, at));
    return report;
  }

  private static void writePoint(byte[] report, int slot, int event, int id, Point at) {
    int first = POINTS + slot * POINT_BYTES;
    report[first] = (byte) (event << 6 | (at.x() >> 8 & 0xF));
    report[first + 1] = (byte) at.x();
    report[first + 2] = (byte) (id << 4 | (at.y() >> 8 & 0xF));
    report[first + 3] = (byte) at.y();
    report[first + 4] = 0x20; // weight
    report[first + 5] = 0x02; // area
  }

  private void publish(Report report) {
    Report last = waiting.peekLast();
    if (last != null && last.onlyMoves() && report.onlyMoves()) {
      waiting.removeLast();
    } else if (waiting.size() == MOST_WAITING) {
      waiting.removeFirst();
    }
    waiting.add(report);
    showNext();
  }

  private void showNext() {
    if (!unread && !waiting.isEmpty()) {
      Report next = waiting.remove();
      System.arraycopy(next.bytes(), 0, registers, 0, REPORT_BYTES);
      unread = !next.onlyMoves() || !waiting.isEmpty();
      edge = true;
      notifyAll();
    }
  }
}
