package org.hingeworks.ui.editor.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.text.Words;
import org.hingeworks.dsl.ide.names.Occurrence;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;

/** Lists the places where a name is written. */
@NonNullByDefault({})
public final class ReferencesView extends ViewPart {
  public static final String ID = "org.hingeworks.ui.editor.references";
  private TableViewer table;

  private record Line(Location place, String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    table = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setContentProvider(ArrayContentProvider.getInstance());
    table.addOpenListener(
        event -> {
          if (table.getStructuredSelection().getFirstElement() instanceof Line line) {
            Windows.show(line.place(), true);
          }
        });
  }

  void show(List<Occurrence> found) {
    Map<String, List<String>> texts = new HashMap<>();
    List<Line> lines = new ArrayList<>();
    for (Occurrence each : found) {
      Location place = each.place();
      Path file = Path.of(place.file());
      List<String> text =
          texts.computeIfAbsent(
              place.file(),
              name -> WorkbenchFiles.INSTANCE.read(file, place).text().lines().toList());
      String name =
          WorkbenchFiles.file(file)
              .map(known -> known.getFullPath().makeRelative().toString())
              .orElse(place.file());
      lines.add(
          new Line(place, name + ":" + place.line() + "    " + text.get(place.line() - 1).strip()));
    }
    setContentDescription(
        found.isEmpty()
            ? "Put the cursor on a name."
            : found.get(0).symbol().name()
                + " is written in "
                + Words.count(found.size(), "place")
                + ".");
    table.setInput(lines);
  }

  @Override
  public void setFocus() {
    table.getControl().setFocus();
  }
}
