package org.hingeworks.ui.results.running;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ICheckStateProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.hingeworks.core.text.Words;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.runs.SavedRun;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.focus.RunList;

/** The content of the Runs view: runs, and under each its analyses. */
@NonNullByDefault({})
final class RunTree extends BaseLabelProvider
    implements ITreeContentProvider,
        ICheckStateProvider,
        DelegatingStyledCellLabelProvider.IStyledLabelProvider {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH).withZone(ZoneId.systemDefault());

  static List<Path> changed(SavedRun run) {
    return RunList.INSTANCE.runs().stream()
        .filter(listed -> listed.run() == run)
        .flatMap(listed -> listed.changed().stream())
        .toList();
  }

  @Override
  public Object[] getElements(Object runs) {
    return ((List<?>) runs).toArray();
  }

  @Override
  public Object[] getChildren(Object parent) {
    return parent instanceof SavedRun run ? run.analyses().toArray() : new Object[0];
  }

  @Override
  public Object getParent(Object child) {
    return child instanceof RunResults results ? results.run() : null;
  }

  @Override
  public boolean hasChildren(Object parent) {
    return parent instanceof SavedRun;
  }

  @Override
  public boolean isChecked(Object element) {
    return Focus.INSTANCE.overlaid().stream()
        .anyMatch(results -> results == element || results.run() == element);
  }

  @Override
  public boolean isGrayed(Object element) {
    return element instanceof SavedRun run
        && !Focus.INSTANCE.overlaid().containsAll(run.analyses())
        && isChecked(run);
  }

  @Override
  public StyledString getStyledText(Object element) {
    if (element instanceof SavedRun run) {
      return new StyledString(run.name())
          .append(changed(run).isEmpty() ? "" : "  model changed", StyledString.DECORATIONS_STYLER)
          .append(
              "  "
                  + (String.join(", ", run.settings()) + "  " + TIME.format(run.written())).strip(),
              StyledString.QUALIFIER_STYLER);
    }
    SavedRun.Ending ending = ((RunResults) element).ending();
    return new StyledString(ending.name())
        .append(ending.isCompleted() ? "" : "  " + ending.status(), StyledString.DECORATIONS_STYLER)
        .append(
            "  "
                + ending.kind()
                + (ending.steps() > 0 ? ", " + Words.count(ending.steps(), "step") : ""),
            StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage(Object element) {
    boolean doubtful =
        element instanceof RunResults results
            ? !results.ending().isCompleted() || !results.ending().warnings().isEmpty()
            : !changed((SavedRun) element).isEmpty();
    return doubtful
        ? PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK)
        : null;
  }
}
