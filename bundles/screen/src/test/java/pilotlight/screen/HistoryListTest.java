package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.screen.model.AlarmChange;
import pilotlight.screen.model.Priority;

class HistoryListTest {
  private final Bench bench =
      new Bench(ColorDepth.GREY_16)
          .show("locale: de\n" + Bench.document("{type: list, source: history}"));

  private Bench withChanges(int count) {
    for (int i = 1; i <= count; i++) {
      var at = LocalDateTime.of(2026, 3, 2, 9, 15, i).atZone(ZoneId.systemDefault()).toInstant();
      bench.history.add(
          0, new AlarmChange(at, AlarmChange.Kind.RAISED, "a", Priority.HIGH, "Pumpe " + i));
    }
    return bench.draw();
  }

  @Test
  void anEntrySaysWhenAndWhat() {
    assertThat(bench.reads("Kein Verlauf")).isTrue();

    withChanges(1);

    assertThat(bench.reads("09:15:01")).isTrue();
    assertThat(bench.reads("02.03.2026")).isTrue();
    assertThat(bench.reads("Pumpe 1")).isTrue();
  }

  @Test
  void theFocusCoversNoDigit() {
    Sight before = withChanges(9).sight();

    assertThat(bench.enter().view.focus().isActive()).isTrue();
    assertThat(bench.sight()).isNotEqualTo(before);
    assertThat(bench.reads("09:15:09")).isTrue();
  }

  @Test
  void itRestsOnTheNewestUntilItIsPressedAndGoesBackThere() {
    assertThat(withChanges(9).pass(45_000).reads("Pumpe 9")).isTrue();

    assertThat(bench.tap(50, 30).pass(20_000).reads("Pumpe 6")).isTrue();
    assertThat(bench.reads("Pumpe 9")).isFalse();

    assertThat(bench.pass(15_000).reads("Pumpe 9")).isTrue();
  }
}
