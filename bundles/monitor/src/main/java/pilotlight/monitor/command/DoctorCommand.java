package pilotlight.monitor.command;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pilotlight.api.command.Examiner;
import pilotlight.api.command.Invocation;
import pilotlight.api.command.Subcommand;
import pilotlight.foundation.command.Findings;
import pilotlight.foundation.command.FolderOptions;
import pilotlight.foundation.command.ParsedCommand;
import pilotlight.foundation.time.Deadline;

/** {@code pilotlight doctor}. */
@Component(
    service = Subcommand.class,
    property = {Subcommand.NAME + "=doctor", "service.ranking:Integer=30"})
@Command(
    name = "doctor",
    description = {
      "Lists buses, chips and lines, checks each panel's wiring, and gives the cures.",
      "It disturbs no running node. Run it as the node's user. Exits 1 if it finds a fault."
    },
    footer = "pilotlight doctor --config share/boards/pi-2.7-touch",
    mixinStandardHelpOptions = true)
public final class DoctorCommand extends ParsedCommand implements Callable<Integer> {
  private static final Duration SILENCE = Duration.ofMinutes(1);

  @Mixin final FolderOptions folders = new FolderOptions();

  @Override
  public Integer call() throws InterruptedException {
    return examine(invocation(), SILENCE);
  }

  /** Goes on past an examiner that fails, or that reports nothing for {@code silence}. */
  static int examine(Invocation invocation, Duration silence) throws InterruptedException {
    Findings findings = new Findings(invocation);
    for (Examiner examiner : invocation.services(Examiner.class)) {
      String name = examiner.getClass().getName();
      Thread thread = new Thread(() -> examiner.examine(findings), "pilotlight-examiner");
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler(
          (failed, cause) -> findings.fault(name + " could not finish: " + cause));
      thread.start();
      if (!ends(thread, findings, silence)) {
        findings.fault(name + " could not finish: it does not return.");
      }
    }
    return findings.conclude();
  }

  private static boolean ends(Thread thread, Findings findings, Duration silence)
      throws InterruptedException {
    int lines;
    do {
      lines = findings.lines();
      Deadline.join(thread, silence);
    } while (thread.isAlive() && findings.lines() > lines);
    return !thread.isAlive();
  }
}
