package pilotlight.testkit;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The machine's Mosquitto on a free loopback port. It keeps nothing across a restart. */
public final class Mosquitto implements AutoCloseable {
  private final Path program = Machine.tool("mosquitto");
  private final int port = Machine.freePort();
  private final Path settings;
  private final Path log;
  private @Nullable Process process;

  /**
   * Prepares a broker without starting it.
   *
   * @param lines settings for its listener; without any, it lets everyone in
   */
  public Mosquitto(Path folder, String... lines) throws IOException {
    settings = folder.resolve("mosquitto-" + port + ".conf");
    log = folder.resolve("mosquitto-" + port + ".log");
    // Started as root, it would change to a user who cannot read the test's files.
    Files.writeString(
        settings,
        "user %s%nlistener %s 127.0.0.1%nset_tcp_nodelay true%n%s%n"
            .formatted(
                System.getProperty("user.name"),
                port,
                lines.length == 0 ? "allow_anonymous true" : String.join("\n", lines)));
  }

  /** Starts the broker and waits until it listens. */
  public Mosquitto start() throws IOException {
    Process started =
        new ProcessBuilder(program.toString(), "-c", settings.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    process = started;
    await()
        .atMost(Duration.ofSeconds(30))
        .pollInterval(Duration.ofMillis(20))
        .until(() -> !started.isAlive() || listens());
    if (!started.isAlive()) {
      throw new IOException("Mosquitto did not start: " + Files.readString(log));
    }
    return this;
  }

  public int port() {
    return port;
  }

  public String url() {
    return "tcp://127.0.0.1:" + port;
  }

  /** Kills the broker without warning. It can be started again. */
  public void kill() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
  }

  @Override
  public void close() {
    kill();
  }

  private boolean listens() {
    try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return probe.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
