package org.hingeworks.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.text.FrameImporter;

/** Checks the open files on a thread of its own, and tells the client. */
final class Diagnostics {
  private final OpenFiles files;
  private final LanguageClient client;
  private final Executor thread = Executors.newSingleThreadExecutor();
  private final Set<Path> waiting = ConcurrentHashMap.newKeySet();

  Diagnostics(OpenFiles files, LanguageClient client) {
    this.files = files;
    this.client = client;
  }

  /** Any open file may import the one that changed, so all are checked, that one first. */
  void changed(String uri) {
    Stream.concat(Stream.of(files.path(uri)), files.open().stream())
        .distinct()
        .forEach(
            file -> {
              if (waiting.add(file)) {
                thread.execute(() -> check(file));
              }
            });
  }

  private void check(Path file) {
    waiting.remove(file);
    Optional<String> text =
        files.openText(file).filter(open -> new FrameImporter().recognises(file, open));
    if (text.isEmpty()) {
      client.publishDiagnostics(
          new PublishDiagnosticsParams(files.uri(file.toString()), List.of()));
      return;
    }
    Checked quick = Checked.of(new Document(file, text.get(), files));
    Checked full = waiting.contains(file) ? quick : quick.withStructure();
    List<org.eclipse.lsp4j.Diagnostic> found =
        full.marks().stream()
            .map(problem -> Protocol.diagnostic(full.document(), problem))
            .toList();
    if (!waiting.contains(file)) {
      client.publishDiagnostics(new PublishDiagnosticsParams(files.uri(file.toString()), found));
    }
  }
}
