package org.hingeworks.ui.results.views;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ListViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hingeworks.core.text.Words;
import org.hingeworks.results.Schema;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.runs.Quantity;
import org.hingeworks.scenes.runs.RunResults;

/** Asks for one result: a field, a column and a row. */
@NonNullByDefault({})
final class QuantityDialog extends Dialog {
  private static final int MOST_ROWS = 300;
  private final RunResults results;
  private final Optional<Quantity> before;
  private final Set<Selectable> selected;
  private ListViewer fields;
  private ListViewer columns;
  private ListViewer rows;
  private Text filter;
  private Label keys;
  private Quantity chosen;

  private record Row(List<String> words) {
    @Override
    public String toString() {
      return String.join("   ", words);
    }
  }

  QuantityDialog(
      Shell parent, RunResults results, Optional<Quantity> before, Set<Selectable> selected) {
    super(parent);
    this.results = results;
    this.before = before;
    this.selected = selected;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Choose a Result of " + results.analysis());
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(area);
    new Label(area, SWT.NONE).setText("Results");
    new Label(area, SWT.NONE).setText("Quantity");
    keys = new Label(area, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(keys);
    fields = list(area, 200, 2);
    columns = list(area, 170, 2);
    filter = new Text(area, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Part of a name; at most " + MOST_ROWS + " are listed");
    GridDataFactory.fillDefaults().applyTo(filter);
    rows = list(area, 300, 1);
    fields.addSelectionChangedListener(event -> showField());
    filter.addListener(SWT.Modify, event -> showRows());
    offer(
        fields,
        results.fields().stream().filter(field -> !Schema.isEnvelope(field)).toList(),
        before.map(Quantity::field));
    return area;
  }

  private static ListViewer list(Composite parent, int width, int span) {
    ListViewer list = new ListViewer(parent, SWT.SINGLE | SWT.BORDER | SWT.V_SCROLL);
    list.setContentProvider(ArrayContentProvider.getInstance());
    GridDataFactory.fillDefaults()
        .span(1, span)
        .grab(true, span == 1)
        .hint(width, 300)
        .applyTo(list.getControl());
    return list;
  }

  private static <T> void offer(ListViewer list, List<T> options, Optional<T> preferred) {
    list.setInput(options);
    preferred
        .filter(options::contains)
        .or(() -> options.stream().findFirst())
        .ifPresent(first -> list.setSelection(new StructuredSelection(first), true));
  }

  private String field() {
    return (String)
        Objects.requireNonNullElse(
            fields.getStructuredSelection().getFirstElement(), results.fields().get(0));
  }

  private void showField() {
    offer(columns, results.columns(field()), before.map(Quantity::column));
    List<String> names = results.hasSteps(field()) ? results.keyNames(field()) : List.of();
    keys.setText(names.isEmpty() ? "" : Words.capitalized(String.join(", ", names)));
    filter.setEnabled(!names.isEmpty());
    filter.setText(names.isEmpty() ? "" : Selectable.first(names.get(0), selected).orElse(""));
    showRows();
  }

  private void showRows() {
    String wanted = filter.getText().replace(" ", "").toLowerCase(Locale.ROOT);
    List<List<String>> all = results.hasSteps(field()) ? results.rows(field()) : List.of(List.of());
    offer(
        rows,
        all.stream()
            .filter(
                row ->
                    String.join("", row).replace(" ", "").toLowerCase(Locale.ROOT).contains(wanted))
            .limit(MOST_ROWS)
            .map(Row::new)
            .toList(),
        before.map(known -> new Row(known.row())));
  }

  @Override
  protected void okPressed() {
    if (rows.getStructuredSelection().getFirstElement() instanceof Row row
        && columns.getStructuredSelection().getFirstElement() instanceof String column) {
      chosen = new Quantity(field(), row.words(), column);
      super.okPressed();
    }
  }

  Quantity chosen() {
    return chosen;
  }
}
