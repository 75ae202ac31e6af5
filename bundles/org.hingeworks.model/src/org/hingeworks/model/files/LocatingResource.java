package org.hingeworks.model.files;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hingeworks.core.problems.Location;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.model.frame.FramePackage;
import org.xml.sax.helpers.DefaultHandler;

/** Loads XMI, notes the line of each object, and never follows a namespace to another file. */
@NonNullByDefault({})
final class LocatingResource extends XMIResourceImpl {
  private final String file;
  private final Map<EObject, Location> places;

  LocatingResource(String file, Map<EObject, Location> places) {
    super(org.eclipse.emf.common.util.URI.createURI("model.xmi"));
    this.file = file;
    this.places = places;
  }

  /** EMF would search a list for each reference that it adds. Validation finds any that repeats. */
  @Override
  protected XMLHelper createXMLHelper() {
    return new XMIHelperImpl(this) {
      @Override
      public List<XMIException> setManyReference(ManyReference reference, String location) {
        if (reference.getFeature() instanceof EReference feature
            && feature.getEOpposite() == null
            && !feature.isContainment()
            && reference.getObject().eGet(feature) instanceof InternalEList<?> list
            && list.isEmpty()
            && Stream.of(reference.getValues()).allMatch(feature.getEType()::isInstance)) {
          @SuppressWarnings("unchecked")
          EList<Object> values = (EList<Object>) list;
          Items.addNew(values, List.of(reference.getValues()));
          return List.of();
        }
        return super.setManyReference(reference, location);
      }
    };
  }

  /** EMF would search the whole model for each identifier that it does not know. */
  @Override
  protected EObject getEObjectByID(String id) {
    return getIDToEObjectMap().get(id);
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new SAXXMIHandler(resource, helper, options) {
          @Override
          protected EPackage getPackageForURI(String uri) {
            return FramePackage.eNS_URI.equals(uri)
                ? FramePackage.eINSTANCE
                : DomainPackage.eNS_URI.equals(uri) ? DomainPackage.eINSTANCE : null;
          }

          @Override
          protected void handleObjectAttribs(EObject object) {
            places.put(object, new Location(file, getLineNumber(), 1, 0));
            super.handleObjectAttribs(object);
          }
        };
      }
    };
  }
}
