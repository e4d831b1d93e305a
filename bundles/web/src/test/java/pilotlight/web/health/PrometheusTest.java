package pilotlight.web.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pilotlight.api.health.Metric;

class PrometheusTest {
  @Test
  void samplesOfOneNameStandTogetherAndUsersTextStaysText() {
    List<Metric> metrics =
        List.of(
            new Metric("frames_total", "Frames.", Map.of("panel", "main"), 12_345_678_901.0),
            new Metric("9 odd-name", "Two\nlines.", Map.of(), Double.POSITIVE_INFINITY),
            new Metric("wear_ratio", "Wear.", Map.of("b", "2", "a", "1"), 0.25),
            new Metric("frames_total", "Frames.", Map.of("panel", "a\"} 1\n\\"), Double.NaN));

    assertThat(Prometheus.format(metrics))
        .isEqualTo(
            """
            # HELP __odd_name Two\\nlines.
            # TYPE __odd_name gauge
            __odd_name +Inf
            # HELP frames_total Frames.
            # TYPE frames_total counter
            frames_total{panel="main"} 12345678901
            frames_total{panel="a\\"} 1\\n\\\\"} NaN
            # HELP wear_ratio Wear.
            # TYPE wear_ratio gauge
            wear_ratio{a="1",b="2"} 0.25
            """);
  }
}
