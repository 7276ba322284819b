<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.quietzone.engine" label="Quietzone Engine" version="0.3.0.qualifier">
  <description>The calculations and the command line. Needs no display.</description>
  <plugin id="org.quietzone.core" version="0.0.0"/>
  <plugin id="org.quietzone.io" version="0.0.0"/>
  <plugin id="org.quietzone.gis" version="0.0.0"/>
  <plugin id="org.quietzone.map" version="0.0.0"/>
  <plugin id="org.quietzone.terrain" version="0.0.0"/>
  <plugin id="org.quietzone.demography" version="0.0.0"/>
  <plugin id="org.quietzone.model" version="0.0.0"/>
  <plugin id="org.quietzone.runner" version="0.0.0"/>
  <plugin id="org.quietzone.report" version="0.0.0"/>
  <plugin id="org.quietzone.share" version="0.0.0"/>
  <plugin id="org.quietzone.cli" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.propagation" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.zone" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.network" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.imt" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.gso" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.eml" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.rnss" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.coordination" version="0.0.0"/>
  <!-- These start the product; no manifest names them. -->
  <plugin id="org.quietzone.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
