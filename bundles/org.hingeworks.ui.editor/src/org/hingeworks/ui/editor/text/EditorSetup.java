package org.hingeworks.ui.editor.text;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.dsl.ide.assist.Hovers;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.names.Navigation;
import org.hingeworks.ui.editor.Windows;

/** Plugs the services of the language into the text viewer. */
@NonNullByDefault({})
final class EditorSetup extends TextSourceViewerConfiguration {
  private final FrameEditor editor;

  EditorSetup(FrameEditor editor, IPreferenceStore preferences) {
    super(preferences);
    this.editor = editor;
  }

  /** There is no spelling check, and models are checked by {@link LiveCheck}. */
  @Override
  public IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    PresentationReconciler reconciler = new PresentationReconciler();
    Highlighter highlighter = new Highlighter(viewer.getTextWidget());
    reconciler.setDamager(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(new Proposals(editor), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.enableAutoActivation(true);
    assistant.enableColoredLabels(true);
    assistant.setInformationControlCreator(EditorSetup::plainText);
    return assistant;
  }

  /** Users' text is shown as it is, not read as HTML. */
  private static IInformationControl plainText(Shell parent) {
    return new DefaultInformationControl(parent, (String) null, null);
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new Fixes(editor));
    return assistant;
  }

  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    return EditorSetup::plainText;
  }

  @Override
  public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
    return (hovered, line) -> {
      String messages =
          editor.lastCheck().stream()
              .flatMap(checked -> checked.marks().stream())
              .filter(problem -> problem.location().line() == line + 1)
              .map(Problem::message)
              .collect(Collectors.joining("\n"));
      return messages.isEmpty() ? null : messages;
    };
  }

  @Override
  public IAnnotationHover getOverviewRulerAnnotationHover(ISourceViewer viewer) {
    return getAnnotationHover(viewer);
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new ITextHover() {
      @Override
      public IRegion getHoverRegion(ITextViewer hovered, int offset) {
        return wordAt(editor.document(), offset);
      }

      @Override
      @Deprecated
      public String getHoverInfo(ITextViewer hovered, IRegion region) {
        Checked checked = editor.freshCheck();
        Stream<String> problems =
            Fixes.problemsAt(checked, region.getOffset()).stream().map(Problem::message);
        String text =
            Stream.concat(problems, new Hovers(checked).at(region.getOffset()).stream())
                .collect(Collectors.joining("\n\n"));
        return text.isEmpty() ? null : text;
      }
    };
  }

  private static IRegion wordAt(Document document, int offset) {
    return document.code().stream()
        .filter(token -> token.offset() <= offset && offset < token.end())
        .map(token -> new Region(token.offset(), token.text().length()))
        .findFirst()
        .orElse(new Region(offset, 0));
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return new IHyperlinkDetector[] {
      (hovered, region, several) -> {
        Document document = editor.document();
        Optional<Location> target = Navigation.definition(document, region.getOffset());
        return target.isEmpty()
            ? null
            : new IHyperlink[] {new Jump(wordAt(document, region.getOffset()), target.get())};
      }
    };
  }

  private record Jump(IRegion getHyperlinkRegion, Location target) implements IHyperlink {
    @Override
    public String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Definition";
    }

    @Override
    public void open() {
      Windows.show(target, true);
    }
  }

  @Override
  public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
    return new String[] {"// ", "//"};
  }

  @Override
  public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
    return new IAutoEditStrategy[] {new Indenting()};
  }
}
