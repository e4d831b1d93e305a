package pilotlight.benchmarks.product;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import pilotlight.benchmarks.lab.Board;
import pilotlight.benchmarks.lab.Build;
import pilotlight.benchmarks.lab.Child;
import pilotlight.benchmarks.lab.Lab;
import pilotlight.testkit.Machine;
import pilotlight.testkit.Mosquitto;

/** Sets up the packaged product on a board, as a user would. */
final class Gateway {
  private final Build build;
  private final Board board;

  Gateway(Build build, Board board, Mosquitto broker) throws IOException {
    this.build = build;
    this.board = board;
    write("pilotlight.mqtt.cfg", "url = " + broker.url() + "\nnode = bench\n");
  }

  /** Returns a gateway with one panel, its touch controller and the pump station's screen. */
  static Gateway typical(Lab lab, Build build, Board board, Mosquitto broker) throws IOException {
    return new Gateway(build, board, broker)
        .write(
            "pilotlight.ft5426-main.cfg",
            "i2c.device = /dev/i2c-1\ngpio.int = GPIO17\ngpio.reset = GPIO27\n")
        .screen(Files.readString(lab.ours().home().resolve("share/examples/pump-station.yaml")));
  }

  Gateway screen(String yaml) throws IOException {
    return write("screens/main.yaml", yaml);
  }

  /** Leaves out shifts and the periodic refresh, whose bytes could not be told from a value's. */
  Gateway onlyValuesOnTheBus() throws IOException {
    return write("pilotlight.compositor-main.cfg", "shift.pixels = 0\n")
        .write(board.settings().fileName(), "refresh = off\n");
  }

  /** Starts the node. Its log goes to the board's. */
  Child start() throws IOException {
    List<Object> command = new ArrayList<>(List.of("sh", "-c", "exec \"$@\" >&2", "sh"));
    command.addAll(build.command(board.state(), "run", "--config", board.config()));
    return board.start(command);
  }

  /** Runs a command, which must succeed, and returns its user and system time. */
  double cpuSecondsOf(Object... arguments) throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(List.of("env", "LC_ALL=C", "TIMEFORMAT=%3U %3S"));
    command.addAll(List.of("bash", "-c", "time \"$@\"", "bash", "env"));
    board.standIn().environment().forEach((name, value) -> command.add(name + "=" + value));
    command.addAll(build.command(board.state(), arguments));
    List<String> lines = Machine.run(command).lines().toList();
    return Arrays.stream(lines.get(lines.size() - 1).split(" "))
        .mapToDouble(Double::parseDouble)
        .sum();
  }

  Build build() {
    return build;
  }

  /** Waits, looking seldom enough to leave the processor to what is measured. */
  static void waitFor(String what, Callable<Boolean> condition) {
    await(what)
        .atMost(Duration.ofMinutes(1))
        .pollInterval(Duration.ofMillis(50))
        .pollInSameThread()
        .until(condition);
  }

  /** Tells whether a glass shows anything. */
  static boolean isLit(Board board) {
    return Arrays.stream(board.picture()).anyMatch(rgb -> rgb != 0);
  }

  Gateway write(String name, String content) throws IOException {
    Path file = board.config().resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, content, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    return this;
  }
}
