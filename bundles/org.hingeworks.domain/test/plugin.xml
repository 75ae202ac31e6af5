<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.analyses">
    <kind class="org.hingeworks.domain.PushKind"/>
  </extension>
</plugin>
