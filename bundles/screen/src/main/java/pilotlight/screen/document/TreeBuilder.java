package pilotlight.screen.document;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.model.Limits;

/**
 * Builds the tree from the parser's events, so that a limit stops a document before it has cost
 * memory, and no YAML type is ever resolved or constructed.
 */
public final class TreeBuilder {
  private static final String MERGE = "<<";

  /** What an alias stands for, and what it costs each time. */
  private record Anchored(Node node, int nodes, int characters, int depth) {}

  private final Iterator<Event> events;
  private final Problems problems;
  private final boolean json;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int nodes;
  private int characters;
  private int aliases;
  private int deepest;

  private TreeBuilder(String text, Problems problems) {
    // With the whole text in one buffer, no surrogate pair is split between two.
    LoadSettings settings = LoadSettings.builder().setBufferSize(text.length() + 2).build();
    this.events = new Parse(settings).parseString(text).iterator();
    this.problems = problems;
    this.json = isJson(text);
  }

  /**
   * Reads a document. Doubled keys are noted, and reading goes on.
   *
   * @throws RefusedException for a fault after which nothing more can be read
   */
  public static Node read(String text, Problems problems) throws RefusedException {
    // JSON may be indented with tabs, and cannot hold one in a string.
    String source = isJson(text) ? text.replace('\t', ' ') : text;
    try {
      return new TreeBuilder(source, problems).document();
    } catch (YamlEngineException | IllegalArgumentException e) {
      SyntaxFaults.tell(e, source, problems);
    } catch (BadValueException badValue) {
      badValue.tell("", problems);
    }
    throw problems.refusal();
  }

  private static boolean isJson(String text) {
    return text.stripLeading().startsWith("{");
  }

  private Node document() throws BadValueException {
    events.next();
    if (events.next().getEventId() == Event.ID.StreamEnd) {
      throw new BadValueException(
          new Node.Scalar(new Place(1, 1), "", false), "the screen is empty.");
    }
    Node root = node(events.next(), 1);
    events.next();
    while (events.next().getEventId() != Event.ID.StreamEnd) {
      Event more = events.next();
      if (!node(more, 1).isBlank()) {
        throw fault(more, "a second document starts here. A file holds one screen.");
      }
      events.next();
    }
    return root;
  }

  private Node node(Event event, int depth) throws BadValueException {
    if (event instanceof AliasEvent alias) {
      return alias(alias, depth);
    }
    int nodesBefore = nodes;
    int charactersBefore = characters;
    int deepestBefore = deepest;
    deepest = 0;
    count(event, 1, event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0, depth);
    Node node =
        switch (event.getEventId()) {
          case MappingStart -> mapping(event, depth);
          case SequenceStart -> sequence(event, depth);
          default -> scalar((ScalarEvent) event);
        };
    Anchored anchored =
        new Anchored(node, nodes - nodesBefore, characters - charactersBefore, deepest - depth);
    ((NodeEvent) event).getAnchor().ifPresent(name -> anchors.put(name.getValue(), anchored));
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Node alias(AliasEvent event, int depth) throws BadValueException {
    String name = event.getAlias().getValue();
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      String cure = " Put text that starts with * in quotes.";
      throw fault(event, "no anchor " + Quote.of(name) + " ends before this alias." + cure);
    }
    if (++aliases > Limits.ALIASES) {
      throw fault(event, "more than " + Limits.ALIASES + " aliases.");
    }
    count(event, anchored.nodes(), anchored.characters(), depth + anchored.depth());
    return anchored.node();
  }

  private void count(Event event, int moreNodes, int moreCharacters, int depth)
      throws BadValueException {
    nodes += moreNodes;
    characters += moreCharacters;
    deepest = Math.max(deepest, depth);
    if (depth > Limits.NESTING) {
      throw fault(event, "nested more than " + Limits.NESTING + " deep.");
    }
    if (nodes > Limits.NODES) {
      throw fault(event, "more than " + Limits.NODES + " keys and values, with aliases expanded.");
    }
    if (characters > Limits.DOCUMENT_BYTES) {
      throw fault(
          event, "more than " + Limits.DOCUMENT_BYTES / 1024 + " KiB, with aliases expanded.");
    }
  }

  private Node scalar(ScalarEvent event) throws BadValueException {
    if (event.getValue().length() > Limits.TEXT) {
      throw fault(event, "this text is longer than " + Limits.TEXT + " characters.");
    }
    // YAML would drop the first word of "!Hot surface" as a type.
    if (event.getTag().filter(tag -> tag.startsWith("!")).isPresent()) {
      problems.add(place(event), "put text that starts with ! in quotes.");
    }
    // Where all text has quotes, a bare null is not the word.
    boolean nothing = json && event.isPlain() && event.getValue().equals("null");
    return new Node.Scalar(place(event), nothing ? "" : event.getValue(), !event.isPlain());
  }

  private Node sequence(Event start, int depth) throws BadValueException {
    List<Node> items = new ArrayList<>();
    for (Event e = events.next(); e.getEventId() != Event.ID.SequenceEnd; e = events.next()) {
      items.add(node(e, depth + 1));
    }
    return new Node.Sequence(place(start), items);
  }

  private Node mapping(Event start, int depth) throws BadValueException {
    Map<String, Node.Member> members = new LinkedHashMap<>();
    for (Event e = events.next(); e.getEventId() != Event.ID.MappingEnd; e = events.next()) {
      if (!(node(e, depth + 1) instanceof Node.Scalar key)) {
        throw fault(e, "a key must be a word. Put text that starts with { or [ in quotes.");
      }
      String name = Normalizer.normalize(key.text(), Normalizer.Form.NFC);
      Node.Member first =
          members.putIfAbsent(name, new Node.Member(key, node(events.next(), depth + 1)));
      if (first != null) {
        int line = first.key().place().line();
        problems.add(
            key.place(), "the key " + Quote.of(name) + " is already on line " + line + ".");
      }
    }
    Node.Member merge = members.remove(MERGE);
    if (merge != null) {
      merge(merge.value(), members);
    }
    return new Node.Mapping(place(start), members);
  }

  private void merge(Node source, Map<String, Node.Member> into) {
    if (source instanceof Node.Mapping mapping) {
      mapping.members().forEach(into::putIfAbsent);
    } else if (source instanceof Node.Sequence list) {
      list.items().forEach(item -> merge(item, into));
    } else {
      problems.add(source.place(), "<< takes an alias of keys and values, such as *style.");
    }
  }

  private static BadValueException fault(Event event, String message) {
    return new BadValueException(new Node.Scalar(place(event), "", false), message);
  }

  private static Place place(Event event) {
    return SyntaxFaults.place(event.getStartMark());
  }
}
