package org.hingeworks.model.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.model.ModelFile;

/** What all the expressions of one file share: its units, parameters and libraries. */
public final class FileContext {
  private final ModelFile file;
  private final Optional<UnitSystem> units;
  private final Map<String, Supplier<Value>> definitions = new LinkedHashMap<>();
  private final Map<String, Value> values = new HashMap<>();
  private final Set<String> started = new HashSet<>();
  private final Set<String> failed = new HashSet<>();
  private final Map<String, FileContext> libraries = new HashMap<>();
  private final Set<String> lostWords;
  private final List<ModelFile> tables = new ArrayList<>();
  private final Limits limits = new Limits();

  public FileContext(ModelFile file, Optional<UnitSystem> units) {
    this.file = file;
    this.units = units;
    lostWords = new HashSet<>(file.lostWords());
  }

  public ModelFile file() {
    return file;
  }

  /** Returns the live list of the tables whose rows count as statements of this file. */
  public List<ModelFile> tables() {
    return tables;
  }

  public Limits limits() {
    return limits;
  }

  /** Returns where an object was written, in this file or in one of its tables. */
  public Location locate(EObject object, @Nullable EStructuralFeature feature) {
    EObject root = EcoreUtil.getRootContainer(object);
    return tables.stream()
        .filter(table -> table.model() == root)
        .findFirst()
        .orElse(file)
        .locate(object, feature);
  }

  public Optional<UnitSystem> units() {
    return units;
  }

  /** Returns the live map of imported files, by prefix. */
  public Map<String, FileContext> libraries() {
    return libraries;
  }

  /** Returns the live set of names whose own fault has been reported. */
  public Set<String> lostWords() {
    return lostWords;
  }

  /** Returns the error for an unknown name, unless that follows from an earlier error. */
  public InputException unknown(String name, InputException error) {
    String first = name.split("[.\\[]")[0];
    FileContext library = libraries.get(first);
    boolean lost = lostWords.contains(first) || library != null && !library.lostWords.isEmpty();
    return lost ? InputException.consequence() : error;
  }

  public Set<String> parameterNames() {
    return definitions.keySet();
  }

  /** Adds a parameter, which is worked out when it is first used. */
  public void define(String name, Supplier<Value> definition) {
    definitions.put(name, definition);
  }

  /** Returns a parameter of this file or, under a prefix, of a library. */
  public Optional<Value> parameter(String name, Source use) {
    int dot = name.indexOf('.');
    FileContext library = dot < 0 ? null : libraries.get(name.substring(0, dot));
    if (library != null) {
      return library.parameter(name.substring(dot + 1), use).map(v -> imported(v, library, use));
    }
    Supplier<Value> definition = definitions.get(name);
    if (definition != null && !values.containsKey(name)) {
      evaluate(name, definition, use);
    }
    return Optional.ofNullable(values.get(name));
  }

  private void evaluate(String name, Supplier<Value> definition, Source use) {
    if (failed.contains(name)) {
      throw InputException.consequence();
    }
    if (!started.add(name)) {
      throw new InputException(use, name + " is defined by itself. Give it a value of its own.");
    }
    try {
      values.put(name, definition.get());
    } catch (InputException e) {
      failed.add(name);
      throw e;
    }
  }

  private Value imported(Value value, FileContext library, Source use) {
    if (value instanceof Value.Items list) {
      limits.keep(list.items().size(), use);
      list.items().forEach(item -> imported(item, library, use));
    }
    if (value instanceof Value.Scalar scalar
        && scalar.isBare()
        && library.units.isPresent()
        && !library.units.equals(units)) {
      throw new InputException(
          use, "this is a bare number from a file with other units. Give it a unit there.");
    }
    return value;
  }
}
