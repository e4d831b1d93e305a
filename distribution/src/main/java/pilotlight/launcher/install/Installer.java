package pilotlight.launcher.install;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.foundation.node.BundleFault;
import pilotlight.foundation.retry.Routine;
import pilotlight.launcher.install.Hang.Step;
import pilotlight.launcher.recovery.Restart;

/**
 * Runs, for each symbolic name, the jar on probation, or else the one in {@code deploy/}, or else
 * the shipped one. A dropped jar that keeps itself or another bundle from starting is left out, and
 * so is one that hangs or ends the process. The installer's own thread runs no bundle's code.
 */
public final class Installer {
  private static final Logger LOG = LoggerFactory.getLogger(Installer.class);

  private static final Duration NOTHING_DUE = Duration.ofDays(1);

  /** What the installer tells the node. */
  public interface Events {
    /** Marks the beginning and the end of a start that has dropped jars in it. */
    void startingDeployed(boolean underWay);

    /** The deploy folder has other jars than before. */
    void deployedChanged();

    /** The framework cannot be brought back. The installer does nothing more. */
    void restartNeeded(Restart restart);
  }

  private final List<BundleJar> shipped = new ArrayList<>();
  private final Set<String> fixedNames;
  private final HeadStart headStart;
  private final DroppedJars dropped;
  private final Events events;
  private final JarsOnStacks stacks;
  private final Swapper swapper;
  private final CallbackWatch callbacks;
  private final Routine routine = new Routine("installer", this::step);
  private final Set<BundleJar> stuck = ConcurrentHashMap.newKeySet();
  private volatile boolean installing = true;
  private volatile boolean started;
  private volatile boolean cancelled;

  // The installer's thread owns these.
  private List<BundleJar> known = List.of();
  private Set<BundleJar> failing = Set.of();

  /** Prepares to manage every bundle but those that the framework has already. */
  public Installer(
      BundleContext system,
      List<Path> shippedJars,
      HeadStart headStart,
      DroppedJars dropped,
      Deadlines deadlines,
      TimeSource time,
      Events events)
      throws IOException {
    for (Path jar : shippedJars) {
      shipped.add(BundleJar.of(jar));
    }
    this.fixedNames =
        Arrays.stream(system.getBundles()).map(Bundle::getSymbolicName).collect(Collectors.toSet());
    this.headStart = headStart;
    this.dropped = dropped;
    this.events = events;
    this.stacks = new JarsOnStacks(shipped);
    this.swapper = new Swapper(system, deadlines, stacks);
    this.callbacks = new CallbackWatch(deadlines, stacks, time);
  }

  /** Starts all bundles, then follows the folders. */
  public void start() {
    dropped.wakeOnEvents(routine::wake);
    routine.start();
  }

  /** Begins nothing new, and gives the step that is under way a few seconds to end. */
  public void finishStep() {
    cancel();
    routine.close();
  }

  /** Stops every bundle that can be stopped, the last one first. */
  public void stopBundles() {
    cancel();
    swapper.stopAll(stuck);
  }

  public boolean isInstalling() {
    return installing;
  }

  /** Returns the detail of each failing check, by part. Never blocks. */
  public Map<String, String> faults() {
    Map<String, String> faults = dropped.faults();
    Stream.concat(swapper.slowStep().stream(), callbacks.slowCalls().stream())
        .map(BundleFault::toCheck)
        .forEach(check -> faults.put(check.part(), check.detail()));
    return faults;
  }

  /** Restarts, and blames the jar that called {@code System.exit} on this stack. */
  public void exitCalled(StackTraceElement[] stack) {
    Optional<JarsOnStacks.Frame> caller = stacks.on(stack);
    if (caller.isPresent()) {
      BundleJar jar = caller.get().jar();
      String reason = jar + " called System.exit, in " + caller.get().method();
      stuck.add(jar);
      boolean mayStay = started && swapper.isMakingWay() && !dropped.onTrial().contains(jar);
      if (!mayStay) {
        dropped.ban(jar, reason);
      }
      restart(reason, Restart.Kind.CURE, mayStay);
    } else {
      restartWithoutCulprit("a bundle called System.exit");
    }
  }

  /** Restarts, since no bundle should have stopped the framework. */
  public void frameworkStopped() {
    restartWithoutCulprit("a bundle stopped the framework");
  }

  /** Does what is due, and returns the time until more is. */
  Duration step() {
    try {
      if (!cancelled) {
        followFolders();
        watchCallbacks();
      }
    } catch (CancellationException ending) {
      LOG.debug("A swap was cut short.", ending);
    } catch (RuntimeException | LinkageError e) {
      LOG.error("A swap has failed halfway.", e);
      restartWithoutCulprit("the installer failed: " + e);
    }
    if (cancelled) {
      return NOTHING_DUE;
    }
    Duration wait = dropped.untilNextLook();
    return known.isEmpty() ? wait : Collections.min(List.of(wait, callbacks.untilNextLook()));
  }

  private void followFolders() {
    List<BundleJar> deployed = dropped.deployed();
    if (!started) {
      events.startingDeployed(!dropped.allowed().isEmpty());
      // A dropped jar may hold a driver or a widget, and may need any shipped bundle.
      if (dropped.all().isEmpty()) {
        giveHeadStart();
      }
      install();
      events.startingDeployed(false);
      started = true;
    } else if (dropped.changed()) {
      install();
      if (!dropped.deployed().equals(deployed)) {
        events.deployedChanged();
      }
    }
  }

  /** What fails here is tried again with all the others, and reported then. */
  private void giveHeadStart() {
    try {
      swapper.apply(shipped.stream().filter(jar -> headStart.jars().contains(jar.file())).toList());
      headStart.await(() -> cancelled);
    } catch (Hang hang) {
      recover(hang, new ArrayList<>());
    }
  }

