<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hingeworks:domain:1" class="org.hingeworks.domain.DomainPackage"
        genModel="model/domain.genmodel"/>
  </extension>
</plugin>
