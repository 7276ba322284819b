<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.quietzone.workbench" label="Quietzone Workbench" version="0.3.0.qualifier">
  <description>The desktop application.</description>
  <requires>
    <import feature="org.quietzone.engine"/>
  </requires>
  <plugin id="org.quietzone.model.edit" version="0.0.0"/>
  <plugin id="org.quietzone.ui" version="0.0.0"/>
  <plugin id="org.quietzone.ui.map" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.propagation.ui" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.rnss.ui" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.zone.ui" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.network.ui" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.coordination.ui" version="0.0.0"/>
  <plugin id="org.quietzone.analysis.imt.ui" version="0.0.0"/>
  <!-- The workbench needs these, though no manifest names them. -->
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" ws="gtk" version="0.0.0"/>
</feature>
