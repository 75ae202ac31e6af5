package org.hingeworks.ui.results.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.study.Interaction;
import org.hingeworks.mechanics.study.Resultant;
import org.hingeworks.model.frame.ParameterDefinition;
import org.hingeworks.model.values.FileContext;
import org.hingeworks.model.values.Scope;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.charts.Plot;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.runs.SavedRun;
import org.hingeworks.scenes.sections.FibreHistory;
import org.hingeworks.scenes.sections.SectionDrawing;
import org.hingeworks.scenes.sections.SectionStudy;
import org.hingeworks.ui.results.focus.EditedModel;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.focus.Moment;
import org.hingeworks.ui.results.widgets.Selector;

/** The section of the selected member: its fibres at the step, its constants and its strength. */
@NonNullByDefault({})
public final class SectionView extends PictureView {
  public static final String ID = "org.hingeworks.ui.results.section";
  private static final String STRESS = "Stress";
  private static final String STRAIN = "Strain";
  private static final String CONSTANTS = "Constants";
  private static final String BENDING = "Moment-curvature";
  private static final String AXIAL_AND_MOMENT = "P-M interaction";
  private static final String TWO_MOMENTS = "M-M interaction";

  /** Stresses that miss the recorded forces by more than this share draw a warning. */
  private static final double TOLERATED = 0.01;

  private Selector contents;
  private Selector places;
  private volatile String typedAxial = "";
  private SavedRun run;
  private PreparedModel modelOfRun;
  private SectionDrawing drawing;
  private FibreHistory history;

  @Override
  void addControls(Composite controls) {
    contents = new Selector(controls, "What to show of the section", 170, this::refresh);
    places = new Selector(controls, "Where along the member", 150, this::refresh);
    Text axial = new Text(controls, SWT.BORDER);
    axial.setMessage("N of this step");
    axial.setToolTipText("The axial force of the curves, as in -500 kN; tension is positive");
    axial.setLayoutData(new RowData(110, SWT.DEFAULT));
    axial.addListener(
        SWT.Modify,
        event -> {
          typedAxial = axial.getText().strip();
          refresh();
        });
  }

  /** Returns the choice of what is shown. */
  public Selector contents() {
    return contents;
  }

  @Override
  protected boolean follows(Focus.Change change) {
    return change != Focus.Change.LIVE;
  }

  /** The run's own model is used, unless the member is of another file or there is no run. */
  @Override
  protected Picture compute(Moment moment) {
    String content =
        contents
            .offer(List.of(STRESS, STRAIN, CONSTANTS, BENDING, AXIAL_AND_MOMENT, TWO_MOMENTS))
            .orElseThrow();
    String name =
        moment
            .member()
            .orElseThrow(
                () ->
                    lacking("Click a member in a picture of the frame, or its line in the model."));
    Optional<RunResults> results =
        moment
            .analysis()
            .filter(known -> moment.selectedIn().equals(Optional.of(known.run().modelFile())));
    PreparedModel model =
        results
            .map(this::modelOf)
            .or(() -> moment.edited().map(EditedModel::model))
            .orElseThrow(() -> lacking(NO_RUN));
    Section section =
        model.members().stream()
            .filter(member -> member.name().equals(name))
            .findFirst()
            .flatMap(member -> member.design().crossSection())
            .orElseThrow(
                () ->
                    lacking(
                        model.name()
                            + " has no member "
                            + name
                            + " with a section"
                            + (results.isPresent() ? " in this run." : ".")));
    String title =
        name + results.map(known -> " in " + known.label()).orElse(" of " + model.name());
    Optional<FibreHistory> fibres = historyOf(results, name, model);
    SectionStudy study =
        new SectionStudy(fibres.map(FibreHistory::section).orElse(section), model.units());
    if (content.equals(CONSTANTS) || study.section().fibres().isEmpty()) {
      return study.constants(title);
    }
    if (content.equals(STRESS) || content.equals(STRAIN)) {
      return fibres(content, title, study, fibres, moment);
    }
    return new Plot(curves(content, study, fibres.flatMap(known -> known.recorded(moment.step()))));
  }

