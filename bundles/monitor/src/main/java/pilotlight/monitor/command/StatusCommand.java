package pilotlight.monitor.command;

import java.io.IOException;
import java.net.ConnectException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import pilotlight.api.command.Subcommand;
import pilotlight.foundation.command.FolderOptions;
import pilotlight.foundation.command.ParsedCommand;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.node.NodeState;
import pilotlight.foundation.time.Deadline;
import pilotlight.monitor.status.StatusSocket;
import pilotlight.monitor.status.StatusText;

/** {@code pilotlight status}. */
@Component(
    service = Subcommand.class,
    property = {Subcommand.NAME + "=status", "service.ranking:Integer=20"})
@Command(
    name = "status",
    description = "Shows what runs. Exits 0 if all is well, 1 on a fault, 3 if no node answers.",
    footer = "pilotlight status --json",
    mixinStandardHelpOptions = true)
public final class StatusCommand extends ParsedCommand implements Callable<Integer> {
  private static final int NO_ANSWER = 3;

  /** As long as the service's watchdog lets a node be silent. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  @Mixin private final FolderOptions folders = new FolderOptions();

  @Option(names = "--json", description = "Prints everything, bundles too, as JSON.")
  private boolean json;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() throws InterruptedException {
    Path state = folders.state();
    // A socket channel has no read timeout of its own.
    FutureTask<Map<String, Object>> answer =
        new FutureTask<>(() -> Json.object(StatusSocket.ask(state)));
    Thread asker = new Thread(answer, "pilotlight-ask");
    asker.setDaemon(true);
    asker.start();
    try {
      Map<String, Object> report = Deadline.get(answer, PATIENCE);
      spec.commandLine().getOut().println(json ? Json.text(report) : StatusText.of(report));
      return NodeState.isWell(report) ? 0 : 1;
    } catch (ExecutionException | TimeoutException e) {
      spec.commandLine().getErr().println(explain(state, e));
      return NO_ANSWER;
    }
  }

  private static String explain(Path state, Exception failure) {
    Path socket = StatusSocket.pathIn(state);
    if (Files.notExists(socket) || failure.getCause() instanceof ConnectException) {
      return "No Pilotlight is running with the state folder "
          + state
          + ". Name another with --state.";
    }
    if (failure.getCause() instanceof IOException cause) {
      return "Cannot ask "
          + socket
          + ": "
          + cause.getMessage()
          + ". Run this as the node's user, or as root.";
    }
    return "The node with the state folder " + state + " does not answer.";
  }
}
