package pilotlight.transport.linux;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pilotlight.api.transport.GpioPort;
import pilotlight.api.transport.GpioPort.Edge;
import pilotlight.api.transport.GpioWiring;
import pilotlight.api.transport.GpioWiring.Pin;
import pilotlight.api.transport.Signal;
import pilotlight.testkit.standin.StandIn;
import pilotlight.testkit.standin.WireEvent;

final class KeyScenarios extends Scenarios {
  private static final Pin HORN = new Pin("output.horn", "gpiochip0:16", false);
  private static final Pin RELAY = new Pin("output.relay", "gpiochip0:17", true);
  private static final Pin A = new Pin("encoder A", "gpiochip0:20", true);
  private static final Pin B = new Pin("encoder B", "gpiochip0:21", true);

  KeyScenarios() throws IOException {}

  public void edgesOfSeveralLinesComeInTheirOrderInEitherVersion() throws IOException {
    for (int missing = 1; missing <= 2; missing++) {
      board.withoutGpioAbi(3 - missing, 0);
      board.withoutGpioAbi(missing, StandIn.EINVAL);
      try (GpioPort port = inputs(A, B)) {
        List<String> made = new ArrayList<>();
        for (int step = 0; step < 7; step++) {
          int input = 1 - step % 2;
          board.chips().drive(List.of(A, B).get(input).line(), step % 4 >= 2);
          made.add(input + " " + (step % 4 >= 2));
        }

        assertThat(port.awaitEdges(Duration.ofSeconds(30)))
            .map(edge -> edge.input() + " " + edge.high())
            .isEqualTo(made);
        assertThat(port.readInputs()).isEqualTo(0b10);
        assertThat(port.awaitEdges(Duration.ZERO)).isEmpty();
      }
    }
  }

  public void aFastTurnKeeps128DetentsWhileNobodyReadsOr8InVersion1() throws IOException {
    for (int detents : List.of(128, 8)) {
      board.withoutGpioAbi(2, detents == 8 ? StandIn.EINVAL : 0);
      try (GpioPort port = inputs(new Pin("encoder A", "gpiochip0:0", true))) {
        for (int edge = 0; edge <= 2 * detents; edge++) {
          board.chips().drive("GPIO0", edge % 2 == 1);
        }

        List<Edge> edges = port.awaitEdges(Duration.ofSeconds(30));

        assertThat(edges).hasSize(2 * detents);
        assertThat(edges.get(0).high()).as("the oldest was lost").isEqualTo(detents == 128);
        assertThat(port.readInputs()).isZero();
      }
    }
  }

  public void anOpenContactIsPulledUpInEitherVersionUnlessTheChipRefuses() throws IOException {
    for (int missing = 1; missing <= 2; missing++) {
      board.withoutGpioAbi(3 - missing, 0);
      board.withoutGpioAbi(missing, StandIn.EINVAL);
      for (int refusal : List.of(0, StandIn.EINVAL)) {
        board.withoutPullUps(refusal);
        try (GpioPort port = inputs(A)) {
          assertThat(port.readInputs()).isEqualTo(refusal == 0 ? 1 : 0);
        }
      }
    }
  }

  public void edgesThatAnOldKernelTimesByTheWallClockAreMonotonic() throws IOException {
    board.withoutGpioAbi(2, StandIn.EINVAL);
    board.withWallClockEdges();
    GpioPort port = inputs(A);
    board.chips().fall(A.line());

    Edge edge = port.awaitEdges(Duration.ofSeconds(30)).get(0);

    assertThat(Duration.ofNanos(System.nanoTime() - edge.nanos()))
        .isBetween(Duration.ZERO, Duration.ofHours(1));
  }

  public void outputsStartAtRestKeepTheirLevelWhileParkedAndRestAtTheEnd() throws IOException {
    GpioWiring wiring = new GpioWiring("main", List.of(A), List.of(HORN, RELAY));
    GpioPort first = transport.openGpio(wiring);
    first.drive(0, true);
    first.drive(1, false);
    assertThat(levels())
        .containsExactly(Map.of(16, false), Map.of(17, true), Map.of(16, true), Map.of(17, false));

    first.park();
    GpioPort second = transport.openGpio(wiring);
    assertThat(second.isHigh(0)).isTrue();
    assertThat(levels()).isEmpty();

    transport.close();
    assertThat(levels()).containsExactly(Map.of(16, false), Map.of(17, true));
    assertFails(() -> second.drive(0, true), "transport: ");
  }

  public void aChipThatGoesFailsItsInputsAndOutputs() throws IOException {
    GpioPort port = transport.openGpio(new GpioWiring("main", List.of(A), List.of(HORN)));
    board.remove("/dev/gpiochip0");

    assertFails(() -> port.drive(0, true), "output.horn: cannot drive gpiochip0:16", "(ENODEV)");
    assertFails(port::readInputs, "encoder A: cannot read gpiochip0:20", "(ENODEV)");
    assertFails(
        () -> port.awaitEdges(Duration.ofSeconds(30)), "encoder A: cannot watch", "(ENODEV)");
  }

  public void aLineOfADisplayIsRefusedAndNoOtherStaysClaimed() throws IOException {
    open(Map.of(Signal.DC, B.line()));

    assertFails(() -> inputs(A, B), "encoder B: cannot claim gpiochip0:21", "pilotlight main");
    assertThat(inputs(A).readInputs()).isOne();
  }

  public void twoNamesOfOneLineAreRefused() {
    assertFails(
        () -> inputs(A, new Pin("key.ack", "pinctrl-bcm2711:20", true)),
        "key.ack: gpiochip0:20 is also given in encoder A.");
  }

  private GpioPort inputs(Pin... pins) throws IOException {
    return transport.openGpio(new GpioWiring("main", List.of(pins), List.of()));
  }

  private List<Map<Integer, Boolean>> levels() throws IOException {
    return recorded(WireEvent.Levels.class).stream().map(WireEvent.Levels::levels).toList();
  }
}
