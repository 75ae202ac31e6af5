package org.hingeworks.core.extensions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.KindFamily;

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
        loaded.kinds.put(category, load(category));
      }
    }
    List<Kind<?>> registered = new ArrayList<>();
    loaded.kinds.values().forEach(named -> registered.addAll(named.values()));
    registered.forEach(loaded::addRelatives);
    return loaded;
  }

  private void addRelatives(Kind<?> kind) {
    try {
      if (kind instanceof KindFamily<?> family) {
        family
            .relatives()
            .forEach(
                (category, relative) ->
                    kinds
                        .computeIfAbsent(category, any -> new TreeMap<>())
                        .putIfAbsent(relative.name(), relative));
      }
    } catch (RuntimeException | LinkageError e) {
      noteIndescribable(kind, e);
    }
  }

  private static void noteIndescribable(Kind<?> kind, Throwable failure) {
    PlugIns.noteFault(
        "The plug-in "
            + PlugIns.nameOf(kind.getClass())
            + " cannot describe a kind: "
            + failure
            + ".");
  }

  /** A name that two kinds claim goes to neither, since a model could not say which it means. */
  private static Map<String, Kind<?>> load(Category category) {
    Map<String, Kind<?>> named = new TreeMap<>();
    List<String> clashes = new ArrayList<>();
    for (Kind<?> kind : Extensions.create(category.extensionPoint(), Kind.class)) {
      try {
        String name = Objects.requireNonNull(kind.name());
        Objects.requireNonNull(kind.help());
        Objects.requireNonNull(kind.parameters());
        Kind<?> other = named.put(name, kind);
        if (other != null) {
          clashes.add(name);
          PlugIns.noteFault(
              PlugIns.nameOf(other.getClass())
                  + " and "
                  + PlugIns.nameOf(kind.getClass())
                  + " both define the "
                  + category.word()
                  + " kind "
                  + name
                  + ", so neither is used.");
        }
      } catch (RuntimeException | LinkageError e) {
        noteIndescribable(kind, e);
      }
    }
    named.keySet().removeAll(clashes);
    return named;
  }

  /** Loads the kinds on first use. */
  private static final class Installed {
    static final Kinds KINDS = load();
  }
}
