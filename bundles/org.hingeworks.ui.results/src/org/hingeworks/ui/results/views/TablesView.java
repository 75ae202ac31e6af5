package org.hingeworks.ui.results.views;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.draw.Sheet;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.ui.results.focus.EditorLink;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.focus.Moment;
import org.hingeworks.ui.results.widgets.Actions;
import org.hingeworks.ui.results.widgets.Exports;
import org.hingeworks.ui.results.widgets.LazyTable;
import org.hingeworks.ui.results.widgets.Selector;

/** Any field or table of the current analysis, in the model's units. */
@NonNullByDefault({})
public final class TablesView extends FocusView<TablesView.Content> {
  public static final String ID = "org.hingeworks.ui.results.tables";
  private static final int DIGITS = 5;
  private Selector fields;
  private Label caption;
  private LazyTable rows;
  private Sheet sheet = new Sheet(List.of(), List.of());
  private volatile String sortedBy = "";
  private volatile boolean descending;

  /** The rows, and words that say what they are of. */
  record Content(String caption, Sheet sheet, Set<Selectable> selected) {}

  private record Source(String name, RunResults results, String field) {}

  @Override
  protected void create(Composite controls, Composite parent) {
    fields = new Selector(controls, "The table to show", 230, this::refresh);
    caption = new Label(controls, SWT.NONE);
    rows = new LazyTable(parent, SWT.MULTI, this::setUp);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(rows.control());
    IAction copy = Actions.of("Copy for a Spreadsheet", "copy", this::copy);
    IActionBars bars = getViewSite().getActionBars();
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    bars.setGlobalActionHandler(
        ActionFactory.SELECT_ALL.getId(),
        Actions.of("Select All", "", () -> rows.table().selectAll()));
    bars.getToolBarManager().add(copy);
    bars.getToolBarManager()
        .add(
            Actions.of(
                "Export as CSV...",
                "export",
                () ->
                    Exports.ask(
                        getSite().getShell(),
                        "table",
                        List.of("csv"),
                        file -> Files.writeString(file, sheet.separated(',')))));
  }

  /** Returns the choice of the table. */
  public Selector fields() {
    return fields;
  }

  /** Returns the widget that shows the rows now. */
  public Table table() {
    return rows.table();
  }

  /** Returns the rows as they are shown. */
  public Sheet sheet() {
    return sheet;
  }

  @Override
  protected Content compute(Moment moment) {
    RunResults results = analysisOf(moment);
    List<Source> sources = new ArrayList<>();
    results.fields().forEach(field -> sources.add(new Source(field, results, field)));
    results
        .run()
        .model()
        .fields()
        .forEach(field -> sources.add(new Source("model: " + field, results.run().model(), field)));
    Source source = fields.offer(sources, Source::name).orElseThrow();
    boolean steps = source.results.hasSteps(source.field);
    boolean history = steps && source.results.keyNames(source.field).isEmpty();
    Sheet all =
        history
            ? Sheet.ofHistory(source.results, source.field)
            : Sheet.of(source.results, source.field, steps ? moment.step() : 0);
    int column = all.headers().indexOf(sortedBy);
    return new Content(
        results.analysis() + (steps && !history ? ": " + results.describe(moment.step()) : ""),
        column < 0 ? all : all.sorted(column, descending),
        moment.selected());
  }

  @Override
  protected Content excuse(String message) {
    return new Content(message, new Sheet(List.of(), List.of()), Set.of());
  }

  @Override
  protected void show(Content content) {
    sheet = content.sheet;
    if (!caption.getText().equals(LegacyActionTools.escapeMnemonics(content.caption))) {
      caption.setText(LegacyActionTools.escapeMnemonics(content.caption));
      caption.requestLayout();
    }
    rows.show(sheet.headers(), sheet.rows().size(), row -> texts(content.sheet, row));
    Table table = rows.table();
    int sorted = sheet.headers().indexOf(sortedBy);
    table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    if (!table.isFocusControl()) {
      table.setSelection(
          IntStream.range(0, sheet.rows().size())
              .filter(row -> item(row).filter(content.selected::contains).isPresent())
              .limit(100)
              .toArray());
    }
  }

  private static String[] texts(Sheet shown, int row) {
    return IntStream.range(0, shown.headers().size())
        .mapToObj(column -> shown.rows().get(row).cell(column, DIGITS))
        .toArray(String[]::new);
  }

  private void setUp(Table table) {
    table.setLinesVisible(true);
    table.addListener(SWT.Selection, event -> pick(table));
    sheet.headers().forEach(header -> addColumn(table, header));
  }

  private void addColumn(Table table, String header) {
    boolean words =
        !sheet.rows().isEmpty() && table.getColumnCount() < sheet.rows().get(0).keys().size();
    TableColumn column = new TableColumn(table, words ? SWT.LEFT : SWT.RIGHT);
    column.setText(header);
    column.setWidth(Math.max(90, 8 * header.length() + 30));
    column.addListener(SWT.Selection, event -> sortBy(header));
  }

  /** Sorts by a column, or turns the order round if it is sorted by that one already. */
  public void sortBy(String header) {
    descending = header.equals(sortedBy) && !descending;
    sortedBy = header;
    refresh();
  }

  private Optional<Selectable> item(int row) {
    return sheet.rows().get(row).keys().stream()
        .findFirst()
        .map(name -> new Selectable(sheet.headers().get(0), name));
  }

  private void pick(Table table) {
    Focus focus = Focus.INSTANCE;
    if (table.getSelectionCount() == 1) {
      int row = table.getSelectionIndex();
      int step = sheet.headers().indexOf("step");
      if (step >= 0) {
        focus.goTo((int) Numbers.parse(sheet.rows().get(row).cell(step, 9)));
      }
      item(row)
          .filter(item -> !item.sort().equals("step"))
          .ifPresent(
              item ->
                  focus
                      .now()
                      .analysis()
                      .ifPresent(results -> EditorLink.pick(item, results.run().modelFile())));
    }
  }

  /** Copies the selected rows or, unless there are several, all. */
  public void copy() {
    int[] chosen = rows.table().getSelectionIndices();
    Sheet part =
        chosen.length < 2
            ? sheet
            : new Sheet(
                sheet.headers(),
                Arrays.stream(chosen).sorted().mapToObj(sheet.rows()::get).toList());
    if (!part.headers().isEmpty()) {
      Clipboard clipboard = new Clipboard(rows.control().getDisplay());
      clipboard.setContents(
          new Object[] {part.separated('\t')}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  @Override
  public void setFocus() {
    rows.table().setFocus();
  }
}
