package org.hingeworks.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.hingeworks.campaign.store.Case;
import org.hingeworks.campaign.store.Journal;
import org.hingeworks.core.extensions.PlugIns;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.text.Words;
import org.hingeworks.results.Outcome;
import org.hingeworks.results.OutputException;
import org.hingeworks.solver.Monitor;

/** Runs chains of cases on the threads of this process, and writes each case to the journal. */
public final class Runner {
  private final Plan plan;
  private final Journal journal;
  private final Watcher watcher;
  private final Monitor monitor =
      new Monitor() {
        @Override
        public boolean isCancelled() {
          return stopped || watcher.isCancelled();
        }
      };

  /** The variants that are in use. Chains come in the order of their variants. */
  private final NavigableMap<Integer, FutureTask<Variant>> variants = new TreeMap<>();

  private volatile boolean stopped;
  private int done;
  private int left;

  public Runner(Plan plan, Journal journal, Watcher watcher) {
    this.plan = plan;
    this.journal = journal;
    this.watcher = watcher;
  }

  /** Runs what the journal lacks of some chains. */
  public void run(List<Integer> chains, int threads) {
    left = chains.stream().mapToInt(index -> plan.lacking(index, journal)).sum();
    watcher.progress(0, left);
    Queue<Integer> queue = new ConcurrentLinkedQueue<>(chains);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletableFuture.allOf(
              IntStream.range(0, threads)
                  .mapToObj(i -> CompletableFuture.runAsync(() -> work(queue, threads), pool))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }

  private void work(Queue<Integer> queue, int threads) {
    try {
      while (!monitor.isCancelled()) {
        Integer index = queue.poll();
        if (index == null) {
          return;
        }
        climb(plan.chain(index), threads);
      }
    } catch (OutputException e) {
      stopped = true;
      throw e;
    }
  }

  private void climb(Plan.Chain chain, int threads) {
    List<Case> cases = plan.finished(chain, journal);
    Optional<FutureTask<Variant>> shared = Optional.empty();
    for (OptionalDouble level = chain.ladder().next(cases);
        level.isPresent();
        level = chain.ladder().next(cases)) {
      shared = shared.or(() -> Optional.of(variant(chain.variant(), threads)));
      String key = plan.key(chain, level.getAsDouble());
      Optional<Case> known = journal.find(key);
      Case result =
          known.isPresent()
              ? known.get()
              : attempt(shared.get(), chain.earthquake(), level.getAsDouble());
      if (monitor.isCancelled()) {
        return;
      }
      if (known.isEmpty()) {
        journal.add(key, result);
      }
      cases.add(result);
      count(chain.ladder().next(cases).isPresent() ? 1 : 1 + chain.ladder().runs() - cases.size());
    }
  }

  private synchronized void count(int settled) {
    left -= settled;
    watcher.progress(++done, left);
  }

  private synchronized FutureTask<Variant> variant(int index, int threads) {
    variants.headMap(index - threads).clear();
    return variants.computeIfAbsent(
        index, key -> new FutureTask<>(() -> new Variant(plan, index, monitor)));
  }

  /** The first thread that needs a variant prepares it, and the others wait. */
  private static Case attempt(FutureTask<Variant> variant, int earthquake, double level) {
    variant.run();
    try {
      return variant.get().run(earthquake, level);
    } catch (ExecutionException e) {
      return lost(level, Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException | RuntimeException | LinkageError | VirtualMachineError e) {
      return lost(level, e);
    }
  }

  private static Case lost(double level, Throwable fault) {
    return fault instanceof InputException input
        ? Case.without(
            level, Case.REFUSED, "Line " + input.source().location().line() + ": " + input.text())
        : Case.without(level, Case.FAILED, PlugIns.blame(fault).orElse(fault.toString()));
  }

  /** Runs a case of cases.csv again with all its results, into a run folder. */
  public static List<Outcome> open(
      Plan plan, Journal journal, int number, Path folder, Monitor monitor) {
    List<Summary.Row> rows = new Summary(plan, journal).rows();
    if (number < 1 || number > rows.size()) {
      throw new InputException(
          plan.study().source(),
          "There is no case "
              + number
              + ". The folder has "
              + Words.count(rows.size(), "case")
              + " of the model as it is now. Run the campaign first.");
    }
    Summary.Row row = rows.get(number - 1);
    return new Variant(plan, row.chain().variant(), new Monitor() {})
        .open(row.chain().earthquake(), row.result().level(), folder, monitor);
  }
}
