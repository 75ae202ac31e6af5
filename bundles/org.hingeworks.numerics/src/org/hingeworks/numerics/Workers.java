package org.hingeworks.numerics;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Shares a loop among threads. Passes are independent, so results do not depend on who ran them.
 *
 * <p>Each thread has a lane of its own, every so many chunks, which keeps their data in its cache.
 * For the same reason each loop runs the other way than the last. Whoever is done takes from the
 * far end of other lanes, so the caller never waits for a helper to wake.
 */
public final class Workers implements AutoCloseable {
  private static final int CHUNK = 16;

  /** Shorter loops are not worth sharing. */
  private static final int LEAST_SHARED = 8 * CHUNK;

  /** Lanes lie this many entries apart, so that no two share a line of the cache. */
  private static final int SPACING = 16;

  private static final long SPIN_NANOS = 500_000;

  /**
   * Until then the compiler needs a core more than helpers do, and the code that it has not reached
   * counts its branches in memory that all threads would fight over.
   */
  private static final long WARM_NANOS = System.nanoTime() + 1_000_000_000;

  private final Thread[] helpers;
  private final boolean takesAllCores;

  /** For each lane: its first chunk that is left, and above that the end of those. */
  private final AtomicLongArray tickets;

  private final AtomicInteger unfinished = new AtomicInteger();
  private IntConsumer pass = i -> {};
  private int count;
  private int chunkSize;
  private int lanes;
  private volatile boolean forward;
  private boolean started;
  private volatile boolean closed;
  private volatile @Nullable Throwable failure;

  public Workers(int threads) {
    helpers = new Thread[threads - 1];
    tickets = new AtomicLongArray(SPACING * threads);
    takesAllCores = threads >= Runtime.getRuntime().availableProcessors();
    Arrays.setAll(helpers, i -> new Thread(() -> help(i + 1), "hingeworks-worker-" + i));
  }

  /** Runs the passes from 0 up to the count, and returns when all are done. */
  public void run(int passes, IntConsumer body) {
    run(passes, body, false);
  }

  /** Runs the passes of a loop on the workers. Slow passes are shared even if they are few. */
  public void run(int passes, IntConsumer body, boolean slow) {
    boolean shared =
        (slow || passes >= LEAST_SHARED) && (!takesAllCores || System.nanoTime() - WARM_NANOS > 0);
    share(passes, body, shared ? threads() : 1, shared && passes < LEAST_SHARED ? 1 : CHUNK);
  }

  public int threads() {
    return helpers.length + 1;
  }

  /** Runs one long pass for each thread. */
  public void runOneEach(IntConsumer body) {
    share(threads(), body, threads(), 1);
  }

  private void share(int passes, IntConsumer body, int threads, int size) {
    chunkSize = size;
    pass = body;
    count = passes;
    lanes = threads;
    forward = !forward;
    int chunks = (passes + size - 1) / size;
    unfinished.set(chunks);
    for (int lane = 0; lane < threads; lane++) {
      tickets.set(SPACING * lane, (long) ((chunks + threads - 1 - lane) / threads) << Integer.SIZE);
    }
    if (threads > 1) {
      wake();
    }
    while (unfinished.get() > 0) {
      if (!work(0)) {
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

  /** Runs chunks until none is left. Returns false if there was none. */
  private boolean work(int own) {
    int done = 0;
    for (int i = 0; i <= helpers.length; i++) {
      int lane = (own + i) % (helpers.length + 1);
      for (int chunk = take(lane, i == 0); chunk >= 0; chunk = take(lane, i == 0)) {
        runChunk(chunkSize * (lane + lanes * chunk));
        done++;
      }
    }
    if (done > 0) {
      unfinished.addAndGet(-done);
    }
    return done > 0;
  }

  /** Returns the number of a chunk within its lane, or -1. */
  private int take(int lane, boolean owns) {
    while (true) {
      long left = tickets.get(SPACING * lane);
      int front = (int) left;
      int back = (int) (left >>> Integer.SIZE);
      if (front >= back) {
        return -1;
      }
      boolean fromFront = forward == owns;
      if (tickets.compareAndSet(
          SPACING * lane, left, fromFront ? left + 1 : left - (1L << Integer.SIZE))) {
        return fromFront ? front : back - 1;
      }
    }
  }

  private void runChunk(int first) {
    try {
      for (int i = first; i < Math.min(count, first + chunkSize); i++) {
        pass.accept(i);
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  private void help(int lane) {
    long lastWork = System.nanoTime();
    while (!closed) {
      if (work(lane)) {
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
