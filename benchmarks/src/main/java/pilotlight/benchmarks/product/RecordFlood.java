package pilotlight.benchmarks.product;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pilotlight.benchmarks.lab.Board;
import pilotlight.benchmarks.lab.Child;
import pilotlight.benchmarks.lab.Lab;
import pilotlight.benchmarks.lab.Profile;
import pilotlight.benchmarks.lab.Ratio;
import pilotlight.benchmarks.lab.Resources;
import pilotlight.benchmarks.lab.Results;
import pilotlight.testkit.Mosquitto;

/** Messages that are lists of records, of which each tag picks its own by {@code where}. */
final class RecordFlood {
  private static final String TOPIC = "plant/records";

  /** Records in all, however they are split into messages. */
  private static final int RECORDS = 2_000_000;

  private static final int RECORDS_PER_SECOND = 200_000;

  private static final int ROUNDS = 5;

  private final int records;
  private final int tags;
  private final Board board;
  private final Child node;
  private final Publisher publisher;
  private final int[] expected;
  private final double[] microsPerMessage = new double[ROUNDS];

  /** Starts a node, and warms it up. */
  private RecordFlood(Lab lab, int records, int tags, Resources resources)
      throws IOException, InterruptedException {
    this.records = records;
    this.tags = tags;
    Mosquitto broker = resources.add(new Mosquitto(lab.newFolder("broker")).start());
    board = resources.add(new Board(lab, "NHD-2.8-25664UCB2"));
    Gateway gateway = new Gateway(lab.ours(), board, broker).screen(screen(records, tags));
    node = resources.add(gateway.onlyValuesOnTheBus().start());
    publisher = resources.add(new Publisher(broker));
    Gateway.waitFor("values", () -> !Arrays.equals(calm(20), calm(30)));
    expected = calm(10);
    flood(RECORDS / records / 2);
    calm(10);
  }

  /** Ten times the records and the tags take ten times as long by their sum, 100 by product. */
  static void run(Lab lab) throws IOException, InterruptedException {
    Results results = lab.results();
    try (Resources resources = new Resources()) {
      RecordFlood small = new RecordFlood(lab, 100, 20, resources);
      RecordFlood large = new RecordFlood(lab, 1000, 200, resources);
      RecordFlood fewTags = new RecordFlood(lab, 1000, 20, resources);
      List<RecordFlood> all = List.of(small, large, fewTags);
      for (int round = 0; round < ROUNDS; round++) {
        for (RecordFlood each : all) {
          each.measure(round);
        }
      }
      for (RecordFlood each : all) {
        results.print(
            "%4d records, %3d tags: %.0f µs of CPU a message",
            each.records, each.tags, Results.percentile(each.microsPerMessage, 0.5));
      }
      results.atMost(
          "Flood: a message of ten times the records and tags",
          Ratio.of(large.microsPerMessage, small.microsPerMessage),
          15);
      results.atMost(
          "Flood: 1,000 records, at ten times the tags",
          Ratio.of(large.microsPerMessage, fewTags.microsPerMessage),
          2);
    }
  }

  private void measure(int round) throws IOException, InterruptedException {
    int messages = RECORDS / records / ROUNDS;
    Profile before = node.profile();
    flood(messages);
    // The flood leaves the glass as it is, so only another value shows that all of it was read.
    Gateway.waitFor("the newest values", () -> !Arrays.equals(calm(20), expected));
    microsPerMessage[round] = node.profile().microsSince(before) / messages;
    Gateway.waitFor("the first values", () -> Arrays.equals(calm(10), expected));
  }

  /** Every tag changes with every message but the one on the glass, so that nothing is sent. */
  private void flood(int messages) throws IOException, InterruptedException {
    String[] two = {message(records, 11, 10), message(records, 12, 10)};
    int perPause = RECORDS_PER_SECOND / 100 / records;
    for (int i = 0; i < messages; i++) {
      publisher.queue(TOPIC, two[i % 2]);
      if ((i + 1) % perPause == 0) {
        publisher.send();
        Thread.sleep(10);
      }
    }
    publisher.send();
  }

  private int[] calm(int value) throws IOException, InterruptedException {
    publisher.queue(TOPIC, message(records, value, value));
    publisher.send();
    Thread.sleep(500);
    return board.picture();
  }

  private static String message(int records, int value, int shown) {
    return IntStream.range(0, records)
        .mapToObj(
            i ->
                "{\"id\":\"Line.Item%d\",\"v\":%d,\"q\":true}".formatted(i, i == 0 ? shown : value))
        .collect(joining(",", "{\"values\":[", "]}"));
  }

  private static String screen(int records, int tags) {
    String tag =
        "  t%d: {topic: %s, records: values, where: {id: Line.Item%d}, path: v, valid: {q: true}}\n";
    return IntStream.range(0, tags)
        .mapToObj(i -> tag.formatted(i, TOPIC, i * (records / tags)))
        .collect(
            joining("", "tags:\n", "pages: [{id: flood, widgets: [{type: value, tag: t0}]}]\n"));
  }
}
