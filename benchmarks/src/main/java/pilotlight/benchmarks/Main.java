package pilotlight.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pilotlight.benchmarks.drivers.DriverRace;
import pilotlight.benchmarks.lab.Lab;
import pilotlight.benchmarks.loops.InnerLoops;
import pilotlight.benchmarks.product.Flood;
import pilotlight.benchmarks.product.LatencyRace;
import pilotlight.benchmarks.product.ModbusPoll;
import pilotlight.benchmarks.product.Rest;
import pilotlight.benchmarks.product.Start;

/** The entry point of {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    description =
        "Measures Pilotlight. A missed target is printed as such; a wrong picture exits 1.",
    mixinStandardHelpOptions = true)
public final class Main implements Callable<Integer> {
  /** The measurements that can be chosen. */
  enum Row {
    DRIVERS(DriverRace::run),
    LATENCY(LatencyRace::run),
    FLOOD(Flood::run),
    MODBUS(ModbusPoll::run),
    START(Start::run),
    REST(Rest::run),
    LOOPS(InnerLoops::run);

    @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
    private final Measurement measurement;

    Row(Measurement measurement) {
      this.measurement = measurement;
    }
  }

  private interface Measurement {
    void run(Lab lab) throws Exception;
  }

  @Parameters(
      paramLabel = "ROW",
      description = "drivers, latency, flood, modbus, start, rest or loops. Default: all.")
  private List<Row> rows = List.of(Row.values());

  @Option(
      names = "--earlier",
      paramLabel = "BUILD",
      description = "An earlier build's tar.gz or unpacked folder, as a second yardstick.")
  private Optional<Path> earlier = Optional.empty();

  /** Runs the rows that are named, or all. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() throws Exception {
    Lab lab = Lab.prepare(earlier);
    for (Row row : rows) {
      row.measurement.run(lab);
    }
    lab.results().printSummary();
    return 0;
  }
}
