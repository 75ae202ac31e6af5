package org.hingeworks.ui.results.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.hingeworks.scenes.draw.Box;
import org.hingeworks.scenes.draw.Notice;
import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.space.Camera;
import org.hingeworks.scenes.space.Shot;

/** Shows a picture, tells what is under the cursor, and lets the user turn a scene. */
public final class PictureCanvas {
  private static final int CLICK = 4;
  private static final int REST_MILLIS = 200;
  private final Canvas canvas;
  private final Consumer<Optional<Picture.Spot>> clicked;
  private final Runnable rest = this::rest;
  private Picture picture = new Notice("");

  /** The picture as it was last painted, so that what the cursor shows costs little. */
  private Optional<Image> painted = Optional.empty();

  private Optional<Picture.Spot> spot = Optional.empty();
  private Optional<Camera> camera = Optional.empty();
  private Point pressed = new Point(0, 0);

  /** Whether a button went down here. A press that only closes a list is not seen. */
  private boolean held;

  private boolean dragged;
  private boolean moving;

  /** Makes a canvas that tells a listener of each click, which may be on nothing. */
  public PictureCanvas(Composite parent, Consumer<Optional<Picture.Spot>> clicked) {
    this.clicked = clicked;
    canvas = new Canvas(parent, SWT.NO_BACKGROUND);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> invalidate());
    canvas.addListener(SWT.Dispose, event -> painted.ifPresent(Image::dispose));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          pressed = new Point(event.x, event.y);
          held = true;
          dragged = false;
          canvas.setFocus();
        });
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          boolean click = held && !dragged && event.button == 1;
          held = false;
          if (click) {
            clicked.accept(shown().spot(box(), event.x, event.y));
          }
        });
    canvas.addListener(SWT.MouseExit, event -> point(Optional.empty()));
    canvas.addListener(
        SWT.MouseWheel,
        event ->
            steer(
                now ->
                    now.zoomed(
                        Math.pow(1.06, event.count),
                        event.x - box().middleX(),
                        event.y - box().middleY())));
    canvas.addListener(SWT.KeyDown, this::key);
  }

  public Canvas control() {
    return canvas;
  }

  public Box box() {
    return new Box(0, 0, Math.max(1, canvas.getSize().x), Math.max(1, canvas.getSize().y));
  }

  public void show(Picture next) {
    picture = next;
    invalidate();
  }

  /** Returns the picture, through the user's camera if it is a scene. */
  public Picture shown() {
    return picture instanceof Shot shot
        ? new Shot(
            shot.scene(),
            camera.orElse(shot.camera()),
            shot.selected(),
            moving && shot.scene().isHeavy())
        : picture;
  }

  /** Sets the camera, or leaves its choice to the scene. */
  public void look(Optional<Camera> chosen) {
    camera = chosen;
    invalidate();
  }

  /** Moves the camera of a scene. */
  public void steer(UnaryOperator<Camera> change) {
    if (shown() instanceof Shot shot) {
      moving = true;
      canvas.getDisplay().timerExec(REST_MILLIS, rest);
      look(Optional.of(change.apply(shot.camera())));
    }
  }

  private void rest() {
    boolean hurried = !canvas.isDisposed() && shown() instanceof Shot shot && shot.hurried();
    moving = false;
    if (hurried) {
      invalidate();
    }
  }

  private void invalidate() {
    painted.ifPresent(Image::dispose);
    painted = Optional.empty();
    spot = Optional.empty();
    canvas.redraw();
  }

  private void move(Event event) {
    int right = event.x - pressed.x;
    int down = event.y - pressed.y;
    if (!held || (event.stateMask & SWT.BUTTON_MASK) == 0) {
      point(shown().spot(box(), event.x, event.y));
    } else if (dragged || Math.abs(right) + Math.abs(down) > CLICK) {
      boolean orbits = (event.stateMask & (SWT.BUTTON1 | SWT.SHIFT)) == SWT.BUTTON1;
      steer(now -> orbits ? now.orbited(right, down) : now.panned(right, down));
      pressed = new Point(event.x, event.y);
      dragged = true;
    }
  }

  private void key(Event event) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case SWT.ARROW_LEFT -> steer(now -> now.orbited(-15, 0));
      case SWT.ARROW_RIGHT -> steer(now -> now.orbited(15, 0));
      case SWT.ARROW_UP -> steer(now -> now.orbited(0, -15));
      case SWT.ARROW_DOWN -> steer(now -> now.orbited(0, 15));
      case '+' -> steer(now -> now.zoomed(1.2, 0, 0));
      case '-' -> steer(now -> now.zoomed(1 / 1.2, 0, 0));
      case SWT.ESC -> clicked.accept(Optional.empty());
      default -> event.doit = true;
    }
  }

  private void point(Optional<Picture.Spot> next) {
    if (!next.equals(spot)) {
      spot = next;
      canvas.redraw();
    }
  }

  private void paint(GC gc) {
    Box box = box();
    // On GTK, an image has one pixel to the point however dense the screen is.
    int density = Util.isGtk() ? Math.max(1, canvas.getMonitor().getZoom() / 100) : 1;
    if (painted.isEmpty()) {
      painted = Optional.of(image(shown(), box, density));
    }
    Rectangle size = painted.get().getBounds();
    gc.drawImage(
        painted.get(), 0, 0, size.width, size.height, 0, 0, (int) box.width(), (int) box.height());
    if (spot.isPresent()) {
      try (GcSurface surface = new GcSurface(gc, 1)) {
        spot.get().paint(surface, box);
      }
    }
  }

  /** Returns a new image of a picture, which the caller disposes of. */
  static Image image(Picture picture, Box box, int magnification) {
    Image image =
        new Image(
            org.eclipse.swt.widgets.Display.getCurrent(),
            magnification * (int) box.width(),
            magnification * (int) box.height());
    GC gc = new GC(image);
    try (GcSurface surface = new GcSurface(gc, magnification)) {
      surface.fill(box.border(), Palette.PAPER);
      picture.paint(surface, box);
    } finally {
      gc.dispose();
    }
    return image;
  }
}
