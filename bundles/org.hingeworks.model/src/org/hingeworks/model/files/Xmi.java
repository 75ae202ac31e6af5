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
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.Item;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.values.Origin;
import org.hingeworks.model.BuiltFile;
import org.hingeworks.model.Importer;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.importing.DomainFile;
import org.hingeworks.model.values.Limits;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;

/**
 * Statements and domain models as XMI. The version of each format is the number that ends its
 * namespace.
 */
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
              XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
              true,
              XMLResource.OPTION_PARSER_FEATURES,
              Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
              XMLResource.OPTION_PARSER_PROPERTIES,
              Map.of("jdk.xml.maxElementDepth", String.valueOf(2 * Limits.DEEPEST))));

    } catch (IOException | RuntimeException e) {
      throw unreadable(path, e, places);
    }
    if (resource.getContents().size() == 1
        && resource.getContents().get(0) instanceof StructuralModel structure) {
      return located(structure, new BuiltFile(Syntax.FACTORY.createModel(), path, text, places));
    }
    if (resource.getContents().size() != 1
        || !(resource.getContents().get(0) instanceof Model model)) {
      throw new InputException(whole, "This XMI file does not hold one Model.");
    }
    ModelFile file = new BuiltFile(model, path, text, places);
    requireShallow(model, file);
    model.eAllContents().forEachRemaining(object -> requireComplete(object, file));
    return file;
  }

  private static void requireShallow(EObject root, ModelFile file) {
    Limits.tooDeep(root)
        .ifPresent(
            object -> {
              throw new InputException(
                  ProblemCode.TOO_LARGE, file.locate(object, null), Limits.TOO_DEEP);
            });
  }

  /**
   * Problems are reported at the lines of the XMI, and each item keeps its stored origin as a
   * label.
   */
  private static ModelFile located(StructuralModel structure, BuiltFile file) {
    requireShallow(structure, file);
    file.places()
        .forEach(
            (object, place) -> {
              if (object instanceof Item item) {
                item.setOrigin(Origin.at(place, Objects.toString(item.getOrigin(), "")));
              }
            });
    String text = file.text();
    return new DomainFile(structure, file.path(), () -> text);
  }

  private static InputException unreadable(
      Path path, Exception failure, Map<EObject, Location> places) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    int line = cause instanceof XMIException e ? e.getLine() : 0;
    line = cause instanceof SAXParseException e ? e.getLineNumber() : line;
    String reason =
        String.valueOf(cause.getMessage()).replaceFirst(" \\(.*, -?\\d+, -?\\d+\\)$", "");
    if (cause instanceof IllegalValueException wrong) {
      line = places.getOrDefault(wrong.getObject(), Location.of("")).line();
      String value =
          wrong.getValue() instanceof EObject other
              ? "a " + other.eClass().getName()
              : Line.quoted(String.valueOf(wrong.getValue()));
      reason =
          "the "
              + wrong.getFeature().getName()
              + " of this "
              + wrong.getObject().eClass().getName()
              + " cannot be "
              + value
              + ".";
    }
    return new InputException(
        new Location(path.toString(), line, 1, 0),
        "This is not XMI of "
            + FramePackage.eNS_URI
            + " or "
            + DomainPackage.eNS_URI
            + ": "
            + reason);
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
    return save(new XMIResourceImpl(), EcoreUtil.copy(model));
  }

  /** Returns a valid domain model as XMI, for saving in UTF-8. An item's name is its identifier. */
  public static String write(StructuralModel structure) {
    StructuralModel copy = EcoreUtil.copy(structure);
    XMIResourceImpl resource = new XMIResourceImpl();
    copy.eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof Property property) {
                property.setOrigin(null);
              } else if (object instanceof NamedItem item) {
                resource.setID(
                    item,
                    Items.category(item).word()
                        + "-"
                        + item.getName().replace("]", "").replace("[", ".").replace(", ", "."));
              }
            });
    return save(resource, copy);
  }

  private static String save(XMIResourceImpl resource, EObject root) {
    resource.setEncoding("UTF-8");
    resource.getContents().add(root);
    StringWriter text = new StringWriter();
    try {
      resource.save(text, Map.of(XMLResource.OPTION_LINE_DELIMITER, "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
