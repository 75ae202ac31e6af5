<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.connections">
    <kind class="org.hingeworks.elements.tubular.TubularKind"/>
  </extension>
</plugin>
