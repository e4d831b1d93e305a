package pilotlight.touch.ft5426;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import pilotlight.api.RefusedException;
import pilotlight.api.settings.SettingsType;
import pilotlight.api.touch.Touch;
import pilotlight.api.transport.TouchWiring;
import pilotlight.foundation.device.LineName;
import pilotlight.foundation.device.TouchDriver;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Schema;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;
import pilotlight.touch.ft5426.finger.Axes;
import pilotlight.touch.ft5426.finger.Axes.Range;
import pilotlight.touch.ft5426.gesture.Thresholds;

/** The keys of {@code pilotlight.ft5426-<panel>.cfg}. */
@Component(service = {SettingsType.class, TouchDriver.class})
public final class Ft5426Settings extends Schema<TouchSettings> implements TouchDriver {
  static final String PID = "pilotlight.ft5426";

  private static final String SIMULATOR = "sim";
  private static final String NOT_WIRED = "none";
  private static final String CHIP = "chip";
  private static final int CHIP_ID_REGISTER = 0xA3;
  private static final Pattern SPAN =
      Pattern.compile("(?:(\\d{1,4})\\s*(?:-|\\u2013|\\.\\.|,|:)\\s*)?(\\d{1,4})");

  private static final Syntax<Integer> BUS_ADDRESS = Syntax.integer(0x08, 0x77);

  private static final Key<String> TRANSPORT =
      Key.withDefault(
          "transport",
          Syntax.choice(List.of("linux", SIMULATOR), name -> name),
          "linux",
          "linux for real wires, sim for the emulated chip.");
  private static final Key<String> DEVICE =
      Key.optional("i2c.device", Syntax.text(), "The I2C bus, such as /dev/i2c-1.");
  private static final Key<Integer> ADDRESS =
      Key.withDefault(
          "i2c.address",
          Syntax.typed(BUS_ADDRESS.type(), Ft5426Settings::address),
          "0x38",
          "The chip's 7-bit address.");
  private static final Key<String> INTERRUPT =
      Key.optional("gpio.int", Syntax.text(), "The line of /INT. Without it, the chip is polled.");
  private static final Key<String> RESET =
      Key.optional("gpio.reset", Syntax.text(), "The line of the touch controller's /RESET.");
  private static final Key<Duration> POLL =
      Key.withDefault(
          "poll",
          Syntax.duration(ofMillis(10), ofMillis(200)),
          "30ms",
          "Without gpio.int, how often to look for a finger.");
  private static final Key<Range> RANGE_X = rangeKey("x");
  private static final Key<Range> RANGE_Y = rangeKey("y");
  private static final Key<Boolean> SWAP = flag("swap.xy", "The chip's X runs down the glass.");
  private static final Key<Boolean> INVERT_X = flag("invert.x", "Mirrors left and right.");
  private static final Key<Boolean> INVERT_Y = flag("invert.y", "Mirrors top and bottom.");
  private static final Key<String> SOURCE =
      Key.withDefault(
          "gesture.source",
          Syntax.choice(List.of("software", CHIP), name -> name),
          "software",
          "With chip, the gesture register decides swipes and zooms when it has a verdict.");
  private static final Key<Integer> TRAVEL =
      Key.withDefault(
          "gesture.travel",
          Syntax.integer(Touch.SLOP + 1, 128),
          "16",
          "The pixels that a swipe covers, or a pinch opens or closes by.");
  private static final Key<Duration> LONG_PRESS =
      Key.withDefault(
          "gesture.hold",
          Syntax.duration(ofMillis(200), ofSeconds(10)),
          "700ms",
          "How long a long press is.");
  private static final Key<Duration> DOUBLE_TAP =
      Key.withDefault(
          "gesture.gap",
          Syntax.duration(Duration.ZERO, ofSeconds(1)),
          "250ms",
          "The longest pause in a double tap. With 0ms there are none, and taps come at once.");

  /** Declares the keys. */
  public Ft5426Settings() {
    super(
        PID,
        true,
        List.of(
            TRANSPORT,
            DEVICE,
            ADDRESS,
            INTERRUPT,
            RESET,
            POLL,
            RANGE_X,
            RANGE_Y,
            SWAP,
            INVERT_X,
            INVERT_Y,
            SOURCE,
            TRAVEL,
            LONG_PRESS,
            DOUBLE_TAP));
  }

