package pilotlight.benchmarks.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.slf4j.LoggerFactory;

/** The yardstick: the product's own Felix, SCR, Config Admin, logging and JNA, and no more. */
public final class BareFramework {
  private BareFramework() {}

  /** Takes the product's folder and an empty one, prints a line when it is up, and stays. */
  public static void main(String[] arguments)
      throws BundleException, IOException, InterruptedException, ClassNotFoundException {
    Path bundles = Path.of(arguments[0], "bundles");
    System.setProperty("jna.tmpdir", arguments[1]);
    LoggerFactory.getLogger(BareFramework.class).debug("Logging is set up.");
    Framework framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    arguments[1] + "/cache",
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    "org.osgi.service.log;version=1.5"));
    framework.start();
    BundleContext system = framework.getBundleContext();
    List<Bundle> installed = new ArrayList<>();
    try (var jars = Files.newDirectoryStream(bundles.resolve("framework"), "*.jar")) {
      for (Path jar : jars) {
        installed.add(system.installBundle("reference:" + jar.toUri()));
      }
    }
    Bundle jna = system.installBundle("reference:" + bundles.resolve("panel/jna.jar").toUri());
    for (Bundle bundle : installed) {
      bundle.start();
    }
    jna.start();
    // Initialising the class loads the native library.
    Class.forName("com.sun.jna.Native", true, jna.loadClass("com.sun.jna.Native").getClassLoader());
    System.out.println(0);
    framework.waitForStop(0);
  }
}
