package pilotlight.transport.core;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.transport.core.Board.Output;
import pilotlight.transport.core.Board.SpiAddress;

/**
 * Who holds which wire. A line is claimed by the first panel that needs it, and its bank is
 * released with the last. Thread-safe; it never waits for a bus lock.
 */
final class Ledger {
  private final Board board;
  private final List<Harness> harnesses = new ArrayList<>();
  private final List<Bank> banks = new ArrayList<>();
  private final Map<String, BusLock.Part> controllers = new HashMap<>();

  Ledger(Board board) {
    this.board = board;
  }

  synchronized Harness claim(Footprint footprint) throws IOException {
    for (Harness other : harnesses) {
      footprint.checkBeside(other.footprint());
    }
    DisplayWiring.Spi spi = footprint.wiring().spi();
    SpiAddress address = footprint.spi();
    // The device comes first: while it is missing, retries must leave the lines alone.
    Board.SpiDevice device = spi == null ? null : board.open(footprint.wiring().panel(), spi);
    try {
      Harness harness =
          new Harness(
              footprint,
              banksFor(footprint),
              device,
              address == null
                  ? null
                  : controllers.computeIfAbsent(address.controller(), c -> new BusLock.Part()));
      harnesses.add(harness);
      return harness;
    } catch (IOException | RuntimeException e) {
      if (device != null) {
        device.close();
      }
      releaseUnusedBanks();
      throw e;
    }
  }

  /** The caller holds the harness's lock. */
  synchronized void release(Harness harness) {
    harness.cut();
    harnesses.remove(harness);
    releaseUnusedBanks();
  }

  synchronized List<Harness> harnesses() {
    return List.copyOf(harnesses);
  }

  private List<Bank> banksFor(Footprint footprint) throws IOException {
    Map<String, List<Output>> unclaimed = new LinkedHashMap<>();
    footprint
        .lines()
        .forEach(
            (signal, line) -> {
              if (banks.stream().allMatch(bank -> bank.bitOf(line) == 0)) {
                unclaimed
                    .computeIfAbsent(line.chip(), chip -> new ArrayList<>())
                    .add(new Output(signal.setting(), line, signal.idlesHigh()));
              }
            });
    for (List<Output> outputs : unclaimed.values()) {
      banks.add(new Bank(board, footprint.wiring().panel(), outputs));
    }
    return banks.stream()
        .filter(bank -> footprint.lines().values().stream().anyMatch(l -> bank.bitOf(l) != 0))
        .toList();
  }

  private void releaseUnusedBanks() {
    for (Bank bank : List.copyOf(banks)) {
      if (harnesses.stream().noneMatch(harness -> harness.banks().contains(bank))) {
        banks.remove(bank);
        bank.release();
      }
    }
  }
}
