package pilotlight.launcher;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.launch.Framework;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.launcher.install.BundleJar;
import pilotlight.launcher.install.Installer;
import pilotlight.launcher.log.OsgiLog;

/** A running Felix with Pilotlight's bundles, and the lock on its state folder. */
public final class Node {
  private static final Logger LOG = LoggerFactory.getLogger(Node.class);
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(20);

  /** SLF4J is offered at two versions, so that bundles built for either find it. */
  private static final String LAUNCHER_PACKAGES =
      "org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;version=2.0.20,"
          + "org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;version=1.7.36,"
          + "org.osgi.service.log;version=1.5";

  private final FileChannel lock;
  private final Framework framework;
  private final Installer installer;

  private Node(FileChannel lock, Framework framework, Installer installer) {
    this.lock = lock;
    this.framework = framework;
    this.installer = installer;
  }

  /** Starts a node with its usual features and the named ones. */
  public static Node start(Layout layout, Set<String> extraFeatures) throws StartException {
    if (!Files.isDirectory(layout.config())) {
      throw new StartException(
          "the config folder " + layout.config() + " does not exist. Name one with --config.");
    }
    Preload.begin();
    FileChannel lock = claim(layout);
    try {
      System.getProperties().putIfAbsent("jna.tmpdir", layout.scratch().toString());
      // The unpacked library stays until the next start, which so finds room on a full disk.
      System.setProperty("jnidispatch.preserve", "true");
      // Otherwise JNA starts ldconfig, to look for libraries that are never needed.
      System.getProperties().putIfAbsent("jna.platform.library.path", "");
      Framework framework = new FrameworkFactory().newFramework(properties(layout, extraFeatures));
      framework.start();
      startFrameworkBundles(framework.getBundleContext(), layout.frameworkJars());
      Installer installer =
          new Installer(
              framework.getBundleContext(),
              layout.featureJars(extraFeatures),
              layout.state(),
              layout.scratch().resolve("bundles"),
              System::nanoTime);
      LOG.info("Starting with settings from {} and state in {}", layout.config(), layout.state());
      installer.start();
      return new Node(lock, framework, installer);
    } catch (BundleException | IOException e) {
      throw new StartException("cannot start the framework: " + e);
    }
  }

  /** Waits until the node has stopped, by {@link #stop} or from the shell. */
  public void awaitStop() throws InterruptedException {
    framework.waitForStop(0);
  }

  /** Stops all bundles, which turns the panels off and saves their state. */
  public void stop() {
    try (lock) {
      installer.stop();
      framework.stop();
      if (framework.waitForStop(STOP_PATIENCE.toMillis()).getType()
          == FrameworkEvent.WAIT_TIMEDOUT) {
        LOG.error("A bundle did not stop within {} s.", STOP_PATIENCE.toSeconds());
      } else {
        LOG.info("Stopped.");
      }
    } catch (BundleException | IOException e) {
      LOG.error("Cannot stop cleanly.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static FileChannel claim(Layout layout) throws StartException {
    try {
      Files.createDirectories(layout.scratch());
      FileChannel lock = FileChannel.open(layout.state().resolve("lock"), CREATE, WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw new StartException(
            "another Pilotlight uses the state folder "
                + layout.state()
                + ". Stop it, or name another folder with --state.");
      }
      for (Path leftover : FileTrees.list(layout.scratch())) {
        FileTrees.delete(leftover);
      }
      return lock;
    } catch (IOException e) {
      throw new StartException(
          "cannot write to the state folder %s (%s). Name another with --state."
              .formatted(
                  layout.state(),
                  e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
    }
  }

  private static void startFrameworkBundles(BundleContext system, List<Path> jars)
      throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      bundles.add(system.installBundle(BundleJar.locationOf(jar)));
    }
    OsgiLog.forward(system);
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }

  private static Map<String, String> properties(Layout layout, Set<String> features) {
    Map<String, String> properties = new HashMap<>();
    properties.put("pilotlight.home", layout.home().toString());
    properties.put("pilotlight.config", layout.config().toString());
    properties.put("pilotlight.state", layout.state().toString());
    properties.put(Constants.FRAMEWORK_STORAGE, layout.scratch().resolve("felix").toString());
    properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, LAUNCHER_PACKAGES);
    properties.put("felix.bootdelegation.implicit", "false");
    properties.put("felix.resolver.parallelism", "1");
    // Only Gogo needs them, to read its profile.
    properties.put("felix.service.urlhandlers", Boolean.toString(features.contains("shell")));
    // Framework errors reach the log as events; Felix would print them a second time.
    properties.put("felix.log.level", "0");
    // Kept entries would pin the class loaders of bundles that have been swapped.
    properties.put("org.apache.felix.log.maxSize", "0");
    // The config folder is the one copy of the settings, and of the secrets in them.
    properties.put("felix.cm.pm", "memory");
    return properties;
  }
}
