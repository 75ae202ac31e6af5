package org.hingeworks.ui.results.running;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.text.ExpressionWriter;
import org.hingeworks.model.frame.ParameterDefinition;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.prepare.PreparedModel;

/** Asks which analyses to run, and with what values of the parameters. */
@NonNullByDefault({})
final class RunDialog extends TitleAreaDialog {
  private static final Map<Path, RunRequest> LAST = new HashMap<>();
  private final Document document;
  private final RunRequest last;
  private final Map<String, Button> analyses = new LinkedHashMap<>();
  private final Map<String, Text> values = new LinkedHashMap<>();
  private Button strains;

  RunDialog(Shell parent, Document document) {
    super(parent);
    this.document = document;
    last = LAST.getOrDefault(document.path(), RunRequest.asWritten(document.path()));
    setHelpAvailable(false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Run With");
    setTitle("Run " + document.path().getFileName());
    setMessage(
        "An analysis brings along those that it comes after.\n"
            + "A parameter that is left empty keeps its value.");
    Composite area = (Composite) super.createDialogArea(parent);
    ScrolledComposite scroller = new ScrolledComposite(area, SWT.V_SCROLL);
    Composite form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 8).applyTo(form);
    Checked.of(document).model().ifPresent(model -> fill(form, model));
    strains =
        check(form, "Record the strains of all sections, for the Section view", last.strains());
    Point size = form.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    scroller.setContent(form);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setMinHeight(size.y);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, Math.min(480, size.y))
        .applyTo(scroller);
    return area;
  }

  private void fill(Composite form, PreparedModel model) {
    for (PreparedModel.AnalysisCase analysis : model.analyses()) {
      String text =
          analysis.name()
              + ": "
              + analysis.kind()
              + analysis.after().map(name -> " after " + name).orElse("");
      analyses.put(
          analysis.name(),
          check(
              form, text, last.analyses().isEmpty() || last.analyses().contains(analysis.name())));
    }
    for (Statement statement : model.files().get(0).model().getStatements()) {
      if (statement instanceof ParameterDefinition parameter) {
        new Label(form, SWT.NONE).setText(parameter.getName());
        Text value = new Text(form, SWT.BORDER);
        value.setMessage(ExpressionWriter.write(parameter.getValue()));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(value);
        String lead = parameter.getName() + "=";
        last.values().stream()
            .filter(given -> given.startsWith(lead))
            .forEach(given -> value.setText(given.substring(lead.length())));
        values.put(parameter.getName(), value);
      }
    }
  }

  private static Button check(Composite form, String text, boolean selected) {
    Button button = new Button(form, SWT.CHECK);
    button.setText(text);
    button.setSelection(selected);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
    return button;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setText("&Run");
  }

  @Override
  protected void okPressed() {
    List<String> chosen =
        analyses.keySet().stream().filter(name -> analyses.get(name).getSelection()).toList();
    List<String> given =
        values.entrySet().stream()
            .filter(entry -> !entry.getValue().getText().isBlank())
            .map(entry -> entry.getKey() + "=" + entry.getValue().getText().strip())
            .toList();
    Optional<String> fault =
        Checked.of(document, given).problems().stream()
            .filter(Problem::isError)
            .map(Problem::message)
            .findFirst();
    if (fault.isPresent() || chosen.isEmpty()) {
      setErrorMessage(fault.orElse("Tick at least one analysis."));
      return;
    }
    RunRequest request = new RunRequest(document.path(), chosen, given, strains.getSelection());
    LAST.put(document.path(), request);
    super.okPressed();
    RunJob.start(request);
  }
}