  @Override
  public SettingsType settingsType() {
    return this;
  }

  @Override
  public String chip() {
    return "FT5426";
  }

  @Override
  public Setup setup(Map<String, ?> settings) throws RefusedException {
    TouchSettings read = read(settings);
    return new Setup(read.transport(), read.wiring(), CHIP_ID_REGISTER);
  }

  @Override
  protected TouchSettings build(Values values) throws RefusedException {
    return new TouchSettings(
        values.get(TRANSPORT),
        wiring(values),
        values.get(POLL),
        new Axes(
            values.find(RANGE_X),
            values.find(RANGE_Y),
            values.get(SWAP),
            values.get(INVERT_X),
            values.get(INVERT_Y)),
        new Thresholds(
            values.get(TRAVEL),
            values.get(LONG_PRESS),
            values.get(DOUBLE_TAP),
            values.get(SOURCE).equals(CHIP)));
  }

  /** Returns the keys and values that give these axes. */
  static Map<String, String> keysOf(Axes axes) {
    Map<String, String> keys = new LinkedHashMap<>();
    axes.rangeX().ifPresent(range -> keys.put(RANGE_X.name(), range.toString()));
    axes.rangeY().ifPresent(range -> keys.put(RANGE_Y.name(), range.toString()));
    keys.put(SWAP.name(), String.valueOf(axes.swapped()));
    keys.put(INVERT_X.name(), String.valueOf(axes.invertX()));
    keys.put(INVERT_Y.name(), String.valueOf(axes.invertY()));
    return keys;
  }

  private static TouchWiring wiring(Values values) throws RefusedException {
    String device = values.find(DEVICE).orElse(null);
    String interrupt = line(values, INTERRUPT);
    String reset = line(values, RESET);
    if (interrupt != null && reset != null && LineName.of(interrupt).equals(LineName.of(reset))) {
      throw values.refuse(RESET, "is the same line as gpio.int. Each needs a line of its own.");
    }
    if (device == null) {
      // No default: on a guessed bus, 0x38 may be a port expander that switches relays.
      if (!values.get(TRANSPORT).equals(SIMULATOR)) {
        throw values.refuse(
            DEVICE, "is missing. Name the bus, such as /dev/i2c-1, or set transport = sim.");
      }
      device = values.panel() + ".i2c";
      interrupt = values.isGiven(INTERRUPT) ? interrupt : values.panel() + ".int";
    }
    return new TouchWiring(values.panel(), device, values.get(ADDRESS), interrupt, reset);
  }

  private static @Nullable String line(Values values, Key<String> key) {
    return values.find(key).filter(name -> !name.equalsIgnoreCase(NOT_WIRED)).orElse(null);
  }

  private static int address(String text) throws RefusedException {
    if (text.matches("(?i)(0x)?7[01]h?|38h?")) {
      throw new RefusedException(
          "write 0x38. Without 0x a number is decimal, and the datasheet's 0x70 and 0x71 are 0x38"
              + " with the read/write bit.");
    }
    return BUS_ADDRESS.parse(text);
  }

  private static Key<Range> rangeKey(String axis) {
    return Key.optional(
        "range." + axis,
        Ft5426Settings::range,
        "The chip's %s from edge to edge, such as 0-511. Default: the glass's pixels."
            .formatted(axis.toUpperCase(Locale.ROOT)));
  }

  private static Range range(String text) throws RefusedException {
    Matcher span = SPAN.matcher(text);
    if (span.matches()) {
      int min = span.group(1) == null ? 0 : Integer.parseInt(span.group(1));
      int max = Integer.parseInt(span.group(2));
      if (min < max && max <= Range.WHOLE.max()) {
        return new Range(min, max);
      }
    }
    throw Syntax.expected("a rising range within " + Range.WHOLE + ", such as 0-511", text);
  }

  private static Key<Boolean> flag(String name, String help) {
    return Key.withDefault(name, Syntax.flag(), "false", help);
  }
}
