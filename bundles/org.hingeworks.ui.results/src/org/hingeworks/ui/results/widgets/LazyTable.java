package org.hingeworks.ui.results.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * A table whose rows are filled as they come into sight.
 *
 * <p>It never removes a row or a column, but replaces the whole widget. While GTK removes rows it
 * may ask for them, and SWT then makes items that point at freed memory. A change of theme touches
 * every item, and would crash the JVM.
 */
@NonNullByDefault({})
public final class LazyTable {
  private final Composite holder;
  private final int style;
  private final Consumer<Table> setUp;
  private Table table;
  private List<String> headers = List.of();
  private IntFunction<String[]> cells = row -> new String[0];

  /**
   * Makes an empty table.
   *
   * @param style SWT.SINGLE or SWT.MULTI
   * @param setUp gives each new widget its columns and listeners
   */
  public LazyTable(Composite parent, int style, Consumer<Table> setUp) {
    holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    this.style = style;
    this.setUp = setUp;
    table = create();
  }

  /** Returns the control to lay out. */
  public Composite control() {
    return holder;
  }

  /** Returns the present widget, which {@link #show} may replace. */
  public Table table() {
    return table;
  }

  /** Shows a number of rows, and takes the texts of each by its index. */
  public void show(List<String> newHeaders, int rows, IntFunction<String[]> texts) {
    boolean sameColumns = newHeaders.equals(headers);
    int top = 0;
    if (!sameColumns || rows < table.getItemCount()) {
      Table old = table;
      boolean focused = old.isFocusControl();
      table = create();
      if (sameColumns) {
        for (int i = 0; i < old.getColumnCount(); i++) {
          table.getColumn(i).setWidth(old.getColumn(i).getWidth());
        }
      }
      top = sameColumns ? old.getTopIndex() : 0;
      old.dispose();
      holder.layout();
      if (focused) {
        table.setFocus();
      }
    }
    headers = newHeaders;
    cells = texts;
    table.setItemCount(rows);
    table.clearAll();
    if (top > 0 && top < rows) {
      table.setTopIndex(top);
    }
  }

  private Table create() {
    Table made = new Table(holder, SWT.VIRTUAL | SWT.FULL_SELECTION | style);
    made.setHeaderVisible(true);
    made.addListener(
        SWT.SetData,
        event -> {
          if (made == table) {
            ((TableItem) event.item).setText(cells.apply(event.index));
          }
        });
    setUp.accept(made);
    return made;
  }
}
