package pilotlight.benchmarks.lab;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process under measurement. What it writes to its error stream goes to a log. */
public final class Child implements AutoCloseable {
  private static final Duration TICK = Duration.ofMillis(10);

  private final long startedAt = System.nanoTime();
  private final Process process;
  private final Path log;
  private final Writer in;
  private final BufferedReader out;

  /** Starts a command with further variables. */
  public Child(List<?> command, Map<String, String> environment, Path log) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command.stream().map(Object::toString).toList());
    builder.environment().putAll(environment);
    this.log = log;
    process = builder.redirectError(log.toFile()).start();
    in = process.outputWriter(StandardCharsets.UTF_8);
    out = process.inputReader(StandardCharsets.UTF_8);
  }

  /** Returns when it was started, by {@link System#nanoTime()}. */
  public long startedAt() {
    return startedAt;
  }

  /** Sends a line, and returns the number that comes back. */
  public double ask(String line) throws IOException {
    in.write(line + "\n");
    in.flush();
    String answer = out.readLine();
    if (answer == null) {
      throw new IOException("A process ended early:\n" + Files.readString(log));
    }
    return Double.parseDouble(answer);
  }

  /** Returns the processor time of all its threads so far, and of what its start script ran. */
  public Duration cpu() throws IOException {
    String stat = Files.readString(Path.of("/proc", String.valueOf(process.pid()), "stat"));
    // After the name come eleven other fields, then utime, stime, cutime and cstime.
    String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ");
    return TICK.multipliedBy(Arrays.stream(fields, 11, 15).mapToLong(Long::parseLong).sum());
  }

  /** Returns the processor time of each of its threads so far. */
  public Profile profile() throws IOException {
    return new Profile(process.pid(), cpu());
  }

  /** Returns its resident memory in MiB. */
  public double residentMebibytes() throws IOException {
    String status = Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status"));
    return Long.parseLong(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")) / 1024.0;
  }

  /** Does {@code kill -9}. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join().destroyForcibly();
  }
}
