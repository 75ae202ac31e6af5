package org.hingeworks.dsl.ide.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.INode;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.Location;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Nodes;
import org.hingeworks.dsl.ide.kinds.Signatures;
import org.hingeworks.model.expansion.MappedBlock;
import org.hingeworks.model.frame.Branch;
import org.hingeworks.model.frame.LoopVariable;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.PartDefinition;
import org.hingeworks.model.frame.PlaceDefinition;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Setting;

/** The names that one document defines and uses. */
public final class Index {
  private final Document document;
  private final List<Occurrence> definitions = new ArrayList<>();
  private final Map<Symbol, Occurrence> defined = new HashMap<>();
  private final Map<String, Index> libraries = new LinkedHashMap<>();

  public Index(Document document) {
    this(document, Set.of());
  }

  private Index(Document document, Set<Path> importers) {
    this.document = document;
    document.model().eAllContents().forEachRemaining(this::define);
    Set<Path> chain = new HashSet<>(importers);
    chain.add(document.path());
    document
        .libraries()
        .forEach(
            (prefix, library) -> {
              if (!chain.contains(library.path())) {
                libraries.put(prefix, new Index(library, chain));
              }
            });
  }

  private void define(EObject object) {
    Optional<Category> category =
        object instanceof LoopVariable
            ? Optional.of(Category.PARAMETER)
            : Signatures.category(object);
    Optional<INode> name = category.flatMap(known -> Nodes.of(object, "name"));
    if (name.isPresent()) {
      Location place = document.locate(name.get());
      int start = name.get().getOffset();
      boolean local =
          category.get() == Category.PARAMETER && !(object.eContainer() instanceof Model);
      Symbol symbol =
          new Symbol(
              document.path(),
              category.get(),
              document.text().substring(start, start + place.length()),
              local ? start : -1);
      Occurrence definition = new Occurrence(symbol, place, true, object);
      definitions.add(definition);
      defined.putIfAbsent(symbol, definition);
    }
  }

  public List<Occurrence> definitions() {
    return definitions;
  }

  /** Returns the definitions that can be used at an offset, by the name to write there. */
  public Map<String, Occurrence> visible(Category category, int offset) {
    Map<String, Occurrence> visible = new LinkedHashMap<>();
    for (Occurrence definition : definitions) {
      if (definition.symbol().category() == category && reaches(definition, offset)) {
        visible.putIfAbsent(definition.symbol().name(), definition);
      }
    }
    for (Occurrence mesh : definitions) {
      if (mesh.symbol().category() == Category.MESH && MappedBlock.NAMES.containsKey(category)) {
        visible.putIfAbsent(mesh.symbol().name() + "." + MappedBlock.NAMES.get(category), mesh);
      }
    }
    libraries.forEach(
        (prefix, library) ->
            library
                .visible(category, -1)
                .forEach((name, definition) -> visible.put(prefix + "." + name, definition)));
    return visible;
  }

  /** A local name holds from the end of its definition to the closing brace. */
  private boolean reaches(Occurrence definition, int offset) {
    if (definition.symbol().local() < 0) {
      return true;
    }
    EObject object = definition.object();
    int end = Nodes.of(object.eContainer()).getEndOffset();
    if (object.eContainer() instanceof Branch branch
        && branch.getBody().contains(object)
        && !branch.getOtherwise().isEmpty()) {
      end = Nodes.of(branch.getOtherwise().get(0)).getOffset();
    }
    return offset >= Nodes.of(object).getEndOffset() && offset < end;
  }

  /** Returns the definitions and all uses, also those of names that nothing defines. */
  public List<Occurrence> occurrences() {
    List<Occurrence> all = new ArrayList<>(definitions);
    List<Occurrence> locals = definitions.stream().filter(d -> d.symbol().local() >= 0).toList();
    for (Reference reference : document.all(Reference.class)) {
      use(reference, locals).ifPresent(all::add);
      all.addAll(instances(reference));
    }
    document.all(PlaceDefinition.class).forEach(place -> all.addAll(settings(place)));
    return all;
  }

  /** Returns the instances that a reference leads through. */
  private List<Occurrence> instances(Reference reference) {
    List<Occurrence> found = new ArrayList<>();
    Optional<INode> node = Nodes.of(reference, "name");
    List<String> words = words(reference);
    for (int i = 0; node.isPresent() && i < words.size() - 1; i++) {
      String word = words.get(i);
      int start = node.get().getOffset() + String.join("", words.subList(0, i)).length() + i;
      home(words.subList(0, i))
          .flatMap(index -> index.prefix(word))
          .filter(place -> document.text().startsWith(word, start))
          .ifPresent(
              place ->
                  found.add(
                      new Occurrence(
                          place.symbol(),
                          document.locate(start, word.length()),
                          false,
                          reference)));
    }
    return found;
  }

