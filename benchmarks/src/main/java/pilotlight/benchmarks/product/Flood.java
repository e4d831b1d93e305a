package pilotlight.benchmarks.product;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import pilotlight.benchmarks.lab.Board;
import pilotlight.benchmarks.lab.Child;
import pilotlight.benchmarks.lab.Lab;
import pilotlight.benchmarks.lab.Profile;
import pilotlight.benchmarks.lab.Ratio;
import pilotlight.benchmarks.lab.Resources;
import pilotlight.benchmarks.lab.Results;
import pilotlight.testkit.Mosquitto;

/** 10,000 values a second, spread over a usual screen's tags and over ten times as many. */
public final class Flood {
  private static final int VALUES_PER_MILLISECOND = 10;
  private static final int BURSTS = 5;
  private static final int BURST_MILLIS = 3000;
  private static final int WARM_UP_BURSTS = 2;

  /** The compositor's pace under a flood. */
  private static final double FRAME_MILLIS = 16;

  private final int tags;
  private final Board board;
  private final Child node;
  private final Publisher publisher;
  private final int[] expected;
  private final double resident;

  // For each burst: milliseconds from the last value to the last SPI byte, and share of a core.
  private final double[] lags = new double[BURSTS];
  private final double[] cores = new double[BURSTS];

  /** Starts a node, and warms it up. */
  private Flood(Lab lab, int tags, Resources resources) throws IOException, InterruptedException {
    this.tags = tags;
    Mosquitto broker = resources.add(new Mosquitto(lab.newFolder("broker")).start());
    board = resources.add(new Board(lab, "NHD-2.8-25664UCB2"));
    Gateway gateway = new Gateway(lab.ours(), board, broker).screen(screen(tags));
    node = resources.add(gateway.onlyValuesOnTheBus().start());
    publisher = resources.add(new Publisher(broker));
    Gateway.waitFor(
        "values",
        () ->
            !Arrays.equals(calmPicture(20), calmPicture(30))
                && !Arrays.equals(calmPicture(20), calmPicture(10)));
    expected = calmPicture(10);
    for (int i = 0; i < WARM_UP_BURSTS; i++) {
      burst();
    }
    resident = node.residentMebibytes();
  }

  /** Floods a node with 100 tags and 10 widgets, and one with 1,000 and 100, in turn. */
  public static void run(Lab lab) throws IOException, InterruptedException {
    Results results = lab.results();
    results.heading("Flood of 10,000 values a second");
    try (Resources resources = new Resources()) {
      Flood usual = new Flood(lab, 100, resources);
      Flood tenfold = new Flood(lab, 1000, resources);
      for (int i = 0; i < BURSTS; i++) {
        usual.measure(i);
        tenfold.measure(i);
      }
      usual.print(results);
      tenfold.print(results);
      results.atMost(
          "Flood: newest value shown after, worst burst",
          Math.max(usual.worstLag(), tenfold.worstLag()) / FRAME_MILLIS,
          2,
          "frames");
      results.atMost(
          "Flood: growth of resident memory once warm",
          Math.max(usual.growth(), tenfold.growth()),
          2,
          "MiB");
      results.atMost(
          "Flood: CPU at ten times the tags and widgets", Ratio.of(tenfold.cores, usual.cores), 10);
    }
    RecordFlood.run(lab);
  }

  private void measure(int burst) throws IOException, InterruptedException {
    Profile before = node.profile();
    lags[burst] = burst();
    cores[burst] = node.profile().microsSince(before) / 1000 / BURST_MILLIS;
  }

  private void print(Results results) throws IOException {
    results.print(
        "%4d tags, %3d widgets: newest value after %.1f ms, %.0f%% of a core, memory %+.1f MiB",
        tags, tags / 10, worstLag(), 100 * Results.percentile(cores, 0.5), growth());
  }

  private double worstLag() {
    return Results.percentile(lags, 1);
  }

  private double growth() throws IOException {
    return node.residentMebibytes() - resident;
  }

  /**
   * Sends random values, then 10 for every tag, and returns how late the glass shows that. All have
   * two digits, since a readout keeps room for its longest.
   */
  private double burst() throws IOException, InterruptedException {
    Random random = new Random(tags);
    int total = BURST_MILLIS * VALUES_PER_MILLISECOND;
    long start = System.nanoTime();
    long sent = start;
    for (int i = 0; i < total; i++) {
      publisher.queue(topic(i % tags), i < total - tags ? 11 + random.nextInt(89) : 10);
      if ((i + 1) % VALUES_PER_MILLISECOND == 0) {
        LockSupport.parkNanos(start + i * 1_000_000L / VALUES_PER_MILLISECOND - System.nanoTime());
        sent = publisher.send();
      }
    }
    Thread.sleep(300);
    Gateway.waitFor("the newest values", () -> Arrays.equals(board.picture(), expected));
    return (board.standIn().lastSpiNanos() - sent) / 1e6;
  }

  private int[] calmPicture(int value) throws IOException, InterruptedException {
    for (int tag = 0; tag < tags; tag++) {
      publisher.queue(topic(tag), value);
    }
    publisher.send();
    Thread.sleep(500);
    return board.picture();
  }

  /** Every tenth tag has a widget, the last one included. */
  private static String screen(int tags) {
    StringBuilder yaml = new StringBuilder("version: 1\ntags:\n");
    for (int tag = 0; tag < tags; tag++) {
      yaml.append("  t%s: {topic: %s, decimals: 0}\n".formatted(tag, topic(tag)));
    }
    yaml.append("pages:\n  - id: flood\n    widgets:\n");
    int across = tags == 100 ? 5 : 15;
    int width = 256 / across;
    int height = 64 / ((tags / 10 + across - 1) / across);
    for (int widget = 0; widget < tags / 10; widget++) {
      yaml.append(
          "      - {type: value, tag: t%s, box: [%s, %s, %s, %s]}\n"
              .formatted(
                  10 * widget + 9,
                  widget % across * width,
                  widget / across * height,
                  width,
                  height));
    }
    return yaml.toString();
  }

  private static String topic(int tag) {
    return "plant/t" + tag + "/value";
  }
}
