package org.hingeworks.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EParameter;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;

/** The metamodel is the manual of the domain model's API. */
class MetamodelTest {
  @Test
  void everythingInTheDomainModelIsDocumented() throws IOException {
    EcorePackage.eINSTANCE.getNsURI();
    Resource file =
        new XMIResourceImpl(
            URI.createFileURI(
                System.getProperty("hingeworks.root")
                    + "/bundles/org.hingeworks.domain/model/domain.ecore"));
    file.load(null);
    Map<Boolean, List<String>> names = Map.of(true, new ArrayList<>(), false, new ArrayList<>());
    file.getAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof ENamedElement named && !(named instanceof EParameter)) {
                names.get(EcoreUtil.getDocumentation(named) != null).add(named.getName());
              }
            });
    assertTrue(names.get(true).contains("StructuralModel"));
    assertEquals(List.of(), names.get(false));
  }
}
