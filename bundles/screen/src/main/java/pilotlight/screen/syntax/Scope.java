package pilotlight.screen.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pilotlight.api.Problem;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.Tags;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;
import pilotlight.screen.document.BadValueException;
import pilotlight.screen.document.MappingReader;
import pilotlight.screen.document.Node;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.document.Place;
import pilotlight.screen.document.Problems;
import pilotlight.screen.model.Limits;
import pilotlight.screen.model.Template;
import pilotlight.screen.model.Words;
import pilotlight.screen.model.WriteTarget;

/** What the parts of one document share while it is read: its names, its counts and its faults. */
public final class Scope {
  /** The fonts that need no file. */
  public static final List<String> FONTS = List.of("sans", "bold", "mono");

  /** What a button can go to besides a page's id. */
  public static final List<String> PAGE_MOVES = List.of("next", "previous", "home");

  /** What formulas are counted as. */
  public static final String PARTS_OF_FORMULAS = "parts of formulas";

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\p{L}[\\p{L}\\p{N}_.-]*}");

  /** A condition's {@code equals} with a bare word. */
  private record Comparison(String tag, String word, Place place) {}

  private final String node;
  private final List<Problem> warnings = new ArrayList<>();
  private final List<Comparison> comparisons = new ArrayList<>();
  private final Problems problems;
  private final Names tags;
  private final Names pages;
  private final Names alarms;
  private final Names widgets;
  private final Set<String> assets = new TreeSet<>();
  private final Map<String, Optional<WriteTarget>> targets = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, TagDefinition> definitions = new LinkedHashMap<>();
  private Words words = Words.STANDARD;

  /**
   * Starts on a document.
   *
   * @param node what {@code {node}} stands for
   */
  public Scope(String node, Problems problems) {
    this.node = node;
    this.problems = problems;
    List<String> builtIn = Stream.concat(Tags.SYSTEM.stream(), ViewTags.ALL.stream()).toList();
    tags = new Names("tag", builtIn, problems);
    pages = new Names("page", PAGE_MOVES, problems);
    alarms = new Names("alarm", List.of("all"), problems);
    widgets = new Names("widget", List.of(), problems);
  }

  public Problems problems() {
    return problems;
  }

  public Names tags() {
    return tags;
  }

  public Names pages() {
    return pages;
  }

  public Names alarms() {
    return alarms;
  }

  public Names widgets() {
    return widgets;
  }

  public Set<String> assets() {
    return Collections.unmodifiableSet(assets);
  }

  /** Sets the language of the texts that are read from now on. */
  public void speak(Words language) {
    words = language;
  }

  /** Keeps a tag's definition for the widgets that use it. */
  public void define(TagDefinition tag) {
    definitions.put(tag.name(), tag);
  }

  /** Keeps where a tag that says {@code write} is written; nothing if that key has a fault. */
  public void defineTarget(String tag, Optional<WriteTarget> target) {
    targets.put(tag, target);
  }

  public boolean saysWrite(String tag) {
    return targets.containsKey(tag);
  }

  public Optional<WriteTarget> target(String tag) {
    return targets.getOrDefault(tag, Optional.empty());
  }

  /** Returns a tag's definition; a plain one if it is built in or unknown. */
  public TagDefinition definition(String tag) {
    return definitions.getOrDefault(tag, TagDefinition.plain(tag));
  }

  /** Returns the declared tags, then the built-in ones that are used. */
  public List<TagDefinition> definitions() {
    Stream<TagDefinition> system =
        Tags.SYSTEM.stream().filter(tags.used()::contains).map(TagDefinition::plain);
    return Stream.concat(definitions.values().stream(), system).toList();
  }

  /** Counts one more of something, and notes the first that passes the limit. */
  public void count(String things, int limit, Place place) {
    count(things, 1, limit, place);
  }

  /** Counts several more of something, and notes the first that pass the limit. */
  public void count(String things, int more, int limit, Place place) {
    int count = counts.merge(things, more, Integer::sum);
    if (count > limit && count - more <= limit) {
      problems.add(place, "a screen holds at most " + limit + " " + things + ".");
    }
  }

  /** Returns how many of something have been counted. */
  public int counted(String things) {
    return counts.getOrDefault(things, 0);
  }

  /** Notes something that is allowed, and probably not meant. */
  public void warn(Place place, String message) {
    if (warnings.size() < Limits.PROBLEMS) {
      warnings.add(place.problem(message));
    }
  }

  public List<Problem> warnings() {
    return List.copyOf(warnings);
  }

  /** Notes that a tag is compared with a word, which may turn out to be another tag's name. */
  void comparesWithWord(String tag, String word, Place place) {
    comparisons.add(new Comparison(tag, word, place));
  }

  /** Starts on a mapping. */
  public MappingReader fields(Node node, String example) throws BadValueException {
    return MappingReader.of(node, example, problems);
  }

  /** Reads the name of a tag. */
  public String tag(Node name) throws BadValueException {
    return tags.use(name);
  }

  /** Reads where a button goes. A panel has an alarm page even if the screen declares none. */
  public String destination(Node name) throws BadValueException {
    return Parsers.word(name).equals("alarms") ? "alarms" : pages.use(name);
  }

  /** Reads text with {@code {tag}} in it. */
  public Template template(Node text) throws BadValueException {
    return Templates.parse(text, tags, words);
  }

  /** Reads text in which {@code {node}} stands for the node's name. */
  public String withNode(Node text) throws BadValueException {
    return withNode(Parsers.text(text));
  }

  /** Puts the node's name in place of {@code {node}}. */
  public String withNode(String text) {
    return text.replace("{node}", node);
  }

  /**
   * Reads a payload. A name in braces that nothing replaces would go to the plant as it stands.
   *
   * @param others what the control replaces besides {@code {node}}
   */
  public String payload(Node text, List<String> others) throws BadValueException {
    List<String> known = Stream.concat(Stream.of("{node}"), others.stream()).toList();
    Optional<String> stray =
        PLACEHOLDER
            .matcher(Parsers.text(text))
            .results()
            .map(MatchResult::group)
            .filter(it -> !known.contains(it))
            .findFirst();
    if (stray.isPresent()) {
      throw new BadValueException(
          text,
          "%s would be sent as it stands. This payload can have only %s."
              .formatted(Quote.of(stray.get()), Parsers.alternatives(known)));
    }
    return withNode(text);
  }

  /** Tells whether {@link #topic} takes a topic of the broker's as it is. */
  public static boolean canSpell(String topic) {
    return Quote.printable(topic).strip().equals(topic) && !PLACEHOLDER.matcher(topic).find();
  }

  /** Reads an MQTT topic. */
  public String topic(Node text) throws BadValueException {
    String topic = withNode(text).strip();
    if (topic.isEmpty() || !Quote.printable(topic).equals(topic)) {
      throw BadValueException.expected("a topic of printable characters", text);
    }
    if (topic.contains("+") || topic.contains("#")) {
      throw BadValueException.expected("one topic", text, " The wildcards + and # cannot be used.");
    }
    if (PLACEHOLDER.matcher(Parsers.text(text).replace("{node}", "")).find()) {
      throw BadValueException.expected("a topic", text, " Only {node} is replaced in topics.");
    }
    return topic;
  }

  /** Reads the name of a built-in font or of a font file. */
  public String font(Node name) throws BadValueException {
    if (FONTS.contains(Parsers.spelling(name))) {
      return Parsers.spelling(name);
    }
    if (!AssetNames.isFont(FontName.of(Parsers.spelling(name)).file())) {
      String guess = Spelling.didYouMean(Parsers.spelling(name), FONTS);
      String files = Parsers.alternatives(AssetNames.FONTS);
      throw BadValueException.expected("sans, bold, mono or a " + files + " file", name, guess);
    }
    useAsset(FontName.of(Parsers.word(name)).file(), name);
    return Parsers.word(name);
  }

  /** Reads the name of an image file. */
  public String image(Node name) throws BadValueException {
    if (!AssetNames.isImage(Parsers.spelling(name))) {
      throw BadValueException.expected("a .png, .jpg, .gif or .bmp file", name);
    }
    useAsset(Parsers.word(name), name);
    return Parsers.word(name);
  }

  /** Notes each use of a name that the document does not declare. */
  public void resolve() {
    List.of(tags, pages, alarms).forEach(Names::resolve);
    Set<String> known = comparisons.isEmpty() ? Set.of() : tags.known();
    for (Comparison it : comparisons) {
      if (known.contains(it.word())
          && !definition(it.tag()).format().words().containsValue(it.word())) {
        warn(
            it.place(),
            "this compares with the word %s. For that tag's value, write equals: {tag: %s}; for the word, put it in quotes."
                .formatted(Quote.of(it.word()), it.word()));
      }
    }
  }

  private void useAsset(String name, Node text) throws BadValueException {
    Optional<String> fault = AssetNames.fault(name);
    if (fault.isPresent()) {
      throw new BadValueException(text, fault.get());
    }
    if (assets.add(name)) {
      count("different images and fonts", Limits.ASSETS, text.place());
    }
  }
}
