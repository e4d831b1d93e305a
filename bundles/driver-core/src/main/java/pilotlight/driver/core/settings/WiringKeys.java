package pilotlight.driver.core.settings;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.driver.core.chip.PanelModel;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;
import pilotlight.foundation.text.Quote;

/** The keys that say how a module is connected. */
final class WiringKeys {
  private static final String SIMULATOR = "sim";
  private static final String NOT_WIRED = "none";
  private static final Pattern FREQUENCY =
      Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d{1,6})?) ?([km]?)(?:hz)?");
  private static final Set<Signal> DATA_LINES = EnumSet.range(Signal.D0, Signal.D7);

  static final Key<String> TRANSPORT =
      Key.withDefault(
          "transport",
          Syntax.choice(List.of("linux", SIMULATOR), name -> name),
          "linux",
          "Real wires (linux) or an emulated module (sim).");
  private static final Key<Bus> BUS =
      Key.withDefault(
          "bus", Syntax.choice(Bus.class), "spi", "The interface that the module is strapped for.");
  private static final Key<String> DEVICE =
      Key.optional("spi.device", Syntax.text(), "The SPI device, such as /dev/spidev0.0.");
  private static final Key<Integer> HZ =
      Key.optional("spi.hz", WiringKeys::hertz, "The SPI clock. Default: the model's rated one.");
  private static final Key<Integer> MODE =
      Key.withDefault(
          "spi.mode", Syntax.choice(List.of(0, 3), String::valueOf), "0", "The SPI mode: 0 or 3.");
  private static final Key<List<String>> DATA =
      Key.optional(
          Signal.D0.setting(),
          Syntax.list(Syntax.text()),
          "The eight lines to DB0 to DB7 of a parallel bus, with commas between them.");
  private static final Map<Signal, Key<String>> CONTROL = new EnumMap<>(Signal.class);

  static {
    control(Signal.DC, "D/C, such as GPIO24 or /dev/gpiochip0:24");
    control(Signal.RESET, "/RES, if it is wired");
    control(Signal.CHIP_SELECT, "/CS, unless the SPI controller drives it or it is tied low");
    control(Signal.SHUTDOWN, "/SHDN, if it is wired");
    control(Signal.WR, "/WR of an 8080 bus");
    control(Signal.RD, "/RD of an 8080 bus, unless it is tied high");
    control(Signal.E, "E of a 6800 bus");
    control(Signal.RW, "R/W of a 6800 bus, unless it is tied low");
  }

  static final List<Key<?>> ALL =
      Stream.<Key<?>>concat(
              Stream.of(TRANSPORT, BUS, DEVICE, HZ, MODE, DATA), CONTROL.values().stream())
          .toList();

  private final Values values;
  private final PanelModel model;
  private final Bus bus;
  private final boolean simulated;

  private WiringKeys(Values values, PanelModel model) {
    this.values = values;
    this.model = model;
    this.bus = values.get(BUS);
    this.simulated = values.get(TRANSPORT).equals(SIMULATOR);
  }

  /** Reads the wiring. Real wires get no description, so that a new one costs them no restart. */
  static DisplayWiring wiring(
      Values values, PanelModel model, Optional<DisplayWiring.Described> described)
      throws RefusedException {
    WiringKeys keys = new WiringKeys(values, model);
    return keys.read(keys.simulated ? described.orElse(null) : null);
  }

  static String names(Set<Bus> buses) {
    return buses.stream().sorted().map(Bus::toString).collect(Collectors.joining(", "));
  }

  private DisplayWiring read(DisplayWiring.@Nullable Described described) throws RefusedException {
    if (!model.buses().contains(bus)) {
      throw values.refuse(
          BUS,
          "the %s has no %s bus. It has %s.".formatted(model.name(), bus, names(model.buses())));
    }
    for (Key<?> key : bus.isSerial() ? List.<Key<?>>of(DATA) : List.<Key<?>>of(DEVICE, HZ, MODE)) {
      if (values.isGiven(key)) {
        throw foreign(key);
      }
    }
    DisplayWiring.Spi spi = bus.isSerial() ? spi() : null;
    Map<Signal, String> lines = new EnumMap<>(Signal.class);
    if (!bus.isSerial()) {
      addDataLines(lines);
    }
    for (Map.Entry<Signal, Key<String>> control : CONTROL.entrySet()) {
      line(control.getKey(), control.getValue()).ifPresent(l -> lines.put(control.getKey(), l));
    }
    refuseDoubleUse(lines);
    return new DisplayWiring(values.panel(), model.name(), bus, spi, lines, described);
  }

  private DisplayWiring.Spi spi() throws RefusedException {
    if (!simulated && !values.isGiven(DEVICE)) {
      throw missing(DEVICE);
    }
    return new DisplayWiring.Spi(
        values.find(DEVICE).orElse(values.panel() + ".spi"),
        values.find(HZ).orElse(model.hz()),
        values.get(MODE));
  }

  private void addDataLines(Map<Signal, String> lines) throws RefusedException {
    if (!simulated && !values.isGiven(DATA)) {
      throw missing(DATA);
    }
    List<String> data = values.find(DATA).orElse(DATA_LINES.stream().map(this::ownLine).toList());
    if (data.size() != DATA_LINES.size()) {
      throw values.refuse(DATA, "expected eight lines, DB0 first, not " + data.size() + ".");
    }
    DATA_LINES.forEach(signal -> lines.put(signal, data.get(signal.ordinal())));
  }

  private Optional<String> line(Signal signal, Key<String> key) throws RefusedException {
    Optional<String> line = values.find(key).filter(name -> !name.equalsIgnoreCase(NOT_WIRED));
    if (line.isPresent() && signal == Signal.SHUTDOWN && !model.hasShutdownPin()) {
      throw values.refuse(key, "the " + model.name() + " has no /SHDN pin. Remove this key.");
    }
    if (line.isPresent() && !belongsToBus(signal)) {
      throw foreign(key);
    }
    if (simulated && !values.isGiven(key) && (isNeeded(signal) || signal == Signal.RESET)) {
      return Optional.of(ownLine(signal));
    }
    if (line.isEmpty() && isNeeded(signal)) {
      throw missing(key);
    }
    return line;
  }

  /** A 3-wire bus may have D/C on a line, which then stays low as the datasheets ask. */
  private boolean belongsToBus(Signal signal) {
    return switch (signal) {
      case WR, RD -> bus == Bus.PARALLEL_8080;
      case E, RW -> bus == Bus.PARALLEL_6800;
      default -> true;
    };
  }

  private boolean isNeeded(Signal signal) {
    return switch (signal) {
      case DC -> bus != Bus.SPI_3WIRE;
      case WR, E -> belongsToBus(signal);
      default -> false;
    };
  }

  /** Names an emulated line that no other panel has. */
  private String ownLine(Signal signal) {
    return values.panel() + "." + signal.name().toLowerCase(Locale.ROOT);
  }

  private static void refuseDoubleUse(Map<Signal, String> lines) throws RefusedException {
    Map<String, Signal> users = new HashMap<>();
    for (Map.Entry<Signal, String> line : lines.entrySet()) {
      Signal other = users.put(line.getValue(), line.getKey());
      if (other != null) {
        throw new RefusedException(
            "%s: line %s is in %s already. Each signal needs a line of its own."
                .formatted(line.getKey().setting(), Quote.of(line.getValue()), other.setting()));
      }
    }
  }

  private RefusedException missing(Key<?> key) {
    return values.refuse(
        key, "is missing, and bus " + bus + " needs it. " + key.description().help());
  }

  private RefusedException foreign(Key<?> key) {
    return values.refuse(key, "bus " + bus + " has no use for it. Remove this key, or change bus.");
  }

  private static void control(Signal signal, String pin) {
    CONTROL.put(signal, Key.optional(signal.setting(), Syntax.text(), "The line to " + pin + "."));
  }

  static int hertz(String text) throws RefusedException {
    Matcher form = FREQUENCY.matcher(text);
    if (form.matches()) {
      int thousands = Arrays.asList("", "k", "m").indexOf(form.group(2).toLowerCase(Locale.ROOT));
      long hz = Math.round(Double.parseDouble(form.group(1)) * Math.pow(1000, thousands));
      if (hz >= 100_000 && hz <= 100_000_000) {
        return (int) hz;
      }
    }
    throw Syntax.expected("a clock from 100kHz to 100MHz, such as 4000000 or 4MHz", text);
  }
}
