package pilotlight.launcher.main;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes the commands' help as pilotlight(1). picocli's own generator writes AsciiDoc, from which
 * only Ruby makes a man page.
 */
final class ManPage {
  private final StringBuilder roff = new StringBuilder();

  private ManPage() {}

  static String of(CommandSpec top) {
    ManPage page = new ManPage();
    page.line(".TH PILOTLIGHT 1 \"\" \"" + top.version()[0] + "\"").line(".ad l").line(".nh");
    page.line(".SH NAME").line("pilotlight \\- " + escaped(top.usageMessage().description()[0]));
    page.line(".SH SYNOPSIS").text("pilotlight COMMAND [OPTION]...");
    page.line(".SH COMMANDS").subcommands(top);
    page.line(".SH EXIT STATUS")
        .text("0 for success, 1 for a fault and 2 for wrong usage, unless a command says more.");
    page.line(".SH SEE ALSO")
        .text("The manual: /usr/share/doc/pilotlight/manual, or docs in the archive.");
    return page.roff.toString();
  }

  private void subcommands(CommandSpec parent) {
    parent.subcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .filter(spec -> !spec.usageMessage().hidden())
        .forEach(this::command);
  }

  private void command(CommandSpec spec) {
    line(".SS " + escaped(spec.qualifiedName()));
    Help help = new Help(spec, Help.defaultColorScheme(Help.Ansi.OFF));
    text(help.synopsis(0).strip().replaceAll("\\s+", " ")).line(".PP");
    Stream.of(spec.usageMessage().description()).forEach(this::text);
    spec.positionalParameters().forEach(parameter -> argument(parameter.paramLabel(), parameter));
    for (OptionSpec option : spec.options()) {
      if (!option.usageHelp() && !option.versionHelp() && !option.hidden()) {
        String value = option.arity().max() > 0 ? "=" + option.paramLabel() : "";
        argument(option.longestName() + value, option);
      }
    }
    for (String example : spec.usageMessage().footer()) {
      line(".PP").text("Example: " + example);
    }
    subcommands(spec);
  }

  private void argument(String label, ArgSpec argument) {
    line(".TP").line("\\fB" + escaped(label) + "\\fR");
    List.of(argument.description()).forEach(this::text);
    Iterable<String> choices = argument.completionCandidates();
    if (choices != null) {
      text("One of " + String.join(", ", choices) + ".");
    }
  }

  /** The empty glyph keeps a leading dot from being taken for a request. */
  private ManPage text(String text) {
    return line("\\&" + escaped(text));
  }

  private ManPage line(String line) {
    roff.append(line).append('\n');
    return this;
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq").replace('\n', ' ');
  }
}
