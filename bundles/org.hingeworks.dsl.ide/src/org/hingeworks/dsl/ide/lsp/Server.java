package org.hingeworks.dsl.ide.lsp;

import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** hinge lsp: serves one client on standard input and output. */
@NonNullByDefault({})
public final class Server implements LanguageServer, WorkspaceService {
  private final OpenFiles files = new OpenFiles();
  private Diagnostics diagnostics;
  private final Documents documents = new Documents(files, uri -> diagnostics.changed(uri));
  private volatile boolean shutDown;

  private Server() {}

  /** Clients commonly pass --stdio, which asks for what is done anyway. */
  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    if (!List.of("--stdio").containsAll(List.of(arguments))) {
      System.err.println(
          "Usage: hinge lsp [--stdio]\nServes an editor by the Language Server Protocol.");
      System.exit(List.of("-h", "--help").contains(arguments[0]) ? 0 : 2);
    }
    PrintStream channel = System.out;
    // What a plug-in prints must not get into the protocol.
    System.setOut(System.err);
    Server server = new Server();
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, System.in, channel);
    server.diagnostics = new Diagnostics(server.files, launcher.getRemoteProxy());
    launcher.startListening().get();
    server.exit();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Optional.ofNullable(params.getWorkspaceFolders())
        .ifPresent(all -> all.forEach(folder -> files.addFolder(folder.getUri())));
    documents.allowSnippets(
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false));
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(TextDocumentSyncKind.Full);
    can.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"")));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setRenameProvider(true);
    can.setDocumentFormattingProvider(true);
    can.setCodeActionProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setFoldingRangeProvider(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    can.setWorkspace(new WorkspaceServerCapabilities(folders));
    return CompletableFuture.completedFuture(
        new InitializeResult(can, new ServerInfo("Hingeworks")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    System.exit(shutDown ? 0 : 1);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server writes no trace.
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // The server has no settings.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    files.open().forEach(file -> diagnostics.changed(files.uri(file.toString())));
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> files.removeFolder(folder.getUri()));
    params.getEvent().getAdded().forEach(folder -> files.addFolder(folder.getUri()));
  }
}
