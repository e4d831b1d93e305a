package pilotlight.simulator.chip;

import static pilotlight.api.transport.Signal.CHIP_SELECT;
import static pilotlight.api.transport.Signal.DC;
import static pilotlight.api.transport.Signal.E;
import static pilotlight.api.transport.Signal.RD;
import static pilotlight.api.transport.Signal.RESET;
import static pilotlight.api.transport.Signal.RW;
import static pilotlight.api.transport.Signal.SHUTDOWN;
import static pilotlight.api.transport.Signal.WR;

import java.util.Set;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.Signal;

/** A module's connector: it turns levels and clocked bits into bytes, for the bus it is set to. */
public final class Pins {
  private static final int DATA = 0xFF;

  private final Bus bus;
  private final boolean selectedByLine;
  private final Inside inside;
  private int levels;
  private int shifted;
  private int shiftedBits;

  /** Whether the SPI controller has left its own chip select low. */
  private boolean held;

  /** What lies behind the connector. */
  public interface Inside {
    /** A byte was latched, with the level of D/C. */
    void latch(boolean data, int value);

    /** Chip select rose on a serial bus. */
    void deselected();

    /** The reset pin fell. */
    void reset();

    /** The shutdown pin switched the glass's supply. */
    void supply(boolean on);

    /** The signals broke a rule of the datasheet. */
    void violated(String rule);
  }

  /** Wired pins start at their idle level; the others are tied so that the module works. */
  public Pins(Bus bus, Set<Signal> wired, Inside inside) {
    this.bus = bus;
    this.selectedByLine = wired.contains(CHIP_SELECT);
    this.inside = inside;
    for (Signal signal : Signal.values()) {
      boolean tiedHigh = signal == SHUTDOWN || (signal != CHIP_SELECT && signal.idlesHigh());
      levels |= (wired.contains(signal) ? signal.idlesHigh() : tiedHigh) ? signal.mask() : 0;
    }
  }

  /** Tells whether the glass has its supply. */
  public boolean isSupplied() {
    return isHigh(SHUTDOWN);
  }

  /** Changes the levels of the signals in a mask, all in the same instant. */
  public void drive(int signals, int wanted) {
    int changed = (levels ^ wanted) & signals;
    levels ^= changed;
    if (fell(RESET, changed)) {
      shiftedBits = 0;
      inside.reset();
    }
    if ((changed & SHUTDOWN.mask()) != 0) {
      inside.supply(isSupplied());
    }
    if (bus.isSerial()) {
      if (rose(CHIP_SELECT, changed)) {
        deselect();
      }
    } else {
      strobe(changed);
    }
  }

  /**
   * Takes one message on the module's SPI bus, if the module is selected.
   *
   * @param ownDevice whether the message is for the SPI device that the module is wired to
   * @param hold whether that device's chip select stays low afterwards
   */
  public void clockIn(boolean ownDevice, byte[] bytes, int offset, int length, boolean hold) {
    if (bus.isSerial() && (selectedByLine ? !isHigh(CHIP_SELECT) : ownDevice || held)) {
      shift(bytes, offset, length);
      if (ownDevice && !selectedByLine) {
        held = hold;
        if (!held) {
          deselect();
        }
      }
    }
  }

  /** Forgets what a fault has cut short. */
  public void abandonInput() {
    shiftedBits = 0;
    held = false;
  }

  private void shift(byte[] bytes, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      if (bus == Bus.SPI) {
        latch(isHigh(DC), bytes[i] & 0xFF);
      } else {
        shifted = shifted << 8 | (bytes[i] & 0xFF);
        shiftedBits += 8;
        if (shiftedBits >= 9) {
          shiftedBits -= 9;
          latch((shifted >> shiftedBits & 0x100) != 0, shifted >> shiftedBits & 0xFF);
        }
      }
    }
  }

  private void deselect() {
    if (shiftedBits != 0) {
      inside.violated("chip select rose " + shiftedBits + " bits into a 9-bit word");
    }
    shiftedBits = 0;
    inside.deselected();
  }

  /** A write lasts while the strobe and chip select are both active, and latches as it ends. */
  private void strobe(int changed) {
    if (isWriting(levels ^ changed) && !isWriting(levels)) {
      if ((changed & (DATA | DC.mask())) != 0) {
        inside.violated("data or D/C changed together with the latching edge");
      }
      latch(isHigh(DC), levels & DATA);
    }
    boolean reads = bus == Bus.PARALLEL_8080 ? !isHigh(RD) : isHigh(RW) && isHigh(E);
    if (reads && !isHigh(CHIP_SELECT)) {
      inside.violated("a read cycle makes the chip drive data lines that are outputs");
    }
  }

  private boolean isWriting(int state) {
    int active = bus == Bus.PARALLEL_8080 ? 0 : E.mask();
    int strobes = bus == Bus.PARALLEL_8080 ? WR.mask() : E.mask() | RW.mask();
    return (state & (strobes | CHIP_SELECT.mask())) == active;
  }

  private void latch(boolean data, int value) {
    if (isHigh(RESET)) {
      inside.latch(data, value);
    } else {
      inside.violated("a byte was sent while reset was low");
    }
  }

  private boolean isHigh(Signal signal) {
    return (levels & signal.mask()) != 0;
  }

  private boolean rose(Signal signal, int changed) {
    return (changed & levels & signal.mask()) != 0;
  }

  private boolean fell(Signal signal, int changed) {
    return (changed & ~levels & signal.mask()) != 0;
  }
}
