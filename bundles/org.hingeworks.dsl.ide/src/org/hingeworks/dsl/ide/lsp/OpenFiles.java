package org.hingeworks.dsl.ide.lsp;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.Location;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Workspace;
import org.hingeworks.model.files.ModelFiles;

/** The files that the client has open, and the folders of its workspace. */
final class OpenFiles implements Workspace {
  private static final int DEPTH = 8;
  private final Map<Path, String> texts = new ConcurrentHashMap<>();
  private final Map<Path, String> uris = new ConcurrentHashMap<>();
  private final Set<Path> folders = ConcurrentHashMap.newKeySet();

  /** A text that is no file yet counts as one in the working folder. */
  Path path(String uri) {
    Path path =
        uri.startsWith("file:")
            ? Path.of(URI.create(uri))
            : Path.of(uri.replaceAll("\\W", "_") + ".frame");
    Path whole = path.toAbsolutePath().normalize();
    uris.put(whole, uri);
    return whole;
  }

  /** Returns the client's own spelling, if it has named the file. */
  String uri(String file) {
    Path path = Path.of(file).toAbsolutePath().normalize();
    return uris.getOrDefault(path, path.toUri().toString());
  }

  void addFolder(String uri) {
    folders.add(path(uri));
  }

  void removeFolder(String uri) {
    folders.remove(path(uri));
  }

  void put(String uri, String text) {
    texts.put(path(uri), text);
  }

  void close(String uri) {
    texts.remove(path(uri));
  }

  Set<Path> open() {
    return Set.copyOf(texts.keySet());
  }

  Document document(String uri) {
    return read(path(uri), Location.of(uri));
  }

  @Override
  public Optional<String> openText(Path file) {
    return Optional.ofNullable(texts.get(file));
  }

  @Override
  public Collection<Path> models() {
    Set<Path> models = new TreeSet<>(texts.keySet());
    Set<Path> roots = new HashSet<>(folders);
    texts.forEach((file, text) -> roots.addAll(new Document(file, text, this).importRoots()));
    for (Path root : List.copyOf(roots)) {
      roots.addAll(neighbours(root));
    }
    for (Path root : roots) {
      Workspace.filesUnder(root, folders.contains(root) ? DEPTH : 3).stream()
          .filter(file -> ModelFiles.hasExtension(file, "frame"))
          .forEach(models::add);
    }
    return models;
  }

  /** The users of a project's libraries lie beside it. */
  private static List<Path> neighbours(Path folder) {
    File[] all =
        isProject(folder.toFile())
            ? folder.resolve("..").normalize().toFile().listFiles(OpenFiles::isProject)
            : null;
    return all == null ? List.of() : Stream.of(all).map(File::toPath).toList();
  }

  private static boolean isProject(@Nullable File folder) {
    return new File(folder, ".project").isFile();
  }
}
