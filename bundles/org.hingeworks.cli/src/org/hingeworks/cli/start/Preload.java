package org.hingeworks.cli.start;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.dsl.text.Parsing;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.results.RunWriter;

/**
 * Loads on a second core what a command is about to need. Two threads that initialize EMF at once
 * could lock each other out, so the command leaves EMF alone until {@link #finish} returns.
 */
public final class Preload {
  private final CountDownLatch language = new CountDownLatch(1);
  private final List<String> arguments;

  private Preload(List<String> arguments) {
    this.arguments = arguments;
  }

  /** Also keeps the start cache, from which it loads, from being removed. */
  public static Preload start(List<String> arguments) {
    String cache = System.getProperty(CacheUse.PROPERTY);
    if (cache != null) {
      CacheUse.hold(Path.of(cache));
    }
    Preload preload = new Preload(arguments);
    if (preload.opensModel()) {
      Thread thread = new Thread(preload::load, "hingeworks-preload");
      thread.setDaemon(true);
      // Whatever fails here fails again in the command, which reports it.
      thread.setUncaughtExceptionHandler((failed, fault) -> {});
      thread.start();
    }
    return preload;
  }

  private boolean opensModel() {
    return arguments.size() > 1 && List.of("run", "check").contains(arguments.get(0));
  }

  private void load() {
    try {
      FramePackage.eINSTANCE.getNsURI();
      DomainPackage.eINSTANCE.getNsURI();
      if (String.join(" ", arguments).contains(".frame")) {
        Parsing.loadGrammar();
      }
    } finally {
      language.countDown();
    }
    if (arguments.get(0).equals("run")) {
      RunWriter.loadLibraries();
    }
  }

  /** Does the caller's share, and waits until models can be opened. */
  public void finish() {
    if (opensModel()) {
      Kinds.installed();
      try {
        language.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
