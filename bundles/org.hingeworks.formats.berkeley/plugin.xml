<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.model.importers">
    <importer class="org.hingeworks.formats.berkeley.BerkeleyImporter"/>
  </extension>
</plugin>
