package pilotlight.transport.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.api.transport.Signal.DC;
import static pilotlight.api.transport.Signal.RESET;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.TouchWiring;
import pilotlight.testkit.standin.StandIn;
import pilotlight.testkit.standin.WireEvent;
import pilotlight.transport.linux.device.Spidev;

final class SpiScenarios extends Scenarios {
  SpiScenarios() throws IOException {}

  public void bytesGoOutWithTheirClockAndMode() throws IOException {
    DisplayWiring.Spi spi = new DisplayWiring.Spi("/dev/spidev1.2", 4_500_000, 3);
    open(new DisplayWiring("main", "any", Bus.SPI, spi, Map.of()))
        .transfer(new byte[] {1, 2, (byte) 0xFD, 4}, 1, 2);

    WireEvent.Spi sent = recorded(WireEvent.Spi.class).get(0);
    assertThat(new DisplayWiring.Spi(sent.device(), sent.hz(), sent.mode())).isEqualTo(spi);
    assertThat(sent.bytes()).containsExactly(2, 0xFD);
  }

  public void chipSelectIsHeldOnlyWhereAsked() throws IOException {
    DisplayPort port = open(Map.of());

    port.transferAndHold(new byte[5000], 0, 5000);
    port.transfer(new byte[1], 0, 1);

    assertThat(recorded(WireEvent.Spi.class).stream().map(WireEvent.Spi::held))
        .containsExactly(true, true, false);
  }

  public void besideAKernelDriversDeviceChipSelectIsNeverHeld() throws IOException {
    try (Spidev shared =
        Spidev.open(new DisplayWiring.Spi("/dev/spidev0.0", 4_000_000, 0), false)) {
      shared.send(new byte[8], 0, 8, true);
    }

    assertThat(recorded(WireEvent.Spi.class).stream().map(WireEvent.Spi::held))
        .containsExactly(false);
  }

  public void aLongTransferIsSplitAtTheKernelsBufferSize() throws IOException {
    byte[] frame = new byte[10_000];
    new Random(1).nextBytes(frame);

    open(Map.of()).transfer(frame, 0, frame.length);

    List<WireEvent.Spi> messages = recorded(WireEvent.Spi.class);
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    messages.forEach(message -> joined.writeBytes(message.bytes()));
    assertThat(messages.stream().map(m -> m.bytes().length)).containsExactly(4096, 4096, 1808);
    assertThat(Arrays.equals(joined.toByteArray(), frame)).isTrue();
  }

  public void anOddBufferSizeIsRoundedDownToTheDmaAlignment() throws IOException {
    board.setSpiBuffer(1000);

    open(Map.of()).transfer(new byte[1000], 0, 1000);

    assertThat(recorded(WireEvent.Spi.class).stream().map(m -> m.bytes().length))
        .containsExactly(896, 104);
  }

  public void aLargerBufferTakesAColourFrameInOneCall() throws IOException {
    board.setSpiBuffer(65_536);

    open(Map.of()).transfer(new byte[36_864], 0, 36_864);

    assertThat(recorded(WireEvent.Spi.class)).hasSize(1);
  }

  public void transfersAndLevelsAllocateNothing() throws IOException {
    DisplayPort port = open(Map.of(DC, "GPIO24"));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    byte[] bytes = new byte[64];
    board.setRecording(false);
    int calls = 1000;
    long allocated = 0;
    for (int round = 0; round < 2; round++) { // The first round links the calls.
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < calls; i++) {
        port.bus().lock();
        port.set(DC.mask(), i % 2 * DC.mask());
        port.transfer(bytes, 0, bytes.length);
        port.bus().unlock();
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated / calls).as("bytes for each call").isZero();
  }

  public void aMissingDeviceNamesThoseThatExist() {
    assertFails(
        () -> open(wiring("main", "/dev/spidev3.0", Map.of())),
        "spi.device: cannot open /dev/spidev3.0: no such file (ENOENT). ",
        "/dev/spidev0.0, /dev/spidev0.1");
  }

  public void aForbiddenDeviceNamesTheGroupToJoin() throws IOException {
    board.setForbidden("/dev/spidev0.0", true);

    assertFails(
        () -> open(Map.of()),
        "spi.device: cannot open /dev/spidev0.0: permission denied (EACCES). ",
        "Add user " + System.getProperty("user.name") + " to group");
  }

  public void aNodeOfAnotherKindIsRefused() {
    assertFails(
        () -> open(wiring("main", "/dev/i2c-1", Map.of())),
        "spi.device: cannot use /dev/i2c-1: not that kind of device (ENOTTY). ");
  }

  public void aFailedTransferNamesDeviceAndErrnoAndTheNextOneWorks() throws IOException {
    DisplayPort port = open(Map.of());
    board.failSpi(1, StandIn.ESHUTDOWN);

    assertFails(
        () -> port.transfer(new byte[1], 0, 1),
        "spi.device: cannot send to /dev/spidev0.0: the device was removed (ESHUTDOWN). ");
    port.transfer(new byte[1], 0, 1);

    assertThat(recorded(WireEvent.Spi.class)).hasSize(1);
  }

  public void aTransferThatASignalCutShortIsNotSentAgain() throws IOException {
    DisplayPort port = open(Map.of());
    board.failSpi(1, StandIn.EINTR);

    assertFails(() -> port.transfer(new byte[8], 0, 8), "spi.device: ", "(EINTR)");
    assertThat(recorded(WireEvent.Spi.class)).isEmpty();
  }

  public void anUnusualErrnoIsGivenByNumber() throws IOException {
    DisplayPort port = open(Map.of());
    board.failSpi(1, 71);

    assertFails(() -> port.transfer(new byte[1], 0, 1), "spi.device: ", "(errno 71)");
  }

  public void neitherFailedNorClosedPortsLeakDescriptors() throws IOException {
    board.chips().hold("GPIO7", "spi0 CS1");
    int before = 0;
    for (int round = 0; round < 3; round++) {
      before = new File("/proc/self/fd").list().length;
      open(Map.of(DC, "gpiochip0:24")).close();
      transport.openTouch(new TouchWiring("main", "/dev/i2c-1", 0x38, "GPIO4", "GPIO5")).close();
      assertFails(() -> open(Map.of(DC, "gpiochip0:24", RESET, "gpiochip0:7")), "gpio.reset: ");
      assertFails(() -> open(Map.of(DC, "/dev/spidev0.1:0")), "gpio.dc: ");
      assertFails(
          () -> transport.openTouch(new TouchWiring("main", "/dev/i2c-1", 0x38, "GPIO4", "GPIO7")),
          "gpio.reset: ");
    }
    assertThat(new File("/proc/self/fd").list()).hasSize(before);
  }
}
