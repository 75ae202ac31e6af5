package org.hingeworks.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.hingeworks.dsl.ide.lsp.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A client talks to the server, which is a process of its own, on standard input and output. */
@NonNullByDefault({})
class LanguageServerTest {
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

  @Test
  @Timeout(120)
  void servesAnEditor() throws IOException, InterruptedException, ExecutionException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Server.class.getName(),
                "--stdio")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      Launcher<LanguageServer> launcher =
          LSPLauncher.createClientLauncher(
              client(), process.getInputStream(), process.getOutputStream());
      launcher.startListening();
      LanguageServer server = launcher.getRemoteProxy();
      InitializeParams start = new InitializeParams();
      start.setCapabilities(new ClientCapabilities());
      assertTrue(server.initialize(start).get().getCapabilities().getHoverProvider().getLeft());
      edit(server.getTextDocumentService());
      server.shutdown().get();
      server.exit();
      assertEquals(0, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
  }

  private void edit(TextDocumentService service) throws InterruptedException, ExecutionException {
    Path folder = Desk.empty().with("Steels.frame", Desk.LIBRARY).folder();
    String uri = folder.resolve("my model.frame").toUri().toString();
    String library = folder.resolve("Steels.frame").toUri().toString();
    String text =
        "import Steels\nsection P round { diameter 3 kN  material Steels.Mild }\nparam  a=1\n";
    TextDocumentIdentifier file = new TextDocumentIdentifier(uri);
    service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "frame", 1, text)));
    assertEquals(
        List.of(range(1, 27, 31)),
        published.take().getDiagnostics().stream().map(found -> found.getRange()).toList());

    assertEquals(
        "Change the unit to mm",
        service
            .codeAction(
                new CodeActionParams(file, range(1, 28, 28), new CodeActionContext(List.of())))
            .get()
            .get(0)
            .getRight()
            .getTitle());
    assertEquals(
        List.of("mm", "m"),
        service.completion(new CompletionParams(file, new Position(1, 29))).get().getLeft().stream()
            .map(CompletionItem::getLabel)
            .filter(label -> label.matches("mm|m|kN"))
            .toList());
    assertTrue(
        service
            .hover(new HoverParams(file, new Position(1, 20)))
            .get()
            .getContents()
            .getRight()
            .getValue()
            .contains("Outer diameter"));
    Position mild = new Position(1, 51);
    assertEquals(
        List.of(new org.eclipse.lsp4j.Location(library, range(1, 9, 13))),
        service.definition(new DefinitionParams(file, mild)).get().getLeft());
    assertEquals(
        2,
        service
            .references(new ReferenceParams(file, mild, new ReferenceContext(true)))
            .get()
            .size());
    assertEquals(
        Map.of(
            library,
            List.of(new TextEdit(range(1, 9, 13), "Soft")),
            uri,
            List.of(new TextEdit(range(1, 49, 53), "Soft"))),
        service.rename(new RenameParams(file, mild, "Soft")).get().getChanges());
    assertThrows(
        ExecutionException.class, () -> service.rename(new RenameParams(file, mild, "for")).get());
    assertEquals(
        List.of(new TextEdit(range(2, 8, 8), " "), new TextEdit(range(2, 9, 9), " ")),
        service
            .formatting(new DocumentFormattingParams(file, new FormattingOptions(2, true)))
            .get());

    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(uri, 2),
            List.of(new TextDocumentContentChangeEvent(text.replace("kN", "cm")))));
    assertEquals(List.of(), published.take().getDiagnostics());
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  private LanguageClient client() {
    return new LanguageClient() {
      @Override
      public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
      }

      @Override
      public void telemetryEvent(Object event) {}

      @Override
      public void showMessage(MessageParams message) {}

      @Override
      public void logMessage(MessageParams message) {}

      @Override
      public CompletableFuture<MessageActionItem> showMessageRequest(
          ShowMessageRequestParams request) {
        return new CompletableFuture<>();
      }
    };
  }
}
