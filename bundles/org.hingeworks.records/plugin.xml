<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="readers" name="Ground-motion readers" schema="schema/readers.exsd"/>
  <extension point="org.hingeworks.records.readers">
    <reader class="org.hingeworks.records.formats.AccReader"/>
    <reader class="org.hingeworks.records.formats.AfadReader"/>
    <reader class="org.hingeworks.records.formats.AsaReader"/>
    <reader class="org.hingeworks.records.formats.BhrcReader"/>
    <reader class="org.hingeworks.records.formats.CosmosReader"/>
    <reader class="org.hingeworks.records.formats.CsmipReader"/>
    <reader class="org.hingeworks.records.formats.CwbReader"/>
    <reader class="org.hingeworks.records.formats.EsmReader"/>
    <reader class="org.hingeworks.records.formats.GeonetReader"/>
    <reader class="org.hingeworks.records.formats.KnetReader"/>
    <reader class="org.hingeworks.records.formats.PairedVolumeReader"/>
    <reader class="org.hingeworks.records.formats.PeerReader"/>
    <reader class="org.hingeworks.records.formats.SacReader"/>
    <reader class="org.hingeworks.records.formats.SmcReader"/>
  </extension>
</plugin>
