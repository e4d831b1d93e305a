package pilotlight.benchmarks.product;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import pilotlight.benchmarks.lab.Board;
import pilotlight.benchmarks.lab.Child;
import pilotlight.benchmarks.lab.Lab;
import pilotlight.benchmarks.lab.Profile;
import pilotlight.benchmarks.lab.Results;
import pilotlight.testkit.Mosquitto;
import pilotlight.testkit.standin.StandIn;

/**
 * From publishing a value to the last SPI byte of its picture, through Mosquitto. Both programs run
 * at once and get their values in turn, so that a busy machine treats them alike.
 */
public final class LatencyRace {
  private static final String MODEL = "NHD-2.8-25664UCB2";
  private static final int WARM_UP = 300;
  private static final int SAMPLES = 600;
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

  private final Board board;
  private final String topic;
  private final Publisher publisher;

  // Milliseconds. The stand-in's bus takes no time, so the second adds the modelled one.
  private final double[] measured = new double[SAMPLES];
  private final double[] withBus = new double[SAMPLES];

  private LatencyRace(Board board, String topic, Publisher publisher) {
    this.board = board;
    this.topic = topic;
    this.publisher = publisher;
  }

  /** Races the product against {@code luma_mqtt.py}. */
  public static void run(Lab lab) throws IOException, InterruptedException {
    lab.results().heading("Publish to last SPI byte, " + SAMPLES + " values: milliseconds");
    try (Mosquitto broker = new Mosquitto(lab.newFolder("broker")).start();
        Board ourBoard = new Board(lab, MODEL);
        Board lumaBoard = new Board(lab, MODEL);
        Child node =
            new Gateway(lab, ourBoard, broker).screen(SCREEN).onlyValuesOnTheBus().start();
        Child script =
            lumaBoard.start(lab.python("luma_mqtt.py", MODEL, lab.fonts(), broker.port(), "luma"));
        Publisher publisher = new Publisher(broker)) {
      LatencyRace ours = new LatencyRace(ourBoard, "ours", publisher);
      LatencyRace luma = new LatencyRace(lumaBoard, "luma", publisher);
      int[] ourFirst = ours.awaitValues();
      int[] lumaFirst = luma.awaitValues();
      takeTurns(WARM_UP, ours, luma);
      Profile ourThreads = node.profile();
      Profile lumaThreads = script.profile();
      takeTurns(SAMPLES, ours, luma);
      lab.results()
          .print("Microseconds a value, ours: %s", node.profile().since(ourThreads, SAMPLES));
      lab.results()
          .print("Microseconds a value, luma: %s", script.profile().since(lumaThreads, SAMPLES));
      ours.checkReturnTo(ourFirst);
      luma.checkReturnTo(lumaFirst);
      report(lab.results(), "measured", ours.measured, luma.measured);
      report(lab.results(), "with bus time", ours.withBus, luma.withBus);
    }
  }

  private static void takeTurns(int count, LatencyRace first, LatencyRace second)
      throws IOException, InterruptedException {
    for (int i = 0; i < count; i++) {
      double value = 5 + 3 * Math.sin(i / 14.0) + (i & 1) * 0.3;
      first.sample(i, value);
      second.sample(i, value);
    }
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
    for (int percent : new int[] {50, 99}) {
      double our = Results.percentile(ours, percent / 100.0);
      double their = Results.percentile(luma, percent / 100.0);
      results.print("p%d %-14s luma %6.2f   ours %6.2f", percent, kind, their, our);
      results.atMost(
          "Latency p" + percent + ", " + kind + ": ours over luma's", our / their, 0.5, "x");
    }
  }
}
