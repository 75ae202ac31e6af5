package org.hingeworks.ui.editor.text;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.hingeworks.core.problems.Location;
import org.hingeworks.dsl.ide.assist.Snippet;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Edit;
import org.hingeworks.ui.editor.Edits;

/** A line of a list that pops up in the editor, and the edits that it makes. */
@NonNullByDefault({})
final class Choice implements ICompletionProposal, ICompletionProposalExtension6 {
  private final FrameEditor editor;
  private final StyledString label;
  private final String help;
  private final Document document;
  private final List<Edit> edits;

  Choice(FrameEditor editor, StyledString label, String help, Document document, List<Edit> edits) {
    this.editor = editor;
    this.label = label;
    this.help = help;
    this.document = document;
    this.edits = edits;
  }

  /** Letters typed while the list was open are replaced too. */
  @Override
  public void apply(IDocument content) {
    int typed = content.getLength() - document.text().length();
    Location place = edits.get(0).place();
    List<Edit> now =
        typed == 0
            ? edits
            : List.of(
                new Edit(
                    new Location(
                        place.file(),
                        place.line(),
                        place.column(),
                        Math.max(0, place.length() + typed)),
                    edits.get(0).text()));
    Edits.apply(editor.viewer(), editor.document(), now);
  }

  @Override
  public Point getSelection(IDocument content) {
    Snippet snippet = new Snippet(edits.get(0).text());
    int start = document.offset(edits.get(0).place());
    if (!snippet.blanks().isEmpty()) {
      return new Point(start + snippet.blanks().get(0).offset(), snippet.blanks().get(0).length());
    }
    return edits.size() == 1 && !snippet.text().endsWith("\n")
        ? new Point(start + snippet.text().length(), 0)
        : null;
  }

  @Override
  public String getAdditionalProposalInfo() {
    return help.isEmpty() ? null : help;
  }

  @Override
  public String getDisplayString() {
    return label.getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return label;
  }

  @Override
  public Image getImage() {
    return null;
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }
}
