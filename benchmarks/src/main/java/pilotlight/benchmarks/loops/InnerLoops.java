package pilotlight.benchmarks.loops;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.api.transport.Bus;
import pilotlight.benchmarks.lab.Lab;
import pilotlight.benchmarks.lab.Models;
import pilotlight.benchmarks.lab.Workload;
import pilotlight.driver.core.bus.CommandBus;
import pilotlight.driver.core.bus.Wires;
import pilotlight.driver.core.chip.PanelModel;
import pilotlight.driver.core.link.RamImage;
import pilotlight.driver.core.plan.Changes;
import pilotlight.driver.core.plan.CostModel;
import pilotlight.driver.core.plan.WindowPlanner;
import pilotlight.driver.core.plan.Windows;
import pilotlight.driver.core.settings.DisplaySettings;

/**
 * The three loops that a frame goes through, on the colour module, which has the most addresses.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH fills in the parameter and calls prepare.
public class InnerLoops implements Wires {
  private static final String MODEL = "NHD-1.27-12896ASC3";

  /** A workload's file. */
  @Param("")
  public String frames;

  private Frame[] pictures;
  private Changes[] changes;
  private RamImage image;
  private WindowPlanner planner;
  private CommandBus threeWire;
  private byte[] pixelBytes;
  private int step;
  private int checksum;

  /** Runs the loops under JMH, with the shipped JVM flags. */
  public static void run(Lab lab)
      throws IOException, InterruptedException, RefusedException, RunnerException {
    lab.results().heading("Inner loops (JMH), " + MODEL + ": microseconds per frame");
    for (Workload workload : Workload.draw(lab, Models.named(MODEL), 1)) {
      // Packing takes the same time for any picture.
      String loops = workload.name().equals(Workload.NOISE) ? ".*" : "(convert|plan)";
      OptionsBuilder options = new OptionsBuilder();
      options
          .include(InnerLoops.class.getSimpleName() + "." + loops)
          .param("frames", workload.file().toString())
          .jvmArgs(lab.shippedFlags().toArray(String[]::new))
          .shouldFailOnError(true)
          .verbosity(VerboseMode.SILENT);
      for (RunResult result : new Runner(options.build()).run()) {
        var score = result.getPrimaryResult();
        lab.results()
            .print(
                "%-8s %-14s %7.1f +- %.1f",
                workload.name(), score.getLabel(), score.getScore(), score.getScoreError());
      }
    }
  }

  /** Reads the frames, and works out what changes from each to the next. */
  @Setup
  public void prepare() throws IOException, RefusedException {
    DisplaySettings settings = Models.defaults(Models.named(MODEL));
    PanelModel model = settings.model();
    Size size = model.glass().size();
    pictures = Workload.read(Path.of(frames), size);
    changes = new Changes[pictures.length - 1];
    for (int i = 0; i < changes.length; i++) {
      changes[i] = new Changes(model.columns(), model.rows());
      for (int p = 0; p < size.area(); p++) {
        if (pictures[i].pixels()[p] != pictures[i + 1].pixels()[p]) {
          changes[i].add(p % size.width(), p / size.width());
        }
      }
    }
    image = new RamImage(size, model.format(), settings.mounting());
    DisplaySettings.Timing timing = settings.timing();
    CostModel costs =
        CostModel.of(
            settings.wiring(),
            settings.controller().dialect(),
            model.format(),
            timing.spiCall(),
            timing.gpioCall());
    planner = new WindowPlanner(costs, model.columns(), model.rows());
    threeWire = CommandBus.of(Bus.SPI_3WIRE, this, settings.controller().dialect().padding());
    pixelBytes = new byte[size.area() * model.format().bytesPerColumn()];
  }

  /** Finds a frame's changed pixels and converts them. */
  @Benchmark
  public RamImage convert() {
    step = (step + 1) % pictures.length;
    image.put(pictures[step]);
    return image;
  }

  /** Chooses a frame's windows. */
  @Benchmark
  public Windows plan() {
    step = (step + 1) % changes.length;
    return planner.plan(changes[step], Windows.NONE);
  }

  /** Packs a whole frame into 9-bit words. */
  @Benchmark
  public int packThreeWire() throws IOException {
    threeWire.data(pixelBytes, 0, pixelBytes.length);
    threeWire.finish();
    return checksum;
  }

  @Override
  public int transferLimit() {
    return 4096;
  }

  @Override
  public void transfer(byte[] bytes, int length, boolean hold) {
    checksum += bytes[length - 1];
  }

  @Override
  public void set(int signals, int levels) {
    checksum += levels;
  }
}
