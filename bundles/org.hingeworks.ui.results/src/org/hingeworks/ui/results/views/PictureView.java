package org.hingeworks.ui.results.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.hingeworks.scenes.draw.Notice;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.space.Camera;
import org.hingeworks.scenes.space.Shot;
import org.hingeworks.ui.results.focus.EditorLink;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.focus.Moment;
import org.hingeworks.ui.results.widgets.Actions;
import org.hingeworks.ui.results.widgets.Exports;
import org.hingeworks.ui.results.widgets.PictureCanvas;
import org.hingeworks.ui.results.widgets.StepBar;

/** A view of one picture, which can be exported. */
@NonNullByDefault({})
public abstract class PictureView extends FocusView<Picture> {
  private PictureCanvas canvas;

  @Override
  protected final void create(Composite controls, Composite parent) {
    canvas = new PictureCanvas(parent, this::clicked);
    addControls(controls);
    if (follows(Focus.Change.STEP)) {
      new StepBar(parent);
    }
    addExport(this, canvas);
  }

  public static void addExport(ViewPart view, PictureCanvas canvas) {
    view.getViewSite()
        .getActionBars()
        .getToolBarManager()
        .add(
            Actions.of(
                "Export as PNG, SVG or CSV...",
                "export",
                () -> {
                  Picture picture = canvas.shown();
                  Exports.ask(
                      view.getSite().getShell(),
                      view.getPartName(),
                      picture.data().isPresent()
                          ? List.of("png", "svg", "csv")
                          : List.of("png", "svg"),
                      file -> Exports.write(picture, canvas.box(), file));
                }));
  }

  abstract void addControls(Composite controls);

  public final PictureCanvas canvas() {
    return canvas;
  }

  /** Adds the buttons of the standard views. */
  final void addCameraButtons(Composite controls) {
    ToolBarManager bar = new ToolBarManager(SWT.FLAT);
    bar.add(Actions.of("3D", "", () -> canvas.look(Optional.of(Camera.OBLIQUE))));
    bar.add(Actions.of("XZ", "", () -> canvas.look(Optional.of(Camera.FRONT))));
    bar.add(Actions.of("YZ", "", () -> canvas.look(Optional.of(Camera.SIDE))));
    bar.add(Actions.of("XY", "", () -> canvas.look(Optional.of(Camera.TOP))));
    bar.add(Actions.of("Fit", "", () -> canvas.steer(Camera::refitted)));
    bar.createControl(controls);
  }

  /** Returns the model whose members the picture shows. */
  Optional<Path> modelFile(Moment moment) {
    return moment.analysis().map(results -> results.run().modelFile());
  }

  private void clicked(Optional<Picture.Spot> spot) {
    Focus focus = Focus.INSTANCE;
    spot.ifPresent(found -> found.step().ifPresent(focus::goTo));
    spot.flatMap(Picture.Spot::item)
        .ifPresent(item -> modelFile(focus.now()).ifPresent(file -> EditorLink.pick(item, file)));
    if (spot.isEmpty() && canvas.shown() instanceof Shot) {
      focus.selectNothing();
    }
  }

  /** Another model, or another part of one, needs a camera of its own. */
  @Override
  protected final void show(Picture picture) {
    if (picture instanceof Shot next
        && canvas.shown() instanceof Shot last
        && !next.scene().subject().equals(last.scene().subject())) {
      canvas.look(Optional.empty());
    }
    canvas.show(picture);
  }

  @Override
  protected final Picture excuse(String message) {
    return new Notice(message);
  }

  @Override
  public final void setFocus() {
    canvas.control().setFocus();
  }
}
