package org.hingeworks.ui.editor.text;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.hingeworks.dsl.ide.document.Token;

/** Indents a new line, one level deeper after a brace, which is closed if it is still open. */
@NonNullByDefault({})
final class Indenting implements IAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument content, DocumentCommand command) {
    if (command.text == null || !List.of(content.getLegalLineDelimiters()).contains(command.text)) {
      return;
    }
    String text = content.get();
    String before = text.substring(text.lastIndexOf('\n', command.offset - 1) + 1, command.offset);
    String newLine = command.text + before.replaceFirst("\\S.*", "");
    command.text = newLine;
    if (before.stripTrailing().endsWith("{")) {
      command.text += "  ";
      command.caretOffset = command.offset + command.text.length();
      command.shiftsCaret = false;
      boolean open =
          Token.scan(text).stream()
                  .mapToInt(token -> token.is("{") ? 1 : token.is("}") ? -1 : 0)
                  .sum()
              > 0;
      command.text += open ? newLine + "}" : text.startsWith("}", command.offset) ? newLine : "";
    }
  }
}
