package pilotlight.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line's parser. */
final class Commands {
  /**
   * Commands are named, not linked: {@code run} and {@code demo} start without the bundles on the
   * class path, and no command should pay for loading the others.
   */
  private static final Map<String, String> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("run", "pilotlight.cli.run.RunCommand");
    COMMANDS.put("demo", "pilotlight.cli.run.DemoCommand");
    COMMANDS.put("validate", "pilotlight.cli.screen.ValidateCommand");
    COMMANDS.put("render", "pilotlight.cli.screen.RenderCommand");
    COMMANDS.put("wear", "pilotlight.cli.wear.WearCommand");
    COMMANDS.put("push", "pilotlight.cli.push.PushCommand");
    COMMANDS.put("doctor", "pilotlight.cli.hardware.DoctorCommand");
    COMMANDS.put("status", "pilotlight.cli.status.StatusCommand");
    COMMANDS.put("blank", "pilotlight.cli.hardware.BlankCommand");
  }

  private Commands() {}

  static int execute(String... arguments) throws ClassNotFoundException {
    return commandLine(arguments).execute(arguments);
  }

  private static CommandLine commandLine(String... arguments) throws ClassNotFoundException {
    String version = Commands.class.getPackage().getImplementationVersion();
    CommandSpec spec = CommandSpec.create().name("pilotlight");
    spec.version("Pilotlight " + Objects.requireNonNullElse(version, "(not packaged)"));
    spec.usageMessage()
        .description("Turns a small OLED on a Linux gateway into an operator panel.");
    CommandLine line = new CommandLine(spec.mixinStandardHelpOptions(true));
    boolean chosen = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
    for (Map.Entry<String, String> command : COMMANDS.entrySet()) {
      if (!chosen || command.getKey().equals(arguments[0])) {
        line.addSubcommand(command.getKey(), Class.forName(command.getValue()));
      }
    }
    return line.setExpandAtFiles(false)
        .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
        .setParameterExceptionHandler((wrong, all) -> explain(wrong));
  }

  private static int explain(ParameterException wrong) {
    CommandLine line = wrong.getCommandLine();
    line.getErr().println(wrong.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(wrong, line.getErr())) {
      line.usage(line.getErr());
    }
    return CommandLine.ExitCode.USAGE;
  }
}
