package org.hingeworks.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.hingeworks.dsl.ide.FrameCompletion;

/** Offers the language's proposals in the generic editor. */
public final class FrameContentAssist implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return Language.get(FrameCompletion.class).propose(viewer.getDocument().get(), offset).stream()
        .map(entry -> proposal(entry, offset))
        .toArray(ICompletionProposal[]::new);
  }

  private static ICompletionProposal proposal(ContentAssistEntry entry, int offset) {
    String text = entry.getProposal();
    int typed = entry.getPrefix().length();
    return new CompletionProposal(text, offset - typed, typed, text.length());
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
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
