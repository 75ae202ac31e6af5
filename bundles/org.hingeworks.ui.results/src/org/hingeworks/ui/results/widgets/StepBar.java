package org.hingeworks.ui.results.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hingeworks.ui.results.focus.Focus;

/** Moves the current step, or plays through all. */
public final class StepBar {
  private final Scale slider;
  private final ToolItem play;

  public StepBar(Composite parent) {
    Focus focus = Focus.INSTANCE;
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    ToolBar buttons = new ToolBar(row, SWT.FLAT);
    button(buttons, SWT.PUSH, "back", "One step back", () -> focus.goTo(focus.now().step() - 1));
    play = button(buttons, SWT.CHECK, "run", "Play", () -> focus.play(!focus.isPlaying()));
    button(buttons, SWT.PUSH, "forward", "One step on", () -> focus.goTo(focus.now().step() + 1));
    slider = new Scale(row, SWT.HORIZONTAL);
    slider.setToolTipText("The step, or the mode");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(slider);
    slider.addListener(SWT.Selection, event -> focus.goTo(slider.getSelection()));
    Consumer<Focus.Change> listener = change -> update();
    focus.listeners().add(listener);
    row.addListener(SWT.Dispose, event -> focus.listeners().remove(listener));
    update();
  }

  private static ToolItem button(ToolBar bar, int style, String icon, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, style);
    item.setImage(JFaceResources.managerFor(bar).create(Actions.icon(icon)));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  private void update() {
    int last = Focus.INSTANCE.lastStep();
    if (slider.getMaximum() != Math.max(1, last)) {
      slider.setMaximum(Math.max(1, last));
      slider.setPageIncrement(Math.max(1, last / 20));
    }
    slider.setEnabled(last > 0);
    slider.setSelection(Focus.INSTANCE.now().step());
    play.setSelection(Focus.INSTANCE.isPlaying());
  }
}
