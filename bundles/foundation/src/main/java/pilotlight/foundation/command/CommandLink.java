package pilotlight.foundation.command;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.spi.ToolProvider;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import pilotlight.foundation.text.Quote;

/**
 * How the launcher reaches the commands of its framework. Each side has its own copy of this class,
 * so the service between them is made of the JDK's types.
 *
 * @param finder returns the command of a name, which is also a {@link Supplier} of its {@link
 *     ParsedCommand#syntax}, if it has one
 * @param descriptions returns what each command does, by name and in the order of the help
 */
public record CommandLink(
    Function<String, Optional<ToolProvider>> finder, Supplier<Map<String, String>> descriptions) {
  /** The framework property with which the locations of deployed bundles start. */
  public static final String DEPLOYED = "pilotlight.deployed";

  private static final String MARK = "pilotlight.commands";

  /** Registers this link. */
  public void offer(BundleContext context) {
    context.registerService(
        Map.Entry.class.getName(),
        Map.entry(finder, descriptions),
        FrameworkUtil.asDictionary(Map.of(MARK, true)));
  }

  /** Returns the link that a bundle has offered. */
  @SuppressWarnings("unchecked") // Only this class registers the marked entry.
  public static CommandLink find(BundleContext context) {
    try {
      ServiceReference<?> offered =
          context.getServiceReferences(Map.Entry.class, "(" + MARK + "=*)").iterator().next();
      Map.Entry<?, ?> parts = (Map.Entry<?, ?>) context.getService(offered);
      return new CommandLink(
          (Function<String, Optional<ToolProvider>>) parts.getKey(),
          (Supplier<Map<String, String>>) parts.getValue());
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the line that tells the user of a deployed jar that a command goes without. */
  public static String leftOut(String jar, String reason) {
    return Quote.printable("pilotlight: warning: " + jar + " is left out: " + reason);
  }
}
