package pilotlight.touch.ft5426;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.health.Check;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.TouchPort;
import pilotlight.api.transport.TouchWiring;
import pilotlight.api.transport.Transport;
import pilotlight.simulator.Faults;
import pilotlight.simulator.Simulator;
import pilotlight.simulator.chip.Ft5426;
import pilotlight.testkit.FakeTime;

/** A sensor on the emulated chip, stepped on a fake clock. */
final class Rig implements Transport {
  final FakeTime time = new FakeTime();
  final Heard heard = new Heard();
  final Simulator simulator = new Simulator(time);
  final Ft5426 chip = simulator.touch("main").chip();
  final Faults bus = simulator.touch("main").faults();
  final Map<String, String> stored = new TreeMap<>();
  Transport transport = this;
  Sensor sensor;
  int reads;
  int bytesRead;
  boolean interruptWireIsCut;
  boolean gpioChipIsGone;
  boolean chipHasHung;
  boolean reportIsUndefined;
  private long end;

  Rig(String... settings) throws RefusedException {
    start(Heard.settings(settings), false);
  }

  void start(TouchSettings settings, boolean running) {
    sensor = new Sensor(settings, running, name -> Optional.of(transport), stored::putAll, time);
    sensor.listen(heard);
    sensor.orient(Heard.turned(Rotation.R0));
    pass(1000);
  }

  Rig pass(int milliseconds) {
    end = time.nanos() + Duration.ofMillis(milliseconds).toNanos();
    while (time.nanos() < end) {
      time.advance(sensor.step());
    }
    return this;
  }

  Rig press(int finger, int x, int y) {
    chip.press(finger, new Point(x, y));
    return pass(70);
  }

  Rig release(int finger) {
    chip.release(finger);
    return pass(50);
  }

  Rig tap(int x, int y) {
    return press(0, x, y).release(0);
  }

  Rig drag(int x, int y, int toX, int toY) {
    return press(0, x, y).press(0, (x + toX) / 2, (y + toY) / 2).press(0, toX, toY).release(0);
  }

  Check health() {
    return sensor.probe().checks().get(0);
  }

  double counted(String name) {
    return sensor.probe().metrics().stream()
        .filter(metric -> metric.name().equals("pilotlight_touch_" + name + "_total"))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @Override
  public DisplayPort openDisplay(DisplayWiring wiring) {
    throw new AssertionError("A touch driver must leave the display alone.");
  }

  @Override
  public TouchPort openTouch(TouchWiring wiring) throws IOException {
    TouchPort port = simulator.openTouch(wiring);
    return new TouchPort() {
      @Override
      public void read(int register, byte[] into) throws IOException {
        reads++;
        bytesRead += into.length;
        port.read(register, into);
        if (chipHasHung || (reportIsUndefined && register == 0)) {
          Arrays.fill(into, (byte) 0xFF);
        }
      }

      @Override
      public void write(int register, int value) throws IOException {
        port.write(register, value);
      }

      @Override
      public void holdReset(boolean held) throws IOException {
        checkLine(wiring.resetLine());
        port.holdReset(held);
      }

      @Override
      public boolean awaitInterrupt(Duration timeout) throws IOException {
        checkLine(wiring.interruptLine());
        boolean fell = port.awaitInterrupt(Duration.ZERO) && !interruptWireIsCut;
        // A wait lasts until its time is up or the test does something.
        long left = Math.max(0, Math.min(timeout.toNanos(), end - time.nanos()));
        time.advance(fell ? Duration.ZERO : Duration.ofNanos(left));
        return fell;
      }

      @Override
      public void endWait() {
        port.endWait();
      }

      @Override
      public void park() {
        port.park();
      }

      @Override
      public void close() {
        port.close();
      }

      private void checkLine(String line) throws IOException {
        if (gpioChipIsGone && line != null) {
          throw new IOException("cannot use " + line + ": no such device (ENODEV).");
        }
      }
    };
  }
}
