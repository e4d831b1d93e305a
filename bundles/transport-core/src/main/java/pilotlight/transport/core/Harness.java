package pilotlight.transport.core;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.Signal;
import pilotlight.transport.core.Board.SpiDevice;

/** The claimed wires of one display, which outlive the drivers that use them. */
final class Harness {
  /** Eight 9-bit words. A 3-wire message can end only where a word and a byte end together. */
  private static final int WORD_GROUP = 9;

  private final Footprint footprint;
  private final List<Bank> banks;
  private final Route[] routes;
  private final @Nullable SpiDevice spi;
  private final BusLock lock;

  /** Guarded by the lock. */
  private boolean cut;

  /** The signals that lie in one bank, and the bank's bit for each signal's ordinal. */
  private record Route(Bank bank, int signals, int[] bits) {
    static Route to(Bank bank, Footprint footprint) {
      int[] bits = new int[Signal.values().length];
      int signals = 0;
      for (var entry : footprint.lines().entrySet()) {
        int bit = bank.bitOf(entry.getValue());
        bits[entry.getKey().ordinal()] = bit;
        signals |= bit == 0 ? 0 : entry.getKey().mask();
      }
      return new Route(bank, signals, bits);
    }

    int translate(int mask) {
      int translated = 0;
      for (int rest = mask & signals; rest != 0; rest &= rest - 1) {
        translated |= bits[Integer.numberOfTrailingZeros(rest)];
      }
      return translated;
    }
  }

  Harness(
      Footprint footprint,
      List<Bank> banks,
      @Nullable SpiDevice spi,
      BusLock.@Nullable Part controller) {
    this.footprint = footprint;
    this.banks = List.copyOf(banks);
    this.routes = banks.stream().map(bank -> Route.to(bank, footprint)).toArray(Route[]::new);
    this.spi = spi;
    List<BusLock.Part> parts = new ArrayList<>(banks.stream().map(Bank::lock).toList());
    if (controller != null) {
      parts.add(controller);
    }
    this.lock = new BusLock(parts);
  }

  Footprint footprint() {
    return footprint;
  }

  List<Bank> banks() {
    return banks;
  }

  BusLock lock() {
    return lock;
  }

  int transferLimit() {
    return spi == null ? 0 : spi.limit();
  }

  void transfer(byte[] bytes, int offset, int length) throws IOException {
    transfer(bytes, offset, length, false);
  }

  void transfer(byte[] bytes, int offset, int length, boolean hold) throws IOException {
    checkUsable();
    if (spi == null) {
      throw new IllegalStateException("A parallel bus has no SPI device.");
    }
    int most = spi.limit();
    if (length > most && footprint.wiring().bus() == Bus.SPI_3WIRE) {
      most -= most % WORD_GROUP;
    }
    for (int sent = 0; sent < length; sent += most) {
      spi.send(bytes, offset + sent, Math.min(most, length - sent), hold);
    }
  }

  void set(int signals, int levels) throws IOException {
    checkUsable();
    for (Route route : routes) {
      if ((signals & route.signals()) != 0) {
        route.bank().drive(route.translate(signals), route.translate(levels));
      }
    }
  }

  /** Closes the SPI device, and fails all later calls. Needs the lock. */
  void cut() {
    if (!cut && spi != null) {
      spi.close();
    }
    cut = true;
  }

  private void checkUsable() throws IOException {
    if (!lock.isHeld()) {
      throw new IllegalStateException("The caller must hold the port's bus lock.");
    }
    if (cut) {
      throw new IOException("transport: the port is closed, because the transport has stopped.");
    }
  }
}
