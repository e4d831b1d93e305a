package pilotlight.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static pilotlight.api.transport.Signal.CHIP_SELECT;
import static pilotlight.api.transport.Signal.DC;
import static pilotlight.api.transport.Signal.RD;
import static pilotlight.api.transport.Signal.RESET;
import static pilotlight.api.transport.Signal.SHUTDOWN;
import static pilotlight.api.transport.Signal.WR;
import static pilotlight.simulator.Bench.COLOUR;
import static pilotlight.simulator.Bench.OLD;
import static pilotlight.simulator.Bench.WIDE;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;

class WiresTest {
  @ParameterizedTest
  @EnumSource
  void everyBusCarriesThePicture(Bus bus) throws IOException {
    Bench bench = new Bench(WIDE, bus, Map.of()).start().send("5C 0A05; 5C");

    assertThat(bench.lit()).containsExactly("1,0=AAAAAA", "3,0=555555");
    assertThat(bench.errors()).isEmpty();
  }

  @Test
  void nineBitWordsRunAcrossBytes() throws IOException {
    // 0 A0, 1 14, 1 11, then five times 0 5C.
    Bench bench = new Bench(WIDE, Bus.SPI_3WIRE, Map.of()).raw("50 45 22 25 C2 E1 70 B8 5C");
    assertThat(bench.panel.takeEvents()).containsExactly("A0 14 11", "5C", "5C", "5C", "5C", "5C");
    assertThat(bench.errors()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"57 40, 7", "57 00, 7", "50 45 22 20, 5"})
  void aPartialWordIsAnErrorEvenIfItsBitsAreZero(String message, int bits) throws IOException {
    assertThat(new Bench(WIDE, Bus.SPI_3WIRE, Map.of()).raw(message).errors())
        .containsExactly("chip select rose " + bits + " bits into a 9-bit word");
  }

  @Test
  void theOldChipWantsACommandBetweenItsPixelsAndTheRiseOfChipSelect() throws IOException {
    Bench bench = new Bench(OLD).start().data("FF").send("E3");
    assertThat(bench.errors()).isEmpty();

    assertThat(bench.set(DC, true).raw("FF").send("E3").errors())
        .containsExactly("chip select rose right after RAM data, before a NOP");
  }

  @Test
  void aChipThatIsHeldSelectedHearsItsNeighboursBytes() throws IOException {
    Simulator simulator = Simulator.withSharedWires(TimeSource.SYSTEM);
    Bench a = new Bench(simulator, onSpi("a", "spi0.0", Map.of(DC, "dc")));
    Bench b = new Bench(simulator, onSpi("b", "spi0.1", Map.of(DC, "dc")));

    a.port.transferAndHold(new byte[] {(byte) 0xA6}, 0, 1);
    b.send("A7");

    assertThat(a.panel.takeEvents()).containsExactly("A6", "A7");
  }

  @Test
  void aParallelWriteNeedsSettledLinesAndNoRead() throws IOException {
    Bench bench = new Bench(WIDE, Bus.PARALLEL_8080, Map.of(RD, "rd")).set(WR, false);

    bench.port.set(0xFF | WR.mask(), 0xAE | WR.mask());
    bench.set(RD, false);

    assertThat(bench.errors())
        .containsExactly(
            "data or D/C changed together with the latching edge",
            "a read cycle makes the chip drive data lines that are outputs");
  }

  @Test
  void resetDarkensForgetsAndIsCounted() throws IOException {
    Bench bench = new Bench(WIDE, Bus.SPI, Map.of(RESET, "reset")).start();

    bench.set(RESET, false).send("AF").set(RESET, true);

    assertThat(bench.panel.isLit()).isFalse();
    assertThat(bench.panel.register(0xC1)).isEmpty();
    assertThat(bench.panel.history().resets()).isOne();
    assertThat(bench.panel.history().switchOffs()).isOne();
    assertThat(bench.errors()).containsExactly("a byte was sent while reset was low");
  }

