package org.hingeworks.campaign;

import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;

/** Follows a campaign, from any thread, and can cancel it. */
public interface Watcher {
  /** Is told how many cases this start has finished, and how many are left at most. */
  default void progress(int done, int left) {}

  /** Returns words such as "12 of 40 cases, about 3 min left". Takes the time so far. */
  static String describe(int done, int left, double seconds) {
    double rest = seconds * left / done;
    String time =
        rest < 100
            ? Math.round(rest) + " s"
            : rest < 6000 ? Math.round(rest / 60) + " min" : Numbers.rounded(rest / 3600, 2) + " h";
    return done
        + " of "
        + Words.count(done + left, "case")
        + (done > 0 && left > 0 ? ", about " + time + " left" : "");
  }

  /** Is told of something that has happened, in a sentence. */
  default void note(String text) {}

  default boolean isCancelled() {
    return false;
  }
}
