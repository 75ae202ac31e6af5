package org.hingeworks.dsl.ide.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.Location;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Nodes;
import org.hingeworks.dsl.ide.kinds.Signatures;
import org.hingeworks.model.frame.Branch;
import org.hingeworks.model.frame.LoopVariable;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.Reference;

/** The names that one document defines and uses. */
public final class Index {
  private final Document document;
  private final List<Occurrence> definitions = new ArrayList<>();
  private final Set<Symbol> defined = new HashSet<>();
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
      definitions.add(new Occurrence(symbol, place, true, object));
      defined.add(symbol);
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
    }
    return all;
  }

  private Optional<Occurrence> use(Reference reference, List<Occurrence> locals) {
    Optional<INode> node = Nodes.of(reference, "name");
    if (node.isEmpty() || reference.getName() == null) {
      return Optional.empty();
    }
    List<String> words = List.of(reference.getName().split("\\.", -1));
    String name = words.get(words.size() - 1);
    int start = node.get().getEndOffset() - name.length();
    List<Symbol> meanings = new ArrayList<>();
    Optional<Index> home = Optional.of(this);
    for (String prefix : words.subList(0, words.size() - 1)) {
      home = home.map(index -> index.isInstance(prefix) ? index : index.libraries.get(prefix));
    }
    if (home.isEmpty()) {
      return Optional.empty();
    }
    Index owner = home.get();
    for (Category category : Roles.of(reference, document.model())) {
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
        .filter(symbol -> meanings.size() == 1 || owner.defined.contains(symbol))
        .findFirst()
        .map(
            symbol ->
                new Occurrence(symbol, document.locate(start, name.length()), false, reference));
  }

  /** A name in an instance of a part is defined in that part. */
  private boolean isInstance(String prefix) {
    return defined.contains(new Symbol(document.path(), Category.PLACE, prefix, -1));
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
