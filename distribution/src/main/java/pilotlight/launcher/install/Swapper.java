package pilotlight.launcher.install;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.foundation.guard.Guard;
import pilotlight.foundation.guard.HangException;
import pilotlight.foundation.node.BundleFault;
import pilotlight.foundation.time.Deadline;
import pilotlight.launcher.install.Hang.Step;

/**
 * Makes the framework run a given set of jars, disturbing only what differs. Each step that can
 * reach a bundle's code runs on another thread, under a deadline that the calling thread keeps.
 */
final class Swapper {
  private static final Logger LOG = LoggerFactory.getLogger(Swapper.class);

  /** After this many, the framework itself is stuck and the other bundles would hang as well. */
  private static final int MOST_HANGS_AT_THE_END = 3;

  private record Running(BundleJar jar, Step step, Deadline slow) {}

  private final BundleContext system;
  private final Deadlines deadlines;
  private final JarsOnStacks stacks;
  private final Map<BundleJar, Bundle> installed = new ConcurrentHashMap<>();
  private final List<Bundle> unrefreshed = new ArrayList<>();
  private volatile List<BundleJar> startOrder = List.of();
  private volatile @Nullable Running running;
  private volatile boolean cancelled;

  Swapper(BundleContext system, Deadlines deadlines, JarsOnStacks stacks) {
    this.stacks = stacks;
    this.system = system;
    this.deadlines = deadlines;
  }

  boolean runs(BundleJar jar) {
    return installed.containsKey(jar);
  }

  /**
   * Returns, for each jar that cannot be installed or started, the reason. After a hang that has
   * ended, another call goes on from where this one stopped.
   *
   * @param wanted in the order of starting
   * @throws CancellationException after {@link #cancel}
   */
  Map<BundleJar, String> apply(Collection<BundleJar> wanted) throws Hang {
    remove(lastFirst().stream().filter(jar -> !wanted.contains(jar)).toList());
    startOrder = List.copyOf(wanted);
    Map<BundleJar, String> failures = new LinkedHashMap<>();
    for (BundleJar jar : wanted) {
      if (!runs(jar)) {
        stacks.add(jar);
        take(Step.INSTALL, jar, () -> installed.put(jar, system.installBundle(jar.location())))
            .ifPresent(why -> failures.put(jar, jar + " cannot be installed: " + why));
      }
    }
    failures.keySet().forEach(stacks::remove);
    take(Step.INSTALL, null, this::rewire).ifPresent(why -> LOG.warn("Cannot rewire: {}", why));
    for (BundleJar jar : wanted) {
      start(jar).ifPresent(failure -> failures.put(jar, failure));
    }
    return failures;
  }

  /** Stops a bundle and starts it again, and returns why that failed, if it did. */
  Optional<String> stopAndStart(BundleJar jar) throws Hang {
    stop(Step.TRIAL_STOP, jar);
    return start(jar);
  }

  /** Returns the step that has been running for long, if there is one. */
  Optional<BundleFault> slowStep() {
    return Optional.ofNullable(running)
        .filter(now -> now.slow().hasPassed())
        .map(
            now ->
                new BundleFault(
                    now.jar().name(), BundleFault.Kind.HANGS, "it has yet to " + now.step().verb));
  }

  /** Tells whether a bundle is being stopped to make way for another. For any thread. */
  boolean isMakingWay() {
    Running now = running;
    return now != null && now.step() == Step.STOP;
  }

  /** Lets no further step begin. Any thread may call it. */
  void cancel() {
    cancelled = true;
  }

  /** Stops every bundle that can be stopped, and passes over those that hang. For any thread. */
  void stopAll(Collection<BundleJar> stuck) {
    Running unfinished = running;
    int hangs = 0;
    for (BundleJar jar : lastFirst()) {
      Bundle bundle = installed.get(jar);
      boolean busy = stuck.contains(jar) || (unfinished != null && unfinished.jar().equals(jar));
      if (bundle != null
          && bundle.getState() == Bundle.ACTIVE
          && !busy
          && hangs < MOST_HANGS_AT_THE_END) {
        try {
          new Guard(Swapper.class, "the stop of " + jar, deadlines.stop()).run(bundle::stop);
        } catch (HangException e) {
          hangs++;
          LOG.error("{} does not stop in time. The others stop without it.", jar);
        } catch (BundleException | IllegalStateException e) {
          LOG.warn("{} did not stop cleanly: {}", jar, describe(e));
        }
      }
    }
  }

