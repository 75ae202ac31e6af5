package org.hingeworks.ui.editor.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.layout.Outline;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.hingeworks.ui.editor.projects.Markers;

/** The editor of .frame files. */
@NonNullByDefault({})
public final class FrameEditor extends TextEditor {
  public static final String ID = Windows.FRAME_EDITOR;
  private static final String BRACKETS = "matchingBrackets";
  private static final String BRACKET_COLOUR = "matchingBracketsColor";
  private final LiveCheck check = new LiveCheck(this::current, this::checked);
  private final List<Consumer<Checked>> listeners = new ArrayList<>();
  private final Folding folding = new Folding();
  private final OutlinePage outline = new OutlinePage();
  private final IResourceChangeListener filesChanged =
      event -> {
        if (!WorkbenchFiles.changedFiles(event.getDelta()).isEmpty()) {
          check.request();
        }
      };
  private volatile Path path;
  private volatile IDocument content;
  private Annotation[] outsideProblems = {};

  @Override
  protected void initializeEditor() {
    super.initializeEditor();
    IPreferenceStore own = new PreferenceStore();
    own.setValue(BRACKETS, true);
    own.setValue(BRACKET_COLOUR, "128,128,128");
    own.setValue(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_TAB_WIDTH, 2);
    own.setValue(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_SPACES_FOR_TABS, true);
    setPreferenceStore(
        new ChainedPreferenceStore(new IPreferenceStore[] {own, EditorsUI.getPreferenceStore()}));
    setSourceViewerConfiguration(new EditorSetup(this, getPreferenceStore()));
    setEditorContextMenuId("#FrameEditorContext");
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {"org.hingeworks.ui.editor.context"});
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    super.doSetInput(input);
    if (input instanceof IURIEditorInput located
        && located.getURI() != null
        && "file".equals(located.getURI().getScheme())) {
      path = Path.of(located.getURI());
    } else {
      path = Path.of(input.getName());
    }
    content = getDocumentProvider().getDocument(input);
    check.request();
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    ISourceViewer viewer =
        new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
    getSourceViewerDecorationSupport(viewer);
    return viewer;
  }

  @Override
  protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
    support.setCharacterPairMatcher(
        new DefaultCharacterPairMatcher(
            "{}()[]".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true));
    support.setMatchingCharacterPainterPreferenceKeys(BRACKETS, BRACKET_COLOUR);
    super.configureSourceViewerDecorationSupport(support);
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    new ProjectionSupport(viewer(), getAnnotationAccess(), getSharedColors()).install();
    viewer().doOperation(ProjectionViewer.TOGGLE);
    viewer()
        .addTextListener(
            event -> {
              if (event.getDocumentEvent() != null) {
                check.request();
              }
            });
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(filesChanged, IResourceChangeEvent.POST_CHANGE);
    check.request();
  }

  /**
   * Eclipse asks at the first key whether the file may be changed. It waits for the whole workspace
   * to do so, and drops the keys that come meanwhile. A writable file needs no such wait.
   */
  @Override
  protected void validateState(IEditorInput input) {
    Optional<ITextFileBuffer> buffer = WorkbenchFiles.buffer(path);
    if (buffer.isEmpty() || !Files.isWritable(path)) {
      super.validateState(input);
      return;
    }
    try {
      buffer.get().validateState(null, getSite().getShell());
    } catch (CoreException e) {
      super.validateState(input);
    }
  }

  /** A library may have been edited meanwhile, and not saved. */
  @Override
  public void setFocus() {
    super.setFocus();
    check.request();
  }

  public ProjectionViewer viewer() {
    return (ProjectionViewer) getSourceViewer();
  }

  private Optional<Document> current() {
    return Optional.ofNullable(content)
        .map(text -> new Document(path, text.get(), WorkbenchFiles.INSTANCE));
  }

  /** Returns the text as it is now. */
  public Document document() {
    return current().orElseThrow();
  }

  public int caret() {
    return viewer().getSelectedRange().x;
  }

  /** Returns the last check, which may be of an earlier text. */
  public Optional<Checked> lastCheck() {
    return check.latest();
  }

  /** Returns a check of the text as it is now. */
  Checked freshCheck() {
    Document now = document();
    return check
        .latest()
        .filter(last -> last.document().text().equals(now.text()))
        .orElseGet(() -> Checked.of(now));
  }

  /** Returns the live list of those who are told of each check, on the window's thread. */
  public List<Consumer<Checked>> listeners() {
    return listeners;
  }

  private void checked(Checked checked) {
    Optional<IFile> file = WorkbenchFiles.file(checked.document().path());
    file.ifPresent(known -> Markers.set(known, checked));
    List<Problem> unmarked = file.isPresent() ? List.of() : checked.marks();
    List<Outline> entries = Outline.of(checked.document());
    List<Location> folds = Outline.folds(checked.document());
    Windows.later(
        () -> {
          if (getSourceViewer() != null
              && current()
                  .filter(now -> now.text().equals(checked.document().text()))
                  .isPresent()) {
            annotate(checked.document(), unmarked);
            folding.update(viewer(), checked.document(), folds);
            outline.show(entries);
            List.copyOf(listeners).forEach(listener -> listener.accept(checked));
          }
        });
  }

  /** A file outside the workspace can have no markers. */
  private void annotate(Document document, List<Problem> problems) {
    Map<Annotation, Position> added = new HashMap<>();
    for (Problem problem : problems) {
      added.put(
          new Annotation(
              "org.eclipse.ui.workbench.texteditor." + (problem.isError() ? "error" : "warning"),
              false,
              problem.message()),
          new Position(document.offset(problem.location()), problem.location().length()));
    }
    if (viewer().getAnnotationModel() instanceof IAnnotationModelExtension model) {
      model.replaceAnnotations(outsideProblems, added);
    }
    outsideProblems = added.keySet().toArray(new Annotation[0]);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == IContentOutlinePage.class ? type.cast(outline) : super.getAdapter(type);
  }

  /** Markers of changes that were not saved must go with them. */
  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(filesChanged);
    content = null;
    check.cancel();
    Optional<IFile> abandoned = isDirty() ? WorkbenchFiles.file(path) : Optional.empty();
    super.dispose();
    abandoned.ifPresent(
        file ->
            Job.createSystem("Checking the model", (ICoreRunnable) monitor -> Markers.check(file))
                .schedule());
  }
}
