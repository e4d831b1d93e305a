package pilotlight.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.launch.Framework;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.foundation.node.DeployFiles;
import pilotlight.foundation.node.LauncherLink;
import pilotlight.foundation.node.RuntimeFolder;
import pilotlight.foundation.node.SafeMode;
import pilotlight.foundation.text.Durations;
import pilotlight.foundation.time.Deadline;
import pilotlight.launcher.archive.ArchiveMaker;
import pilotlight.launcher.files.FileTrees;
import pilotlight.launcher.install.Deadlines;
import pilotlight.launcher.install.DroppedJars;
import pilotlight.launcher.install.HeadStart;
import pilotlight.launcher.install.Installer;
import pilotlight.launcher.recovery.ExitCalls;
import pilotlight.launcher.recovery.ProcessRestart;
import pilotlight.launcher.recovery.Restart;
import pilotlight.launcher.recovery.RunHistory;
import pilotlight.launcher.recovery.SafeModeEnd;

/** A running framework with Pilotlight's bundles, from its start to its stop or restart. */
public final class Node {
  private static final Logger LOG = LoggerFactory.getLogger(Node.class);
  private static final String DEADLINE = "pilotlight.deadline";
  private static final String SHELL = "shell";

  private final Layout layout;
  private final boolean hasShell;
  private final Runnable cleanUp;
  private final StateLock lock;
  private final RunHistory history;
  private final Framework framework;
  private final Deadlines deadlines;
  private final Installer installer;
  private final SafeModeEnd safeModeEnd;

  /** Set by whichever comes first, a stop or a restart. */
  private final AtomicBoolean ending = new AtomicBoolean();

  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile boolean stopWanted;

  private Node(Layout layout, Set<String> features, Runnable cleanUp)
      throws StartException, BundleException, IOException {
    long began = System.nanoTime();
    this.layout = layout;
    this.hasShell = features.contains(SHELL);
    this.cleanUp = cleanUp;
    Duration deadline = chosenDeadline();
    RuntimeFolder runtime = layout.runtime();
    lock = StateLock.take(layout.state(), runtime);
    history = RunHistory.read(runtime, Path.of("/proc"));
    prepareScratch(layout);
    history.begin();

    Map<String, String> properties =
        new HashMap<>(SafeMode.properties(history.level(), history.reason()));
    // Only Gogo needs them, to read its profile.
    properties.put("felix.service.urlhandlers", Boolean.toString(hasShell));
    framework = Frameworks.start(layout, runtime.scratch().resolve("felix"), properties);
    deadlines = Deadlines.of(deadline, Duration.ofNanos(System.nanoTime() - began));

    DeployFiles files = new DeployFiles(layout.state());
    safeModeEnd = new SafeModeEnd(files, TimeSource.SYSTEM, this::restart);
    DroppedJars dropped =
        new DroppedJars(
            files,
            runtime.scratch().resolve("bundles"),
            history.carried(),
            history.level(),
            deadlines.lease(),
            TimeSource.SYSTEM);
    List<Path> shipped = layout.featureJars(features);
    installer =
        new Installer(
            framework.getBundleContext(),
            shipped,
            history.level() == SafeMode.Level.OFF ? headStart(shipped) : HeadStart.NONE,
            dropped,
            deadlines,
            TimeSource.SYSTEM,
            new InstallerEvents());
  }

  /**
   * Starts a node with its usual features and the named ones. The bundles start in the background.
   *
   * @param cleanUp runs last, before the process ends or is replaced
   */
  public static Node start(Layout layout, Set<String> extraFeatures, Runnable cleanUp)
      throws StartException {
    if (!Files.isDirectory(layout.config())) {
      throw new StartException(
          "the config folder " + layout.config() + " does not exist. Name one with --config.");
    }
    Preload.begin();
    try {
      Node node = new Node(layout, extraFeatures, cleanUp);
      node.startBundles();
      return node;
    } catch (BundleException | IOException e) {
      throw new StartException("cannot start the framework: " + e);
    }
  }

  /** Waits until the node has been stopped, by a signal or from the shell. */
  public void awaitStop() throws InterruptedException {
    framework.waitForStop(0);
    if (!hasShell && !ending.get()) {
      installer.frameworkStopped();
      ended.join();
    }
  }

