package pilotlight.itests.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import pilotlight.testkit.Machine;

/** {@code bin/pilotlight} as a process of its own, under {@code LANG=C}. */
public final class Product implements AutoCloseable {
  /** What a command left. */
  public record Outcome(int exit, String output) {}

  public final Map<String, String> environment = new HashMap<>();
  private final Path log;
  private final Object[] arguments;
  private Process process;

  /** Prepares a command that runs until it is stopped. */
  public Product(Path log, Object... arguments) {
    this.log = log;
    this.arguments = arguments;
  }

  /** Prepares {@code run} with a site's folders. */
  public static Product at(Site site) {
    return new Product(
        site.root().resolve("log"), "run", "--config", site.config(), "--state", site.state());
  }

  /** Runs a command to its end. */
  public static Outcome command(Object... arguments) throws IOException, InterruptedException {
    return commandWith(Map.of(), arguments);
  }

  /** Runs a command to its end, with further environment variables. */
  public static Outcome commandWith(Map<String, String> variables, Object... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder builder = builder(arguments);
    builder.environment().putAll(variables);
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), output);
  }

  /** Starts the process, also after it has ended. */
  public Product start() throws IOException {
    return startThrough();
  }

  /** Starts the process through a command that runs its further arguments in its own place. */
  public Product startThrough(Object... wrapper) throws IOException {
    ProcessBuilder builder = builder(arguments).redirectOutput(Redirect.appendTo(log.toFile()));
    builder.command().addAll(0, Stream.of(wrapper).map(Object::toString).toList());
    builder.environment().putAll(environment);
    process = builder.start();
    return this;
  }

  /** Returns all that the process has printed, in all its starts. */
  public String log() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  /** Types a line on the process's standard input. */
  public void type(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** Returns a figure of {@code /proc/<pid>/status}, such as {@code VmRSS} or {@code Threads}. */
  public long figure(String name) throws IOException {
    return Files.readAllLines(proc("status")).stream()
        .filter(line -> line.startsWith(name + ":"))
        .mapToLong(line -> Long.parseLong(line.split("\\s+")[1]))
        .sum();
  }

  /** Counts the open file descriptors. */
  public long descriptors() throws IOException {
    try (Stream<Path> open = Files.list(proc("fd"))) {
      return open.count();
    }
  }

  /** Collects the garbage, and returns the bytes of heap that remain in use. */
  public long liveHeap() throws IOException, InterruptedException {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    String histogram = Machine.run(List.of(jcmd, process.pid(), "GC.class_histogram")).strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
  }

  /** Returns the JVM's list of the classes that it has loaded. */
  public String loadedClasses() throws IOException, InterruptedException {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    return Machine.run(List.of(jcmd, process.pid(), "VM.class_hierarchy"));
  }

  /** Lets no file of the process grow, as on a full disk, or lifts that limit. */
  public void setDiskFull(boolean full) throws IOException, InterruptedException {
    String limit = "--fsize=" + (full ? "0" : "unlimited") + ":";
    Machine.run(List.of(Machine.tool("prlimit"), "--pid", process.pid(), limit));
  }

  /** Asks the process to end, as systemd does, and waits for that. */
  public void stop() throws IOException, InterruptedException {
    Machine.run(List.of("sh", "-c", "kill -TERM " + process.pid()));
    assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("has stopped").isTrue();
  }

  public boolean isRunning() {
    return process != null && process.isAlive();
  }

  /** Waits for the process to end by itself, and returns its exit code. */
  public int awaitEnd() throws InterruptedException {
    assertThat(process.waitFor(90, TimeUnit.SECONDS)).as("has ended").isTrue();
    return process.exitValue();
  }

  /** Does {@code kill -9}. */
  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
  }

  private Path proc(String entry) {
    return Path.of("/proc", Long.toString(process.pid()), entry);
  }

  private static ProcessBuilder builder(Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Installation.HOME.resolve("bin/pilotlight").toString());
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.matches("LC_.*|PILOTLIGHT_.*"));
    builder.environment().put("LANG", "C");
    builder.environment().put("PILOTLIGHT_CLASS_ARCHIVE", "off");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }
}
