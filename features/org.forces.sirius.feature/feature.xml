<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.forces.sirius.feature" label="ForCES Sirius Editor" version="1.0.0.qualifier" provider-name="ForCES Studio">
  <description>Draw ForCES datapaths in Sirius. Needs Sirius 7.6 with its AQL support, and does nothing without them.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <requires>
    <import feature="org.forces.feature"/>
  </requires>
  <plugin id="org.forces.sirius" version="0.0.0"/>
</feature>
