package org.hingeworks.dsl.ide.document;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.dsl.text.Parsing;
import org.hingeworks.model.expansion.Libraries;
import org.hingeworks.model.frame.Import;
import org.hingeworks.model.frame.Model;

/** One version of a model's text. It is parsed when that is first needed. */
public final class Document {
  private final Path path;
  private final String text;
  private final Workspace workspace;
  private final int[] lineStarts;
  private @Nullable Model model;
  private @Nullable List<Token> code;

  public Document(Path path, String text, Workspace workspace) {
    this.path = path.toAbsolutePath().normalize();
    this.text = text;
    this.workspace = workspace;
    IntStream breaks =
        IntStream.range(0, text.length())
            .filter(
                i ->
                    text.charAt(i) == '\n'
                        || text.charAt(i) == '\r' && !text.startsWith("\n", i + 1));
    lineStarts = IntStream.concat(IntStream.of(0), breaks.map(i -> i + 1)).toArray();
  }

  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Returns the line end that the text uses. */
  public String lineEnd() {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }

  /** Returns where a place starts. One beyond its line or the text is brought back to the end. */
  public int offset(Location place) {
    int line = Math.max(1, place.line());
    if (line > lineStarts.length) {
      return text.length();
    }
    int last = line == lineStarts.length ? text.length() : lineStarts[line] - 1;
    return (int) Math.min(last, (long) lineStarts[line - 1] + Math.max(0, place.column() - 1));
  }

  public Location locate(int offset, int length) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Location(path.toString(), line + 1, offset - lineStarts[line] + 1, length);
  }

  public Location locate(INode node) {
    return locate(node.getOffset(), node.getLength());
  }

  /** Returns the text from the start of the line up to an offset. */
  public String lineBefore(int offset) {
    return text.substring(offset - locate(offset, 0).column() + 1, offset);
  }

  /** Returns whether the place is in this file. */
  public boolean holds(Location place) {
    try {
      return Path.of(place.file()).toAbsolutePath().normalize().equals(path);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Returns the tokens without the comments. */
  public synchronized List<Token> code() {
    List<Token> known = code;
    if (known == null) {
      known =
          Token.scan(text).stream().filter(token -> token.sort() != Token.Sort.COMMENT).toList();
      code = known;
    }
    return known;
  }

  /** Returns as much of the syntax tree as can be read. Any of its features may be unset. */
  public synchronized Model model() {
    Model known = model;
    if (known == null) {
      try {
        known = new FrameImporter().read(path, text, new Problems()).model();
      } catch (InputException e) {
        known = Parsing.of(text).model();
      }
      model = known;
    }
    return known;
  }

  /** Returns the objects of one class, in the order of the text. */
  public <T extends EObject> List<T> all(Class<T> type) {
    return EcoreUtil2.getAllContentsOfType(model(), type);
  }

  /** Returns the file that an import names, if it can be read. */
  public Optional<Document> imported(Import library) {
    try {
      return workspace.find(Libraries.find(library, path, Location.of(path.toString())));
    } catch (InputException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Returns the imported files that can be read, by prefix. */
  public Map<String, Document> libraries() {
    Map<String, Document> libraries = new LinkedHashMap<>();
    for (Import library : all(Import.class)) {
      imported(library).ifPresent(file -> libraries.put(Libraries.prefix(library), file));
    }
    return libraries;
  }

  /** Returns the folders in which an import by name is looked for. */
  public List<Path> importRoots() {
    Set<Path> roots = new LinkedHashSet<>(List.of(path.resolve("..").normalize()));
    new Problems()
        .attempt(() -> roots.addAll(Libraries.projects(path, Location.of(path.toString()))));
    return List.copyOf(roots);
  }

  /** Returns the files that could be imported, by the name that would import them. */
  public Map<String, Path> importable() {
    Map<String, Path> found = new LinkedHashMap<>();
    for (Path root : importRoots()) {
      for (Path file : Workspace.filesUnder(root, 3)) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '/');
        if (name.matches("([\\p{L}_][\\p{L}\\d_]*/)*[\\p{L}_][\\p{L}\\d_]*\\.frame")
            && !file.equals(path)
            && !found.containsValue(file)) {
          found.putIfAbsent(name.replaceFirst("\\.frame$", "").replace('/', '.'), file);
        }
      }
    }
    return found;
  }
}
