package org.hingeworks.ui.results.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.expansion.Made;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.RecordDefinition;
import org.hingeworks.prepare.steps.Inspection;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.scenes.charts.Plot;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.records.RecordStudy;
import org.hingeworks.ui.results.focus.EditedModel;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.focus.Moment;
import org.hingeworks.ui.results.widgets.Selector;

/**
 * A ground motion of the edited model, or from any file: its figures, its trace and its spectra.
 */
@NonNullByDefault({})
public final class RecordView extends PictureView {
  public static final String ID = "org.hingeworks.ui.results.record";
  private static final String OVERVIEW = "Overview";

  private Selector records;
  private Selector contents;
  private Text settings;
  private volatile Path file;
  private volatile String typed = "";

  @Override
  void addControls(Composite controls) {
    records =
        new Selector(
            controls,
            "A record of the model in the editor, or the opened file",
            150,
            this::refresh);
    contents = new Selector(controls, "What to show of it", 170, this::refresh);
    Button open = new Button(controls, SWT.PUSH);
    open.setText("File...");
    open.setToolTipText("Look at a record that no model names");
    open.addListener(
        SWT.Selection,
        event ->
            Optional.ofNullable(new FileDialog(getSite().getShell(), SWT.OPEN).open())
                .ifPresent(chosen -> open(Path.of(chosen), "")));
    settings = new Text(controls, SWT.BORDER);
    settings.setMessage("unit g  step 0.01 s");
    settings.setToolTipText("Settings for the file, as in the braces of a record");
    settings.setLayoutData(new RowData(150, SWT.DEFAULT));
    settings.setEnabled(false);
    settings.addListener(
        SWT.Modify,
        event -> {
          typed = settings.getText();
          refresh();
        });
  }

  /** Shows a file, with settings as in the braces of a record. */
  public void open(Path chosen, String itsSettings) {
    file = chosen.toAbsolutePath();
    records.prefer(String.valueOf(chosen.getFileName()));
    settings.setEnabled(true);
    settings.setText(itsSettings);
    refresh();
  }

  /** Returns the choice of what is shown. */
  public Selector contents() {
    return contents;
  }

  @Override
  protected boolean follows(Focus.Change change) {
    return change == Focus.Change.MODEL;
  }

  @Override
  protected Picture compute(Moment moment) {
    Map<String, GroundMotion> named = moment.edited().map(EditedModel::records).orElse(Map.of());
    Path opened = file;
    List<String> names = new ArrayList<>(named.keySet());
    if (opened != null) {
      names.add(String.valueOf(opened.getFileName()));
    }
    String name =
        records
            .offer(names)
            .orElseThrow(() -> lacking("Edit a model that has a record, or choose a file."));
    List<String> notes = new ArrayList<>();
    GroundMotion motion = named.containsKey(name) ? named.get(name) : read(opened, notes);
    RecordStudy study = new RecordStudy(name, motion);
    if (!motion.dimension().equals(Dimension.ACCELERATION)) {
      contents.offer(List.of("Values"));
      return new Plot(study.trace());
    }
    study.drift().ifPresent(notes::add);
    String content =
        contents
            .offer(Stream.concat(Stream.of(OVERVIEW), study.charts().keySet().stream()).toList())
            .orElseThrow();
    return content.equals(OVERVIEW)
        ? study.overview(notes)
        : new Plot(study.charts().get(content).get());
  }

  /** The file is read as a model would read it. Its warnings go into the notes. */
  private GroundMotion read(Path opened, List<String> notes) {
    Problems problems = new Problems();
    ModelFile model =
        ModelFiles.read(
            opened.resolveSibling("record.frame"), "record File \"\" { " + typed + "\n}", problems);
    model.model().getStatements().stream()
        .filter(RecordDefinition.class::isInstance)
        .forEach(record -> ((RecordDefinition) record).setFile(opened.toString()));
    Inspection found = Preparation.inspect(model, List.of(), TextFiles::read, problems);
    for (Problem problem : problems.list()) {
      boolean inFile =
          problem.location().file().equals(opened.toString()) && problem.location().line() > 0;
      notes.add(
          problem.isError() ? 0 : notes.size(),
          (inFile ? "Line " + problem.location().line() + ": " : "") + problem.message());
    }
    return found.made().stream()
        .map(Made::object)
        .filter(made -> made instanceof GroundMotion && !problems.hasErrors())
        .map(GroundMotion.class::cast)
        .findFirst()
        .orElseThrow(() -> lacking(String.join(" ", notes)));
  }
}
