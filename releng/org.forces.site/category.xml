<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.forces.feature">
    <category name="forces"/>
  </feature>
  <feature id="org.forces.sirius.feature">
    <category name="forces"/>
  </feature>
  <category-def name="forces" label="ForCES Studio"/>
</site>
