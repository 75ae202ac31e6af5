package org.hingeworks.ui.results.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.hingeworks.ui.editor.Windows;

/**
 * A list to choose from. Its options are offered by the thread that draws, which gets the choice.
 */
public final class Selector {
  private final Combo combo;
  private volatile String wanted = "";

  /** Makes a selector of a width in points, which runs an action when the user has chosen. */
  public Selector(Composite parent, String tip, int width, Runnable changed) {
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText(tip);
    combo.setLayoutData(new RowData(width, SWT.DEFAULT));
    combo.addListener(
        SWT.Selection,
        event -> {
          wanted = combo.getText();
          changed.run();
        });
  }

  /** Shows the options. Returns the one that the user last chose, or else the first. */
  public <T> Optional<T> offer(List<T> options, Function<T, String> name) {
    String[] names = options.stream().map(name).toArray(String[]::new);
    int index = Math.max(0, Arrays.asList(names).indexOf(wanted));
    Windows.later(
        () -> {
          if (!combo.isDisposed()) {
            if (!Arrays.equals(combo.getItems(), names)) {
              combo.setItems(names);
            }
            combo.select(Math.max(0, Arrays.asList(names).indexOf(wanted)));
            combo.setEnabled(names.length > 1);
          }
        });
    return options.stream().skip(index).findFirst();
  }

  public Optional<String> offer(List<String> options) {
    return offer(options, option -> option);
  }

  /** Chooses an option for the next offer. */
  public void prefer(String name) {
    wanted = name;
  }
}
