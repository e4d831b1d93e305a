package pilotlight.foundation.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;

/** Answers a request for help or the version, and a wrong use of a command. */
final class Usage
    implements CommandLine.IExecutionStrategy, CommandLine.IParameterExceptionHandler {
  /** The option whose values the help lists. */
  static final String MODEL = "--model";

  private final Supplier<List<String>> models;

  /** Asks for the models only to print them, since that starts the drivers. */
  Usage(Supplier<List<String>> models) {
    this.models = models;
  }

  @Override
  public int execute(ParseResult parsed) {
    for (CommandLine line : parsed.asCommandLineList()) {
      if (line.isUsageHelpRequested()) {
        if (namesNoCommand(line)) {
          throw new UnmatchedArgumentException(line, line.getUnmatchedArguments());
        }
        print(line, line.getOut());
        return ExitCode.OK;
      }
      if (line.isVersionHelpRequested()) {
        parsed.commandSpec().commandLine().printVersionHelp(line.getOut());
        return ExitCode.OK;
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  /** An unknown word comes first, since it is often why something else seems to be missing. */
  @Override
  public int handleParseException(ParameterException wrong, String[] arguments) {
    CommandLine line = wrong.getCommandLine();
    List<String> unknown = line.getUnmatchedArguments();
    Optional<String> meant = Optional.empty();
    String fault = wrong.getMessage();
    if (namesNoCommand(line)) {
      fault = "Unknown command: '" + Quote.printable(unknown.get(0)) + "'";
      meant = closest(unknown.get(0), line.getHelp().subcommands().keySet());
    } else if (!unknown.isEmpty()) {
      fault = Quote.printable("" + new UnmatchedArgumentException(line, unknown).getMessage());
      meant = closestOption(unknown, line.getCommandSpec());
    }
    line.getErr().println(fault);
    meant.ifPresentOrElse(
        word -> line.getErr().println("Did you mean " + Quote.of(word) + "?"),
        () -> print(line, line.getErr()));
    return ExitCode.USAGE;
  }

  private void print(CommandLine line, PrintWriter out) {
    // The footer's examples are to be copied, so they are not wrapped.
    List<String> sections = new ArrayList<>(line.getHelpSectionKeys());
    sections.remove(UsageMessageSpec.SECTION_KEY_FOOTER);
    CommandSpec spec = line.getCommandSpec();
    spec.usageMessage().sectionKeys(sections);
    line.usage(out);
    if (spec.optionsMap().containsKey(MODEL)) {
      printList("Models:", models.get(), out);
    }
    List<String> examples = List.of(spec.usageMessage().footer());
    printList(examples.size() == 1 ? "Example:" : "Examples:", examples, out);
    out.flush();
  }

  private static void printList(String heading, List<String> lines, PrintWriter out) {
    if (!lines.isEmpty()) {
      out.println(heading);
      lines.forEach(line -> out.println("  " + Quote.printable(line)));
    }
  }

  private static boolean namesNoCommand(CommandLine line) {
    List<String> unknown = line.getUnmatchedArguments();
    return !unknown.isEmpty()
        && !unknown.get(0).startsWith("-")
        && !line.getSubcommands().isEmpty();
  }

  private static Optional<String> closestOption(List<String> unknown, CommandSpec spec) {
    List<String> known =
        spec.optionsMap().keySet().stream().filter(name -> name.startsWith("--")).toList();
    return unknown.stream()
        .filter(word -> word.startsWith("-"))
        .flatMap(word -> closest(word.split("=", 2)[0], known).stream())
        .findFirst();
  }

  /** Takes a word that was cut short too. */
  private static Optional<String> closest(String word, Collection<String> known) {
    List<String> longer = known.stream().filter(name -> name.startsWith(word)).toList();
    return longer.size() == 1 ? Optional.of(longer.get(0)) : Spelling.closest(word, known);
  }
}
