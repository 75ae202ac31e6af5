package org.hingeworks.ui.results.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.frames.ModelScene;
import org.hingeworks.scenes.frames.Slice;
import org.hingeworks.ui.results.focus.EditedModel;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.focus.Moment;
import org.hingeworks.ui.results.widgets.Selector;

/** The model of the editor, as it is typed. */
@NonNullByDefault({})
public final class ModelView extends PictureView {
  public static final String ID = "org.hingeworks.ui.results.model";
  private final Set<ModelScene.Layer> layers =
      new CopyOnWriteArraySet<>(List.of(ModelScene.Layer.SUPPORTS, ModelScene.Layer.MASSES));
  private Selector slices;
  private Selector loads;

  @Override
  void addControls(Composite controls) {
    addCameraButtons(controls);
    slices = new Selector(controls, "A floor or a frame line", 180, this::refresh);
    loads = new Selector(controls, "The load to draw", 130, this::refresh);
    MenuManager menu = new MenuManager();
    for (ModelScene.Layer layer : ModelScene.Layer.values()) {
      Action toggle =
          new Action(
              Words.capitalized(layer.name().toLowerCase(Locale.ROOT).replace('_', ' ')),
              IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
              setLayer(layer, isChecked());
            }
          };
      toggle.setChecked(layers.contains(layer));
      menu.add(toggle);
    }
    Button show = new Button(controls, SWT.PUSH);
    show.setText("Show \u25be");
    show.addListener(SWT.Selection, event -> menu.createContextMenu(show).setVisible(true));
  }

  /** Shows or hides a layer. */
  public void setLayer(ModelScene.Layer layer, boolean shown) {
    if (shown) {
      layers.add(layer);
    } else {
      layers.remove(layer);
    }
    refresh();
  }

  @Override
  protected boolean follows(Focus.Change change) {
    return change == Focus.Change.MODEL || change == Focus.Change.SELECTION;
  }

  @Override
  Optional<Path> modelFile(Moment moment) {
    return moment.edited().map(EditedModel::file);
  }

  @Override
  protected Picture compute(Moment moment) {
    EditedModel edited =
        moment
            .edited()
            .filter(known -> !known.model().nodes().isEmpty())
            .orElseThrow(
                () -> lacking("Open a model that has nodes. It is drawn here as you type."));
    PreparedModel model = edited.model();
    Slice slice =
        slices
            .offer(
                Slice.of(ModelScene.positions(model), model.units().unit(Dimension.LENGTH)),
                Slice::name)
            .orElseThrow();
    Stream<Optional<PreparedModel.LoadCase>> cases = model.loads().stream().map(Optional::of);
    Stream<Optional<PreparedModel.LoadCase>> none = Stream.of(Optional.empty());
    // The arrows of a large model would hide it, so they wait to be asked for.
    List<Optional<PreparedModel.LoadCase>> options =
        (model.members().size() > 100 ? Stream.concat(none, cases) : Stream.concat(cases, none))
            .toList();
    Optional<PreparedModel.LoadCase> load =
        loads
            .offer(options, option -> option.map(PreparedModel.LoadCase::name).orElse("No loads"))
            .orElseThrow();
    return ModelScene.of(model, slice, Set.copyOf(layers), load, edited.note())
        .shot(moment.selected());
  }
}
