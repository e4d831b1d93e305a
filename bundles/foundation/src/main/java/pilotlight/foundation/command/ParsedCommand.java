package pilotlight.foundation.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import pilotlight.api.RefusedException;
import pilotlight.api.command.Invocation;
import pilotlight.api.command.Subcommand;
import pilotlight.api.display.Glass;
import pilotlight.api.display.GlassCatalog;

/**
 * A command whose options are picocli's annotations. A subclass is a delayed component that is
 * {@link Callable} or has subcommands, and an instance runs once. Its {@code footer} holds whole
 * command lines, which the help gives as examples.
 */
public abstract class ParsedCommand implements Subcommand {
  private @Nullable Invocation invocation;

  /** Returns the parser of {@code pilotlight} itself, as yet without commands. */
  public static CommandLine parser() {
    String version = ParsedCommand.class.getPackage().getImplementationVersion();
    return new CommandLine(
        CommandSpec.create()
            .name("pilotlight")
            .version("Pilotlight " + Objects.requireNonNullElse(version, "(not packaged)")));
  }

  /** Parses and runs, with the conventions that all commands share. */
  public static int execute(
      CommandLine parser, List<String> arguments, PrintWriter out, PrintWriter err) {
    return execute(parser, arguments, out, err, new Usage(List::of));
  }

  private static int execute(
      CommandLine parser, List<String> arguments, PrintWriter out, PrintWriter err, Usage usage) {
    return parser
        .setExpandAtFiles(false)
        .setOut(out)
        .setErr(err)
        .setExecutionStrategy(usage)
        .setParameterExceptionHandler(usage)
        .execute(arguments.toArray(String[]::new));
  }

  /** Returns the options and subcommands, with the models as the choices of {@code --model}. */
  public final CommandSpec syntax(Invocation invocation) {
    CommandSpec spec = new CommandLine(this).getCommandSpec();
    OptionSpec model = spec.findOption(Usage.MODEL);
    if (model != null) {
      // A shell will read them.
      List<String> plain = models(invocation).stream().filter(m -> m.matches("[\\w.+-]+")).toList();
      spec.remove(model).addOption(model.toBuilder().completionCandidates(plain).build());
    }
    return spec;
  }

  @Override
  public final String description() {
    return declaration().description()[0];
  }

  @Override
  public int run(Invocation invocation) {
    this.invocation = invocation;
    List<String> words = new ArrayList<>(invocation.arguments());
    words.add(0, declaration().name());
    Usage usage = new Usage(() -> models(invocation));
    return execute(parser().addSubcommand(this), words, invocation.out(), invocation.err(), usage);
  }

  /** Returns the run that is under way. */
  public final Invocation invocation() {
    return Objects.requireNonNull(invocation);
  }

  /** Returns the best service of a type that the command cannot do without. */
  public final <T> T require(Class<T> type) throws RefusedException {
    List<T> found = invocation().services(type);
    if (found.isEmpty()) {
      throw new RefusedException("no bundle provides " + type.getName() + ".");
    }
    return found.get(0);
  }

  private Command declaration() {
    return getClass().getAnnotation(Command.class);
  }

  private static List<String> models(Invocation invocation) {
    return invocation.services(GlassCatalog.class).stream()
        .flatMap(catalog -> catalog.glasses().stream())
        .map(Glass::model)
        .distinct()
        .sorted()
        .toList();
  }
}
