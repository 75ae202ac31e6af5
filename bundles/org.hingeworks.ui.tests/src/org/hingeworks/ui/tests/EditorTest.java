package org.hingeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class EditorTest {
  private static final long TIMEOUT_MILLIS = 60_000;

  /** The message can only come from the steel kind, found through the extension registry. */
  @Test
  void marksAWrongDimension() throws CoreException, InterruptedException {
    var project = ResourcesPlugin.getWorkspace().getRoot().getProject("sample");
    project.create(null);
    project.open(null);
    IFile file = project.getFile("sample.frame");
    String text = "units mm, kN\nmaterial S steel { fy 330 kN }\n";
    file.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);

    IDE.openEditor(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);

    long deadline = System.currentTimeMillis() + TIMEOUT_MILLIS;
    while (problems(file).length == 0 && System.currentTimeMillis() < deadline) {
      if (!Display.getCurrent().readAndDispatch()) {
        Thread.sleep(10);
      }
    }
    assertEquals(1, problems(file).length);
    IMarker marker = problems(file)[0];
    assertEquals(text.indexOf("330"), marker.getAttribute(IMarker.CHAR_START));
    assertTrue(marker.getAttribute(IMarker.MESSAGE, "").contains("expected a stress"));
  }

  private static IMarker[] problems(IFile file) throws CoreException {
    return file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
  }
}
