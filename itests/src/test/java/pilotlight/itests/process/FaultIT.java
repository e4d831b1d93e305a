package pilotlight.itests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pilotlight.foundation.text.Durations;
import pilotlight.itests.process.Faults.Kind;
import pilotlight.itests.rig.Product;

/**
 * Rounds of every fault, in seeded order, for {@code -Dfaults.duration}. A restart would hide a
 * leak, so faults that cause one stop after the first third, and what the process holds is watched
 * from then on.
 */
class FaultIT {
  private static final long SEED = Long.getLong("faults.seed", 1);
  private static final Duration DURATION =
      Durations.parse(System.getProperty("faults.duration", "1m")).orElseThrow();

  private final Random random = new Random(SEED);
  private final Map<Kind, Integer> survived = new EnumMap<>(Kind.class);
  private Gateway gateway;
  private Faults faults;

  private record Holdings(long threads, long descriptors, long heapKiB, long residentKiB) {
    static Holdings of(Product product) throws Exception {
      long heap = product.liveHeap() / 1024;
      return new Holdings(
          product.figure("Threads"), product.descriptors(), heap, product.figure("VmRSS"));
    }
  }

  @Test
  void afterEachFaultTheGlassShowsTheNewestValueAndNothingGrows() throws Exception {
    try (Gateway started = new Gateway("faults")) {
      faults = new Faults(started, random);
      gateway = started.start().showMeter();
      long start = System.nanoTime();
      do {
        round(true, () -> {});
      } while (System.nanoTime() - start < DURATION.toNanos() / 3);

      round(false, () -> {});
      Holdings first = Holdings.of(gateway.product);
      do {
        round(false, () -> holdsNoMoreThan(first));
      } while (System.nanoTime() - start < DURATION.toNanos());
      Holdings last = Holdings.of(gateway.product);

      System.out.printf("Seed %d survived %s%nfrom %s%nto   %s%n", SEED, survived, first, last);
      assertThat(last.heapKiB()).isLessThan(first.heapKiB() + 2048);
      assertThat(last.residentKiB()).isLessThan(first.residentKiB() * 5 / 4);
      assertThat(gateway.plant.texts("plant/command")).as("phantom presses").isEmpty();
      assertThat(gateway.product.log()).doesNotContain("set aside");
      gateway.pressGo();
      eventually(() -> assertThat(gateway.plant.texts("plant/command")).containsExactly("go"));
    }
  }

  private void round(boolean withRestarts, Runnable afterEach) throws Exception {
    List<Kind> kinds = new ArrayList<>(List.of(Kind.values()));
    kinds.removeIf(kind -> kind.restarts() && !withRestarts);
    if (withRestarts && DURATION.toSeconds() <= 60) {
      // The others have their turn in each of the rounds that follow.
      kinds.removeIf(kind -> kind.isSlow() || !kind.restarts());
    }
    Collections.shuffle(kinds, random);
    for (Kind kind : kinds) {
      try {
        faults.inflict(kind);
        gateway.awaitNewestValue();
        gateway.awaitHealth();
        afterEach.run();
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError(
            "seed %d, %s after %s; see %s".formatted(SEED, kind, survived, gateway.site.root()),
            failure);
      }
      survived.merge(kind, 1, Integer::sum);
    }
  }

  private void holdsNoMoreThan(Holdings first) {
    eventually(
        () -> {
          assertThat(gateway.product.figure("Threads")).isLessThanOrEqualTo(first.threads() + 3);
          assertThat(gateway.product.descriptors()).isLessThanOrEqualTo(first.descriptors() + 5);
        });
  }
}