  @Test
  void theGlassNeedsItsSupplyBeforeTheDisplayGoesOn() throws IOException {
    Bench bench = new Bench(WIDE, Bus.SPI, Map.of(SHUTDOWN, "shdn")).start();

    assertThat(bench.panel.isLit()).isFalse();
    assertThat(bench.errors())
        .singleElement()
        .asString()
        .contains("before the glass had its supply");
    assertThat(bench.set(SHUTDOWN, true).panel.isLit()).isTrue();
  }

  @Test
  void onSharedWiresEveryModuleThatIsSelectedListens() throws IOException {
    Simulator simulator = Simulator.withSharedWires(TimeSource.SYSTEM);
    Bench a = new Bench(simulator, onSpi("a", "spi0.0", Map.of(DC, "dc")));
    Bench b = new Bench(simulator, onSpi("b", "spi0.1", Map.of(DC, "dc", CHIP_SELECT, "cs")));

    a.send("C1 01");
    b.set(CHIP_SELECT, false).send("C1 02");
    a.send("C1 03");

    assertThat(a.panel.takeEvents()).containsExactly("C1 01", "C1 03");
    assertThat(b.panel.takeEvents()).containsExactly("C1 02", "C1 03");
  }

  @Test
  void otherwisePanelsMayCopyEachOthersSettings() throws IOException {
    Simulator simulator = new Simulator();
    Bench a = new Bench(simulator, onSpi("a", "spi0.0", Map.of(RESET, "reset"))).start();

    new Bench(simulator, onSpi("b", "spi0.0", Map.of(RESET, "reset"))).set(RESET, false);

    assertThat(a.panel.isLit()).isTrue();
  }

  @Test
  void aModuleOutlivesItsDriverButNotAChangeOfModel() throws IOException {
    List<String> published = new ArrayList<>();
    Simulator simulator = new Simulator(TimeSource.SYSTEM, false, m -> published.add(m.model()));
    new Bench(simulator, onSpi("a", "spi0.0", Map.of())).start().port.close();

    Bench again = new Bench(simulator, onSpi("a", "spi1.0", Map.of()));
    assertThat(again.panel.isLit()).isTrue();

    again.port.close();
    simulator.openDisplay(new DisplayWiring("a", OLD, Bus.SPI, null, Map.of()));
    assertThat(published).containsExactly(WIDE, OLD);
  }

  @Test
  void aModuleIsWiredUntilItsShutdown() throws IOException {
    Simulator simulator = new Simulator();
    Bench bench = new Bench(simulator, onSpi("a", "spi0.0", Map.of()));

    bench.port.park(new byte[0], Duration.ofHours(1), List.of());
    assertThat(bench.panel.isWired()).isTrue();

    simulator.close();
    assertThat(bench.panel.isWired()).isFalse();
  }

  @Test
  void aBusThatThePartLacksIsRefused() {
    assertThatIOException()
        .isThrownBy(() -> new Bench(OLD, Bus.SPI_3WIRE, Map.of()))
        .withMessage("bus: the NHD-2.7-12864UCY3 has no spi-3wire bus.");
    assertThatIOException().isThrownBy(() -> new Bench(COLOUR, Bus.PARALLEL_6800, Map.of()));
  }

  @Test
  void whatAnInjectedFaultCutsShortIsNoProtocolError() throws IOException {
    Simulator simulator = new Simulator();
    Bench bench = new Bench(simulator, onSpi("a", "spi0.0", Map.of()));
    simulator.faults("a").failCalls(1, 1);

    assertThatIOException().isThrownBy(() -> bench.send("A0 14 11"));

    assertThat(bench.start().errors()).isEmpty();
  }

  @Test
  void watchersHearOfChangesUntilTheyLeave() throws IOException {
    Bench bench = new Bench(WIDE).start();
    AtomicInteger told = new AtomicInteger();
    Registration watch = bench.panel.watch(told::incrementAndGet);

    bench.panel.brownOut();
    watch.close();
    bench.send("AF");

    assertThat(told).hasValue(1);
  }

  private static DisplayWiring onSpi(String panel, String device, Map<Signal, String> lines) {
    return new DisplayWiring(panel, WIDE, Bus.SPI, new DisplayWiring.Spi(device, 1, 0), lines);
  }
}
