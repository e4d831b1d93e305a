package pilotlight.transport.linux;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import pilotlight.api.transport.TouchPort;
import pilotlight.api.transport.TouchWiring;
import pilotlight.testkit.standin.StandIn;
import pilotlight.testkit.standin.WireEvent;

final class TouchScenarios extends Scenarios {
  private static final String BUS = "/dev/i2c-1";
  private static final TouchWiring POLLED = new TouchWiring("main", BUS, 0x38, null, null);
  private static final TouchWiring WIRED = new TouchWiring("main", BUS, 0x38, "GPIO17", "GPIO27");

  TouchScenarios() throws IOException {}

  public void registersAreReadInOneTransaction() throws IOException {
    board.setRegisters(BUS, new byte[] {10, 11, 12, (byte) 0xFE, 14});
    StandIn.Counts before = board.counts();
    byte[] read = new byte[3];

    transport.openTouch(POLLED).read(2, read);

    assertThat(read).containsExactly(12, 0xFE, 14);
    assertThat(board.counts().since(before).i2cCalls()).isOne();
  }

  public void aRegisterIsWritten() throws IOException {
    transport.openTouch(POLLED).write(0xA4, 1);

    assertThat(recorded(WireEvent.I2cWrite.class).get(0).bytes()).containsExactly(0xA4, 1);
  }

  public void resetIsClaimedReleasedAndCanBeHeld() throws IOException {
    transport.openTouch(WIRED).holdReset(true);

    assertThat(recorded(WireEvent.Levels.class).stream().map(WireEvent.Levels::levels))
        .containsExactly(Map.of(27, true), Map.of(27, false));
  }

  public void oneWaitConsumesAllEdgesInEitherVersion() throws IOException {
    for (int missing = 1; missing <= 2; missing++) {
      board.withoutGpioAbi(3 - missing, 0);
      board.withoutGpioAbi(missing, StandIn.EINVAL);
      try (TouchPort port = transport.openTouch(WIRED)) {
        assertThat(port.awaitInterrupt(Duration.ofMillis(1))).isFalse();

        board.chips().fall("GPIO17");
        board.chips().fall("GPIO17");

        assertThat(port.awaitInterrupt(Duration.ofSeconds(30))).isTrue();
        assertThat(port.awaitInterrupt(Duration.ZERO)).isFalse();
      }
    }
  }

  public void aRisingEdgeIsNoInterrupt() throws IOException {
    TouchPort port = transport.openTouch(WIRED);

    board.chips().drive("GPIO17", true);

    assertThat(port.awaitInterrupt(Duration.ofMillis(1))).isFalse();
  }

  public void aGpioChipThatGoesFailsBothLines() throws IOException {
    TouchPort port = transport.openTouch(WIRED);

    board.remove("/dev/gpiochip0");

    assertFails(() -> port.awaitInterrupt(Duration.ofHours(1)), "gpio.int: ", "(ENODEV)");
    assertFails(() -> port.holdReset(false), "gpio.reset: ", "(ENODEV)");
  }

  public void resetStaysClaimedForASuccessorAndNotBeyondTheTransport() throws IOException {
    transport.openTouch(WIRED).park();
    record.next();

    try (LinuxTransport other = new LinuxTransport()) {
      assertFails(() -> other.openTouch(WIRED), "gpio.reset: cannot claim", "pilotlight main");
      transport.openTouch(WIRED).park();
      assertThat(record.next()).isEmpty();

      transport.close();
      assertThat(other.openTouch(WIRED).awaitInterrupt(Duration.ZERO)).isFalse();
    }
  }

  public void aReadThatASignalInterruptsIsMadeAgain() throws IOException {
    board.setRegisters(BUS, new byte[] {7});
    board.failI2c(2, StandIn.EINTR);
    byte[] read = new byte[1];

    transport.openTouch(POLLED).read(0, read);

    assertThat(read).containsExactly(7);
  }

  public void aSerialPortThatIsNamedByMistakeIsOpenedHarmlessly() {
    TouchWiring mistake = new TouchWiring("main", "/dev/ttyMODEM", 0x38, null, null);

    assertFails(
        () -> transport.openTouch(mistake), "i2c.device: cannot use /dev/ttyMODEM", "(ENOTTY)");
  }

  public void aChipThatRefusesPullUpsStillInterrupts() throws IOException {
    board.withoutPullUps(StandIn.EINVAL);
    TouchPort port = transport.openTouch(WIRED);
    board.chips().fall("GPIO17");
    assertThat(port.awaitInterrupt(Duration.ofSeconds(30))).isTrue();
  }

  public void aWaitCanBeEndedFromAnotherThreadAndLosesNoEdge() throws Exception {
    TouchPort port = transport.openTouch(WIRED);
    Thread other = new Thread(port::endWait);

    other.start();
    assertThat(port.awaitInterrupt(Duration.ofHours(1))).isFalse();
    other.join();

    port.endWait();
    board.chips().fall("GPIO17");
    assertThat(port.awaitInterrupt(Duration.ofHours(1))).isTrue();
  }

  public void anAddressOfAKernelDriverIsLeftAlone() {
    board.setOwnedAddress(0x38);

    assertFails(
        () -> transport.openTouch(POLLED),
        "i2c.address: cannot claim 0x38 on /dev/i2c-1: busy (EBUSY). A kernel driver owns it.");
  }

  public void anSmbusAdapterIsRefused() {
    board.setSmbusOnly(true);

    assertFails(() -> transport.openTouch(POLLED), "i2c.device: /dev/i2c-1 speaks only SMBus");
  }

  public void silenceAndBusFaultsAreToldApart() throws IOException {
    TouchPort wrong = transport.openTouch(new TouchWiring("main", BUS, 0x39, null, null));
    assertFails(() -> wrong.read(0, new byte[3]), "i2c.address: cannot reach 0x39", "(EREMOTEIO)");

    board.failI2c(1, StandIn.ETIMEDOUT);
    assertFails(() -> wrong.read(0, new byte[3]), "i2c.device: ", "(ETIMEDOUT)", "pull-ups");

    board.failI2c(1, StandIn.EOPNOTSUPP);
    assertFails(() -> wrong.read(0, new byte[63]), "i2c.device: ", "Use another bus");
  }

  public void aStoppedTransportFailsItsPortsAndFreesTheirLines() throws IOException {
    TouchPort port = transport.openTouch(WIRED);

    transport.close();

    assertFails(() -> port.read(0, new byte[3]), "transport: ");
    try (LinuxTransport successor = new LinuxTransport()) {
      assertThat(successor.openTouch(WIRED).awaitInterrupt(Duration.ZERO)).isFalse();
    }
  }
}
