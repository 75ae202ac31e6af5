package org.hingeworks.core.kinds;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import org.hingeworks.core.extensions.Extensions;

/** The installed kinds, built-in ones and plug-ins' alike. */
public final class Kinds {
  private final Map<Category, Map<String, Kind<?>>> kinds = new EnumMap<>(Category.class);

  private Kinds() {}

  /** Returns the kinds registered at the extension points. */
  public static Kinds installed() {
    return Installed.KINDS;
  }

  /** Returns the kinds of one category by name, in alphabetical order. */
  public Map<String, Kind<?>> of(Category category) {
    return Collections.unmodifiableMap(kinds.getOrDefault(category, Map.of()));
  }

  private static Kinds load() {
    Kinds loaded = new Kinds();
    for (Category category : Category.values()) {
      if (category.hasKinds()) {
        Map<String, Kind<?>> named = new TreeMap<>();
        for (Object extension : Extensions.create(category.extensionPoint(), Object.class)) {
          Kind<?> kind = (Kind<?>) extension;
          if (named.put(kind.name(), kind) != null) {
            throw new IllegalStateException(
                "Two plug-ins define the " + category.word() + " kind " + kind.name());
          }
        }
        loaded.kinds.put(category, named);
      }
    }
    return loaded;
  }

  /** Loads the kinds on first use. */
  private static final class Installed {
    static final Kinds KINDS = load();
  }
}
