package org.hingeworks.ui.results;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.IntroPart;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.hingeworks.ui.editor.wizards.Examples;
import org.hingeworks.ui.editor.wizards.ImportDeckWizard;
import org.hingeworks.ui.editor.wizards.NewModelWizard;
import org.hingeworks.ui.results.running.RunJob;
import org.hingeworks.ui.results.running.RunRequest;

/** What the first start shows. */
@NonNullByDefault({})
public final class Welcome extends IntroPart {
  private Button first;

  @Override
  public void createPartControl(Composite parent) {
    // Without a window manager, only the bounds have an effect.
    parent.getShell().setBounds(parent.getMonitor().getClientArea());
    parent.getShell().setMaximized(true);
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    Composite column = new Composite(page, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(column);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(16, 14).applyTo(column);
    Label title = new Label(column, SWT.NONE);
    title.setText("Hingeworks: how a frame yields, buckles and collapses");
    title.setFont(JFaceResources.getHeaderFont());
    GridDataFactory.swtDefaults().span(2, 1).applyTo(title);
    first =
        offer(
            column,
            "&Run an example",
            "A two-storey steel frame: gravity, modes, a pushover and an earthquake.",
            Welcome::runExample);
    offer(
        column,
        "Start a &model",
        "From a template: a portal, a regular building or a library.",
        () -> openWizard(new NewModelWizard()));
    offer(
        column,
        "Import a &deck",
        "Turns a deck of FPHM, DRAIN or ANSR into a model.",
        () -> openWizard(new ImportDeckWizard()));
    offer(column, "&Close", "Help > Welcome brings this page back.", () -> {});
  }

  private Button offer(Composite parent, String text, String explanation, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    GridDataFactory.fillDefaults().applyTo(button);
    new Label(parent, SWT.NONE).setText(explanation);
    button.addListener(
        SWT.Selection,
        event ->
            Windows.later(
                () -> {
                  PlatformUI.getWorkbench().getIntroManager().closeIntro(this);
                  action.run();
                }));
    return button;
  }

  private static void runExample() {
    try {
      RunJob.start(RunRequest.asWritten(WorkbenchFiles.path(Examples.openFirst())));
    } catch (CoreException e) {
      Windows.complain("Examples", e.getStatus().getMessage());
    }
  }

  private static void openWizard(IWorkbenchWizard wizard) {
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    new WizardDialog(Windows.page().getWorkbenchWindow().getShell(), wizard).open();
  }

  @Override
  public void standbyStateChanged(boolean standby) {
    // The page is the same at any size.
  }

  @Override
  public void setFocus() {
    first.setFocus();
  }
}
