package pilotlight.launcher.main;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import pilotlight.foundation.command.CommandLink;
import pilotlight.foundation.command.ParsedCommand;
import pilotlight.launcher.run.DemoCommand;
import pilotlight.launcher.run.RunCommand;

/** Parses the launcher's own commands, the help, and whatever names no command. */
final class OwnParser {
  private static final String HELP = "help";

  private final CommandLink bundles;
  private final PrintWriter out;

  private OwnParser(CommandLink bundles, PrintWriter out) {
    this.bundles = bundles;
    this.out = out;
  }

  static int execute(
      List<String> arguments, CommandLink bundles, PrintWriter out, PrintWriter err) {
    CommandLine parser = new OwnParser(bundles, out).tree(name -> Optional.empty());
    return ParsedCommand.execute(parser, arguments, out, err);
  }

  /** Turns {@code help push screen} into {@code push screen --help}. */
  static List<String> withHelpAsAnOption(List<String> arguments) {
    return arguments.indexOf(HELP) == 0
        ? Stream.concat(arguments.stream().skip(1), Stream.of("--help")).toList()
        : arguments;
  }

  /** Returns all commands. One of a bundle that is given no syntax has only its description. */
  private CommandLine tree(Function<String, Optional<CommandSpec>> syntax) {
    CommandLine parser = ParsedCommand.parser();
    parser
        .getCommandSpec()
        .mixinStandardHelpOptions(true)
        .usageMessage()
        .description("Turns a small OLED on a Linux gateway into an operator panel.")
        .footer("pilotlight demo", "pilotlight help render");
    parser.addSubcommand(RunCommand.class).addSubcommand(DemoCommand.class);
    List<CommandSpec> last =
        List.of(archiveClasses(), help(), version(parser), completion(), manPage());
    bundles
        .descriptions()
        .get()
        .forEach(
            (name, description) -> {
              if (!parser.getSubcommands().containsKey(name)
                  && last.stream().noneMatch(own -> own.name().equals(name))) {
                parser.addSubcommand(name, syntax.apply(name).orElseGet(() -> listed(description)));
              }
            });
    last.forEach(own -> parser.addSubcommand(own.name(), own));
    return parser;
  }

  private static CommandSpec listed(String description) {
    CommandSpec listed = CommandSpec.create();
    listed.usageMessage().description(description.replace("%", "%%"));
    // It is reached only after a stray word, which is then the fault to report.
    listed.parser().unmatchedArgumentsAllowed(true);
    return listed;
  }

  /** The start script carries it out. Only a call for help, or a wrong one, comes this far. */
  private static CommandSpec archiveClasses() {
    Callable<Integer> refusal =
        () -> {
          System.err.println(
              "pilotlight: PILOTLIGHT_CLASS_ARCHIVE is off, or its path has a colon.");
          return 1;
        };
    return described(
            CommandSpec.wrapWithoutInspection(refusal).name("archive-classes"),
            "Makes the class archives that shorten starts, as a node does after its first start.",
            "pilotlight archive-classes")
        .addOption(
            OptionSpec.builder("--state")
                .paramLabel("DIR")
                .type(Path.class)
                .description("The node's state folder, which gets them.")
                .build());
  }

  private static CommandSpec help() {
    return described(
            CommandSpec.create().name(HELP),
            "Gives a command's options and an example, and the models if it takes one.",
            "pilotlight help push screen")
        .addPositional(
            PositionalParamSpec.builder()
                .paramLabel("COMMAND")
                .arity("0..*")
                .type(String[].class)
                .description("Without one, it lists the commands.")
                .build());
  }

  private CommandSpec version(CommandLine top) {
    return described(
        printing("version", () -> top.getCommandSpec().version()[0] + "\n"),
        "Prints the version.",
        "pilotlight version");
  }

  private CommandSpec completion() {
    return described(
        printing("completion", () -> AutoComplete.bash("pilotlight", tree(this::syntaxOf))),
        "Prints the script with which bash and zsh complete commands, options and models.",
        "source <(pilotlight completion)");
  }

  /** For the build, which puts the page into the packages. */
  private CommandSpec manPage() {
    CommandSpec spec =
        printing("man-page", () -> ManPage.of(tree(this::syntaxOf).getCommandSpec()));
    spec.usageMessage().hidden(true);
    return spec;
  }

  private Optional<CommandSpec> syntaxOf(String name) {
    return bundles.finder().apply(name).orElse(null) instanceof Supplier<?> command
        ? ((Optional<?>) command.get()).map(CommandSpec.class::cast)
        : Optional.empty();
  }

  private CommandSpec printing(String name, Supplier<String> text) {
    Runnable print = () -> out.print(text.get());
    return CommandSpec.wrapWithoutInspection(print).name(name);
  }

  private static CommandSpec described(CommandSpec spec, String description, String example) {
    spec.mixinStandardHelpOptions(true).usageMessage().description(description).footer(example);
    return spec;
  }
}
