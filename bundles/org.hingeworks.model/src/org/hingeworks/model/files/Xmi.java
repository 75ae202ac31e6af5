package org.hingeworks.model.files;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.Importer;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.expansion.Limits;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.Model;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;

/** Models as XMI. The version of the format is the number that ends its namespace. */
public final class Xmi implements Importer {
  @Override
  public String format() {
    return "a model as XMI";
  }

  @Override
  public boolean recognises(Path path, String text) {
    return text.stripLeading().startsWith("<");
  }

  @Override
  public ModelFile read(Path path, String text, Problems problems) {
    Map<EObject, Location> places = new IdentityHashMap<>();
    Location whole = Location.of(path.toString());
    XMIResourceImpl resource = new LocatingResource(path.toString(), places);
    try {
      resource.load(
          new InputSource(
              new StringReader(text.stripLeading().startsWith("<?") ? text.stripLeading() : text)),
          Map.of(
              XMLResource.OPTION_PARSER_FEATURES,
              Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
              XMLResource.OPTION_PARSER_PROPERTIES,
              Map.of("jdk.xml.maxElementDepth", String.valueOf(2 * Limits.DEEPEST))));

    } catch (IOException | RuntimeException e) {
      throw unreadable(path, e);
    }
    if (resource.getContents().size() != 1
        || !(resource.getContents().get(0) instanceof Model model)) {
      throw new InputException(whole, "This XMI file does not hold one Model.");
    }
    ModelFile file = new BuiltFile(model, path, text, places);
    Limits.tooDeep(model)
        .ifPresent(
            object -> {
              throw new InputException(file.locate(object, null), Limits.TOO_DEEP);
            });
    model.eAllContents().forEachRemaining(object -> requireComplete(object, file));
    return file;
  }

  private static InputException unreadable(Path path, Exception failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    int line = cause instanceof XMIException e ? e.getLine() : 0;
    line = cause instanceof SAXParseException e ? e.getLineNumber() : line;
    String reason =
        String.valueOf(cause.getMessage()).replaceFirst(" \\(.*, -?\\d+, -?\\d+\\)$", "");
    return new InputException(
        new Location(path.toString(), line, 1, 0),
        "This is not XMI of " + FramePackage.eNS_URI + ": " + reason);
  }

  private static void requireComplete(EObject object, ModelFile file) {
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (object.eIsProxy()) {
        throw new InputException(
            file.locate(object, null), "This refers to another file. Write it out here.");
      }
      if (feature.isRequired() && !object.eIsSet(feature)) {
        throw new InputException(
            file.locate(object, null),
            "This " + object.eClass().getName() + " has no " + feature.getName() + ". Add it.");
      }
    }
  }

  /** Returns the model as XMI, for saving in UTF-8. */
  public static String write(Model model) {
    XMIResourceImpl resource = new XMIResourceImpl();
    resource.setEncoding("UTF-8");
    resource.getContents().add(EcoreUtil.copy(model));
    StringWriter text = new StringWriter();
    try {
      resource.save(text, Map.of(XMLResource.OPTION_LINE_DELIMITER, "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
