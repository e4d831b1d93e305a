package pilotlight.simulator;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.api.simulation.SimulatedPanel;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.simulator.chip.Controller;
import pilotlight.simulator.chip.Optics;
import pilotlight.simulator.chip.Pins;
import pilotlight.simulator.chip.Product;

/** An emulated module, with what tests need beyond the service: its registers, and mishaps. */
public final class EmulatedPanel implements SimulatedPanel {
  private final String name;
  private final Product product;
  private final EmulatedTouch touch;
  private final TimeSource time;
  private final Journal journal;
  private final Inside inside = new Inside();
  private final Map<Object, Runnable> watchers = new ConcurrentHashMap<>();
  private Pins pins;
  private Controller controller;
  private long scrollingSince;

  /** The SPI devices and banks of lines that are open in this panel's name. */
  private int claims;

  /** Set while the input is a test's noise, which is not the driver's fault. */
  private boolean noisy;

  /** Whether anything reached the chip since the watchers were last told. */
  private boolean stirred;

  EmulatedPanel(DisplayWiring wiring, Product product, EmulatedTouch touch, TimeSource time) {
    this.time = time;
    this.name = wiring.panel();
    this.product = product;
    this.touch = touch;
    this.journal = new Journal(name);
    this.controller = product.chip().create(inside);
    this.pins = new Pins(wiring.bus(), wiring.lines().keySet(), inside);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String model() {
    return product.model();
  }

  @Override
  public synchronized Frame glass() {
    Duration scrolling = Duration.ofNanos(time.nanos() - scrollingSince);
    return isLit() ? optics().light(scrolling) : new Frame(product.bonding().size());
  }

  @Override
  public synchronized Frame picture() {
    return isLit() ? optics().picture() : new Frame(product.bonding().size());
  }

  @Override
  public Registration watch(Runnable changed) {
    Object key = new Object();
    watchers.put(key, changed);
    return () -> watchers.remove(key);
  }

  @Override
  public synchronized boolean isWired() {
    return claims > 0;
  }

  @Override
  public boolean hasTouch() {
    return touch.isOpen();
  }

  @Override
  public void press(int finger, Point point) {
    Size size = product.bonding().size();
    touch
        .chip()
        .press(
            finger,
            new Point(
                Math.max(0, Math.min(size.width() - 1, point.x())),
                Math.max(0, Math.min(size.height() - 1, point.y()))));
  }

  @Override
  public void release(int finger) {
    touch.chip().release(finger);
  }

  @Override
  public synchronized History history() {
    return journal.history();
  }

  /** Tells whether the display is on and the glass has its supply. */
  public synchronized boolean isLit() {
    return controller.isOn() && pins.isSupplied();
  }

  /** Tells whether the command lock is closed. */
  public synchronized boolean isLocked() {
    return controller.isLocked();
  }

  /** Tells whether the controller's horizontal scroll runs. */
  public synchronized boolean isScrolling() {
    return controller.isScrolling();
  }

  /** Returns contrast times master current (of green), as a share of the datasheet's. */
  public synchronized double drive() {
    return optics().drive(1);
  }

  /** Returns the grey table in force: each level's pulse width in clocks. */
  public synchronized List<Integer> pulseWidths() {
    return optics().pulseWidths();
  }

  /** Returns the parameters with which a command was last accepted since a reset, if it was. */
  public synchronized List<Integer> register(int opcode) {
    return controller.register(opcode);
  }

  /**
   * Returns the last 1000 events since the last call: commands such as {@code A0 14 11} (without
   * RAM data), {@code reset}, {@code supply on} and {@code supply off}.
   */
  public synchronized List<String> takeEvents() {
    return journal.takeEvents();
  }

  /** Forgets the protocol errors so far. */
  public synchronized void forgetErrors() {
    journal.forgetErrors();
  }

  /** Loses registers and RAM, as after a dip of the supply. No driver can notice. */
  public void brownOut() {
    synchronized (this) {
      controller = product.chip().create(inside);
      noisy = true; // What follows is out of order until the driver starts afresh.
      stirred = true;
    }
    tellWatchers();
  }

  /** Takes noise for a byte with this level of D/C. */
  public void noise(boolean data, int... bytes) {
    synchronized (this) {
      boolean before = noisy;
      noisy = true;
      for (int value : bytes) {
        controller.receiveNoise(data, value);
      }
      noisy = before;
      stirred = true;
    }
    tellWatchers();
  }

  boolean is(Product other) {
    return product.equals(other);
  }

  /** Straps the module for a bus, and connects other pins. The controller keeps its state. */
  synchronized void rewire(DisplayWiring wiring) {
    boolean wasLit = isLit();
    pins = new Pins(wiring.bus(), wiring.lines().keySet(), inside);
    if (wasLit && !isLit()) {
      journal.countSwitchOff();
    }
    stirred = true;
  }

  void countClaims(int change) {
    synchronized (this) {
      claims += change;
      stirred = true;
    }
    tellWatchers();
  }

  void drivePins(int signals, int levels) {
    synchronized (this) {
      pins.drive(signals, levels);
    }
    tellWatchers();
  }

  void clockIn(boolean ownDevice, byte[] bytes, int offset, int length, boolean hold) {
    synchronized (this) {
      pins.clockIn(ownDevice, bytes, offset, length, hold);
    }
    tellWatchers();
  }

  /** Tells the watchers that the glass has changed by itself. */
  void stir() {
    watchers.values().forEach(Runnable::run);
  }

  /** A call failed, so what it cut short is no protocol error. */
  synchronized void excuse() {
    pins.abandonInput();
    controller.abandonInput();
  }

  private Optics optics() {
    return new Optics(product, controller);
  }

  private void tellWatchers() {
    synchronized (this) {
      if (!stirred) {
        return;
      }
      stirred = false;
    }
    stir();
  }

  /** Joins connector, controller and journal. Its callers hold the module's lock. */
  private final class Inside implements Pins.Inside, Controller.Observer {
    @Override
    public void latch(boolean data, int value) {
      boolean wasOn = controller.isOn();
      boolean wasScrolling = controller.isScrolling();
      journal.countByte();
      controller.receive(data, value);
      if (!wasScrolling && controller.isScrolling()) {
        scrollingSince = time.nanos();
      }
      stirred = true;
      if (wasOn && !controller.isOn()) {
        journal.countSwitchOff();
      } else if (!wasOn && controller.isOn()) {
        if (!pins.isSupplied()) {
          violated("AF: the display went on before the glass had its supply");
        }
        optics().flaw().ifPresent(flaw -> violated("AF: the display went on, but " + flaw));
        noisy = false;
      }
    }

    @Override
    public void deselected() {
      controller.deselected();
    }

    @Override
    public void reset() {
      if (controller.isOn()) {
        journal.countSwitchOff();
      }
      journal.countReset();
      journal.event("reset");
      controller = product.chip().create(this);
      noisy = false;
      stirred = true;
    }

    @Override
    public void supply(boolean on) {
      if (!on && controller.isOn()) {
        journal.countSwitchOff();
      }
      journal.event(on ? "supply on" : "supply off");
      stirred = true;
    }

    @Override
    public void received(String command) {
      journal.event(command);
    }

    @Override
    public void violated(String rule) {
      if (!noisy) {
        journal.error(rule);
      }
    }
  }
}
