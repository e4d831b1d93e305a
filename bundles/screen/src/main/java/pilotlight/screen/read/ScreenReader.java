package pilotlight.screen.read;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.TextDecoder;
import pilotlight.screen.document.BadValueException;
import pilotlight.screen.document.Footprint;
import pilotlight.screen.document.MappingReader;
import pilotlight.screen.document.Node;
import pilotlight.screen.document.Parser;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.document.Place;
import pilotlight.screen.document.Problems;
import pilotlight.screen.document.TreeBuilder;
import pilotlight.screen.layout.Element;
import pilotlight.screen.layout.ElementReader;
import pilotlight.screen.model.Acknowledgement;
import pilotlight.screen.model.AlarmDefinition;
import pilotlight.screen.model.Automation;
import pilotlight.screen.model.Condition;
import pilotlight.screen.model.Limits;
import pilotlight.screen.model.Page;
import pilotlight.screen.model.Paging;
import pilotlight.screen.model.Priority;
import pilotlight.screen.model.Template;
import pilotlight.screen.model.Words;
import pilotlight.screen.syntax.Conditions;
import pilotlight.screen.syntax.Scope;
import pilotlight.screen.syntax.ViewTags;
import pilotlight.screen.view.PageTrees;

/** Reads one document. */
public final class ScreenReader {
  private static final int VERSION = 1;
  private static final int FORMULA_PART_BYTES = 96;
  private static final Parser<Duration> PAGE_TIME = Parsers.duration(Duration.ofSeconds(1));

  private record PagingKeys(
      Optional<String> home, Optional<Duration> rotate, Optional<Duration> idle, boolean swipe) {
    static final PagingKeys STANDARD =
        new PagingKeys(Optional.empty(), Optional.empty(), Optional.empty(), true);
  }

  private final Scope scope;

  private ScreenReader(Scope scope) {
    this.scope = scope;
  }

  /** Checks a document, in which {@code {node}} stands for a name. */
  public static CheckedScreen read(byte[] document, String node) throws RefusedException {
    if (document.length > Limits.DOCUMENT_BYTES) {
      String message = "the screen is larger than " + Limits.DOCUMENT_BYTES / 1024 + " KiB.";
      throw new RefusedException(List.of(new Place(1, 1).problem(message)));
    }
    String text = TextDecoder.decode(document);
    Optional<Encodings.Doubt> doubt = Encodings.doubt(document, text);
    try {
      return read(text, node, doubt.map(Encodings.Doubt::problem).stream().toList());
    } catch (RefusedException e) {
      throw doubt.map(it -> it.explain(e)).orElse(e);
    }
  }

  private static CheckedScreen read(String text, String node, List<Problem> warnings)
      throws RefusedException {
    Problems problems = new Problems();
    try {
      if (!(TreeBuilder.read(text, problems) instanceof Node.Mapping root)) {
        problems.add(
            new Place(1, 1), "this is no screen. A screen has keys, and \"pages\" is one.");
        throw problems.refusal();
      }
      return new ScreenReader(new Scope(node, problems)).screen(text, root, warnings);
    } catch (Problems.TooMany e) {
      throw problems.refusal();
    }
  }

