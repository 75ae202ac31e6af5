package org.hingeworks.core.extensions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.KindFamily;

/** The installed kinds, built-in ones and plug-ins' alike. */
public final class Kinds {
  private final Map<Category, Map<String, Kind<?>>> kinds = new EnumMap<>(Category.class);

  /** The present name for each category and former name. */
  private final Map<String, String> renamed = new HashMap<>();

  private Kinds() {}

  /** Returns the kinds registered at the extension points. */
  public static Kinds installed() {
    return Installed.KINDS;
  }

  /** Returns the kinds of one category by name, in alphabetical order. */
  public Map<String, Kind<?>> of(Category category) {
    return Collections.unmodifiableMap(kinds.getOrDefault(category, Map.of()));
  }

  /** Returns the kind of a category that has a name, or that had it in an earlier release. */
  public Optional<Kind<?>> find(Category category, String name) {
    Map<String, Kind<?>> named = kinds.getOrDefault(category, Map.of());
    return Optional.ofNullable(
        named.get(named.containsKey(name) ? name : renamed.getOrDefault(category + name, "")));
  }

  private static Kinds load() {
    Map<Category, Map<String, List<Claim>>> claims = new EnumMap<>(Category.class);
    for (Category category : Category.values()) {
      if (category.hasKinds()) {
        for (Kind<?> kind : Extensions.create(category.extensionPoint(), Kind.class)) {
          claim(category, kind, claims);
        }
      }
    }
    Kinds loaded = new Kinds();
    claims.forEach(
        (category, named) ->
            named.forEach(
                (name, rivals) ->
                    winner(category, rivals)
                        .ifPresent(
                            kind ->
                                loaded
                                    .kinds
                                    .computeIfAbsent(category, any -> new TreeMap<>())
                                    .put(name, kind))));
    claims.forEach(
        (category, named) ->
            named.forEach(
                (name, rivals) ->
                    rivals.forEach(
                        claim ->
                            claim
                                .registered()
                                .formerNames()
                                .forEach(former -> loaded.renamed.put(category + former, name)))));
    return loaded;
  }

  /** A kind that wants a name, with the registered kind that it comes from. */
  private record Claim(Kind<?> kind, Kind<?> registered) {}

  private static void claim(
      Category home, Kind<?> registered, Map<Category, Map<String, List<Claim>>> claims) {
    try {
      String name = Objects.requireNonNull(registered.name());
      Objects.requireNonNull(registered.help());
      Objects.requireNonNull(registered.parameters());
      Map<Category, Kind<?>> all = new EnumMap<>(Category.class);
      if (registered instanceof KindFamily<?> family) {
        all.putAll(family.relatives());
      }
      all.put(home, registered);
      all.forEach(
          (category, kind) ->
              claims
                  .computeIfAbsent(category, any -> new TreeMap<>())
                  .computeIfAbsent(name, any -> new ArrayList<>())
                  .add(new Claim(kind, registered)));
    } catch (RuntimeException | LinkageError e) {
      PlugIns.noteFault(
          "The plug-in "
              + PlugIns.nameOf(registered.getClass())
              + " cannot describe a kind: "
              + e
              + ".");
    }
  }

  /**
   * Settles who has a name. A family gives way to a single kind, so that a plug-in keeps a name
   * which a later release spreads to its category. Otherwise a name with two claims goes to
   * neither, since a model could not say which it means.
   */
  private static Optional<Kind<?>> winner(Category category, List<Claim> rivals) {
    if (rivals.size() == 1) {
      return Optional.of(rivals.get(0).kind());
    }
    List<Claim> single =
        rivals.stream().filter(claim -> !(claim.registered() instanceof KindFamily)).toList();
    Optional<Kind<?>> winner =
        single.size() == 1 ? Optional.of(single.get(0).kind()) : Optional.empty();
    PlugIns.noteFault(
        rivals.stream()
                .sorted(Comparator.comparing(single::contains))
                .map(claim -> PlugIns.nameOf(claim.registered().getClass()))
                .collect(Collectors.joining(" and "))
            + " both define the "
            + category.word()
            + " kind "
            + rivals.get(0).kind().name()
            + (winner.isPresent() ? ", and the last one's is used." : ", so neither is used."));
    return winner;
  }

  /** Loads the kinds on first use. */
  private static final class Installed {
    static final Kinds KINDS = load();
  }
}
