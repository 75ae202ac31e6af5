package org.hingeworks.ui.editor.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Makes a model from a template. */
@NonNullByDefault({})
public final class NewModelWizard extends Beginning {
  private static final String[][] TEMPLATES = {
    {"portal", "&Portal: one bay in a plane, with gravity and a pushover"},
    {"building", "Regular &building: bays and storeys in space, with modes and a pushover"},
    {"library", "&Library: materials and sections for other models to import"}
  };
  private WizardNewFileCreationPage page;
  private String template = TEMPLATES[0][0];

  /** Made by the workbench. */
  public NewModelWizard() {
    super("New Model");
  }

  /** Returns the text of a template. */
  public static String text(String name) {
    try (InputStream stream = NewModelWizard.class.getResourceAsStream(name + ".frame")) {
      return new String(Objects.requireNonNull(stream).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void addPages() {
    page =
        new ModelFilePage(
            orFirstProject(selection),
            "Choose a template. Its sizes are parameters at the top.",
            this::addTemplates);
    addPage(page);
  }

  private void addTemplates(Composite parent) {
    for (String[] each : TEMPLATES) {
      Button button = new Button(parent, SWT.RADIO);
      button.setText(each[1]);
      button.setSelection(each[0].equals(template));
      button.addListener(
          SWT.Selection, event -> template = button.getSelection() ? each[0] : template);
    }
  }

  @Override
  void finish() throws CoreException {
    create(page, file -> text(template));
  }
}
