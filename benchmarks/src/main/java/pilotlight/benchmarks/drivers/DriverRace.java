package pilotlight.benchmarks.drivers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Frame;
import pilotlight.benchmarks.lab.Board;
import pilotlight.benchmarks.lab.Child;
import pilotlight.benchmarks.lab.Lab;
import pilotlight.benchmarks.lab.Models;
import pilotlight.benchmarks.lab.Ratio;
import pilotlight.benchmarks.lab.Results;
import pilotlight.benchmarks.lab.Workload;
import pilotlight.testkit.standin.StandIn;

/**
 * Bus time and processor time per frame. Each driver runs in a process of its own, which answers
 * each line with a number: {@code load FILE}, {@code show INDEX}, and {@code time}, which gives the
 * processor's nanoseconds per frame. Pilotlight also answers {@code allocation}, in bytes.
 */
public final class DriverRace {
  private static final List<String> MODELS =
      List.of("NHD-2.8-25664UCB2", "NHD-2.7-12864WDY3", "NHD-1.27-12896ASC3", "NHD-2.7-12864UCY3");

  /** One driver's use of the bus per frame. */
  private record Traffic(double micros, double bytes, double spiCalls) {}

  /** One driver's traffic, and its processor's microseconds per frame. */
  private record Cost(Traffic bus, double cpu) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT, "%6.0f %6.0f %5.1f %5.0f", bus.micros(), bus.bytes(), bus.spiCalls(), cpu);
    }
  }

  private record Heat(Workload workload, Cost ours, Cost luma, double allocated) {
    double busGain() {
      return luma.bus().micros() / ours.bus().micros();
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
      String columns = "   bus  bytes calls   CPU";
      results.print("%-28s | %-25s | %-25s | gain", "", "luma.oled", "Pilotlight");
      results.print("%-28s | %s | %s |   bus   CPU", "", columns, columns);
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
          Ratio.of(
                  heats.stream().mapToDouble(heat -> heat.luma().cpu()).toArray(),
                  heats.stream().mapToDouble(heat -> heat.ours().cpu()).toArray())
              .overall(mean(heats, Heat::cpuGain)),
          4);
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
      Map<Workload, Traffic> ourTraffic = traffic(ours, ourBoard, workloads);
      Map<Workload, Traffic> lumaTraffic = traffic(luma, lumaBoard, workloads);
      ourBoard.checkProtocol();
      // Writing the record would count as the drivers' own time.
      ourBoard.standIn().setRecording(false);
      lumaBoard.standIn().setRecording(false);
      List<Heat> heats = new ArrayList<>();
      for (Workload workload : workloads) {
        Cost our =
            new Cost(Objects.requireNonNull(ourTraffic.get(workload)), cpuTime(ours, workload));
        Cost their =
            new Cost(Objects.requireNonNull(lumaTraffic.get(workload)), cpuTime(luma, workload));
        Heat heat = new Heat(workload, our, their, ours.ask("allocation"));
        lab.results()
            .print(
                "%-19s %-8s | %s | %s | %5.2f %5.1f",
                model, workload.name(), their, our, heat.busGain(), heat.cpuGain());
        heats.add(heat);
      }
      return heats;
    }
  }

  private static Map<Workload, Traffic> traffic(Child driver, Board board, List<Workload> workloads)
      throws IOException {
    Map<Workload, Traffic> all = new HashMap<>();
    for (Workload workload : workloads) {
      all.put(workload, traffic(driver, board, workload));
    }
    return all;
  }

  /** Shows each frame, and fails unless the emulated glass then equals it. */
  private static Traffic traffic(Child driver, Board board, Workload workload) throws IOException {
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
    StandIn.Counts calls = board.standIn().counts().since(before);
    double shown = frames.length - 1;
    return new Traffic(
        board.busMicros(calls) / shown, calls.spiBytes() / shown, calls.spiCalls() / shown);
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
