package org.hingeworks.dsl.ide.names;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.hingeworks.core.problems.Location;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Nodes;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Import;
import org.hingeworks.model.frame.PartDefinition;
import org.hingeworks.model.frame.RecordDefinition;
import org.hingeworks.model.frame.Reference;

/** Goes to definitions, and finds references. */
public final class Navigation {
  private Navigation() {}

  /** Returns where the name at an offset is defined, or the file that an import or record names. */
  public static Optional<Location> definition(Document document, int offset) {
    Index index = new Index(document);
    Optional<Occurrence> name = index.at(offset);
    if (name.isEmpty()) {
      return file(document, Nodes.at(document.model(), offset))
          .map(path -> new Location(path.toString(), 1, 1, 0));
    }
    List<Occurrence> family = index.definitionsOf(name.get().symbol());
    String written = indices(name.get().object());
    return family.stream()
        .filter(member -> indices(member.object()).equals(written))
        .findFirst()
        .or(() -> family.stream().findFirst())
        .map(Occurrence::place);
  }

  private static String indices(EObject object) {
    List<Expression> indices =
        object instanceof Reference reference
            ? reference.getIndices()
            : object instanceof Definition definition ? definition.getIndices() : List.of();
    return indices.stream()
        .map(index -> NodeModelUtils.getTokenText(Nodes.of(index)))
        .collect(Collectors.joining(","));
  }

  private static Optional<Path> file(Document document, EObject object) {
    if (object instanceof Import library) {
      return document.imported(library).map(Document::path);
    }
    if (object instanceof Reference reference && reference.getName() != null) {
      return Optional.ofNullable(document.libraries().get(reference.getName().split("\\.")[0]))
          .map(Document::path);
    }
    return object instanceof RecordDefinition record
        ? recordFile(document.path(), record).filter(Files::isRegularFile)
        : Optional.empty();
  }

  /** Returns the file that a record of a model names, if that is a possible name. */
  public static Optional<Path> recordFile(Path model, RecordDefinition record) {
    try {
      return Optional.ofNullable(record.getFile())
          .map(file -> ModelFiles.sibling(model, file).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Returns all that is written of the name at an offset, in the whole workspace. */
  public static List<Occurrence> references(Document document, int offset) {
    List<Occurrence> found = new ArrayList<>();
    new Index(document)
        .at(offset)
        .map(Occurrence::symbol)
        .ifPresent(
            symbol -> {
              for (Document user : possibleUsers(document, symbol)) {
                new Index(user)
                    .occurrences().stream()
                        .filter(each -> each.symbol().equals(symbol))
                        .sorted(Comparator.comparingInt(each -> user.offset(each.place())))
                        .forEach(found::add);
              }
            });
    return found;
  }

  /** Returns the symbol's own file, and those that hold its name and import that file. */
  static List<Document> possibleUsers(Document asker, Symbol symbol) {
    Set<Path> paths = new LinkedHashSet<>(List.of(symbol.file(), asker.path()));
    boolean ofPart =
        new Index(asker)
            .definitionsOf(symbol).stream()
                .anyMatch(definition -> definition.object().eContainer() instanceof PartDefinition);
    paths.addAll(symbol.local() < 0 || ofPart ? asker.workspace().models() : List.of());
    List<Document> users = new ArrayList<>();
    for (Path path : paths) {
      Optional<Document> user =
          path.equals(asker.path()) ? Optional.of(asker) : asker.workspace().find(path);
      user.filter(
              each ->
                  each.text().contains(symbol.name())
                      && reads(each, symbol.file(), new HashSet<>()))
          .ifPresent(users::add);
    }
    return users;
  }

  private static boolean reads(Document user, Path file, Set<Path> seen) {
    return user.path().equals(file)
        || seen.add(user.path())
            && user.libraries().values().stream().anyMatch(library -> reads(library, file, seen));
  }
}
