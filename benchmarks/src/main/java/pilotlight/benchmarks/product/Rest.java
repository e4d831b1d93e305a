package pilotlight.benchmarks.product;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
import pilotlight.testkit.standin.Recording;
import pilotlight.testkit.standin.WireEvent;

/** What a node costs while nothing on its screen changes, with every setting at its default. */
public final class Rest {
  private static final Duration SETTLE = Duration.ofSeconds(15);
  private static final Duration WATCH = Duration.ofSeconds(60);

  private static final int ROUNDS = 4;

  /** SPI messages that are further apart than this belong to different updates. */
  private static final Duration PAUSE = Duration.ofMillis(200);

  /** The compositor's default. */
  private static final Duration SHIFT_PERIOD = Duration.ofSeconds(60);

  private final Board board;
  private final Child node;
  private final List<Profile> profiles = new ArrayList<>();

  private Rest(Lab lab, Build build, Resources resources) throws IOException, InterruptedException {
    Mosquitto broker = resources.add(new Mosquitto(lab.newFolder("broker")).start());
    board = resources.add(new Board(lab, "NHD-2.7-12864WDY3-CTP"));
    node = resources.add(Gateway.typical(lab, build, board, broker).start());
  }

  /** Watches a typical gateway of each build, all at once, whose plant is silent. */
  public static void run(Lab lab) throws IOException, InterruptedException {
    Results results = lab.results();
    results.heading("Static screen, " + WATCH.toSeconds() + " s");
    try (Resources resources = new Resources()) {
      List<Rest> all = new ArrayList<>();
      for (Build build : lab.builds()) {
        all.add(new Rest(lab, build, resources));
      }
      all.forEach(each -> Gateway.waitFor("a picture", () -> Gateway.isLit(each.board)));
      Thread.sleep(SETTLE.toMillis());
      Rest ours = all.get(0);
      Recording record = ours.board.standIn().recordFromNow();
      for (int round = 0; round <= ROUNDS; round++) {
        Thread.sleep(round == 0 ? 0 : WATCH.toMillis() / ROUNDS);
        for (Rest each : all) {
          each.profiles.add(each.node.profile());
        }
      }
      for (int i = 0; i < all.size(); i++) {
        all.get(i).print(lab.builds().get(i).name(), results);
      }
      results.atMost("Static screen: CPU", ours.percent(), 0.2, "% core");
      for (Rest earlier : all.subList(1, all.size())) {
        results.atMost(
            "Static screen: CPU, ours over the earlier build's",
            Ratio.of(ours.rounds(), earlier.rounds()).overall(ours.percent() / earlier.percent()),
            0.35);
      }
      ours.judgeTraffic(record, results);
    }
  }

  private void print(String name, Results results) {
    if (!Gateway.isLit(board)) {
      throw new IllegalStateException("The glass went dark.");
    }
    String threads = profiles.get(ROUNDS).since(profiles.get(0), (double) WATCH.toSeconds());
    results.print("%s: %.2f%% of a core. Microseconds a second: %s", name, percent(), threads);
  }

  private void judgeTraffic(Recording record, Results results) throws IOException {
    long updates = updates(record.next());
    long refreshes = WATCH.dividedBy(board.settings().timing().refresh());
    // The screen's header has a clock.
    long due = refreshes + WATCH.dividedBy(SHIFT_PERIOD) + WATCH.toMinutes();
    results.print("%d updates on the bus, with %d refreshes, shifts and minutes due", updates, due);
    results.atMost(
        "Static screen: updates other than those that are due",
        Math.max(0, (double) updates - due),
        0,
        "");
  }

  private double percent() {
    return profiles.get(ROUNDS).microsSince(profiles.get(0)) / 1e4 / (double) WATCH.toSeconds();
  }

  private double[] rounds() {
    return Profile.microsBetween(profiles);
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