  private PreparedModel modelOf(RunResults results) {
    if (run != results.run()) {
      modelOfRun = results.run().inspect(FrameImporter::parameter, new Problems()).model();
      run = results.run();
    }
    return modelOfRun;
  }

  private Optional<FibreHistory> historyOf(
      Optional<RunResults> results, String member, PreparedModel model) {
    UnitSystem units = model.units();
    List<List<String>> rows =
        results.map(known -> FibreHistory.places(known, member)).orElse(List.of());
    boolean divided = rows.stream().anyMatch(row -> !row.get(1).equals("1"));
    return places
        .offer(
            rows,
            row ->
                "at "
                    + row.get(2)
                    + " "
                    + units.unit(Dimension.LENGTH).symbol()
                    + (divided ? ", element " + row.get(1) : ""))
        .map(
            row -> {
              if (history == null || !history.isOf(results.orElseThrow(), row)) {
                history = new FibreHistory(model, results.orElseThrow(), row);
              }
              return history;
            });
  }

  private Picture fibres(
      String content,
      String title,
      SectionStudy study,
      Optional<FibreHistory> fibres,
      Moment moment) {
    UnitSystem units = study.units();
    if (drawing == null || drawing.section() != study.section()) {
      drawing = new SectionDrawing(study.section(), units.unit(Dimension.LENGTH));
    }

    Unit stress =
        units.names(Dimension.STRESS)
            ? units.unit(Dimension.STRESS)
            : Units.of(units.isCustomary() ? "ksi" : "MPa");
    Chart.Axis quantity =
        content.equals(STRESS)
            ? new Chart.Axis("stress", stress)
            : new Chart.Axis("strain", Units.of("%"));
    if (fibres.isEmpty()) {
      return drawing.coloured(
          List.of(
              title,
              "No strains are recorded: they need steps, and a member that can yield.",
              "The command line records them for 'watch member' only."),
          quantity,
          new double[0]);
    }
    int step = moment.step();
    List<String> caption = new ArrayList<>(List.of(title + ", step " + step));
    fibres
        .get()
        .recorded(step)
        .ifPresent(
            forces ->
                caption.add(
                    "N "
                        + units.format(forces.axial(), Dimension.FORCE)
                        + ", My "
                        + units.format(forces.momentY(), Dimension.MOMENT)
                        + ", Mz "
                        + units.format(forces.momentZ(), Dimension.MOMENT)));
    double mismatch = fibres.get().mismatch(step);
    if (mismatch > TOLERATED) {
      caption.add(
          "These stresses miss those forces by "
              + Units.of("%").format(mismatch)
              + ". Use shorter steps.");
    }
    return drawing.coloured(
        caption,
        quantity,
        content.equals(STRESS) ? fibres.get().stresses(step) : fibres.get().strains(step));
  }

  private Chart curves(String content, SectionStudy study, Optional<Resultant> acting) {
    double axial =
        typedAxial.isEmpty()
            ? acting.map(Resultant::axial).orElse(0.0)
            : force(typedAxial, study.units());
    if (content.equals(BENDING)) {
      return study.momentCurvature(axial);
    }
    if (!Interaction.exists(study.section())) {
      throw lacking("This section has a material without a strength, and so no interaction curve.");
    }
    return content.equals(TWO_MOMENTS)
        ? study.twoMoments(axial, acting)
        : study.axialAndMoment(acting);
  }

  private static double force(String text, UnitSystem units) {
    Scope scope =
        new Scope(new FileContext(FrameImporter.parameter("N=" + text), Optional.of(units)));
    return scope.quantity(
        ((ParameterDefinition) scope.context().file().model().getStatements().get(0)).getValue(),
        Dimension.FORCE);
  }
}
