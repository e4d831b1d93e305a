package pilotlight.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import pilotlight.api.graphics.Point;
import pilotlight.api.transport.TouchPort;
import pilotlight.api.transport.TouchWiring;
import pilotlight.simulator.chip.Ft5426;

class TouchChipTest {
  private final Simulator simulator = new Simulator();
  private final Ft5426 chip = simulator.touch("main").chip();
  private final TouchPort port =
      simulator.openTouch(new TouchWiring("main", "bus", 0x38, "int", "reset"));

  TouchChipTest() throws IOException {}

  @Test
  void reportsFollowTheDatasheetsLayoutAndEachIsKeptUntilItIsRead() throws IOException {
    chip.press(3, new Point(0x123, 0x045));
    chip.press(3, new Point(1, 1));
    chip.press(3, new Point(0x124, 0x145));
    chip.release(3);

    assertThat(read(0, 7)).isEqualTo("00 00 01 01 23 30 45");
    assertThat(read(0, 7)).isEqualTo("00 00 01 81 24 31 45");
    assertThat(read(0, 7)).isEqualTo("00 00 00 41 24 31 45");
  }

  @Test
  void eachReportGivesAnEdge() throws IOException {
    assertThat(port.awaitInterrupt(Duration.ZERO)).isFalse();

    chip.press(0, new Point(1, 1));

    assertThat(port.awaitInterrupt(Duration.ofSeconds(30))).isTrue();
    assertThat(port.awaitInterrupt(Duration.ZERO)).isFalse();
  }

  @Test
  void aGlitchIsFollowedByTheTruth() throws IOException {
    chip.glitch(new byte[] {-1, -1, -1, -1});

    assertThat(read(0, 4)).isEqualTo("ff ff ff ff");
    assertThat(read(0, 4)).isEqualTo("00 00 00 ff");
  }

  @Test
  void theChipIsSilentInResetAndForgetsWhatWasWritten() throws IOException {
    port.write(0xA4, 0);
    port.holdReset(true);
    assertThatIOException().isThrownBy(() -> read(0, 1));

    port.holdReset(false);

    assertThat(read(0xA3, 6)).isEqualTo("54 01 00 01 00 79");
  }

  private String read(int register, int count) throws IOException {
    byte[] bytes = new byte[count];
    port.read(register, bytes);
    return HexFormat.ofDelimiter(" ").formatHex(bytes);
  }
}
