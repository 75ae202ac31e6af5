package org.hingeworks.ui.editor.text;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.hingeworks.dsl.ide.assist.QuickFixes;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.ui.editor.Edits;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.hingeworks.ui.editor.projects.Markers;

/** Offers the same quick fixes in the Problems view. */
@NonNullByDefault({})
public final class MarkerFixes implements IMarkerResolutionGenerator {
  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return WorkbenchFiles.INSTANCE.find(WorkbenchFiles.path(marker.getResource())).stream()
        .flatMap(
            document -> {
              String code = marker.getAttribute(Markers.CODE, "");
              int start = marker.getAttribute(IMarker.CHAR_START, 0);

              return Checked.of(document).marks().stream()
                  .filter(
                      problem ->
                          document.offset(problem.location()) == start
                              && problem.code().id().equals(code))
                  .flatMap(problem -> QuickFixes.of(document, problem).stream());
            })
        .map(Resolution::new)
        .toArray(IMarkerResolution[]::new);
  }

  private record Resolution(QuickFixes.Fix fix) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.title();
    }

    @Override
    public void run(IMarker marker) {
      Windows.show(fix.edits().get(0).place(), true);
      if (Windows.page().getActiveEditor() instanceof FrameEditor editor) {
        Edits.apply(editor.viewer(), editor.document(), fix.edits());
      }
    }
  }
}
