package pilotlight.testkit.standin;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import pilotlight.api.graphics.Point;
import pilotlight.api.simulation.SimulatedPanel;
import pilotlight.api.transport.TouchPort;
import pilotlight.api.transport.TouchWiring;
import pilotlight.api.transport.Transport;

/**
 * Touches a process that runs on a stand-in, by copying the simulator's touch chip to its I2C bus.
 * Each call returns once the process has read the report, so it needs a working touch driver.
 */
public final class Fingers {
  private static final int REGISTERS = 256;

  /** One read may have begun before the report, and a polling driver looks twice. */
  private static final int READS_TO_NOTICE = 3;

  private final StandIn standIn;
  private final TouchWiring wiring;
  private final SimulatedPanel panel;
  private final TouchPort chip;

  /** Puts a simulated panel's touch chip where the process's settings expect it. */
  public Fingers(StandIn standIn, TouchWiring wiring, Transport simulator, SimulatedPanel panel)
      throws IOException {
    this.standIn = standIn;
    this.wiring = wiring;
    this.panel = panel;
    this.chip = simulator.openTouch(wiring);
    copyRegisters();
  }

  /** Puts a finger on the unrotated glass, or moves it. */
  public void press(int finger, Point point) throws IOException {
    panel.press(finger, point);
    report();
  }

  /** Lifts a finger. */
  public void release(int finger) throws IOException {
    panel.release(finger);
    report();
  }

  /** Puts a finger down and lifts it. */
  public void tap(Point point) throws IOException {
    press(0, point);
    release(0);
  }

  private void copyRegisters() throws IOException {
    byte[] registers = new byte[REGISTERS];
    chip.read(0, registers);
    standIn.setRegisters(wiring.device(), registers);
  }

  private void report() throws IOException {
    copyRegisters();
    long before = standIn.counts().i2cCalls();
    await("the touch driver to read its chip")
        .atMost(Duration.ofSeconds(30))
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(5))
        .until(
            () -> {
              if (wiring.interruptLine() != null) {
                standIn.chips().fall(wiring.interruptLine());
              }
              return standIn.counts().i2cCalls() >= before + READS_TO_NOTICE;
            });
  }
}
