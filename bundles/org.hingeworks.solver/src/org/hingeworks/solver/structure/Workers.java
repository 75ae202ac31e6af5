package org.hingeworks.solver.structure;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Shares a loop among threads. The caller works from the front and its helpers from the back, so it
 * never waits for one to wake. Passes are independent, so results do not depend on who ran them.
 */
public final class Workers implements AutoCloseable {
  private static final int CHUNK = 16;

  /** Shorter loops are not worth sharing. */
  private static final int LEAST_SHARED = 8 * CHUNK;

  private static final long SPIN_NANOS = 500_000;

  private final Thread[] helpers;

  /** The next chunk at the front, and above it the end of those that are left. */
  private final AtomicLong tickets = new AtomicLong();

  private final AtomicInteger unfinished = new AtomicInteger();
  private IntConsumer pass = i -> {};
  private int count;
  private boolean started;
  private volatile boolean closed;
  private volatile @Nullable Throwable failure;

  public Workers(int threads) {
    helpers = new Thread[threads - 1];
    Arrays.setAll(helpers, i -> new Thread(this::help, "hingeworks-elements-" + i));
  }

  /** Runs the passes from 0 up to the count, and returns when all are done. */
  public void run(int passes, IntConsumer body) {
    pass = body;
    count = passes;
    int chunks = (passes + CHUNK - 1) / CHUNK;
    unfinished.set(chunks);
    tickets.set((long) chunks << Integer.SIZE);
    if (passes >= LEAST_SHARED) {
      wake();
    }
    while (unfinished.get() > 0) {
      if (!work(true)) {
        Thread.yield();
      }
    }
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  private void wake() {
    for (Thread helper : helpers) {
      if (!started) {
        helper.setDaemon(true);
        helper.start();
      }
      LockSupport.unpark(helper);
    }
    started = true;
  }

  /** Runs one chunk. Returns false if none is left. */
  private boolean work(boolean fromFront) {
    long left = tickets.get();
    int front = (int) left;
    int back = (int) (left >>> Integer.SIZE);
    if (front < back
        && tickets.compareAndSet(left, fromFront ? left + 1 : left - (1L << Integer.SIZE))) {
      int first = CHUNK * (fromFront ? front : back - 1);
      try {
        for (int i = first; i < Math.min(count, first + CHUNK); i++) {
          pass.accept(i);
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      unfinished.decrementAndGet();
    }
    return front < back;
  }

  private void help() {
    long lastWork = System.nanoTime();
    while (!closed) {
      if (work(false)) {
        lastWork = System.nanoTime();
      } else if (System.nanoTime() - lastWork < SPIN_NANOS) {
        Thread.yield();
      } else {
        LockSupport.park();
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    Arrays.stream(helpers).forEach(LockSupport::unpark);
  }
}
