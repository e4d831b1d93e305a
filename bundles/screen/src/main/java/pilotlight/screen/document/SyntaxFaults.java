package pilotlight.screen.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;

/** Rewords the YAML parser's errors to name the mistakes that cause them. */
final class SyntaxFaults {
  private static final Pattern BARE_TEMPLATE =
      Pattern.compile(":\\s+[^\"'\\s]*\\{[\\w.-]+}|text:[^\"']*\\{[\\w.-]+}");

  /** YAML may start with a brace too, but then its first key has no quotes. */
  private static final Pattern JSON_START = Pattern.compile("\\s*+(//.*+\\s*+)*+\\{\\s*+[\"/]");

  private SyntaxFaults() {}

  static Place place(Optional<Mark> mark) {
    return mark.map(at -> new Place(at.getLine() + 1, at.getColumn() + 1)).orElse(new Place(1, 1));
  }

  static void tell(RuntimeException fault, String text, Problems problems) {
    Optional<Problem> json = jsonFault(text);
    if (fault instanceof ReaderException unreadable) {
      int character = unreadable.getCodePoint();
      problems.add(
          Place.of(Math.max(0, text.indexOf(character)), text),
          String.format("the character U+%04X cannot stand in a screen. Is this text?", character));
    } else if (json.isPresent()) {
      Problem it = json.get();
      problems.add(new Place(Math.max(1, it.line()), Math.max(1, it.column())), reworded(it));
    } else if (fault instanceof MarkedYamlEngineException marked) {
      tell(marked, text.split("\n", -1), problems);
    } else if (fault instanceof YamlEngineException) {
      problems.add(new Place(1, 1), "not valid YAML: " + Quote.printable(Causes.of(fault)));
    } else {
      // The scanner lets another exception through for an escape that is no character.
      problems.add(new Place(1, 1), "not valid YAML: an escape in double quotes is wrong.");
    }
  }

  /** JSON is read as YAML, but only a JSON parser knows where it breaks JSON's own rules. */
  private static Optional<Problem> jsonFault(String text) {
    if (!JSON_START.matcher(text).lookingAt()) {
      return Optional.empty();
    }
    try {
      Json.object(text.getBytes(UTF_8));
      return Optional.empty();
    } catch (RefusedException e) {
      return e.problems().stream().findFirst();
    }
  }

  /** Takes out what Jackson says of its own settings. */
  private static String reworded(Problem json) {
    String message =
        json.message()
            .replaceAll("\\[Source: [^;]*; line: (\\d+)[^]]*]", "line $1")
            .replaceAll(": maybe a \\(non-standard\\) comment.*", ": JSON has no comments")
            .replaceAll(" \\(code \\d+[^)]*\\)|: enable `.*", "");
    return Quote.printable(message.substring(0, Math.min(message.length(), 200))) + ".";
  }

  private static void tell(MarkedYamlEngineException fault, String[] lines, Problems problems) {
    Place at = place(fault.getProblemMark());
    String line = at.line() <= lines.length ? lines[at.line() - 1] : "";
    String indent = line.substring(0, line.length() - line.stripLeading().length());
    if (indent.contains("\t") || fault.getProblem().contains("TAB")) {
      problems.add(
          new Place(at.line(), indent.contains("\t") ? indent.indexOf('\t') + 1 : at.column()),
          "YAML does not allow a tab here. Replace tabs with spaces.");
      return;
    }
    String problem = Quote.printable(fault.getProblem());
    String context =
        fault
            .getContextMark()
            .filter(start -> start.getLine() + 1 != at.line())
            .map(start -> " (" + fault.getContext() + " from line " + (start.getLine() + 1) + ")")
            .orElse("");
    problems.add(
        at,
        "not valid YAML: "
            + problem.substring(0, Math.min(problem.length(), 200))
            + context
            + "."
            + cure(
                problem,
                line,
                at.line() > 1 && at.line() <= lines.length ? lines[at.line() - 2] : ""));
  }

  private static String cure(String problem, String line, String lineBefore) {
    if ((lineBefore + line).indexOf('\u00A0') >= 0) {
      return " This line or the one before has a no-break space: replace it with a plain one.";
    }
    if (line.startsWith("```")) {
      return " Remove the ``` lines around the screen.";
    }
    if (Stream.of(lineBefore, line).anyMatch(it -> it.stripLeading().startsWith("//"))) {
      return " A comment starts with #, not //.";
    }
    if (BARE_TEMPLATE.matcher(line.substring(0, Math.min(line.length(), 300))).find()) {
      return " Put text that has a {tag} in quotes.";
    }
    if (problem.endsWith("but got [")) {
      return " Inside { }, put text or a path that has [ in quotes.";
    }
    if (problem.startsWith("mapping values are not allowed")) {
      return " Check the indentation, and put text that has a colon in quotes.";
    }
    if (problem.contains("cannot start any token")) {
      return " Put text that starts with this character in quotes.";
    }
    return problem.contains("<block") ? " Check the indentation." : "";
  }
}
