package org.hingeworks.core.extensions;

import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** Tells which plug-in a failure came from, and which ones could not be loaded. */
public final class PlugIns {
  private static final String OWN = "org.hingeworks.";
  private static final Set<Class<?>> LOADED = new CopyOnWriteArraySet<>();
  private static final Set<String> FAULTS = new CopyOnWriteArraySet<>();

  private PlugIns() {}

  static void noteLoaded(Class<?> contribution) {
    if (!contribution.getName().startsWith(OWN)) {
      LOADED.add(contribution);
    }
  }

  /** Notes that a contribution is left out. The sentence names the plug-in and the reason. */
  public static void noteFault(String sentence) {
    FAULTS.add(sentence + " Update the plug-in, or remove it from dropins.");
  }

  /** Returns a message for each contribution that has been left out so far. */
  public static List<String> faults() {
    return List.copyOf(FAULTS);
  }

  /** Returns the name of the jar from which a class came. */
  public static String nameOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null ? type.getName() : jarName(String.valueOf(source.getLocation()));
  }

  static String jarName(String url) {
    return url.replaceFirst("!?/(plugin\\.xml)?$", "").replaceFirst(".*/", "").replace("%20", " ");
  }

  /** Returns a message that names the plug-in whose code was running, if any was. */
  public static Optional<String> blame(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      for (StackTraceElement frame : cause.getStackTrace()) {
        for (Class<?> contribution : LOADED) {
          if (sharesJar(contribution, frame.getClassName())) {
            return Optional.of(
                "The plug-in "
                    + nameOf(contribution)
                    + " failed in "
                    + frame.getFileName()
                    + ":"
                    + frame.getLineNumber()
                    + " with "
                    + cause
                    + ". Report this to its authors.");
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean sharesJar(Class<?> contribution, String className) {
    try {
      Class<?> type = Class.forName(className, false, contribution.getClassLoader());
      return !className.startsWith(OWN) && nameOf(type).equals(nameOf(contribution));
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }
}
