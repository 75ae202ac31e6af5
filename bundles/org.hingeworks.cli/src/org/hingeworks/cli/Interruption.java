package org.hingeworks.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Lets Ctrl-C cancel a run, and holds the process until the run's files are finished. */
final class Interruption {
  private static final int PATIENCE_SECONDS = 30;
  private static volatile boolean requested;

  private Interruption() {}

  static boolean isRequested() {
    return requested;
  }

  /** Runs the command, and ends the process with its status. */
  static void exitWith(IntSupplier command) {
    CompletableFuture<Integer> status = new CompletableFuture<>();
    Runtime runtime = Runtime.getRuntime();
    runtime.addShutdownHook(
        new Thread(
            () -> {
              if (!status.isDone()) {
                requested = true;
                runtime.halt(
                    status
                        .completeOnTimeout(Main.FAULT, PATIENCE_SECONDS, TimeUnit.SECONDS)
                        .join());
              }
            }));
    try {
      status.complete(command.getAsInt());
    } finally {
      status.complete(Main.FAULT);
    }
    System.exit(status.join());
  }
}