  /**
   * Stops the bundles that are wired to the leaving ones too, so that a refresh has none to stop.
   */
  private void remove(List<BundleJar> leaving) throws Hang {
    if (leaving.isEmpty()) {
      return;
    }
    Collection<Bundle> affected =
        wiring().getDependencyClosure(leaving.stream().map(installed::get).toList());
    for (BundleJar jar : lastFirst()) {
      if (affected.contains(installed.get(jar))) {
        stop(Step.STOP, jar);
      }
    }
    for (BundleJar jar : leaving) {
      Bundle bundle = installed.remove(jar);
      if (bundle != null) {
        unrefreshed.add(bundle);
        take(Step.INSTALL, null, bundle::uninstall)
            .ifPresent(why -> LOG.warn("{} did not leave cleanly: {}", jar, why));
      }
      stacks.remove(jar);
    }
  }

  private void rewire() {
    if (!unrefreshed.isEmpty()) {
      CompletableFuture<Void> refreshed = new CompletableFuture<>();
      wiring().refreshBundles(List.copyOf(unrefreshed), event -> refreshed.complete(null));
      refreshed.join();
      unrefreshed.clear();
    }
    // One pass over all bundles is faster than resolving each as it starts.
    wiring().resolveBundles(null);
  }

  private void stop(Step step, BundleJar jar) throws Hang {
    Bundle bundle = installed.get(jar);
    if (bundle != null && !isFragment(bundle)) {
      take(step, jar, bundle::stop)
          .ifPresent(why -> LOG.warn("{} did not stop cleanly: {}", jar, why));
    }
  }

  private Optional<String> start(BundleJar jar) throws Hang {
    Bundle bundle = installed.get(jar);
    if (bundle == null || bundle.getState() == Bundle.ACTIVE || isFragment(bundle)) {
      return Optional.empty();
    }
    Optional<String> failure = take(Step.START, jar, bundle::start);
    String verb = bundle.getState() == Bundle.INSTALLED ? "resolve" : "start";
    return failure.map(why -> jar + " does not " + verb + ": " + why);
  }

  /** Takes one step, and returns why it failed, if it did. */
  private Optional<String> take(
      Step step, @Nullable BundleJar jar, Guard.Action<BundleException> action) throws Hang {
    if (cancelled) {
      throw new CancellationException();
    }
    running =
        jar == null
            ? null
            : new Running(jar, step, new Deadline(deadlines.grace(), TimeSource.SYSTEM));
    Guard guard = new Guard(Swapper.class, "a step of a swap", deadlines.step());
    try {
      guard.run(action);
      return Optional.empty();
    } catch (BundleException | RuntimeException e) {
      return Optional.of(describe(e));
    } catch (HangException e) {
      throw new Hang(step, jar, e.getStackTrace(), guard.interrupt(deadlines.grace()));
    } finally {
      if (!guard.isHanging()) {
        running = null;
      }
    }
  }

  private List<BundleJar> lastFirst() {
    List<BundleJar> jars = new ArrayList<>(startOrder);
    jars.removeIf(jar -> !runs(jar));
    Collections.reverse(jars);
    return jars;
  }

  private static boolean isFragment(Bundle bundle) {
    return bundle.getState() != Bundle.UNINSTALLED
        && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null;
  }

  private static String describe(Exception failure) {
    String message = String.valueOf(failure.getMessage()).split(" Unresolved requirements", -1)[0];
    return failure.getCause() == null ? message : message + " " + failure.getCause();
  }

  private FrameworkWiring wiring() {
    return system.getBundle().adapt(FrameworkWiring.class);
  }
}
