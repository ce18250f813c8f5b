<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.forces.feature" label="ForCES Studio" version="1.0.0.qualifier" provider-name="ForCES Studio">
  <description>Draw, validate and deploy ForCES datapaths.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <plugin id="org.forces.io" version="0.0.0"/>
  <plugin id="org.forces.model" version="0.0.0"/>
  <plugin id="org.forces.patterns" version="0.0.0"/>
  <plugin id="org.forces.validation" version="0.0.0"/>
  <plugin id="org.forces.edit" version="0.0.0"/>
  <plugin id="org.forces.protocol" version="0.0.0"/>
  <plugin id="org.forces.tml" version="0.0.0"/>
  <plugin id="org.forces.engine" version="0.0.0"/>
  <plugin id="org.forces.lfbs" version="0.0.0"/>
  <plugin id="org.forces.fe" version="0.0.0"/>
  <plugin id="org.forces.ce" version="0.0.0"/>
  <plugin id="org.forces.cli" version="0.0.0"/>
  <plugin id="org.forces.bench" version="0.0.0"/>
  <plugin id="org.forces.ui" version="0.0.0"/>
  <plugin id="org.forces.ui.live" version="0.0.0"/>
  <plugin id="org.forces.ui.forms" version="0.0.0"/>
  <plugin id="org.forces.canvas" version="0.0.0"/>
</feature>
