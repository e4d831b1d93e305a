package pilotlight.launcher.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.launcher.FileTrees;

/**
 * Runs, for each symbolic name, the jar on probation, or else the one in {@code deploy/}, or else
 * the shipped one. A dropped jar that keeps itself or another bundle from starting is left out.
 */
public final class Installer {
  private static final Logger LOG = LoggerFactory.getLogger(Installer.class);

  private final List<BundleJar> shipped = new ArrayList<>();
  private final Set<String> fixedNames;
  private final Path copies;
  private final DropFolder deployed;
  private final DropFolder trial;
  private final TrialLease lease;
  private final Swapper swapper;
  private final CountDownLatch stopping = new CountDownLatch(1);
  private final Thread thread = new Thread(this::watch, "pilotlight-installer");

  // After the first pass, the installer's thread owns these.
  private List<BundleJar> dropped = List.of();
  private Set<BundleJar> failing = Set.of();
  private String lastComplaint = "";

  /**
   * Prepares to manage every bundle but those that the framework has already.
   *
   * @param copies a scratch folder for private copies of dropped jars
   */
  public Installer(
      BundleContext system, List<Path> shippedJars, Path state, Path copies, LongSupplier nanos)
      throws IOException {
    for (Path jar : shippedJars) {
      shipped.add(BundleJar.of(jar));
    }
    this.fixedNames =
        Arrays.stream(system.getBundles()).map(Bundle::getSymbolicName).collect(Collectors.toSet());
    this.copies = copies;
    this.deployed = new DropFolder(Files.createDirectories(state.resolve("deploy")), copies);
    this.trial = new DropFolder(state.resolve("trial"), copies);
    this.lease = new TrialLease(state.resolve("trial"), nanos);
    this.swapper = new Swapper(system);
  }

  /** Starts all bundles, then follows the folders. */
  public void start() throws IOException {
    try {
      installAll();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    thread.setDaemon(true);
    thread.start();
  }

  /** Stops following the folders, after any swap that is under way. */
  public void stop() throws InterruptedException {
    stopping.countDown();
    thread.join(TimeUnit.SECONDS.toMillis(10));
  }

  void installAll() throws IOException, InterruptedException {
    lease.revoke();
    install(scan());
  }

  private void watch() {
    try {
      boolean unused = false;
      // Most gateways never have a jar dropped, and a look at two empty folders is all they pay.
      while (!stopping.await(unused ? 2 : 1, TimeUnit.SECONDS)) {
        unused = dropped.isEmpty() && deployed.isEmpty() && trial.isEmpty();
        if (!unused) {
          poll();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void poll() throws InterruptedException {
    try {
      lease.enforce();
      List<BundleJar> found = scan();
      if (!found.equals(dropped)) {
        install(found);
        lease.renew();
      }
    } catch (IOException | RuntimeException e) {
      if (!e.toString().equals(lastComplaint)) {
        lastComplaint = e.toString();
        LOG.error("Cannot follow the deploy folder.", e);
      }
    }
  }

  /** Returns the dropped jars, weakest first. */
  private List<BundleJar> scan() throws IOException {
    // A jar that passes probation moves from trial to deploy. In this order it is never missed.
    List<BundleJar> onTrial = trial.scan();
    return Stream.concat(deployed.scan().stream(), onTrial.stream()).toList();
  }

  private void install(List<BundleJar> found) throws InterruptedException, IOException {
    List<BundleJar> gone = new ArrayList<>(dropped);
    gone.removeAll(found);
    gone.stream().filter(swapper::runs).forEach(jar -> LOG.info("Removing deployed {}", jar));
    dropped = found;
    List<BundleJar> usable = new ArrayList<>(found);
    for (BundleJar jar : found) {
      if (fixedNames.contains(jar.name())) {
        refuse(jar, jar.name() + " is part of the framework, which only a new release replaces.");
        usable.remove(jar);
      }
    }
    boolean settled = false;
    while (!settled) {
      settled = attempt(usable);
    }
    Set<Path> needed = found.stream().map(BundleJar::file).collect(Collectors.toSet());
    FileTrees.list(copies).stream()
        .filter(f -> !needed.contains(f))
        .forEach(FileTrees::deleteQuietly);
  }

  /** Runs the strongest jar of each name; or takes those to blame out of {@code usable}. */
  private boolean attempt(List<BundleJar> usable) throws InterruptedException {
    Map<String, BundleJar> wanted = new LinkedHashMap<>();
    Stream.concat(shipped.stream(), usable.stream()).forEach(jar -> wanted.put(jar.name(), jar));
    List<BundleJar> inUse = usable.stream().filter(wanted::containsValue).toList();
    List<BundleJar> fresh = inUse.stream().filter(jar -> !swapper.runs(jar)).toList();
    fresh.forEach(this::announce);

    Map<BundleJar, String> failures = swapper.apply(wanted.values());
    Set<BundleJar> before = failing;
    List<BundleJar> blamed = inUse.stream().filter(failures::containsKey).toList();
    if (blamed.isEmpty() && !before.containsAll(failures.keySet())) {
      blamed = fresh;
    }
    if (blamed.isEmpty()) {
      failing = new HashSet<>(failures.keySet());
      failures.values().forEach(reason -> LOG.error("{}", reason));
      inUse.forEach(deployed::accept);
      return true;
    }
    String firstReason = failures.values().iterator().next();
    blamed.forEach(jar -> refuse(jar, failures.getOrDefault(jar, "with it, " + firstReason)));
    usable.removeAll(blamed);
    return false;
  }

  private void announce(BundleJar jar) {
    LOG.info("Installing deployed {}", jar);
    for (BundleJar hidden : shipped) {
      if (hidden.name().equals(jar.name()) && hidden.version().compareTo(jar.version()) > 0) {
        LOG.warn("It hides the newer {} that is shipped. Remove it from deploy/ for that.", hidden);
      }
    }
  }

  private void refuse(BundleJar jar, String reason) {
    deployed.refuse(jar, reason);
    trial.refuse(jar, reason);
  }
}