  /** For the JVM's shutdown hook: stops the node; or restarts it, if a bundle is the cause. */
  public void onShutdown() {
    Optional<StackTraceElement[]> caller = ExitCalls.byBundle(Thread.getAllStackTraces().values());
    if (caller.isPresent()) {
      installer.exitCalled(caller.get());
    } else {
      stop();
    }
    ended.join();
  }

  /** None in safe mode: if the picture is what crashes, the way to a cure must open first. */
  private HeadStart headStart(List<Path> shipped) {
    return new HeadStart(
        shipped.stream().filter(jar -> !layout.canWait(jar)).collect(Collectors.toSet()),
        deadlines.stop(),
        Path.of("/proc/self/task"));
  }

  private void startBundles() {
    LOG.info("Starting with settings from {} and state in {}", layout.config(), layout.state());
    if (!layout.runtime().path().equals(layout.state())) {
      LOG.error("The state folder was found read-only. Running from {}", layout.runtime().path());
    }
    if (history.level() != SafeMode.Level.OFF) {
      LOG.error("Safe mode: {}", history.reason());
      safeModeEnd.start();
    }
    new LauncherLink(installer::faults, installer::isInstalling, safeModeEnd::mended)
        .offer(framework.getBundleContext());
    installer.start();
    ArchiveMaker.startIfWanted(layout.script());
  }

  /** Stops all bundles, which turns the panels off and saves their state. */
  private void stop() {
    stopWanted = true;
    if (!ending.compareAndSet(false, true)) {
      return;
    }
    try (lock) {
      installer.finishStep();
      installer.stopBundles();
      framework.stop();
      if (!Deadline.await(deadlines.stop().multipliedBy(2), this::stopsWithin)) {
        LOG.error("A bundle did not stop. Ending without it.");
      } else {
        LOG.info("Stopped.");
      }
    } catch (BundleException | IOException e) {
      LOG.error("Cannot stop cleanly.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      history.stopped();
      cleanUp.run();
      ended.complete(null);
    }
  }

  private boolean stopsWithin(Duration time) throws InterruptedException {
    return framework.waitForStop(time.toMillis()).getType() != FrameworkEvent.WAIT_TIMEDOUT;
  }

  /** Stops what can still be stopped, so that no picture freezes, and replaces the process. */
  private void restart(Restart restart) {
    if (!ending.compareAndSet(false, true)) {
      return;
    }
    LOG.warn("Restarting, because {}.", restart.reason());
    try {
      history.restarting(restart);
      installer.stopBundles();
      cleanUp.run();
    } finally {
      if (!stopWanted) {
        ProcessRestart.replaceThisProcess(layout.script());
      }
      ended.complete(null);
    }
  }

  private static Duration chosenDeadline() throws StartException {
    String given = System.getProperty(DEADLINE);
    if (given == null) {
      return Deadlines.USUAL;
    }
    return Durations.parse(given)
        .filter(deadline -> deadline.toSeconds() >= 1)
        .orElseThrow(
            () ->
                new StartException(
                    "-D%s=%s: expected a time of at least 1s, such as 2m."
                        .formatted(DEADLINE, given)));
  }

  private static void prepareScratch(Layout layout) throws StartException {
    Path scratch = layout.runtime().scratch();
    try {
      for (Path leftover : FileTrees.list(scratch)) {
        FileTrees.delete(leftover);
      }
    } catch (IOException e) {
      throw StateLock.unusable(layout.state(), e);
    }
    System.getProperties().putIfAbsent("jna.tmpdir", scratch.toString());
    // The unpacked library stays until the next start, which so finds room on a full disk.
    System.setProperty("jnidispatch.preserve", "true");
    // Otherwise JNA starts ldconfig, to look for libraries that are never needed.
    System.getProperties().putIfAbsent("jna.platform.library.path", "");
  }

  private final class InstallerEvents implements Installer.Events {
    @Override
    public void startingDeployed(boolean underWay) {
      history.startingDeployed(underWay);
    }

    @Override
    public void deployedChanged() {
      safeModeEnd.mended();
    }

    @Override
    public void restartNeeded(Restart restart) {
      restart(restart);
    }
  }
}
