package org.hingeworks.ui.results.widgets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.core.text.Words;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.scenes.draw.Box;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.Svg;
import org.hingeworks.ui.editor.Windows;

/** Writes a picture as PNG or SVG, and its data as CSV. */
public final class Exports {
  private static final int PNG_SCALE = 2;

  private Exports() {}

  /** Asks for a file with one of the extensions, and has it written. */
  public static void ask(Shell shell, String name, List<String> extensions, Writing writing) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export as " + Words.either(extensions).toUpperCase(Locale.ROOT));
    dialog.setFileName(
        name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "-") + "." + extensions.get(0));
    dialog.setFilterExtensions(
        new String[] {
          extensions.stream().map(extension -> "*." + extension).collect(Collectors.joining(";"))
        });
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    try {
      if (chosen != null
          && extensions.stream()
              .noneMatch(known -> ModelFiles.hasExtension(Path.of(chosen), known))) {
        throw new IOException("its name must end in " + Words.either(extensions));
      }
      if (chosen != null) {
        writing.write(Path.of(chosen));
      }
    } catch (IOException e) {
      Windows.complain("Export", "Cannot write " + chosen + ": " + TextFiles.reason(e) + ".");
    }
  }

  /** Writes one file. */
  @FunctionalInterface
  public interface Writing {
    void write(Path file) throws IOException;
  }

  /** The file's extension chooses the format. */
  public static void write(Picture picture, Box box, Path file) throws IOException {
    if (ModelFiles.hasExtension(file, "svg")) {
      Files.writeString(file, Svg.of(picture, (int) box.width(), (int) box.height()));
    } else if (ModelFiles.hasExtension(file, "csv")) {
      Files.writeString(
          file,
          picture
              .data()
              .orElseThrow(() -> new IOException("this picture has no data; see the Tables view"))
              .separated(','));
    } else {
      Files.write(file, png(picture, box));
    }
  }

  private static byte[] png(Picture picture, Box box) {
    Image image = PictureCanvas.image(picture, box, PNG_SCALE);
    try {
      ImageLoader loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData(100)};
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      loader.save(bytes, SWT.IMAGE_PNG);
      return bytes.toByteArray();
    } finally {

      image.dispose();
    }
  }
}
