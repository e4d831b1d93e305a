package pilotlight.screen.control;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.api.tag.Value;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.document.BadValueException;
import pilotlight.screen.document.MappingReader;
import pilotlight.screen.document.Node;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.model.Literal;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.part.WidgetSpec;
import pilotlight.screen.syntax.Conditions;
import pilotlight.screen.syntax.Scope;
import pilotlight.screen.write.Actions;

/** {@code select}: one of the words of a tag's {@code map}, or of its own {@code options}. */
public final class SelectWidget implements WidgetSpec {
  private static final int MOST_OPTIONS = 100;

  private static final Comparator<Literal> BY_CODE =
      Comparator.comparing(Literal::number, Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparing(Literal::text);

  /** A value, and its word if it has one. */
  private record Option(Literal value, Optional<String> word) {}

  private final Setter setter;
  private final List<Option> options;

  /** Reads the keys. */
  public SelectWidget(Keys keys) {
    MappingReader fields = keys.fields();
    setter = new Setter(keys);
    boolean listed = fields.has("options");
    options =
        listed
            ? fields.needList("options", node -> option(node, keys.scope()))
            : codes().map(code -> new Option(code, setter.wordOf(code))).toList();
    String key = listed ? "options" : "tag";
    if (options.isEmpty() && !listed && fields.has("tag")) {
      fields.fault(key, "there is nothing to choose from. Give the tag a map, or add options.");
    } else if (options.size() > MOST_OPTIONS) {
      fields.fault(key, "a select holds at most " + MOST_OPTIONS + " options.");
    }
    Set<String> seen = new HashSet<>();
    for (Option option : options) {
      Actions.check(setter.target, option.value(), why -> fields.fault(key, why));
      String text = option.word().orElse(option.value().text());
      if (!seen.add(text)) {
        fields.fault(
            key, "two options read " + Quote.of(text) + ". List the one that is meant in options.");
      }
    }
  }

  private Stream<Literal> codes() {
    return setter.tag.format().words().keySet().stream().map(Conditions::literalOf).sorted(BY_CODE);
  }

  private Option option(Node node, Scope scope) throws BadValueException {
    if (!(node instanceof Node.Mapping)) {
      Literal value = code(node);
      return new Option(value, setter.wordOf(value));
    }
    MappingReader fields = scope.fields(node, "an option such as {value: 1, text: Bread}");
    Literal value = fields.need("value", this::code).orElse(Literal.of(BigDecimal.ZERO));
    Optional<String> text = fields.need("text", Parsers::word);
    fields.finish("an option");
    return new Option(value, text);
  }

  /** Reads a value. A word of the tag's map stands for its code. */
  private Literal code(Node node) throws BadValueException {
    Literal given = Conditions.literal(node);
    Map<String, String> words = setter.tag.format().words();
    List<Literal> codes =
        codes().filter(code -> given.text().equalsIgnoreCase(words.get(code.text()))).toList();
    if (words.containsKey(given.text()) || codes.isEmpty()) {
      return given;
    }
    if (codes.size() > 1) {
      throw new BadValueException(
          node, Quote.of(given.text()) + " is the word of several codes. Give the code.");
    }
    return codes.get(0);
  }

  @Override
  public Part build(ViewContext context) {
    return new Select(context);
  }

  private final class Select extends Field {
    Select(ViewContext context) {
      super(context, new Setpoint(setter, context, ""));
    }

    @Override
    Dialog dialog(Readings tags) {
      List<Setter.Wanted> all = choices();

      return new OptionPicker(
          context,
          setter.labelFont,
          all.stream().map(it -> (it.shown().text() + " " + it.shown().unit()).strip()).toList(),
          this::plantsOption,
          (chosen, seen) -> setpoint.request(this, all.get(chosen), seen));
    }

    @Override
    List<Setter.Wanted> choices() {
      return options.stream().map(this::wanted).toList();
    }

    @Override
    Reading shown(Readings tags) {
      Reading plant = tags.read(setter.tag.name());
      return optionOf(plant)
          .flatMap(Option::word)
          .map(word -> new Reading(plant.quality(), plant.value(), word, "", plant.reason()))
          .orElseGet(() -> context.words().spell(setter.tag.name(), plant));
    }

    private int plantsOption(Readings tags) {
      Reading plant = tags.read(setter.tag.name());
      return plant.quality() == Quality.GOOD
          ? optionOf(plant).map(options::indexOf).orElse(-1)
          : -1;
    }

    private Optional<Option> optionOf(Reading plant) {
      return options.stream().filter(option -> isAt(option, plant)).findFirst();
    }

    private boolean isAt(Option option, Reading plant) {
      BigDecimal number = option.value().number();
      return option.value().matches(plant)
          || (number != null && Literal.of(setter.target.readBack(number)).matches(plant));
    }

    private Setter.Wanted wanted(Option option) {
      Literal value = option.value();
      Optional<BigDecimal> number =
          option.word().isPresent() ? Optional.empty() : Parsers.asNumber(value.text());
      String text =
          number
              .map(it -> context.words().number(setter.spell(it, it.scale())))
              .or(option::word)
              .orElse(value.text());
      String unit = number.isPresent() ? setter.unit() : "";
      return new Setter.Wanted(
          value,
          new Reading(Quality.GOOD, new Value.Text(text), text, unit, ""),
          plant -> isAt(option, plant));
    }
  }
}
