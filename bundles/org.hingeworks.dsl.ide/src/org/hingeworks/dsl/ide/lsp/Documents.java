package org.hingeworks.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.dsl.ide.assist.Completion;
import org.hingeworks.dsl.ide.assist.Hovers;
import org.hingeworks.dsl.ide.assist.QuickFixes;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Edit;
import org.hingeworks.dsl.ide.layout.Outline;
import org.hingeworks.dsl.ide.names.Navigation;
import org.hingeworks.dsl.ide.names.Renaming;

/** Answers the requests about one document. */
@NonNullByDefault({})
final class Documents implements TextDocumentService {
  private final OpenFiles files;
  private final Consumer<String> changed;
  private boolean snippets;

  /** Serves the open documents, and tells a listener the URI of each changed file. */
  Documents(OpenFiles files, Consumer<String> changed) {
    this.files = files;
    this.changed = changed;
  }

  void allowSnippets(boolean allowed) {
    snippets = allowed;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    update(params.getTextDocument().getUri(), params.getTextDocument().getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    params
        .getContentChanges()
        .forEach(change -> update(params.getTextDocument().getUri(), change.getText()));
  }

  private void update(String uri, String text) {
    files.put(uri, text);
    changed.accept(uri);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    files.close(params.getTextDocument().getUri());
    changed.accept(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    changed.accept(params.getTextDocument().getUri());
  }

  private <T> CompletableFuture<T> answer(TextDocumentIdentifier file, Function<Document, T> work) {
    try {
      return CompletableFuture.completedFuture(work.apply(files.document(file.getUri())));
    } catch (InputException e) {
      return CompletableFuture.failedFuture(
          new ResponseErrorException(
              new ResponseError(ResponseErrorCode.RequestFailed, e.text(), null)));
    }
  }

  private <T> CompletableFuture<T> answerAt(
      TextDocumentPositionParams at, BiFunction<Document, Integer, T> work) {
    return answer(
        at.getTextDocument(),
        document -> work.apply(document, Protocol.offset(document, at.getPosition())));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answerAt(
        params,
        (document, offset) -> {
          Completion completion = new Completion(document, offset);
          Range typed =
              Protocol.range(document.locate(completion.start(), offset - completion.start()));
          List<CompletionItem> items = new ArrayList<>();
          completion
              .proposals()
              .forEach(
                  proposal -> items.add(Protocol.item(proposal, typed, items.size(), snippets)));
          return Either.forLeft(items);
        });
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return answerAt(params, (document, offset) -> new Hovers(Checked.of(document)).at(offset))
        .thenApply(Documents::hoverOrNull);
  }

  private static Hover hoverOrNull(Optional<String> text) {
    return text.isEmpty() ? null : new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text.get()));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answerAt(
        params,
        (document, offset) ->
            Either.forLeft(
                Navigation.definition(document, offset).stream().map(this::location).toList()));
  }

  private Location location(org.hingeworks.core.problems.Location place) {
    return new Location(files.uri(place.file()), Protocol.range(place));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return answerAt(
        params,
        (document, offset) ->
            Navigation.references(document, offset).stream()
                .filter(found -> params.getContext().isIncludeDeclaration() || !found.defines())
                .map(found -> location(found.place()))
                .toList());
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answerAt(
        params,
        (document, offset) -> {
          Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
          for (Edit edit : Renaming.rename(document, offset, params.getNewName())) {
            changes
                .computeIfAbsent(files.uri(edit.place().file()), uri -> new ArrayList<>())
                .add(new TextEdit(Protocol.range(edit.place()), edit.text()));
          }
          return new WorkspaceEdit(changes);
        });
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            Protocol.edits(document, org.hingeworks.dsl.ide.layout.Formatter.format(document)));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        document -> {
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (Problem problem : Checked.of(document).marks()) {
            Range range = Protocol.range(document, problem.location());
            if (range.getStart().getLine() <= params.getRange().getEnd().getLine()
                && range.getEnd().getLine() >= params.getRange().getStart().getLine()) {
              for (QuickFixes.Fix fix : QuickFixes.of(document, problem)) {
                CodeAction action = new CodeAction(fix.title());
                action.setKind(CodeActionKind.QuickFix);
                action.setDiagnostics(List.of(Protocol.diagnostic(document, problem)));
                action.setEdit(
                    new WorkspaceEdit(
                        Map.of(
                            params.getTextDocument().getUri(),
                            Protocol.edits(document, fix.edits()))));
                actions.add(Either.forRight(action));
              }
            }
          }
          return actions;
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            Outline.of(document).stream()
                .map(
                    entry ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(
                            Protocol.symbol(document, entry)))
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            Outline.folds(document).stream()
                .map(fold -> Protocol.range(document, fold))
                .map(
                    range ->
                        new FoldingRange(range.getStart().getLine(), range.getEnd().getLine() - 1))
                .toList());
  }
}
