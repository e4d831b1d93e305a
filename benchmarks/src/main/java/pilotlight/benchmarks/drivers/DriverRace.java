package pilotlight.benchmarks.drivers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Frame;
import pilotlight.benchmarks.lab.Board;
import pilotlight.benchmarks.lab.Child;
import pilotlight.benchmarks.lab.Lab;
import pilotlight.benchmarks.lab.Results;
import pilotlight.benchmarks.lab.Workload;
import pilotlight.cli.hardware.Models;
import pilotlight.testkit.standin.StandIn;

/**
 * Bus time and processor time per frame. Each driver runs in a process of its own, which answers
 * each line with a number: {@code load FILE}, {@code show INDEX}, and {@code time}, which gives the
 * processor's nanoseconds per frame. Pilotlight also answers {@code allocation}, in bytes.
 */
public final class DriverRace {
  private static final List<String> MODELS =
      List.of("NHD-2.8-25664UCB2", "NHD-2.7-12864WDY3", "NHD-1.27-12896ASC3", "NHD-2.7-12864UCY3");

  /** One driver's microseconds per frame. */
  private record Cost(double bus, double cpu) {}

  private record Heat(Workload workload, Cost ours, Cost luma, double allocated) {
    double busGain() {
      return luma.bus() / ours.bus();
    }

    double cpuGain() {
      return luma.cpu() / ours.cpu();
    }
  }

  private DriverRace() {}

  /** Races on every glass, with small and with large numbers and curves. */
  public static void run(Lab lab) throws IOException, InterruptedException, RefusedException {
    Results results = lab.results();
    List<Heat> all = new ArrayList<>();
    for (String size : List.of("small", "large")) {
      results.heading("Drivers, " + size + " figures: microseconds per frame");
      results.print(
          "%-19s %-8s %9s %9s %6s %9s %9s %6s",
          "", "", "bus: luma", "ours", "gain", "CPU: luma", "ours", "gain");
      List<Heat> heats = new ArrayList<>();
      for (String model : MODELS) {
        heats.addAll(race(lab, model, size.equals("small") ? 0.75 : 1));
      }
      results.atLeast(
          "Bus time, " + size + " figures: luma's over ours, mean",
          mean(heats, Heat::busGain),
          2.4,
          "x");
      results.atLeast(
          "CPU per frame, " + size + " figures: luma's over ours, mean",
          mean(heats, Heat::cpuGain),
          4,
          "x");
      all.addAll(heats);
    }
    double worst = all.stream().mapToDouble(heat -> 1 / heat.busGain()).max().orElseThrow();
    results.atMost("Bus time, worst workload: ours over luma's", worst, 1.02, "x");
    results.atMost(
        "Allocation per frame, worst workload",
        all.stream().mapToDouble(Heat::allocated).max().orElseThrow(),
        0,
        "bytes");
  }

  private static List<Heat> race(Lab lab, String model, double scale)
      throws IOException, InterruptedException, RefusedException {
    List<Workload> workloads = Workload.draw(lab, Models.named(model), scale);
    List<String> classPath = List.of(System.getProperty("java.class.path"));
    try (Board ourBoard = new Board(lab, model);
        Board lumaBoard = new Board(lab, model);
        Child ours = ourBoard.start(lab.java(classPath, OurSide.class, ourBoard.config()));
        Child luma = lumaBoard.start(lab.python("luma_frames.py", model))) {
      Map<Workload, double[]> bus = new LinkedHashMap<>();
      for (Workload workload : workloads) {
        bus.put(
            workload,
            new double[] {busTime(ours, ourBoard, workload), busTime(luma, lumaBoard, workload)});
      }
      ourBoard.checkProtocol();
      // Writing the record would count as the drivers' own time.
      ourBoard.standIn().setRecording(false);
      lumaBoard.standIn().setRecording(false);
      List<Heat> heats = new ArrayList<>();
      for (Map.Entry<Workload, double[]> entry : bus.entrySet()) {
        Workload workload = entry.getKey();
        Cost our = new Cost(entry.getValue()[0], cpuTime(ours, workload));
        Cost their = new Cost(entry.getValue()[1], cpuTime(luma, workload));
        Heat heat = new Heat(workload, our, their, ours.ask("allocation"));
        lab.results()
            .print(
                "%-19s %-8s %9.0f %9.0f %6.2f %9.0f %9.0f %6.1f",
                model,
                workload.name(),
                their.bus(),
                our.bus(),
                heat.busGain(),
                their.cpu(),
                our.cpu(),
                heat.cpuGain());
        heats.add(heat);
      }
      return heats;
    }
  }

  /** Shows each frame, and fails unless the emulated glass then equals it. */
  private static double busTime(Child driver, Board board, Workload workload) throws IOException {
    Frame[] frames = Workload.read(workload.file(), board.settings().model().glass().size());
    driver.ask("load " + workload.file());
    driver.ask("show 0");
    StandIn.Counts before = board.standIn().counts();
    for (int i = 1; i < frames.length; i++) {
      driver.ask("show " + i);
      if (!Arrays.equals(board.picture(), frames[i].pixels())) {
        throw new IllegalStateException(
            "Frame "
                + i
                + " of "
                + workload
                + " is wrong on the board in "
                + board.config().getParent());
      }
    }
    return board.busMicros(board.standIn().counts().since(before)) / (frames.length - 1);
  }

  private static double cpuTime(Child driver, Workload workload) throws IOException {
    driver.ask("load " + workload.file());
    return driver.ask("time") / 1000;
  }

  private static double mean(List<Heat> heats, ToDoubleFunction<Heat> ratio) {
    return Math.exp(
        heats.stream()
            .filter(heat -> !heat.workload().name().equals(Workload.NOISE))
            .mapToDouble(ratio)
            .map(Math::log)
            .average()
            .orElseThrow());
  }
}
