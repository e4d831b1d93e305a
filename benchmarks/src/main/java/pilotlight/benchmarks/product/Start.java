package pilotlight.benchmarks.product;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pilotlight.benchmarks.lab.Board;
import pilotlight.benchmarks.lab.Child;
import pilotlight.benchmarks.lab.Lab;
import pilotlight.benchmarks.lab.Results;
import pilotlight.driver.core.chip.Command;
import pilotlight.testkit.Machine;
import pilotlight.testkit.Mosquitto;
import pilotlight.testkit.standin.Recording;
import pilotlight.testkit.standin.WireEvent;

/**
 * Time to the first picture, and resident memory, beside a framework with nothing of ours in it.
 */
public final class Start {
  private static final int STARTS = 5;
  private static final Duration SETTLE = Duration.ofSeconds(4);

  private record Sample(double seconds, double mebibytes) {}

  private Start() {}

  /** Starts each in turn. The first start of each warms the disk's cache, and does not count. */
  public static void run(Lab lab) throws IOException, InterruptedException {
    Results results = lab.results();
    results.heading("Start, median of " + STARTS);
    List<Sample> bare = new ArrayList<>();
    List<Sample> ours = new ArrayList<>();
    try (Mosquitto broker = new Mosquitto(lab.newFolder("broker")).start();
        Board board = new Board(lab, "NHD-2.7-12864WDY3-CTP")) {
      Gateway gateway = Gateway.typical(lab, board, broker);
      for (int i = 0; i <= STARTS; i++) {
        bare.add(startBare(lab));
        ours.add(startProduct(gateway, board));
      }
    }
    Sample framework = median(bare);
    Sample product = median(ours);
    results.print(
        "bare framework  %.2f s to ready          %.1f MiB",
        framework.seconds(), framework.mebibytes());
    results.print(
        "Pilotlight      %.2f s to first picture  %.1f MiB",
        product.seconds(), product.mebibytes());
    results.atMost(
        "Resident memory: ours over the bare framework's",
        product.mebibytes() / framework.mebibytes(),
        1.6,
        "x");
    results.atMost(
        "Start to first picture: ours over the bare framework's",
        product.seconds() / framework.seconds(),
        2.5,
        "x");
  }

  private static Sample startBare(Lab lab) throws IOException, InterruptedException {
    Path folder = lab.newFolder("bare");
    String ownClasses = Machine.checkout().resolve("benchmarks/target/classes").toString();
    List<Object> command =
        lab.java(
            List.of(lab.home().resolve("lib").resolve("*").toString(), ownClasses),
            BareFramework.class,
            lab.home(),
            folder);
    try (Child framework = new Child(command, lab.shippedEnvironment(), folder.resolve("log"))) {
      framework.ask("ready?");
      double seconds = (System.nanoTime() - framework.startedAt()) / 1e9;
      Thread.sleep(SETTLE.toMillis() / 4);
      return new Sample(seconds, framework.residentMebibytes());
    }
  }

  private static Sample startProduct(Gateway gateway, Board board)
      throws IOException, InterruptedException {
    Recording record = board.standIn().recordFromNow();
    try (Child node = gateway.start()) {
      Gateway.waitFor("a picture", () -> Gateway.isLit(board));
      double seconds = (displayOn(record.next()) - node.startedAt()) / 1e9;
      Thread.sleep(SETTLE.toMillis());
      return new Sample(seconds, node.residentMebibytes());
    }
  }

  /** Returns when the command came that lights the glass, which follows the first picture. */
  private static long displayOn(List<WireEvent> events) {
    for (WireEvent event : events) {
      if (event instanceof WireEvent.Spi message
          && Arrays.equals(message.bytes(), new byte[] {(byte) Command.DISPLAY_ON})) {
        return message.nanos();
      }
    }
    throw new IllegalStateException("The glass was lit before the node started.");
  }

  private static Sample median(List<Sample> samples) {
    return new Sample(
        Results.percentile(samples.stream().skip(1).mapToDouble(Sample::seconds).toArray(), 0.5),
        Results.percentile(samples.stream().skip(1).mapToDouble(Sample::mebibytes).toArray(), 0.5));
  }
}
