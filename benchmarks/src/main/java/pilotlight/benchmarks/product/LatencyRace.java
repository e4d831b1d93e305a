package pilotlight.benchmarks.product;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import pilotlight.benchmarks.lab.Board;
import pilotlight.benchmarks.lab.Build;
import pilotlight.benchmarks.lab.Child;
import pilotlight.benchmarks.lab.Lab;
import pilotlight.benchmarks.lab.Profile;
import pilotlight.benchmarks.lab.Ratio;
import pilotlight.benchmarks.lab.Resources;
import pilotlight.benchmarks.lab.Results;
import pilotlight.testkit.Mosquitto;
import pilotlight.testkit.standin.StandIn;

/**
 * From publishing a value to the last SPI byte of its picture, through Mosquitto. All programs run
 * at once and get their values in turn, so that a busy machine treats them alike.
 */
public final class LatencyRace {
  private static final String MODEL = "NHD-2.8-25664UCB2";
  private static final int WARM_UP = 300;
  private static final int SAMPLES = 600;
  private static final int ROUNDS = 5;
  private static final long QUIET_NANOS = 15_000_000;

  private static final String SCREEN =
      """
      version: 1
      tags:
        pressure: {topic: ours, unit: bar, decimals: 2}
      pages:
        - id: readout
          widgets:
            - {type: text, text: Pump 2 pressure, box: [0, 0, 256, 12]}
            - {type: value, tag: pressure, box: [0, 18, 256, 28]}
            - {type: bar, tag: pressure, min: 0, max: 10, box: [0, 54, 256, 10]}
      """;

  private final String name;
  private final Board board;
  private final Child program;
  private final String topic;
  private final Publisher publisher;

  // Milliseconds. The stand-in's bus takes no time, so the second adds the modelled one.
  private final double[] measured = new double[SAMPLES];
  private final double[] withBus = new double[SAMPLES];

  private final List<Profile> profiles = new ArrayList<>();

  private LatencyRace(String name, Board board, Child program, String topic, Publisher publisher) {
    this.name = name;
    this.board = board;
    this.program = program;
    this.topic = topic;
    this.publisher = publisher;
  }

  /** Races the product against {@code luma_mqtt.py}, and against an earlier build. */
  public static void run(Lab lab) throws IOException, InterruptedException {
    Results results = lab.results();
    results.heading("Publish to last SPI byte, " + SAMPLES + " values: milliseconds");
    try (Resources resources = new Resources()) {
      List<LatencyRace> all = new ArrayList<>(List.of(luma(lab, resources)));
      for (Build build : lab.builds()) {
        all.add(node(lab, build, resources));
      }
      List<int[]> firstPictures = all.stream().map(LatencyRace::awaitValues).toList();
      takeTurns(0, WARM_UP, all);
      for (int round = 0; round <= ROUNDS; round++) {
        for (LatencyRace each : all) {
          each.profiles.add(each.program.profile());
        }
        if (round < ROUNDS) {
          takeTurns(round * SAMPLES / ROUNDS, (round + 1) * SAMPLES / ROUNDS, all);
        }
      }
      for (int i = 0; i < all.size(); i++) {
        all.get(i).checkReturnTo(firstPictures.get(i));
        all.get(i).print(results);
      }
      LatencyRace ours = all.get(1);
      report(results, "measured", ours.measured, all.get(0).measured);
      report(results, "with bus time", ours.withBus, all.get(0).withBus);
      for (LatencyRace earlier : all.subList(2, all.size())) {
        results.atMost(
            "CPU for one value: ours over the earlier build's",
            Ratio.of(Profile.microsBetween(ours.profiles), Profile.microsBetween(earlier.profiles))
                .overall(ours.microsPerValue() / earlier.microsPerValue()),
            0.5);
      }
    }
  }

  private static LatencyRace luma(Lab lab, Resources resources)
      throws IOException, InterruptedException {
    Mosquitto broker = resources.add(new Mosquitto(lab.newFolder("broker")).start());
    Board board = resources.add(new Board(lab, MODEL));
    Child script =
        resources.add(
            board.start(lab.python("luma_mqtt.py", MODEL, lab.fonts(), broker.port(), "luma")));
    return new LatencyRace("luma", board, script, "luma", resources.add(new Publisher(broker)));
  }

