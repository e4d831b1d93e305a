package pilotlight.launcher.main;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ThreadLocalRandom;
import java.util.spi.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import pilotlight.foundation.command.CommandLink;
import pilotlight.foundation.command.FolderOptions;
import pilotlight.foundation.guard.Guard;
import pilotlight.foundation.guard.HangException;
import pilotlight.foundation.node.DeployFiles;
import pilotlight.foundation.node.RuntimeFolder;
import pilotlight.foundation.text.Causes;
import pilotlight.launcher.CommandFramework;
import pilotlight.launcher.Layout;
import pilotlight.launcher.StartException;
import pilotlight.launcher.files.FileTrees;
import pilotlight.launcher.install.Deadlines;
import pilotlight.launcher.recovery.ExitCalls;

/** One run of a command that a bundle brings, in a framework that ends with the process. */
final class BundleCommand {
  /** It runs after a crash that a deployed jar may have caused, and can safely be repeated. */
  private static final String BLANK = "blank";

  private static final long ROOM_BYTES = 1 << 20;
  private static final FileAttribute<?> OWNER_ONLY =
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));

  private final List<String> arguments;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Layout layout;
  private final boolean namesState;
  private @Nullable Path scratch;
  private @Nullable CommandFramework shipped;

  BundleCommand(List<String> arguments, PrintWriter out, PrintWriter err) {
    this.arguments = arguments;
    this.out = out;
    this.err = err;
    FolderOptions folders = FolderOptions.foundIn(arguments);
    layout = new Layout(FolderOptions.home(), folders.config(), folders.state());
    namesState = folders.namesState();
  }

  int run() throws StartException, InterruptedException {
    try {
      return runWithDeployedJars();
    } catch (RuntimeException | Error e) {
      // Uncaught, it would leave the framework's threads to keep the process alive.
      e.printStackTrace(err);
      return 1;
    }
  }

  private int runWithDeployedJars() throws StartException, InterruptedException {
    List<Path> deployed = CommandFramework.deployedJars(layout, err);
    if (!deployed.isEmpty()
        && !namesState
        && !isTrusted(new DeployFiles(layout.state()).deployed())) {
      deployed = List.of();
    }
    if (name().equals(BLANK)) {
      return deployed.isEmpty() ? blankWithShippedCode(out, err) : blankTwice(deployed);
    }
    return runIn(start(deployed, "all"), out, err);
  }

  /** Whoever owns the folder could otherwise run code as each user of a command, root too. */
  private boolean isTrusted(Path deployFolder) throws StartException {
    String obstacle;
    try {
      UserPrincipal owner = Files.getOwner(deployFolder, LinkOption.NOFOLLOW_LINKS);
      if (owner.equals(Files.getOwner(scratch())) || owner.getName().equals("root")) {
        return true;
      }
      obstacle = "it belongs to user " + owner.getName() + ". To run its code, give --state.";
    } catch (IOException e) {
      obstacle = Causes.of(e);
    }
    err.println(CommandLink.leftOut(deployFolder.toString(), obstacle));
    return false;
  }

  private int blankWithShippedCode(PrintWriter results, PrintWriter faults) throws StartException {
    OptionalInt planned = PlannedBlank.run(List.of(rest()), results, faults);
    if (planned.isPresent()) {
      return planned.getAsInt();
    }
    shipped = start(List.of(), "shipped");
    return runIn(shipped, results, faults);
  }

  /** So the panels of shipped drivers are dark before any code of a deployed jar has run. */
  private int blankTwice(List<Path> deployed) throws StartException, InterruptedException {
    StringWriter said = new StringWriter();
    StringWriter complained = new StringWriter();
    int first = blankWithShippedCode(new PrintWriter(said), new PrintWriter(complained));
    try (Guard guard = new Guard(getClass(), "the command", Deadlines.USUAL)) {
      if (shipped != null) {
        shipped.stop();
      }
      return guard.call(() -> runBlankIn(start(deployed, "all")));
    } catch (BundleException | HangException | StartException | RuntimeException | Error e) {
      err.println(CommandLink.leftOut("every deployed jar", Causes.of(e)));
      out.print(said);
      err.print(complained);
      return first;
    }
  }

  private int runBlankIn(CommandFramework framework) throws StartException {
    return find(framework)
        .orElseThrow(() -> new StartException("with them, no bundle has this command"))
        .run(out, err, rest());
  }

  private int runIn(CommandFramework framework, PrintWriter results, PrintWriter faults) {
    Optional<ToolProvider> command = find(framework);
    if (command.isEmpty()) {
      return OwnParser.execute(arguments, framework.commands(), results, faults);
    }
    return command.get().run(results, faults, rest());
  }

  private CommandFramework start(List<Path> deployed, String folder) throws StartException {
    return CommandFramework.start(layout, deployed, scratch().resolve(folder), err);
  }

  private Optional<ToolProvider> find(CommandFramework framework) {
    return framework.commands().finder().apply(name());
  }

  private String name() {
    return arguments.isEmpty() ? "" : arguments.get(0);
  }

  private String[] rest() {
    return arguments.stream().skip(1).toArray(String[]::new);
  }

  /** Made when a framework needs it, and removed when the process ends. */
  private Path scratch() throws StartException {
    if (scratch == null) {
      Path made = makeScratch(layout.state());
      Runtime.getRuntime().addShutdownHook(new Thread(() -> onShutdown(made), "pilotlight-stop"));
      scratch = made;
    }
    return scratch;
  }

  private void onShutdown(Path folder) {
    FileTrees.deleteQuietly(folder);
    if (ExitCalls.byBundle(Thread.getAllStackTraces().values()).isPresent()) {
      err.println("pilotlight: a bundle called System.exit before the command was done.");
      Runtime.getRuntime().halt(1);
    }
  }

  /** Memory comes first: the flash may be full or read-only, and should not be worn. */
  private static Path makeScratch(Path state) throws StartException {
    List<Path> places =
        List.of(
            Path.of("/dev/shm"),
            Path.of(System.getProperty("java.io.tmpdir")),
            Path.of("/var/tmp"),
            RuntimeFolder.of(state).scratch());
    List<String> obstacles = new ArrayList<>();
    for (Path place : places) {
      try {
        if (place.toFile().getUsableSpace() >= ROOM_BYTES) {
          return Files.createDirectory(place.resolve(scratchName()), OWNER_ONLY);
        }
        obstacles.add(place + ": missing or full");
      } catch (IOException e) {
        obstacles.add(place + ": " + Causes.of(e));
      }
    }
    throw new StartException("no folder takes temporary files. " + String.join("; ", obstacles));
  }

  /** A temporary folder's usual name costs the start of a SecureRandom. */
  private static String scratchName() {
    return "pilotlight-command-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
  }
}
