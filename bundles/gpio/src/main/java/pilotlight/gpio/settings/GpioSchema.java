package pilotlight.gpio.settings;

import static pilotlight.foundation.keypad.LineSettings.ENCODER_A;
import static pilotlight.foundation.keypad.LineSettings.ENCODER_B;
import static pilotlight.foundation.keypad.LineSettings.INPUT;
import static pilotlight.foundation.keypad.LineSettings.KEY;
import static pilotlight.foundation.keypad.LineSettings.OUTPUT;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import pilotlight.api.RefusedException;
import pilotlight.api.settings.SettingsType;
import pilotlight.api.transport.GpioWiring;
import pilotlight.api.transport.GpioWiring.Pin;
import pilotlight.foundation.device.GpioDriver;
import pilotlight.foundation.device.LineName;
import pilotlight.foundation.keypad.PanelKey;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Schema;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;
import pilotlight.foundation.text.Quote;

/** The keys of {@code pilotlight.gpio-<panel>.cfg}. */
@Component(service = {SettingsType.class, GpioDriver.class})
public final class GpioSchema extends Schema<GpioSettings> implements GpioDriver {
  public static final String PID = "pilotlight.gpio";

  private static final String SIMULATOR = "sim";
  private static final int MOST_NAMES = 16;
  private static final int WHOLE_CYCLE = 4;

  private static final Key<String> TRANSPORT =
      Key.withDefault(
          "transport",
          Syntax.choice(List.of("linux", SIMULATOR), name -> name),
          "linux",
          "linux for real wires, sim for keys on the web page.");

  /** By the keys' ordinals. */
  private static final List<Key<LineChoice>> KEYS =
      Arrays.stream(PanelKey.values())
          .map(key -> line(KEY + key.word(), "The line of the push button for " + key.word() + "."))
          .toList();

  private static final Key<List<LineChoice>> ENCODER =
      Key.optional(
          "encoder",
          LineChoice::parsePair,
          "The lines of a rotary encoder's A and B. Swap them to reverse it.");
  private static final Key<Integer> STEPS =
      Key.withDefault(
          "encoder.steps",
          Syntax.choice(List.of(2, WHOLE_CYCLE), String::valueOf),
          "4",
          "The edges of A and B from one detent to the next.");
  private static final Key<LineChoice> INPUTS = line(INPUT + "*", "The line of an input.");
  private static final Key<LineChoice> OUTPUTS = line(OUTPUT + "*", "The line of an output.");
  private static final Key<Duration> DEBOUNCE =
      Key.withDefault(
          "debounce",
          Syntax.duration(Duration.ofMillis(1), Duration.ofMillis(500)),
          "20ms",
          "How long a key or an input must keep a level for it to count.");

  public GpioSchema() {
    super(
        PID,
        true,
        Stream.<List<? extends Key<?>>>of(
                List.of(TRANSPORT), KEYS, List.of(ENCODER, STEPS, INPUTS, OUTPUTS, DEBOUNCE))
            .<Key<?>>flatMap(List::stream)
            .toList());
  }

  @Override
  public SettingsType settingsType() {
    return this;
  }

  @Override
  public Setup setup(Map<String, ?> settings) throws RefusedException {
    GpioSettings checked = read(settings);
    return new Setup(checked.transport(), checked.wiring());
  }

  @Override
  protected GpioSettings build(Values values) throws RefusedException {
    // Simulated contacts do not bounce, and its encoder makes whole cycles.
    boolean simulated = values.get(TRANSPORT).equals(SIMULATOR);
    Map<LineName, String> users = new HashMap<>();
    Pins watched = new Pins(true, users);
    Pins driven = new Pins(false, users);
    Map<PanelKey, Integer> keys = new EnumMap<>(PanelKey.class);
    for (Key<LineChoice> key : KEYS) {
      LineChoice choice = values.find(key).orElse(null);
      if (choice != null) {
        keys.put(PanelKey.values()[KEYS.indexOf(key)], watched.add(key.name(), choice));
      }
    }
    Optional<GpioSettings.Encoder> encoder = Optional.empty();
    List<LineChoice> pair = values.find(ENCODER).orElse(null);
    if (pair != null) {
      int a = watched.add(ENCODER_A, pair.get(0));
      int b = watched.add(ENCODER_B, pair.get(1));
      encoder =
          Optional.of(new GpioSettings.Encoder(a, b, simulated ? WHOLE_CYCLE : values.get(STEPS)));
    }
    Map<String, Integer> inputs = watched.addNamed(INPUT, values.family(INPUTS));
    Map<String, Integer> outputs = driven.addNamed(OUTPUT, values.family(OUTPUTS));
    for (String name : outputs.keySet()) {
      if (inputs.containsKey(name)) {
        throw new RefusedException(OUTPUT + name + ": an input has this name. Rename one.");
      }
    }
    return new GpioSettings(
        values.get(TRANSPORT),
        new GpioWiring(values.panel(), watched.pins, driven.pins),
        simulated && !values.isGiven(DEBOUNCE) ? Duration.ZERO : values.get(DEBOUNCE),
        keys,
        encoder,
        inputs,
        outputs);
  }

  private static Key<LineChoice> line(String name, String help) {
    return Key.optional(name, LineChoice::parse, help);
  }

  /** The inputs or the outputs of a wiring, as they are gathered. */
  private static final class Pins {
    private final List<Pin> pins = new ArrayList<>();
    private final boolean restHigh;
    private final Map<LineName, String> users;

    Pins(boolean restHigh, Map<LineName, String> users) {
      this.restHigh = restHigh;
      this.users = users;
    }

    /** Returns the new pin's place. */
    int add(String setting, LineChoice choice) throws RefusedException {
      String twin = users.putIfAbsent(LineName.of(choice.line()), setting);
      if (twin != null) {
        String key = List.of(ENCODER_A, ENCODER_B).contains(setting) ? ENCODER.name() : setting;
        throw new RefusedException(
            "%s: %s is also given in %s. Each needs a line of its own."
                .formatted(key, Quote.of(choice.line()), twin));
      }
      pins.add(new Pin(setting, choice.line(), restHigh != choice.inverted()));
      return pins.size() - 1;
    }

    Map<String, Integer> addNamed(String prefix, Map<String, LineChoice> choices)
        throws RefusedException {
      Map<String, Integer> places = new TreeMap<>();
      for (Map.Entry<String, LineChoice> choice : choices.entrySet()) {
        String setting = prefix + choice.getKey();
        if (places.size() == MOST_NAMES) {
          throw new RefusedException(setting + ": a panel has at most " + MOST_NAMES + " of them.");
        }
        places.put(choice.getKey(), add(setting, choice.getValue()));
      }
      return places;
    }
  }
}
