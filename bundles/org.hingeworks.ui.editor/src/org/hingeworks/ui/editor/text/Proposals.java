package org.hingeworks.ui.editor.text;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.viewers.StyledString;
import org.hingeworks.core.problems.Location;
import org.hingeworks.dsl.ide.assist.Completion;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Edit;

/** Offers what may be typed. */
@NonNullByDefault({})
public final class Proposals implements IContentAssistProcessor {
  private final FrameEditor editor;

  public Proposals(FrameEditor editor) {
    this.editor = editor;
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    Document document = editor.document();
    Completion completion = new Completion(document, offset);
    Location typed = document.locate(completion.start(), offset - completion.start());
    return completion.proposals().stream()
        .map(
            proposal ->
                new Choice(
                    editor,
                    new StyledString(proposal.label())
                        .append("   " + proposal.detail(), StyledString.QUALIFIER_STYLER),
                    proposal.help(),
                    document,
                    List.of(new Edit(typed, proposal.insert().pattern()))))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[] {'"'};
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