  /** A setting of an instance names a parameter of its part. */
  private List<Occurrence> settings(PlaceDefinition place) {
    List<Occurrence> found = new ArrayList<>();
    for (Occurrence parameter : parameters(place)) {
      for (Setting setting : place.getSettings()) {
        Nodes.of(setting, "name")
            .filter(name -> parameter.symbol().name().equals(setting.getName()))
            .ifPresent(
                name ->
                    found.add(
                        new Occurrence(parameter.symbol(), document.locate(name), false, setting)));
      }
    }
    return found;
  }

  /** Returns the definitions of the parameters that an instance may set. */
  public List<Occurrence> parameters(PlaceDefinition place) {
    List<String> words = words(place.getPart());
    return homeOf(words).stream()
        .flatMap(index -> index.definitions.stream())
        .filter(
            each ->
                each.symbol().category() == Category.PARAMETER
                    && each.object().eContainer() instanceof PartDefinition part
                    && words.get(words.size() - 1).equals(part.getName()))
        .toList();
  }

  private static List<String> words(@Nullable Reference reference) {
    return List.of(
        (reference == null || reference.getName() == null ? "" : reference.getName())
            .split("\\.", -1));
  }

  /** Returns the file that defines the last word of a name. */
  private Optional<Index> homeOf(List<String> words) {
    return home(words.subList(0, words.size() - 1));
  }

  /** Follows prefixes. Each is a library, or an instance, which leads to the file of its part. */
  private Optional<Index> home(List<String> prefixes) {
    Optional<Index> home = Optional.of(this);
    for (String prefix : prefixes) {
      home = home.flatMap(index -> index.enter(prefix));
    }
    return home;
  }

  private Optional<Occurrence> prefix(String word) {
    return Category.PREFIXES.stream().flatMap(sort -> find(sort, word).stream()).findFirst();
  }

  /** A joint leads to the nodes that it is named after, and a mesh to no written name. */
  private Optional<Index> enter(String prefix) {
    if (find(Category.JOINT, prefix).isPresent()) {
      return Optional.of(this);
    }
    List<String> way =
        find(Category.PLACE, prefix)
            .map(place -> words(((PlaceDefinition) place.object()).getPart()))
            .orElse(List.of(prefix, ""));
    Optional<Index> home = Optional.of(this);
    for (String library : way.subList(0, way.size() - 1)) {
      home = home.map(index -> index.libraries.get(library));
    }
    return home;
  }

  private Optional<Occurrence> find(Category category, String name) {
    return Optional.ofNullable(defined.get(new Symbol(document.path(), category, name, -1)));
  }

  private Optional<Occurrence> use(Reference reference, List<Occurrence> locals) {
    Optional<INode> node = Nodes.of(reference, "name");
    if (node.isEmpty() || reference.getName() == null) {
      return Optional.empty();
    }
    List<String> words = words(reference);
    String name = words.get(words.size() - 1);
    int start = node.get().getEndOffset() - name.length();
    List<Symbol> meanings = new ArrayList<>();
    Optional<Index> home = homeOf(words);
    if (home.isEmpty()) {
      return Optional.empty();
    }
    Index owner = home.get();
    for (Category category :
        throughJoint(words) ? List.of(Category.NODE) : NameSorts.of(reference, document.model())) {
      Symbol global = new Symbol(owner.document.path(), category, name, -1);
      meanings.add(
          locals.stream()
              .filter(
                  local ->
                      owner == this
                          && category == Category.PARAMETER
                          && local.symbol().name().equals(name)
                          && reaches(local, start))
              .map(Occurrence::symbol)
              .findFirst()
              .orElse(global));
    }
    return meanings.stream()
        .filter(symbol -> meanings.size() == 1 || owner.defined.containsKey(symbol))
        .findFirst()
        .map(
            symbol ->
                new Occurrence(symbol, document.locate(start, name.length()), false, reference));
  }

  private boolean throughJoint(List<String> words) {
    return IntStream.range(0, words.size() - 1)
        .anyMatch(
            i ->
                home(words.subList(0, i))
                    .flatMap(index -> index.find(Category.JOINT, words.get(i)))
                    .isPresent());
  }

  /** Returns the name at an offset, or just before it. */
  public Optional<Occurrence> at(int offset) {
    return occurrences().stream()
        .filter(
            found -> {
              int start = document.offset(found.place());
              return start <= offset && offset <= start + found.place().length();
            })
        .findFirst();
  }

  /** Returns where a symbol of this file or of a library is defined. */
  public List<Occurrence> definitionsOf(Symbol symbol) {
    if (symbol.file().equals(document.path())) {
      return definitions.stream().filter(found -> found.symbol().equals(symbol)).toList();
    }
    return libraries.values().stream()
        .map(library -> library.definitionsOf(symbol))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
