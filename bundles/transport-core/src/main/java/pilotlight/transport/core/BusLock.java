package pilotlight.transport.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The locks of all that one port may share, taken as one. Every port takes them in the same order,
 * so ports may overlap in any pattern without a deadlock.
 */
final class BusLock implements Lock {
  private final Part[] parts;

  /** The lock of one SPI controller or one bank of lines. Fair, so that no panel starves. */
  static final class Part extends ReentrantLock {
    private static final AtomicLong RANKS = new AtomicLong();

    private final long rank = RANKS.incrementAndGet();

    Part() {
      super(true);
    }
  }

  BusLock(Collection<Part> parts) {
    this.parts = parts.stream().sorted(Comparator.comparingLong(p -> p.rank)).toArray(Part[]::new);
  }

  boolean isHeld() {
    for (Part part : parts) {
      if (!part.isHeldByCurrentThread()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void lock() {
    for (Part part : parts) {
      part.lock();
    }
  }

  @Override
  public void lockInterruptibly() throws InterruptedException {
    boolean taken = false;
    while (!taken) {
      taken = tryLock(1, TimeUnit.DAYS);
    }
  }

  @Override
  public boolean tryLock() {
    int taken = 0;
    while (taken < parts.length && parts[taken].tryLock()) {
      taken++;
    }
    return keepIfAll(taken);
  }

  @Override
  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    long deadline = System.nanoTime() + unit.toNanos(time);
    int taken = 0;
    try {
      while (taken < parts.length
          && parts[taken].tryLock(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
        taken++;
      }
    } catch (InterruptedException e) {
      unlockFirst(taken);
      throw e;
    }
    return keepIfAll(taken);
  }

  @Override
  public void unlock() {
    unlockFirst(parts.length);
  }

  @Override
  public Condition newCondition() {
    throw new UnsupportedOperationException("A bus has no conditions.");
  }

  private boolean keepIfAll(int taken) {
    if (taken < parts.length) {
      unlockFirst(taken);
    }
    return taken == parts.length;
  }

  private void unlockFirst(int count) {
    for (int i = count - 1; i >= 0; i--) {
      parts[i].unlock();
    }
  }
}
