<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.elements">
    <kind class="org.hingeworks.elements.wings.WingKind"/>
  </extension>
</plugin>
