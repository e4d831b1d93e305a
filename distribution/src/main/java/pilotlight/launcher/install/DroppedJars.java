package pilotlight.launcher.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.foundation.node.DeployFiles;
import pilotlight.foundation.node.SafeMode;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.time.Deadline;
import pilotlight.launcher.files.FileTrees;
import pilotlight.launcher.recovery.Restart.Carried;

/** The jars of the state folder, and which of them may run. Thread-safe. */
public final class DroppedJars {
  private static final Logger LOG = LoggerFactory.getLogger(DroppedJars.class);
  private static final Duration LEASE_LOOK = Duration.ofSeconds(1);

  private final DeployFiles files;
  private final Path copies;
  private final SafeMode.Level safeMode;
  private final Deadline lease;
  private final DropFolder deployFolder;
  private final DropFolder trialFolder;

  /** Why each jar that hung or ended the process is left out, by the name of its copy. */
  private final Map<String, String> banned;

  private final Set<BundleJar> unsafe = new HashSet<>();
  private List<BundleJar> deployed = List.of();
  private List<BundleJar> onTrial = List.of();
  private boolean trialRevoked;
  private long requestTouched;

  /**
   * Reads the folders, and ends a probation that the last run did not hand on.
   *
   * @param copies a scratch folder for private copies of the jars
   * @param lease how long a jar stays on probation after the deploy bundle last touched the
   *     request. So one that takes the deploy bundle down is removed too.
   */
  public DroppedJars(
      DeployFiles files,
      Path copies,
      Carried carried,
      SafeMode.Level safeMode,
      Duration lease,
      TimeSource time) {
    this.files = files;
    this.copies = copies;
    this.safeMode = safeMode;
    this.lease = new Deadline(lease, time);
    this.banned = new HashMap<>(carried.banned());
    try {
      Files.createDirectories(files.deployed());
    } catch (IOException e) {
      LOG.warn("Cannot make {}: {}", files.deployed(), Causes.of(e));
    }
    if (!carried.keepsTrial()) {
      revokeTrial();
    }
    deployFolder = new DropFolder(files.deployed(), copies, time);
    trialFolder = new DropFolder(files.trial(), copies, time);
    scan();
    if (safeMode == SafeMode.Level.STRICT) {
      unsafe.addAll(deployed);
    } else if (safeMode == SafeMode.Level.ON) {
      deployFolder.newest().ifPresent(unsafe::add);
    }
  }

  /** Looks at the folders and the lease if that is due, and tells whether the jars differ now. */
  synchronized boolean changed() {
    boolean expired = leaseHasExpired();
    if (expired) {
      revokeTrial();
    }
    boolean trialChanged = trialFolder.changed();
    if (!deployFolder.changed() && !trialChanged && !expired) {
      return false;
    }
    List<BundleJar> before = all();
    scan();
    return !all().equals(before);
  }

  /** Has file events call for {@link #changed}, for as long as the process lives. */
  synchronized void wakeOnEvents(Runnable wake) {
    deployFolder.wakeOnEvents(wake);
    trialFolder.wakeOnEvents(wake);
  }

  synchronized Duration untilNextLook() {
    Duration folders =
        Collections.min(List.of(deployFolder.untilNextLook(), trialFolder.untilNextLook()));
    return onTrial.isEmpty() ? folders : Collections.min(List.of(folders, LEASE_LOOK));
  }

  /** Returns every jar, weakest first. */
  synchronized List<BundleJar> all() {
    return Stream.concat(deployed.stream(), onTrial.stream()).toList();
  }

  synchronized List<BundleJar> deployed() {
    return deployed;
  }

  synchronized List<BundleJar> onTrial() {
    return onTrial;
  }

  /** Returns the jars that may run, weakest first, and refuses the others. */
  synchronized List<BundleJar> allowed() {
    List<BundleJar> allowed = new ArrayList<>();
    for (BundleJar jar : all()) {
      String ban = banned.get(jar.copyName());
      if (ban != null) {
        refuse(jar, ban);
      } else if (unsafe.contains(jar)) {
        refuse(
            jar,
            "safe mode leaves out "
                + (safeMode == SafeMode.Level.ON ? "the newest jar" : "all jars"));
      } else {
        allowed.add(jar);
      }
    }
    return allowed;
  }

  /** Says why a jar is not used this time. */
  synchronized void refuse(BundleJar jar, String reason) {
    deployFolder.refuse(jar, reason);
    trialFolder.refuse(jar, reason);
  }

  /** Withdraws what was said against a jar. */
  synchronized void accept(BundleJar jar) {
    deployFolder.accept(jar);
  }

  /** Leaves a jar out until it has been removed, or is sent anew. */
  synchronized void ban(BundleJar jar, String reason) {
    banned.put(jar.copyName(), reason);
    refuse(jar, reason);
  }

  /** Returns what the next run must know. */
  synchronized Carried carried(boolean keepTrial) {
    return new Carried(Map.copyOf(banned), keepTrial && !onTrial.isEmpty());
  }

  /** Starts the lease anew after a swap, during which the deploy bundle may have been away. */
  synchronized void swapped() {
    lease.restart();
    Set<Path> needed = new HashSet<>();
    all().forEach(jar -> needed.add(jar.file()));
    try {
      FileTrees.list(copies).stream()
          .filter(f -> !needed.contains(f))
          .forEach(FileTrees::deleteQuietly);
    } catch (IOException e) {
      LOG.warn("Cannot read {}: {}", copies, Causes.of(e));
    }
  }

  /** Returns why each file of the deploy folder is not used, by part of health. Never blocks. */
  Map<String, String> faults() {
    Map<String, String> faults = new HashMap<>();
    deployFolder
        .reasons()
        .forEach((file, why) -> faults.put(files.state().relativize(file).toString(), why));
    return faults;
  }

  private void scan() {
    // A jar that passes probation moves from trial to deploy. In this order it is never missed.
    List<BundleJar> tried = trialFolder.scan();
    trialRevoked &= !tried.isEmpty();
    if (!trialRevoked && !tried.equals(onTrial)) {
      tried.forEach(jar -> banned.remove(jar.copyName()));
      tried.forEach(unsafe::remove);
    }
    onTrial = trialRevoked ? List.of() : tried;
    deployed = deployFolder.scan();
    deployFolder.removeOldRefusals();
    banned.keySet().retainAll(all().stream().map(BundleJar::copyName).toList());
  }

  private boolean leaseHasExpired() {
    if (onTrial.isEmpty()) {
      return false;
    }
    long touched = files.request().toFile().lastModified();
    if (touched != requestTouched) {
      requestTouched = touched;
      lease.restart();
    }
    return lease.hasPassed();
  }

  private void revokeTrial() {
    try {
      if (Files.deleteIfExists(files.trialJar())) {
        LOG.warn("A bundle's probation was not completed; the previous bundle returns.");
      }
    } catch (IOException e) {
      trialRevoked = true;
      LOG.warn("Cannot remove {}, which is not used: {}", files.trialJar(), Causes.of(e));
    }
  }
}
