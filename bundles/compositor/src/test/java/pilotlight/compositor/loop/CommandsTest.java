package pilotlight.compositor.loop;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.api.panel.Origin;
import pilotlight.screen.Pictures;

class CommandsTest extends RigTest {
  private void push(Frame frame) throws RefusedException {
    panel.await(panel.service.command("frame", Pictures.png(frame)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          txet       | hi                                 | Did you mean "text"?
          reboot     | now                                | The verbs are ack, calibrate, contrast
          page       | overveiw                           | Did you mean "overview"?
          page       | ''                                 | one of: overview, trend
          frame      | GIF89a                             | ''
          contrast   | 101                                | from 0 to 100, or auto
          power      | of                                 | one of on, off, auto
          ack        | hihg                               | Did you mean "high"?
          notify     | {"text": "a", "duration": "soon"}  | duration: expected a duration
          notify     | {"txt": "a"}                       | Did you mean "text"?
          notify     | {"text": "a"                       | not valid JSON
          testcard   | maybe                              | expected true or false
          wear-reset | ''                                 | send: confirm
          """)
  void aWrongCommandIsRefusedAndChangesNothing(String verb, String payload, String message) {
    int[] before = panel.glass();

    assertThatThrownBy(() -> panel.command(verb, payload))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(message);
    assertThat(panel.glass()).isEqualTo(before);
  }

  @Test
  void anyBytesAreTakenOrRefusedCleanly() {
    Random random = new Random(7);
    for (String verb : List.of("text", "frame", "page", "notify", "contrast", "power", "ack")) {
      for (int round = 0; round < 30; round++) {
        byte[] payload = new byte[random.nextInt(1 << random.nextInt(15))];
        random.nextBytes(payload);
        try {
          panel.await(panel.service.command(verb, payload));
        } catch (RefusedException e) {
          assertThat(e.getMessage())
              .doesNotContain("unexpectedly", "Exception")
              .hasSizeLessThan(700);
        }
      }
    }
    assertThat(panel.chip().isLit()).isTrue();
  }

  @Test
  void aFrameOfThePanelsSizeLandsPixelForPixelWhereverThePageHasMoved() throws Exception {
    panel.run(ofMinutes(4));
    push(Samples.noise(1));

    assertThat(panel.glass()).isEqualTo(Samples.noise(1).pixels());
  }

  @Test
  void aStreamOfFramesShiftsAndLosesNoPixel() throws Exception {
    push(Samples.noise(1));
    panel.run(ofSeconds(40));
    push(Samples.noise(2));
    panel.run(ofSeconds(21));

    assertThat(panel.glass()).isEqualTo(Samples.moved(Samples.noise(2).pixels(), 1, 0));
  }

  @Test
  void framesThatTakeTurnsWithThePageShiftToo() throws Exception {
    for (int turn = 0; turn < 3; turn++) {
      panel.command("page", "overview").run(ofMinutes(2));
      push(Samples.noise(1));
      panel.run(ofSeconds(25));
    }

    assertThat(panel.glass()).isEqualTo(Samples.moved(Samples.noise(1).pixels(), 1, 0));
  }

  @Test
  void aFrameOfAnotherSizeIsFittedIntoTheArea() throws Exception {
    push(Samples.filled(new Size(252, 124), 0xFFFFFF));

    assertThat(Samples.lit(panel.glass())).isEqualTo(126 * 62);
  }

  @Test
  void aBrokenFrameLeavesTheLastOne() throws Exception {
    push(Samples.noise(1));
    byte[] cut = Arrays.copyOf(Pictures.png(Samples.noise(2)), 300);

    assertThatThrownBy(() -> panel.await(panel.service.command("frame", cut)))
        .isInstanceOf(RefusedException.class);
    assertThat(panel.glass()).isEqualTo(Samples.noise(1).pixels());
    assertThat(panel.state("lastError").toString()).startsWith("frame: ");
  }

  @Test
  void textStaysUntilAPageOrAScreenButNotTheBrokersCopyOfTheSame() throws Exception {
    int[] page = panel.glass();
    int[] text = panel.command("text", "Lunch").glass();
    assertThat(text).isNotEqualTo(page);

    panel.await(panel.service.restateScreen(Origin.NODE, Rig.bytes(Samples.PUMP)));
    assertThat(panel.glass()).isEqualTo(text);
    assertThat(panel.show(Samples.PUMP).glass()).isEqualTo(page);
    assertThat(panel.command("text", "Lunch").command("page", "overview\n").glass())
        .isEqualTo(page);
  }

  @Test
  void aScreenshotShowsTheCommandsBeforeItAndNotThoseBehind() throws Exception {
    int[] first = Samples.pixels(panel.command("text", "first").ask("screenshot"));
    panel.command("page", "overview");

    panel.service.command("text", Rig.bytes("first"));
    var shot = panel.service.command("screenshot", new byte[0]);
    panel.service.command("text", Rig.bytes("second"));

    assertThat(Samples.pixels(panel.await(shot).orElseThrow())).isEqualTo(first);
    assertThat(panel.service.picture().pixels()).isNotEqualTo(first);
  }

  @Test
  void aNoticeGoesAfterItsTimeOrWhenTappedAndPressesNothingUnderIt() throws Exception {
    int[] page = panel.glass();
    panel.command("notify", "{\"text\": \"Shift change\", \"duration\": \"5s\"}");
    assertThat(panel.run(ofSeconds(4)).glass()).isNotEqualTo(page);
    assertThat(panel.run(ofSeconds(1)).glass()).isEqualTo(page);

    assertThat(panel.command("notify", "{door} open").state("notice")).isEqualTo("{door} open");
    assertThat(panel.tap(20, 50).glass()).isEqualTo(page);
    assertThat(panel.plant.received).isEmpty();
  }

  @Test
  void powerAndContrastReachTheChipAndGiveWayAgain() throws Exception {
    assertThat(panel.command("contrast", "50 %").chip().drive()).isBetween(0.49, 0.51);
    assertThat(panel.command("power", "OFF").chip().isLit()).isFalse();
    assertThat(Samples.pixels(panel.ask("screenshot"))).containsOnly(0);
    assertThat(panel.state("overrides")).isEqualTo(List.of("power", "contrast"));

    panel.tap(20, 50);
    assertThat(panel.chip().isLit()).isFalse();
    assertThat(panel.plant.received).isEmpty();

    assertThat(panel.command("power", "auto").command("contrast", "auto").chip().drive())
        .isEqualTo(1);
    assertThat(panel.chip().isLit()).isTrue();
  }

  @Test
  void theTestCardLightsTheOutermostPixelsMarksATouchAndGoesByItself() throws Exception {
    panel.run(ofMinutes(4)).command("testcard", "");
    Frame card = panel.chip().picture();
    for (int x = 0; x < 128; x++) {
      assertThat(List.of(card.get(x, 0), card.get(x, 63))).containsOnly(0xFFFFFF);
    }
    assertThat(card.get(2, 2)).as("the wedge").isEqualTo(0xFFFFFF);
    assertThat(List.of(card.get(125, 2), card.get(2, 61), card.get(125, 61))).containsOnly(0);
    assertThat(Arrays.stream(card.pixels()).distinct()).hasSize(16);

    assertThat(panel.tap(100, 3).chip().picture().get(104, 3)).isEqualTo(0xFFFFFF);
    assertThat(card.get(104, 3)).isZero();
    assertThat(panel.run(ofMinutes(10)).state("showing")).isEqualTo("page");
  }
}