  private CheckedScreen screen(String text, Node.Mapping root, List<Problem> generalWarnings)
      throws RefusedException {
    MappingReader fields = new MappingReader(root, scope.problems());
    if (fields.has("version") && fields.get("version", ScreenReader::version).isEmpty()) {
      // The rest of a later format would only give faults that mislead.
      throw scope.problems().refusal();
    }
    fields.get("$schema", Parsers::text);
    fields.get("tags", new TagReader(scope, text)::read);
    boolean worded = fields.has("locale") || fields.has("words");
    Words words = worded ? new WordsReader(scope).read(fields) : Words.STANDARD;
    scope.speak(words);
    List<AlarmDefinition> alarms = fields.list("alarms", this::alarm);
    scope.tags().forbid(ViewTags.ALL, "is for widgets. An alarm cannot use it, nor can a tag.");
    boolean automated = fields.has("outputs") || fields.has("triggers");
    Automation automation = automated ? new AutomationReader(scope).read(fields) : Automation.NONE;
    PagingKeys pagingKeys = fields.get("paging", this::pagingKeys).orElse(PagingKeys.STANDARD);
    Optional<String> font = fields.get("font", scope::font);
    ElementReader elements = new ElementReader(scope, font.orElse(null));
    Element header = fields.get("header", elements::header).orElse(null);
    List<PageTrees.PageTree> trees =
        fields.needList("pages", node -> tree(node, elements, pagingKeys));
    fields.finish("a screen");
    scope.resolve();
    scope.problems().check();
    List<Page> pages = trees.stream().map(PageTrees.PageTree::page).toList();
    Page first = pages.stream().filter(page -> !page.hidden()).findFirst().orElse(pages.get(0));
    return new CheckedScreen(
        text,
        scope.definitions(),
        alarms,
        automation,
        new Paging(
            pagingKeys.home().orElse(first.id()),
            pagingKeys.idle().orElse(null),
            pagingKeys.swipe()),
        scope.assets(),
        new PageTrees(trees, header, font.orElse("sans"), words),
        Stream.concat(generalWarnings.stream(), scope.warnings().stream()).toList(),
        Footprint.of(root) + (long) FORMULA_PART_BYTES * scope.counted(Scope.PARTS_OF_FORMULAS));
  }

  private static Integer version(Node node) throws BadValueException {
    if (Parsers.number(node).compareTo(BigDecimal.valueOf(VERSION)) != 0) {
      throw BadValueException.expected(
          String.valueOf(VERSION), node, " This release reads no other version.");
    }
    return VERSION;
  }

  private AlarmDefinition alarm(Node node) throws BadValueException {
    scope.count("alarms", Limits.ALARMS, node.place());
    MappingReader fields =
        scope.fields(node, "an alarm such as {id: high, when: {tag: level, above: 90}}");
    String id = fields.need("id", scope.alarms()::declare).orElse("");
    AlarmDefinition alarm =
        new AlarmDefinition(
            id,
            fields.get("text", scope::template).orElse(Template.of(id)),
            fields.get("priority", Parsers.choice(Priority.class)).orElse(Priority.MEDIUM),
            fields.need("when", new Conditions(scope, null)).orElse(Condition.constant(false)),
            fields.get("deadband", Parsers::number).orElse(BigDecimal.ZERO),
            fields.get("delay", Parsers.duration(Duration.ZERO)).orElse(Duration.ZERO),
            fields
                .get("acknowledge", Parsers.choice(Acknowledgement.class))
                .orElse(Acknowledgement.REQUIRED));
    if (alarm.deadband().signum() < 0) {
      fields.fault("deadband", "a deadband cannot be negative.");
    }
    fields.finish("an alarm");
    return alarm;
  }

  private PagingKeys pagingKeys(Node node) throws BadValueException {
    MappingReader fields = scope.fields(node, "settings such as {rotate: 10s}");
    PagingKeys pagingKeys =
        new PagingKeys(
            fields.get("home", this::home),
            fields.get("rotate", PAGE_TIME),
            fields.get("idle", PAGE_TIME),
            fields.get("swipe", Parsers::flag).orElse(true));
    fields.finish("paging");
    return pagingKeys;
  }

  private String home(Node node) throws BadValueException {
    if (Scope.PAGE_MOVES.contains(Parsers.word(node))) {
      throw BadValueException.expected("the id of a page", node);
    }
    return scope.pages().use(node);
  }

  private PageTrees.PageTree tree(Node node, ElementReader elements, PagingKeys pagingKeys)
      throws BadValueException {
    scope.count("pages", Limits.PAGES, node.place());
    MappingReader fields = scope.fields(node, "a page such as {id: main, widgets: []}");
    String id = fields.need("id", scope.pages()::declare).orElse("");
    String title = fields.get("title", Parsers::word).orElse(id);
    boolean hidden = fields.get("hidden", Parsers::flag).orElse(false);
    Optional<Duration> duration =
        fields.get("duration", PAGE_TIME).or(() -> pagingKeys.rotate().filter(any -> !hidden));
    boolean withHeader = fields.get("header", Parsers::flag).orElse(true);
    Element body = elements.page(fields);
    fields.finish("a page");
    Page page = new Page(id, title, hidden, duration.orElse(null), body.listsAlarms());
    return new PageTrees.PageTree(page, body, withHeader);
  }
}
