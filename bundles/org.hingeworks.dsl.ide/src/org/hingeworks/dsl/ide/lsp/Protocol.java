package org.hingeworks.dsl.ide.lsp;

import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.dsl.ide.assist.Proposal;
import org.hingeworks.dsl.ide.assist.Snippet;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Edit;
import org.hingeworks.dsl.ide.layout.Outline;

/** Translates to the types of the protocol, which count lines and UTF-16 columns from 0. */
final class Protocol {
  private Protocol() {}

  static int offset(Document document, Position position) {
    return document.offset(
        new Location("", position.getLine() + 1, position.getCharacter() + 1, 0));
  }

  static Range range(Document document, Location place) {
    Location end =
        document.locate(
            Math.min(document.text().length(), document.offset(place) + place.length()), 0);
    return new Range(position(place), position(end));
  }

  /** Returns the range of a place that lies within one line. */
  static Range range(Location place) {
    Position start = position(place);
    return new Range(start, new Position(start.getLine(), start.getCharacter() + place.length()));
  }

  private static Position position(Location place) {
    return new Position(Math.max(0, place.line() - 1), Math.max(0, place.column() - 1));
  }

  static Diagnostic diagnostic(Document document, Problem problem) {
    Diagnostic diagnostic =
        new Diagnostic(
            range(document, problem.location()),
            problem.message(),
            problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "hinge",
            problem.code().id());
    diagnostic.setData(problem.data());
    return diagnostic;
  }

  static List<TextEdit> edits(Document document, List<Edit> edits) {
    return edits.stream()
        .map(edit -> new TextEdit(range(document, edit.place()), new Snippet(edit.text()).text()))
        .toList();
  }

  /**
   * Returns a proposal as a completion item that replaces a range. With snippets, the client fills
   * in its fields.
   */
  static CompletionItem item(Proposal proposal, Range range, int rank, boolean snippets) {
    CompletionItem item = new CompletionItem(proposal.label());
    boolean fields = snippets && !proposal.insert().blanks().isEmpty();
    item.setTextEdit(
        Either.forLeft(
            new TextEdit(range, fields ? proposal.insert().pattern() : proposal.insert().text())));
    item.setInsertTextFormat(fields ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    item.setDetail(proposal.detail());
    item.setDocumentation(proposal.help());
    item.setSortText(String.format(Locale.ROOT, "%05d", rank));
    item.setKind(
        switch (proposal.sort()) {
          case KEYWORD -> CompletionItemKind.Keyword;
          case KIND -> CompletionItemKind.Class;
          case PARAMETER -> CompletionItemKind.Property;
          case WORD -> CompletionItemKind.EnumMember;
          case UNIT -> CompletionItemKind.Unit;
          case NAME -> CompletionItemKind.Variable;
          case FUNCTION -> CompletionItemKind.Function;
          case FILE -> CompletionItemKind.File;
          case TEMPLATE -> CompletionItemKind.Snippet;
        });
    return item;
  }

  static DocumentSymbol symbol(Document document, Outline entry) {
    SymbolKind kind =
        entry
            .category()
            .map(
                category ->
                    category == Category.PARAMETER ? SymbolKind.Constant : SymbolKind.Object)
            .orElse(SymbolKind.Namespace);
    return new DocumentSymbol(
        entry.label(),
        kind,
        range(document, entry.whole()),
        range(document, entry.name()),
        entry.detail(),
        entry.children().stream().map(child -> symbol(document, child)).toList());
  }
}
