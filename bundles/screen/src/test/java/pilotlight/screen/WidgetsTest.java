package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.graphics.Box;
import pilotlight.screen.model.AlarmRow;
import pilotlight.screen.model.Priority;

class WidgetsTest {
  private static final int WHITE = 0xFFFFFF;

  @ParameterizedTest
  @CsvSource({"-5, 0", "0, 0", "2.5, 25", "10, 100", "1e300, 100"})
  void aBarIsAsLongAsItsValue(String value, int length) {
    Sight sight =
        Bench.with("{type: bar, tag: a, max: b, box: [0, 0, 104, 9]}")
            .set("b", "10")
            .set("a", value)
            .sight();
    assertThat(sight.within(new Box(2, 2, 100, 5)).ink().width()).isEqualTo(length);
  }

  @Test
  void aTallBarFillsFromTheBottom() {
    Sight sight = Bench.with("{type: bar, tag: a, box: [0, 0, 9, 44]}").set("a", "25").sight();
    assertThat(sight.within(new Box(2, 2, 5, 40)).ink()).isEqualTo(new Box(0, 30, 5, 10));
  }

  @Test
  void aGaugeFillsClockwise() {
    Sight half = Bench.with("{type: gauge, tag: a, box: [0, 0, 80, 60]}").set("a", "50").sight();
    assertThat(List.of(half.at(3, 40), half.at(37, 3))).containsOnly(WHITE);
    assertThat(List.of(half.at(42, 3), half.at(76, 40))).containsOnly(0x333333);
  }

  @Test
  void aLampIsFilledOnlyWhileItsConditionHolds() {
    Bench bench = Bench.with("{type: lamp, when: {tag: a, bit: 2}, box: [0, 0, 12, 12]}");
    assertThat(bench.set("a", "4").sight().at(6, 6)).isEqualTo(WHITE);
    assertThat(bench.set("a", "3").sight().at(6, 6)).isZero();
    assertThat(bench.sight().ink()).isEqualTo(new Box(0, 0, 12, 12));
  }

  @Test
  void anIconFillsItsBox() {
    Box ink = Bench.with("{type: icon, name: fan, box: [10, 10, 24, 24]}").sight().ink();
    assertThat(ink.width()).isBetween(21, 24);
    assertThat(ink.height()).isBetween(21, 24);
  }

  @Test
  void aScannerReadsTheCode() throws ReaderException {
    Sight sight = Bench.with("{type: qr, text: 'Pumpe/{a}'}").set("a", "Süd-7").sight();
    int[] pixels =
        IntStream.range(0, 504 * 248).map(i -> sight.at(i % 504 / 4, i / 504 / 4)).toArray();
    BinaryBitmap photo =
        new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(504, 248, pixels)));
    assertThat(new QRCodeReader().decode(photo).getText()).isEqualTo("Pumpe/Süd-7");
  }

  @Test
  void aLongListTurnsByItself() {
    Bench bench =
        Bench.with("{type: list, height: 22, items: [a, b, {label: Inlet, tag: bar}]}")
            .set("bar", "4");
    assertThat(bench.reads("Inlet")).isFalse();
    assertThat(bench.pass(4000).reads("Inlet") && bench.reads("4.0")).isTrue();
  }

  @Test
  void aTapAcknowledgesTheAlarmThatWasUnderTheFinger() {
    Bench bench = Bench.with("{type: list, source: alarms}");
    assertThat(bench.reads("No alarms")).isTrue();
    bench.alarms.add(new AlarmRow("hot", "Too hot", Priority.LOW, true, false));
    assertThat(bench.draw().reads("Too hot")).isTrue();
    bench.down(60, 5).alarms.add(0, new AlarmRow("fire", "Fire", Priority.CRITICAL, true, false));
    assertThat(bench.draw().up(60, 5).requests).containsExactly("acknowledge hot");
  }

  @Test
  void theThreeStatesOfAnAlarmDiffer() {
    Bench bench = Bench.with("{type: list, source: alarms}");
    List<Sight> sights = new ArrayList<>();
    for (int state = 0; state < 3; state++) {
      bench.alarms.add(new AlarmRow("hot", "Too hot", Priority.HIGH, state < 2, state == 1));
      sights.add(bench.draw().sight());
      bench.alarms.clear();
    }
    assertThat(sights).doesNotHaveDuplicates();
  }

  @Test
  void aTapOnAnAcknowledgedAlarmTurnsTheList() {
    Bench bench = Bench.with("{type: list, source: alarms}");
    IntStream.rangeClosed(1, 7)
        .forEach(
            i -> bench.alarms.add(new AlarmRow("a" + i, "Zone " + i, Priority.LOW, true, true)));
    assertThat(bench.draw().reads("Zone 7")).isFalse();
    assertThat(bench.tap(60, 5).reads("Zone 7")).isTrue();
    assertThat(bench.requests).isEmpty();
  }
}
