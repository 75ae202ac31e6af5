<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="views" name="Result views" schema="schema/views.exsd"/>
</plugin>
