package pilotlight.benchmarks.product;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import pilotlight.benchmarks.lab.Board;
import pilotlight.benchmarks.lab.Build;
import pilotlight.benchmarks.lab.Child;
import pilotlight.benchmarks.lab.Lab;
import pilotlight.benchmarks.lab.Ratio;
import pilotlight.benchmarks.lab.Resources;
import pilotlight.benchmarks.lab.Results;
import pilotlight.driver.core.chip.Command;
import pilotlight.testkit.Machine;
import pilotlight.testkit.Mosquitto;
import pilotlight.testkit.standin.Recording;
import pilotlight.testkit.standin.WireEvent;

/**
 * The first picture, resident memory, {@code blank} and {@code validate}, beside an earlier build
 * and a framework with nothing of ours in it.
 */
public final class Start {
  private static final int ROUNDS = 5;
  private static final Duration SETTLE = Duration.ofSeconds(5);
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  /** Seconds on the clock and of the processor until ready, and memory once settled. */
  private record Sample(double seconds, double cpu, double mebibytes) {}

  /** One build's round: a start, and the processor's seconds for each command. */
  private record Round(Sample start, double blank, double validate) {}

  private final Board board;
  private final Gateway gateway;
  private final List<Round> rounds = new ArrayList<>();

  private Start(Lab lab, Build build, Resources resources)
      throws IOException, InterruptedException {
    Mosquitto broker = resources.add(new Mosquitto(lab.newFolder("broker")).start());
    board = resources.add(new Board(lab, "NHD-2.7-12864WDY3-CTP"));
    gateway = Gateway.typical(lab, build, board, broker);
  }

  /** Starts each in turn. */
  public static void run(Lab lab) throws IOException, InterruptedException {
    Results results = lab.results();
    results.heading("Start and commands, medians of " + ROUNDS);
    List<Sample> bare = new ArrayList<>();
    List<Start> builds = new ArrayList<>();
    try (Resources resources = new Resources()) {
      for (Build build : lab.builds()) {
        builds.add(new Start(lab, build, resources));
      }
      Path archive = lab.newFolder("bare").resolve("classes.jsa");
      startBare(lab, "-XX:ArchiveClassesAtExit=" + archive);
      for (int i = 0; i < ROUNDS; i++) {
        bare.add(startBare(lab, "-XX:SharedArchiveFile=" + archive));
        for (Start build : builds) {
          build.takeRound();
        }
      }
      results.print(
          "%-24s %7s %7s %7s %7s %9s", "", "seconds", "CPU s", "MiB", "blank", "validate");
      results.print(
          "%-24s %7.2f %7.2f %7.1f",
          "bare framework",
          median(each(bare, Sample::seconds)),
          median(each(bare, Sample::cpu)),
          median(each(bare, Sample::mebibytes)));
      builds.forEach(build -> build.print(results));
      Start first = new Start(lab, lab.ours().withoutArchive(), resources);
      first.takeRound();
      first.print(results);
    }
    builds.get(0).compare(bare, results);
    builds.stream().skip(1).forEach(earlier -> builds.get(0).compare(earlier, results));
  }

  private void compare(List<Sample> bare, Results results) {
    results.atMost(
        "Resident memory: ours over the bare framework's",
        Ratio.of(figures(round -> round.start().mebibytes()), each(bare, Sample::mebibytes)),
        1.5);
    results.atMost(
        "Start to first picture: ours over the bare framework's",
        Ratio.of(figures(round -> round.start().seconds()), each(bare, Sample::seconds)),
        2.5);
  }

  private void compare(Start earlier, Results results) {
    String over = ": ours over the earlier build's";
    results.atMost("Resident memory" + over, over(earlier, it -> it.start().mebibytes()), 0.93);
    results.atMost("CPU to first picture" + over, over(earlier, it -> it.start().cpu()), 0.6);
    results.atMost("CPU of blank" + over, over(earlier, Round::blank), 0.35);
    results.atMost("CPU of validate" + over, over(earlier, Round::validate), 1);
    results.atMost(
        "CPU of validate: ours less the earlier build's",
        median(figures(Round::validate)) - median(earlier.figures(Round::validate)),
        0.5,
        "s");
  }

  private Ratio over(Start other, ToDoubleFunction<Round> figure) {
    return Ratio.of(figures(figure), other.figures(figure));
  }

  private void print(Results results) {
    results.print(
        "%-24s %7.2f %7.2f %7.1f %7.2f %9.2f",
        gateway.build().name(),
        median(figures(round -> round.start().seconds())),
        median(figures(round -> round.start().cpu())),
        median(figures(round -> round.start().mebibytes())),
        median(figures(Round::blank)),
        median(figures(Round::validate)));
  }

  private static Sample startBare(Lab lab, String archiveFlag)
      throws IOException, InterruptedException {
    Path folder = lab.newFolder("bare");
    Path home = lab.ours().home();
    // An archive takes classes only from jars.
    Path own = Machine.checkout().resolve("benchmarks/target/benchmarks.jar");
    List<String> classPath = List.of(home.resolve("lib").resolve("*").toString(), own.toString());
    List<Object> command = lab.java(classPath, BareFramework.class, home, folder);
    command.addAll(1, List.of(archiveFlag, "-Xlog:cds*=off"));
    try (Child framework = new Child(command, lab.shippedEnvironment(), folder.resolve("log"))) {
      framework.ask("ready?");
      double seconds = (System.nanoTime() - framework.startedAt()) / 1e9;
      double cpu = framework.cpu().toNanos() / 1e9;
      Thread.sleep(SETTLE.toMillis() / 5);
      return new Sample(seconds, cpu, framework.residentMebibytes());
    }
  }

  private void takeRound() throws IOException, InterruptedException {
    Recording record = board.standIn().recordFromNow();
    Sample start;
    try (Child node = gateway.start()) {
      double seconds = (awaitDisplayOn(record) - node.startedAt()) / 1e9;
      double cpu = node.cpu().toNanos() / 1e9;
      Thread.sleep(SETTLE.toMillis());
      start = new Sample(seconds, cpu, node.residentMebibytes());
      node.kill();
    }
    boolean frozen = Gateway.isLit(board);
    double blank = gateway.cpuSecondsOf("blank", "--config", board.config());
    if (!frozen || Gateway.isLit(board)) {
      throw new IllegalStateException("The glass must be lit before blank, and dark after it.");
    }
    Path screen = board.config().resolve("screens/main.yaml");
    rounds.add(new Round(start, blank, gateway.cpuSecondsOf("validate", screen)));
  }

  /** Returns when the command came that lights the glass, which follows the first picture. */
  private static long awaitDisplayOn(Recording record) throws IOException, InterruptedException {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (end - System.nanoTime() > 0) {
      OptionalLong lit =
          record.next().stream()
              .filter(WireEvent.Spi.class::isInstance)
              .map(WireEvent.Spi.class::cast)
              .filter(spi -> Arrays.equals(spi.bytes(), new byte[] {(byte) Command.DISPLAY_ON}))
              .mapToLong(WireEvent.Spi::nanos)
              .findFirst();
      if (lit.isPresent()) {
        return lit.getAsLong();
      }
      Thread.sleep(5);
    }
    throw new IllegalStateException("No picture came.");
  }

  private double[] figures(ToDoubleFunction<Round> figure) {
    return each(rounds, figure);
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> figure) {
    return items.stream().mapToDouble(figure).toArray();
  }

  private static double median(double[] figures) {
    return Results.percentile(figures, 0.5);
  }
}
