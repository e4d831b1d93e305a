package pilotlight.driver.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pilotlight.api.TimeSource;
import pilotlight.api.graphics.Frame;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.TouchPort;
import pilotlight.api.transport.TouchWiring;
import pilotlight.api.transport.Transport;
import pilotlight.api.transport.WireStep;
import pilotlight.driver.core.panel.PanelDisplay;
import pilotlight.driver.core.settings.DisplaySettings;

/** What frames cost in calls and memory, on wires that only count. */
class EconomyTest {
  private final CountingPort port = new CountingPort();

  @ParameterizedTest
  @MethodSource("pilotlight.driver.tests.EveryPanelTest#everyDesignAndBus")
  void framesAllocateNothingOnceWarm(String model, Bus bus) throws IOException {
    PanelDisplay display = display(model, "bus = " + bus, "lock = " + !model.equals(Rig.OLD));
    Scribbler scribbler = new Scribbler(1, display.geometry().size());
    Frame[] frames = Stream.generate(() -> scribbler.next().copy()).limit(30).toArray(Frame[]::new);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // The least of several rounds, because the JVM itself allocates while it compiles.
    for (int round = 0; round < 6; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (Frame frame : frames) {
        display.show(frame);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "spi, always, 2",
    "spi, true, 2",
    "spi, frame, 6",
    "spi, false, 6",
    "spi-3wire, false, 1"
  })
  void aBlinkingDotTakesFewMessages(String bus, String reuse, int messages) throws IOException {
    PanelDisplay display = display(Rig.WIDE, "bus = " + bus, "window.reuse = " + reuse);
    Frame frame = new Frame(display.geometry().size());
    for (int rgb : new int[] {0, 0xFFFFFF, 0}) {
      frame.set(255, 63, rgb);
      port.messages = 0;
      display.show(frame);
    }
    assertThat(port.messages).isEqualTo(messages);
  }

  @Test
  void aChangeThatTheGlassCannotShowSendsNothing() throws IOException {
    PanelDisplay display = display(Rig.WIDE);
    Frame frame = new Frame(display.geometry().size());
    display.show(frame);
    port.messages = 0;
    frame.set(3, 3, 0xFF020202);
    display.show(frame);
    assertThat(port.messages).isZero();
  }

  private PanelDisplay display(String model, String... lines) {
    DisplaySettings settings = Rig.settings("main", model, lines);
    PanelDisplay display = new PanelDisplay(settings, TimeSource.SYSTEM, duration -> {}, () -> {});
    display.configure(settings, port);
    return display;
  }

  private static final class CountingPort implements Transport, DisplayPort {
    private final Lock lock = new ReentrantLock();
    int messages;

    @Override
    public DisplayPort openDisplay(DisplayWiring wiring) {
      return this;
    }

    @Override
    public TouchPort openTouch(TouchWiring wiring) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Lock bus() {
      return lock;
    }

    @Override
    public int transferLimit() {
      return 4096;
    }

    @Override
    public void transfer(byte[] bytes, int offset, int length) {
      messages++;
    }

    @Override
    public void set(int signals, int levels) {}

    @Override
    public byte[] inheritance() {
      return new byte[0];
    }

    @Override
    public void park(byte[] note, Duration grace, List<WireStep> shutdownSequence) {}

    @Override
    public void close() {}
  }
}
