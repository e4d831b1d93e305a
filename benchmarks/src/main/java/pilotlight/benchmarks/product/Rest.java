package pilotlight.benchmarks.product;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import pilotlight.benchmarks.lab.Board;
import pilotlight.benchmarks.lab.Child;
import pilotlight.benchmarks.lab.Lab;
import pilotlight.benchmarks.lab.Profile;
import pilotlight.benchmarks.lab.Results;
import pilotlight.testkit.Mosquitto;
import pilotlight.testkit.standin.Recording;
import pilotlight.testkit.standin.WireEvent;

/** What a node costs while nothing on its screen changes, with every setting at its default. */
public final class Rest {
  private static final Duration SETTLE = Duration.ofSeconds(15);
  private static final Duration WATCH = Duration.ofSeconds(60);

  /** SPI messages that are further apart than this belong to different updates. */
  private static final Duration PAUSE = Duration.ofMillis(200);

  /** The compositor's default. */
  private static final Duration SHIFT_PERIOD = Duration.ofSeconds(60);

  private Rest() {}

  /** Watches a typical gateway whose plant is silent. */
  public static void run(Lab lab) throws IOException, InterruptedException {
    Results results = lab.results();
    results.heading("Static screen, " + WATCH.toSeconds() + " s");
    try (Mosquitto broker = new Mosquitto(lab.newFolder("broker")).start();
        Board board = new Board(lab, "NHD-2.7-12864WDY3-CTP");
        Child node = Gateway.typical(lab, board, broker).start()) {
      Gateway.waitFor("a picture", () -> Gateway.isLit(board));
      Thread.sleep(SETTLE.toMillis());
      Recording record = board.standIn().recordFromNow();
      Duration before = node.cpu();
      Profile threads = node.profile();
      Thread.sleep(WATCH.toMillis());
      double percent = 100.0 * node.cpu().minus(before).toMillis() / WATCH.toMillis();
      long updates = updates(record.next());
      if (!Gateway.isLit(board)) {
        throw new IllegalStateException("The glass went dark.");
      }
      long due =
          WATCH.dividedBy(board.settings().timing().refresh()) + WATCH.dividedBy(SHIFT_PERIOD);
      results.print(
          "%.2f%% of a core; %d updates on the bus, with %d refreshes and shifts due",
          percent, updates, due);
      results.print(
          "Microseconds a second: %s", node.profile().since(threads, (double) WATCH.toSeconds()));
      results.atMost("Static screen: CPU", percent, 0.5, "% core");
      results.atMost(
          "Static screen: updates other than refreshes and shifts",
          Math.max(0, (double) updates - due),
          0,
          "");
    }
  }

  private static long updates(List<WireEvent> events) {
    long[] times =
        events.stream()
            .filter(WireEvent.Spi.class::isInstance)
            .map(WireEvent.Spi.class::cast)
            .mapToLong(WireEvent.Spi::nanos)
            .toArray();
    return IntStream.range(0, times.length)
        .filter(i -> i == 0 || times[i] - times[i - 1] > PAUSE.toNanos())
        .count();
  }
}
