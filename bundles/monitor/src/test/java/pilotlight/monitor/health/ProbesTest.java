package pilotlight.monitor.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pilotlight.api.health.Check;
import pilotlight.api.health.Check.Status;
import pilotlight.api.health.Metric;
import pilotlight.api.health.Probe;

class ProbesTest {
  private static final Check UP = new Check("broker", Status.OK, "up");
  private static final Check DOWN = new Check("broker", Status.FAULT, "down");

  @Test
  void aProbeThatThrowsHidesNoOther() {
    Probe broken =
        probe(
            () -> {
              throw new IllegalStateException("broken");
            });
    assertThat(new Probes(List.of(broken, probe(() -> UP))).checks())
        .extracting(Check::status, Check::detail)
        .containsExactly(
            tuple(Status.OK, "up"), tuple(Status.FAULT, "java.lang.IllegalStateException: broken"));
  }

  @Test
  void theWorseOfTwoChecksCountsAndBecomesAMetric() {
    Probes probes = new Probes(List.of(probe(() -> UP), probe(() -> DOWN), probe(() -> UP)));
    assertThat(probes.checks()).containsExactly(DOWN);
    assertThat(probes.metrics())
        .extracting(Metric::name, Metric::labels, Metric::value)
        .containsExactly(tuple("pilotlight_check_ok", Map.of("part", "broker"), 0.0));
  }

  @Test
  void aRefusedJarIsAFault(@TempDir Path deploy) throws IOException {
    Files.writeString(deploy.resolve("good.jar"), "");
    Files.writeString(deploy.resolve("bad.jar.refused"), "it does not resolve\n");
    assertThat(new DeployNotes(deploy).checks())
        .containsExactly(new Check("deploy/bad.jar", Status.FAULT, "it does not resolve"));
  }

  private static Probe probe(Supplier<Check> check) {
    return new Probe() {
      @Override
      public List<Check> checks() {
        return List.of(check.get());
      }
    };
  }
}
