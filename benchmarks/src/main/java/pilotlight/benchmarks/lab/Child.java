package pilotlight.benchmarks.lab;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process under measurement. What it writes to its error stream goes to a log. */
public final class Child implements AutoCloseable {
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

  /** Returns the processor time of all its threads so far. */
  public Duration cpu() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  /** Returns the processor time of each of its threads so far. */
  public Profile profile() throws IOException {
    return Profile.of(process.pid());
  }

  /** Returns its resident memory in MiB. */
  public double residentMebibytes() throws IOException {
    String status = Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status"));
    return Long.parseLong(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")) / 1024.0;
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join().destroyForcibly();
  }
}
