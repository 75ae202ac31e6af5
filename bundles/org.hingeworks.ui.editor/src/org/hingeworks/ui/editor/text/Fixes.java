package org.hingeworks.ui.editor.text;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.viewers.StyledString;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.dsl.ide.assist.QuickFixes;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.document.Document;

/** Offers the quick fixes of the problem at the cursor, or else of those on its line. */
@NonNullByDefault({})
public final class Fixes implements IQuickAssistProcessor {
  private final FrameEditor editor;

  public Fixes(FrameEditor editor) {
    this.editor = editor;
  }

  static List<Problem> problemsAt(Checked checked, int offset) {
    return checked.marks().stream()
        .filter(
            problem -> {
              int start = checked.document().offset(problem.location());
              return start <= offset && offset <= start + problem.location().length();
            })
        .toList();
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    Checked checked = editor.freshCheck();
    Document document = checked.document();
    List<Problem> problems = problemsAt(checked, context.getOffset());
    int line = document.locate(context.getOffset(), 0).line();
    if (problems.isEmpty()) {
      problems =
          checked.marks().stream().filter(problem -> problem.location().line() == line).toList();
    }
    return problems.stream()
        .flatMap(problem -> QuickFixes.of(document, problem).stream())
        .distinct()
        .map(fix -> new Choice(editor, new StyledString(fix.title()), "", document, fix.edits()))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