  private void watchCallbacks() {
    Optional<CallbackWatch.Call> overdue = callbacks.look(!dropped.onTrial().isEmpty());
    if (overdue.isPresent()) {
      BundleJar jar = overdue.get().frame().jar();
      String reason = jar + " hangs: " + overdue.get().complaint();
      dropped.ban(jar, reason);
      if (callbacks.interrupt(overdue.get())) {
        install();
      } else {
        stuck.add(jar);
        restart(reason, Restart.Kind.CURE, false);
      }
    }
  }

  private void install() {
    installing = true;
    List<BundleJar> all = dropped.all();
    known.stream()
        .filter(jar -> !all.contains(jar) && swapper.runs(jar))
        .forEach(jar -> LOG.info("Removing deployed {}", jar));
    known = all;
    List<BundleJar> usable = dropped.allowed();
    for (BundleJar jar : all) {
      if (fixedNames.contains(jar.name())) {
        dropped.refuse(
            jar, jar.name() + " is part of the framework, which only a new release replaces.");
        usable.remove(jar);
      }
    }
    Set<BundleJar> fresh = new HashSet<>();
    boolean settled = false;
    while (!settled) {
      try {
        settled = attempt(usable, fresh);
      } catch (Hang hang) {
        recover(hang, usable);
      }
    }
    dropped.swapped();
    callbacks.lookSoon();
    installing = false;
  }

  /**
   * Runs the strongest jar of each name; or takes those to blame out of {@code usable}.
   *
   * @param fresh gathers the jars that did not run before the first attempt
   */
  private boolean attempt(List<BundleJar> usable, Set<BundleJar> fresh) throws Hang {
    Map<String, BundleJar> wanted = new LinkedHashMap<>();
    Stream.concat(shipped.stream(), usable.stream()).forEach(jar -> wanted.put(jar.name(), jar));
    List<BundleJar> inUse = usable.stream().filter(wanted::containsValue).toList();
    List<BundleJar> arriving = inUse.stream().filter(jar -> !swapper.runs(jar)).toList();
    arriving.stream().filter(fresh::add).forEach(this::announce);

    Map<BundleJar, String> failures = swapper.apply(wanted.values());
    for (BundleJar jar : dropped.onTrial()) {
      // One that cannot stop would need a restart for every later change.
      if (fresh.contains(jar) && inUse.contains(jar) && !failures.containsKey(jar)) {
        swapper.stopAndStart(jar).ifPresent(failure -> failures.put(jar, failure));
      }
    }
    List<String> news =
        failures.keySet().stream()
            .filter(jar -> !failing.contains(jar))
            .map(failures::get)
            .toList();
    List<BundleJar> blamed = inUse.stream().filter(failures::containsKey).toList();
    if (blamed.isEmpty() && !news.isEmpty()) {
      blamed = inUse.stream().filter(fresh::contains).toList();
    }
    if (!blamed.isEmpty()) {
      blamed.forEach(
          jar ->
              dropped.refuse(
                  jar, failures.containsKey(jar) ? failures.get(jar) : "with it, " + news.get(0)));
      usable.removeAll(blamed);
      return false;
    }
    if (started && !news.isEmpty()) {
      // A shipped bundle that ran before does not come back.
      restartWithoutCulprit(news.get(0));
      throw new CancellationException();
    }
    failing = new HashSet<>(failures.keySet());
    failures.values().forEach(reason -> LOG.error("{}", reason));
    inUse.forEach(dropped::accept);
    return true;
  }

  /** Takes the culprit of a hang out of {@code usable}, and restarts unless the hang has ended. */
  private void recover(Hang hang, List<BundleJar> usable) {
    Optional<JarsOnStacks.Frame> frame = stacks.on(hang.getStackTrace());
    Optional<BundleJar> culprit =
        frame
            .map(JarsOnStacks.Frame::jar)
            .or(() -> hang.jar().filter(jar -> !shipped.contains(jar)));
    String reason =
        hang.getMessage() + frame.map(at -> ": " + at.method() + " does not return").orElse("");
    LOG.error("{}", reason, hang);
    // A start stops nothing, so a bundle that only hangs when it stops can run after a restart.
    boolean mayStay = hang.step == Step.STOP || culprit.filter(usable::contains).isEmpty();
    if (!mayStay) {
      dropped.ban(culprit.get(), reason);
      usable.removeAll(List.of(culprit.get()));
    }
    if (hang.ended && (!mayStay || hang.step == Step.STOP)) {
      return;
    }
    culprit.ifPresent(stuck::add);
    if (!mayStay) {
      restart(reason, Restart.Kind.CURE, false);
    } else if (culprit.isPresent() && started) {
      restart(reason, Restart.Kind.CURE, !dropped.onTrial().contains(culprit.get()));
    } else {
      restartWithoutCulprit(reason);
    }
    throw new CancellationException();
  }

  private void restartWithoutCulprit(String reason) {
    dropped.onTrial().forEach(jar -> dropped.refuse(jar, "with it, " + reason));
    restart(reason, Restart.Kind.CRASH, false);
  }

  private void restart(String reason, Restart.Kind kind, boolean keepTrial) {
    cancel();
    events.restartNeeded(new Restart(reason, kind, dropped.carried(keepTrial)));
  }

  private void cancel() {
    cancelled = true;
    swapper.cancel();
  }

  private void announce(BundleJar jar) {
    LOG.info("Installing deployed {}", jar);
    for (BundleJar hidden : shipped) {
      if (hidden.name().equals(jar.name()) && hidden.version().compareTo(jar.version()) > 0) {
        LOG.warn("It hides the newer {} that is shipped. Remove it from deploy/ for that.", hidden);
      }
    }
  }
}