  private static LatencyRace node(Lab lab, Build build, Resources resources)
      throws IOException, InterruptedException {
    Mosquitto broker = resources.add(new Mosquitto(lab.newFolder("broker")).start());
    Board board = resources.add(new Board(lab, MODEL));
    Child node =
        resources.add(
            new Gateway(build, board, broker).screen(SCREEN).onlyValuesOnTheBus().start());
    return new LatencyRace(build.name(), board, node, "ours", resources.add(new Publisher(broker)));
  }

  private static void takeTurns(int from, int to, List<LatencyRace> all)
      throws IOException, InterruptedException {
    for (int i = from; i < to; i++) {
      double value = 5 + 3 * Math.sin(i / 14.0) + (i & 1) * 0.3;
      for (LatencyRace each : all) {
        each.sample(i, value);
      }
    }
  }

  private void print(Results results) {
    results.print(
        "%-14s p50 %5.2f  p99 %5.2f  with bus time %5.2f and %5.2f  CPU %.0f µs a value: %s",
        name,
        Results.percentile(measured, 0.5),
        Results.percentile(measured, 0.99),
        Results.percentile(withBus, 0.5),
        Results.percentile(withBus, 0.99),
        microsPerValue(),
        profiles.get(ROUNDS).since(profiles.get(0), SAMPLES));
  }

  private double microsPerValue() {
    return profiles.get(ROUNDS).microsSince(profiles.get(0)) / SAMPLES;
  }

  /** Waits until two values give two pictures, and returns that of the value 1. */
  private int[] awaitValues() {
    Gateway.waitFor(
        topic + " to show values",
        () ->
            !Arrays.equals(pictureOf(2), pictureOf(3))
                && !Arrays.equals(pictureOf(2), pictureOf(1)));
    return board.picture();
  }

  private int[] pictureOf(double value) throws IOException, InterruptedException {
    publisher.queue(topic, value);
    publisher.send();
    Thread.sleep(300);
    return board.picture();
  }

  private void checkReturnTo(int[] first) throws IOException, InterruptedException {
    if (!Arrays.equals(pictureOf(1), first)) {
      throw new IllegalStateException("The same value gave another picture for " + topic);
    }
  }

  private void sample(int index, double value) throws IOException, InterruptedException {
    StandIn standIn = board.standIn();
    StandIn.Counts before = standIn.counts();
    publisher.queue(topic, value);
    long sent = publisher.send();
    do {
      Thread.sleep(20);
      if (System.nanoTime() - sent > TimeUnit.SECONDS.toNanos(10)) {
        throw new IllegalStateException("A value never reached the glass of " + topic);
      }
    } while (standIn.lastSpiNanos() < sent
        || System.nanoTime() - standIn.lastSpiNanos() < QUIET_NANOS);
    measured[index] = (standIn.lastSpiNanos() - sent) / 1e6;
    withBus[index] = measured[index] + board.busMicros(standIn.counts().since(before)) / 1000;
  }

  private static void report(Results results, String kind, double[] ours, double[] luma) {
    String measure = "Latency p%d, " + kind + ": ours over luma's";
    results.atMost(measure.formatted(50), ratioAt(0.5, ours, luma), 0.33);
    results.atMost(measure.formatted(99), ratioAt(0.99, ours, luma), 0.5);
  }

  private static Ratio ratioAt(double share, double[] ours, double[] luma) {
    return Ratio.of(byRound(ours, share), byRound(luma, share))
        .overall(Results.percentile(ours, share) / Results.percentile(luma, share));
  }

  private static double[] byRound(double[] samples, double share) {
    int length = SAMPLES / ROUNDS;
    return IntStream.range(0, ROUNDS)
        .mapToObj(round -> Arrays.copyOfRange(samples, round * length, (round + 1) * length))
        .mapToDouble(round -> Results.percentile(round, share))
        .toArray();
  }
}
