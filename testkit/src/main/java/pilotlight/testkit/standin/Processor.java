package pilotlight.testkit.standin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pilotlight.testkit.Machine;

/** A processor to run programs on: this one, or an emulated ARM with a JRE from .ci/arm-jres. */
public enum Processor {
  HOST("", "", ""),
  ARM_32("armhf", "arm-linux-gnueabihf-", "qemu-arm"),
  ARM_64("arm64", "aarch64-linux-gnu-", "qemu-aarch64");

  private final String debianName;
  private final String toolPrefix;
  private final String emulator;

  Processor(String debianName, String toolPrefix, String emulator) {
    this.debianName = debianName;
    this.toolPrefix = toolPrefix;
    this.emulator = emulator;
  }

  /** Runs the C compiler, with warnings as errors. */
  public void compile(List<?> arguments) throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(List.of(Machine.tool(toolPrefix + "gcc")));
    command.addAll(List.of("-O2", "-Wall", "-Wextra", "-Werror"));
    command.addAll(arguments);
    Machine.run(command);
  }

  /** Returns this processor's {@code java}. */
  public Path java() throws IOException {
    if (this == HOST) {
      return Path.of(System.getProperty("java.home"), "bin", "java");
    }
    try (Stream<Path> jvms = Files.list(root().resolve("usr/lib/jvm"))) {
      return jvms.map(home -> home.resolve("bin/java"))
          .filter(Files::exists)
          .findFirst()
          .orElseThrow();
    }
  }

  /** Returns the command that runs one of this processor's programs with further variables. */
  public List<String> command(Map<String, String> environment, Path program) {
    List<String> command = new ArrayList<>();
    if (this == HOST) {
      command.add("env");
      environment.forEach((name, value) -> command.add(name + "=" + value));
    } else {
      command.addAll(List.of(Machine.tool(emulator).toString(), "-L", root().toString()));
      environment.forEach((name, value) -> command.addAll(List.of("-E", name + "=" + value)));
    }
    command.add(program.toString());
    return command;
  }

  private Path root() {
    String cache = System.getProperty("user.home") + "/.cache/pilotlight/arm-jres";
    Path root = Path.of(System.getenv().getOrDefault("PILOTLIGHT_ARM_JRES", cache), debianName);
    if (!Files.isDirectory(root)) {
      throw Machine.lacks("the " + debianName + " JRE that .ci/arm-jres fetches");
    }
    return root;
  }
}
