<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="readers" name="Ground-motion readers" schema="schema/readers.exsd"/>
  <extension point="org.hingeworks.records.readers">
    <reader class="org.hingeworks.records.formats.AccReader"/>
    <reader class="org.hingeworks.records.formats.ColumnReader"/>
  </extension>
</plugin>
