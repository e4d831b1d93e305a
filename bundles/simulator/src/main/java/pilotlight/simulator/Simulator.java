package pilotlight.simulator;

import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import pilotlight.api.TimeSource;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.GpioPort;
import pilotlight.api.transport.GpioWiring;
import pilotlight.api.transport.Signal;
import pilotlight.api.transport.TouchPort;
import pilotlight.api.transport.TouchWiring;
import pilotlight.api.transport.Transport;
import pilotlight.foundation.text.Quote;
import pilotlight.simulator.chip.Product;
import pilotlight.transport.core.DisplayPorts;
import pilotlight.transport.core.GpioPorts;

/**
 * A transport with an emulated module behind each panel's wires. A module is made when its panel is
 * first opened, and keeps its state while drivers come and go. Needs no framework. Thread-safe.
 */
public final class Simulator implements Transport, AutoCloseable {
  private final TimeSource time;
  private final Circuit circuit;
  private final DisplayPorts ports;
  private final GpioCircuit gpioCircuit;
  private final GpioPorts gpio;
  private final Consumer<EmulatedPanel> onNewModule;
  private final Map<String, EmulatedPanel> panels = new ConcurrentHashMap<>();
  private final Map<String, EmulatedTouch> touches = new ConcurrentHashMap<>();
  private volatile boolean closed;

  /** Makes a simulator on the system's clock. */
  public Simulator() {
    this(TimeSource.SYSTEM);
  }

  /** Makes a simulator in which each panel has wires of its own, whatever they are called. */
  public Simulator(TimeSource time) {
    this(time, false, module -> {});
  }

  Simulator(TimeSource time, boolean sharedWires, Consumer<EmulatedPanel> onNewModule) {
    this.time = time;
    this.circuit = new Circuit(sharedWires);
    this.ports = new DisplayPorts(circuit, time);
    this.gpioCircuit = new GpioCircuit(circuit, time);
    this.gpio = new GpioPorts(gpioCircuit, time);
    this.onNewModule = onNewModule;
  }

  /** Makes a simulator in which panels that name the same line or SPI controller share it. */
  public static Simulator withSharedWires(TimeSource time) {
    return new Simulator(time, true, module -> {});
  }

  @Override
  public DisplayPort openDisplay(DisplayWiring given) throws IOException {
    Product product = productFor(given);
    DisplayWiring wiring = completed(given);
    EmulatedPanel before = panels.get(wiring.panel());
    try {
      return ports.open(wiring, () -> circuit.plugIn(moduleFor(wiring, product), wiring));
    } finally {
      EmulatedPanel after = panels.get(wiring.panel());
      if (after != null && !after.equals(before)) {
        onNewModule.accept(after);
      }
    }
  }

  @Override
  public TouchPort openTouch(TouchWiring wiring) throws IOException {
    if (closed) {
      throw new IOException("transport: the transport has stopped.");
    }
    return touch(wiring.panel()).open(wiring);
  }

  @Override
  public GpioPort openGpio(GpioWiring wiring) throws IOException {
    return gpio.open(wiring);
  }

  /** Returns a panel's keys, inputs and outputs, whether or not they have been opened. */
  public EmulatedLines lines(String panel) {
    return gpioCircuit.lines(panel);
  }

  /** Tells whether a driver has opened this panel yet. */
  public boolean hasPanel(String name) {
    return panels.containsKey(name);
  }

  /** Returns the module of a panel that has been opened. */
  public EmulatedPanel panel(String name) {
    EmulatedPanel panel = panels.get(name);
    if (panel == null) {
      throw new NoSuchElementException("No driver has opened panel " + name + ".");
    }
    return panel;
  }

  /** Returns a panel's touch controller, whether or not it has been opened. */
  public EmulatedTouch touch(String panel) {
    return touches.computeIfAbsent(panel, name -> new EmulatedTouch());
  }

  /** Returns the means to make a panel's display wires fail, even before they are opened. */
  public Faults faults(String panel) {
    return circuit.faults(panel);
  }

  /** Switches off the parked ports that are due. Call it after moving a fake clock. */
  public void shutDownOverdue() {
    ports.shutDownOverdue();
    gpio.releaseOverdue();
  }

  @Override
  public void close() {
    closed = true;
    gpio.close();
    ports.close();
    touches.values().forEach(EmulatedTouch::disconnect);
  }

  private EmulatedPanel moduleFor(DisplayWiring wiring, Product product) {
    return panels.compute(
        wiring.panel(),
        (name, present) ->
            present != null && present.is(product)
                ? present
                : new EmulatedPanel(wiring, product, touch(name), time));
  }

  private static Product productFor(DisplayWiring wiring) throws IOException {
    DisplayWiring.Described described = wiring.described();
    Product product =
        (described == null
                ? Product.named(wiring.model())
                : Product.described(wiring.model(), described))
            .orElse(null);
    if (product == null) {
      throw new IOException(
          "model: the simulator has no %s. It has %s."
              .formatted(Quote.of(wiring.model()), String.join(", ", Product.models())));
    }
    if (!product.buses().contains(wiring.bus())) {
      throw new IOException("bus: the %s has no %s bus.".formatted(product.model(), wiring.bus()));
    }
    return product;
  }

  /** Adds the wires that the bus cannot do without, so that settings need not invent names. */
  private static DisplayWiring completed(DisplayWiring wiring) {
    Map<Signal, String> lines = new EnumMap<>(Signal.class);
    essentials(wiring.bus()).forEach(signal -> lines.put(signal, wiring.panel() + " " + signal));
    lines.putAll(wiring.lines());
    DisplayWiring.Spi spi = wiring.spi();
    if (spi == null && wiring.bus().isSerial()) {
      spi = new DisplayWiring.Spi(wiring.panel(), 1_000_000, 0);
    }
    return new DisplayWiring(
        wiring.panel(), wiring.model(), wiring.bus(), spi, lines, wiring.described());
  }

  private static Set<Signal> essentials(Bus bus) {
    if (bus.isSerial()) {
      return bus == Bus.SPI ? Set.of(Signal.DC) : Set.of();
    }
    Set<Signal> signals = EnumSet.range(Signal.D0, Signal.DC);
    signals.add(bus == Bus.PARALLEL_8080 ? Signal.WR : Signal.E);
    return signals;
  }
}
