<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hingeworks.feature" label="Hingeworks" version="0.1.0.qualifier">
  <plugin id="org.hingeworks.core" version="0.0.0"/>
  <plugin id="org.hingeworks.numerics" version="0.0.0"/>
  <plugin id="org.hingeworks.mechanics" version="0.0.0"/>
  <plugin id="org.hingeworks.library" version="0.0.0"/>
  <plugin id="org.hingeworks.library.research" version="0.0.0"/>
  <plugin id="org.hingeworks.records" version="0.0.0"/>
  <plugin id="org.hingeworks.domain" version="0.0.0"/>
  <plugin id="org.hingeworks.domain.edit" version="0.0.0"/>
  <plugin id="org.hingeworks.model" version="0.0.0"/>
  <plugin id="org.hingeworks.prepare" version="0.0.0"/>
  <plugin id="org.hingeworks.dsl" version="0.0.0"/>
  <plugin id="org.hingeworks.dsl.ide" version="0.0.0"/>
  <plugin id="org.hingeworks.results" version="0.0.0"/>
  <plugin id="org.hingeworks.solver" version="0.0.0"/>
  <plugin id="org.hingeworks.formats.berkeley" version="0.0.0"/>
  <plugin id="org.hingeworks.formats.fphm" version="0.0.0"/>
  <plugin id="org.hingeworks.formats.opensees" version="0.0.0"/>
  <plugin id="org.hingeworks.cli" version="0.0.0"/>
  <plugin id="org.hingeworks.campaign" version="0.0.0"/>
  <plugin id="org.hingeworks.report" version="0.0.0"/>
  <plugin id="org.hingeworks.api" version="0.0.0"/>
  <plugin id="org.hingeworks.scenes" version="0.0.0"/>
  <plugin id="org.hingeworks.ui.editor" version="0.0.0"/>
  <plugin id="org.hingeworks.ui.results" version="0.0.0"/>
</feature>
