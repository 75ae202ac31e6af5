package org.hingeworks.scenes.api;

import java.util.Optional;

/** A chart of a plug-in's own, registered at {@code org.hingeworks.scenes.views}. */
public interface ResultView {
  /** Returns the name of the view, for its tab and its menu item. */
  String title();

  /**
   * Returns the chart, or nothing if the analysis lacks what the view shows. It is not called on
   * the thread of the window, and may take its time.
   *
   * @param step the current one, from 0 to the last
   * @param member the name of the selected member, if there is one
   */
  Optional<Chart> chart(Results results, int step, Optional<String> member);
}
