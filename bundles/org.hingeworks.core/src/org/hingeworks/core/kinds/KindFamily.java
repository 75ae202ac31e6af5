package org.hingeworks.core.kinds;

import java.util.Map;

/**
 * A kind that is registered in one category, and is available in others too.
 *
 * @param <T> what the kind makes in the category of its registration
 */
public interface KindFamily<T> extends Kind<T> {
  /** Returns the kind as each other category has it. They all have its name. */
  Map<Category, Kind<?>> relatives();
}
