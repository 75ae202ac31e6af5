<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.laws">
    <kind class="org.example.lab.SuperelasticKind"/>
  </extension>
  <extension point="org.hingeworks.core.elements">
    <kind class="org.example.lab.TieRodKind"/>
    <kind class="org.example.lab.CrackedKind"/>
  </extension>
  <extension point="org.hingeworks.scenes.views">
    <view class="org.example.lab.WorkView"/>
  </extension>
</plugin>
