package pilotlight.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import pilotlight.api.command.Invocation;
import pilotlight.api.command.Subcommand;
import pilotlight.foundation.command.FolderOptions;
import pilotlight.foundation.command.ParsedCommand;

/** The commands of all bundles. */
final class Catalog {
  /** A bundle that lists its commands in this header spares them the start of all others. */
  private static final String HEADER = "Pilotlight-Commands";

  private final ServicesOnDemand services;

  Catalog(ServicesOnDemand services) {
    this.services = services;
  }

  Optional<ToolProvider> find(String name) {
    if (!name.matches("\\w[\\w.-]*")) {
      return Optional.empty();
    }
    String filter = "(" + Subcommand.NAME + "=" + name + ")";
    List<Subcommand> found = services.get(Subcommand.class, filter, bundle -> lists(bundle, name));
    if (found.isEmpty()) {
      found = services.get(Subcommand.class, filter, bundle -> true);
    }
    return found.stream().findFirst().map(command -> new Tool(name, command, services));
  }

  Map<String, String> descriptions() {
    Map<String, String> descriptions = new LinkedHashMap<>();
    String named = "(" + Subcommand.NAME + "=*)";
    for (ServiceReference<?> offer : services.offers(Subcommand.class, named, bundle -> true)) {
      String name = String.valueOf(offer.getProperty(Subcommand.NAME));
      services
          .use(offer, Subcommand.class, Subcommand::description)
          .ifPresent(description -> descriptions.putIfAbsent(name, description));
    }
    return descriptions;
  }

  private static boolean lists(Bundle bundle, String name) {
    String listed = bundle.getHeaders("").get(HEADER);
    return listed != null && Stream.of(listed.split(",")).map(String::strip).anyMatch(name::equals);
  }

  private record Tool(String name, Subcommand command, ServicesOnDemand services)
      implements ToolProvider, Supplier<Optional<?>> {
    @Override
    public Optional<?> get() {
      PrintWriter unheard = new PrintWriter(Writer.nullWriter());
      return command instanceof ParsedCommand parsed
          ? Optional.of(parsed.syntax(new Run(List.of(), unheard, unheard, services)))
          : Optional.empty();
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
      return command.run(new Run(List.of(arguments), out, err, services));
    }
  }

  private record Run(
      List<String> arguments, PrintWriter out, PrintWriter err, ServicesOnDemand onDemand)
      implements Invocation {
    @Override
    public Path config() {
      return FolderOptions.foundIn(arguments).config();
    }

    @Override
    public Path state() {
      return FolderOptions.foundIn(arguments).state();
    }

    @Override
    public <T> List<T> services(Class<T> type, String filter) {
      return onDemand.get(type, filter, bundle -> true);
    }
  }
}
