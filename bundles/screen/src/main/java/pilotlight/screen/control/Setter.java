package pilotlight.screen.control;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pilotlight.api.RefusedException;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.Value;
import pilotlight.foundation.tag.NumberTexts;
import pilotlight.foundation.tag.TagRules;
import pilotlight.screen.document.BadValueException;
import pilotlight.screen.document.MappingReader;
import pilotlight.screen.document.Node;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.model.Literal;
import pilotlight.screen.model.Template;
import pilotlight.screen.model.Word;
import pilotlight.screen.model.Words;
import pilotlight.screen.model.WriteTarget;
import pilotlight.screen.part.Keys;
import pilotlight.screen.syntax.Conditions;
import pilotlight.screen.syntax.Scope;
import pilotlight.screen.text.Family;
import pilotlight.screen.write.Actions;

/** The keys that {@code stepper}, {@code number} and {@code select} share. */
final class Setter {
  private static final String VALUE = "{value}";

  /**
   * A value that the operator wants.
   *
   * @param shown as it is drawn
   * @param isHeld whether a good reading is this value
   */
  record Wanted(Literal value, Reading shown, Predicate<Reading> isHeld) {}

  /** How an operator shows that a new value is meant. */
  private enum Confirm {
    NONE,
    ASK
  }

  final TagDefinition tag;
  final Template label;
  final String name;
  final WriteTarget target;
  final Duration timeout;
  final boolean asks;
  final String font;
  final String labelFont;
  final int size;

  /** The question's parts, between which the new value goes; none for the control's own. */
  private final List<Template> question;

  Setter(Keys keys) {
    MappingReader fields = keys.fields();
    tag = keys.scope().definition(keys.tag());
    label = keys.template("label");
    name = keys.name();
    target = Actions.ofSetter(fields, keys.scope(), tag.name(), true);
    timeout = PendingValue.readTimeout(keys);
    Optional<Confirm> confirm = fields.get("confirm", Parsers.choice(Confirm.class));
    asks = confirm.equals(Optional.of(Confirm.ASK));
    question = fields.get("question", node -> parts(node, keys.scope())).orElse(List.of());
    boolean unread = fields.has("confirm") && confirm.isEmpty();
    if (fields.has("question") && !asks && !unread) {
      fields.fault("question", "question does nothing without confirm: ask.");
    }
    font = keys.font("bold");
    labelFont = keys.labelFont();
    size = keys.size(Family.LARGEST);
  }

  private static List<Template> parts(Node node, Scope scope) throws BadValueException {
    List<Template> parts = new ArrayList<>();
    for (String part : Parsers.text(node).split(Pattern.quote(VALUE), -1)) {
      parts.add(scope.template(new Node.Scalar(node.place(), part, true)));
    }
    return parts;
  }

  /** Warns at a key if its value does not fit the tag. Most of a range may be of use even so. */
  void warnIfUnfit(Keys keys, String key, BigDecimal value) {
    Actions.check(
        target, Literal.of(value), why -> keys.scope().warn(keys.fields().placeOf(key), why));
  }

  /** Tells whether a value can be put into the plant's terms. */
  boolean fits(Literal value) {
    try {
      target.encode(value);
      return true;
    } catch (RefusedException e) {
      return false;
    }
  }

  String unit() {
    return tag.format().unit();
  }

  /** Returns the question that is asked before a value is sent. */
  String question(Wanted wanted, Words words, Readings tags) {
    String value = (wanted.shown().text() + " " + wanted.shown().unit()).strip();
    if (!question.isEmpty()) {
      return question.stream().map(part -> part.fill(tags)).collect(Collectors.joining(value));
    }
    return label.isEmpty()
        ? words.say(Word.ASK_SET, value)
        : words.say(Word.ASK_CHANGE, label.fill(tags), value);
  }

  /** Returns a number of a range, to be shown as the tag will show it. */
  Wanted wanted(BigDecimal value, Range range, Words words) {
    BigDecimal held = target.readBack(value);
    Literal literal = Literal.of(value);
    Optional<String> word = wordOf(literal);
    String text = word.orElseGet(() -> words.number(spell(value, range.decimals())));
    return new Wanted(
        literal,
        new Reading(
            Quality.GOOD, new Value.Numeric(value), text, word.isPresent() ? "" : unit(), ""),
        plant -> plant.number().filter(number -> range.isAt(number, held)).isPresent());
  }

  /** Returns both ends of a range. */
  List<Wanted> ends(Range range, Words words) {
    return List.of(wanted(range.max(), range, words), wanted(range.min(), range, words));
  }

  /** Returns the word that the tag's {@code map} has for a code. */
  Optional<String> wordOf(Literal code) {
    Map<String, String> words = tag.format().words();
    return Optional.ofNullable(words.get(code.text()))
        .or(
            () ->
                words.keySet().stream()
                    .sorted()
                    .filter(key -> code.hasNumberOf(Conditions.literalOf(key)))
                    .findFirst()
                    .map(words::get));
  }

  /** Spells a number in the tag's {@code format}, unless that would hide a digit that is sent. */
  String spell(BigDecimal value, int decimals) {
    return NumberTexts.exact(value, TagRules.of(tag))
        .orElseGet(
            () -> {
              int digits = Objects.requireNonNullElse(tag.format().decimals(), decimals);
              int needed = value.stripTrailingZeros().scale();
              return value
                  .setScale(Math.max(0, Math.max(digits, needed)), RoundingMode.HALF_UP)
                  .toPlainString();
            });
  }
}
