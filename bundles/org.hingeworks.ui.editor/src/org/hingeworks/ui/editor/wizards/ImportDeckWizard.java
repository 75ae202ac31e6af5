package org.hingeworks.ui.editor.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.dsl.text.FrameWriter;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.conversion.Relocation;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.ui.editor.WorkbenchFiles;

/** Writes a deck, or a model in any installed format, as a .frame model. */
@NonNullByDefault({})
public final class ImportDeckWizard extends Beginning {
  private WizardNewFileCreationPage page;
  private Text deck;

  /** Made by the workbench. */
  public ImportDeckWizard() {
    super("Import a Deck");
  }

  /** Returns the text for the target, or throws an input error with the deck's first fault. */
  public static String convert(Path source, Path target) {
    Problems problems = new Problems();
    String text = WorkbenchFiles.INSTANCE.read(source, Location.of(source.toString())).text();
    List<ModelFile> files = new ArrayList<>();
    problems.attempt(
        () -> {
          files.add(ModelFiles.read(source, text, problems));
          Preparation.forConversion(files.get(0), List.of(), problems);
        });
    for (Problem problem : problems.list()) {
      if (problem.isError()) {
        throw new InputException(problem.location(), problem.message());
      }
    }
    return FrameWriter.write(Relocation.movedTo(files.get(0), target));
  }

  @Override
  public void addPages() {
    page =
        new ModelFilePage(
            orFirstProject(selection),
            "Choose a deck, and name the model that is written from it.",
            this::addSource);
    addPage(page);
    if (Adapters.adapt(selection.getFirstElement(), IResource.class) instanceof IFile file
        && !WorkbenchFiles.isModel(file)) {
      page.setFileName(ModelFiles.stem(WorkbenchFiles.path(file)) + ".frame");
    }
  }

  private void addSource(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    new Label(row, SWT.NONE).setText("&Deck:");
    deck = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(deck);
    if (Adapters.adapt(selection.getFirstElement(), IResource.class) instanceof IFile file
        && !WorkbenchFiles.isModel(file)) {
      deck.setText(WorkbenchFiles.path(file).toString());
    }
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("B&rowse...");
    browse.addListener(
        SWT.Selection,
        event ->
            Optional.ofNullable(new FileDialog(getShell(), SWT.OPEN).open())
                .ifPresent(
                    chosen -> {
                      deck.setText(chosen);
                      page.setFileName(ModelFiles.stem(Path.of(chosen)) + ".frame");
                    }));
  }

  @Override
  void finish() throws CoreException {
    if (deck.getText().isBlank()) {
      throw new CoreException(Status.error("Choose the deck to import."));
    }
    create(page, target -> convert(Path.of(deck.getText().strip()), target));
  }
}
