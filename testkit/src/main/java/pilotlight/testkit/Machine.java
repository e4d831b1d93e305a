package pilotlight.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.opentest4j.TestAbortedException;

/** What tests need of the machine that they run on. */
public final class Machine {
  private Machine() {}

  /** Returns the top folder of the source tree. */
  public static Path checkout() {
    return Path.of(System.getProperty("pilotlight.checkout"));
  }

  /** Returns a program's path, or throws {@link #lacks}. */
  public static Path tool(String name) {
    return Arrays.stream((System.getenv("PATH") + ":/usr/sbin").split(":"))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> lacks(name));
  }

  /** Returns what to throw to skip a test for want of something; with {@code CI=true} it fails. */
  public static RuntimeException lacks(String what) {
    String message = "This test needs " + what + ", which is missing here.";
    if ("true".equals(System.getenv("CI"))) {
      return new IllegalStateException(message);
    }
    System.err.println("Skipped: " + message);
    return new TestAbortedException(message);
  }

  /** Runs a program to its end and returns what it printed. The test fails unless it exits 0. */
  public static String run(List<?> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command.stream().map(Object::toString).toList())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    Assertions.assertEquals(0, process.waitFor(), () -> command + " failed:\n" + output);
    return output;
  }

  /** Returns a loopback port that was free a moment ago. */
  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
