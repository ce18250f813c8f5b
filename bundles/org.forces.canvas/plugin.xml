<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.forces.canvas.editor" name="Datapath Editor" extensions="datapath" default="true"
        class="org.forces.canvas.DatapathEditor" icon="platform:/plugin/org.forces.ui/icons/design.svg"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.forces.canvas.diagram" name="In a Datapath Diagram" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.forces.canvas.active">
      <with variable="activeEditorId"><equals value="org.forces.canvas.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.forces.canvas" name="Diagram"/>
    <command id="org.forces.canvas.add" categoryId="org.forces.canvas" name="Add LFB..."/>
    <command id="org.forces.canvas.link" categoryId="org.forces.canvas" name="Link To..."/>
    <command id="org.forces.canvas.nextLink" categoryId="org.forces.canvas" name="Select Next Link"/>
    <command id="org.forces.canvas.rename" categoryId="org.forces.canvas" name="Rename"/>
    <command id="org.forces.canvas.duplicate" categoryId="org.forces.canvas" name="Duplicate"/>
    <command id="org.forces.canvas.fix" categoryId="org.forces.canvas" name="Quick Fix..."/>
    <command id="org.forces.canvas.nextProblem" categoryId="org.forces.canvas" name="Go to Next Problem"/>
    <command id="org.forces.canvas.describe" categoryId="org.forces.canvas" name="Show Tooltip"/>
    <command id="org.forces.canvas.wrap" categoryId="org.forces.canvas" name="Wrap in a Parallel Section..."/>
    <command id="org.forces.canvas.branches" categoryId="org.forces.canvas" name="Set the Number of Branches..."/>
    <command id="org.forces.canvas.layout" categoryId="org.forces.canvas" name="Auto Layout"/>
    <command id="org.forces.canvas.align.left" categoryId="org.forces.canvas" name="Align Left Edges"/>
    <command id="org.forces.canvas.align.centre" categoryId="org.forces.canvas" name="Align Centres"/>
    <command id="org.forces.canvas.align.right" categoryId="org.forces.canvas" name="Align Right Edges"/>
    <command id="org.forces.canvas.align.top" categoryId="org.forces.canvas" name="Align Top Edges"/>
    <command id="org.forces.canvas.align.bottom" categoryId="org.forces.canvas" name="Align Bottom Edges"/>
    <command id="org.forces.canvas.align.spread_across" categoryId="org.forces.canvas" name="Space Evenly Across"/>
    <command id="org.forces.canvas.align.spread_down" categoryId="org.forces.canvas" name="Space Evenly Down"/>
    <command id="org.forces.canvas.zoomIn" categoryId="org.forces.canvas" name="Zoom In"/>
    <command id="org.forces.canvas.zoomOut" categoryId="org.forces.canvas" name="Zoom Out"/>
    <command id="org.forces.canvas.fit" categoryId="org.forces.canvas" name="Zoom to Fit"/>
    <command id="org.forces.canvas.actualSize" categoryId="org.forces.canvas" name="Actual Size"/>
    <command id="org.forces.canvas.palette" categoryId="org.forces.canvas" name="Show or Hide the Palette"/>
    <command id="org.forces.canvas.export" categoryId="org.forces.canvas" name="Export Diagram..."/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.forces.canvas.add" sequence="INSERT" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.link" sequence="M1+K" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.nextLink" sequence="M1+J" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.rename" sequence="F2" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.duplicate" sequence="M1+D" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.fix" sequence="M1+1" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.nextProblem" sequence="F8" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.describe" sequence="M1+I" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.wrap" sequence="M1+G" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.branches" sequence="M1+B" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.layout" sequence="M1+L" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.zoomIn" sequence="M1+=" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.zoomOut" sequence="M1+-" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.fit" sequence="M1+0" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.actualSize" sequence="M1+9" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.palette" sequence="M1+P" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.zoomIn" sequence="M1++" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.zoomIn" sequence="M1+NUMPAD_ADD" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.canvas.zoomOut" sequence="M1+NUMPAD_SUBTRACT" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.edit.delete" sequence="BS" contextId="org.forces.canvas.diagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" platform="cocoa"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=additions">
      <menu id="org.forces.canvas.menu" label="Diagram" mnemonic="D">
        <visibleWhen checkEnabled="false"><reference definitionId="org.forces.canvas.active"/></visibleWhen>
        <command commandId="org.forces.canvas.add"/>
        <command commandId="org.forces.canvas.link"/>
        <command commandId="org.forces.canvas.rename"/>
        <command commandId="org.forces.canvas.duplicate"/>
        <separator name="sections" visible="true"/>
        <command commandId="org.forces.canvas.wrap" icon="icons/wrap.svg"/>
        <command commandId="org.forces.canvas.branches"/>
        <separator name="problems" visible="true"/>
        <command commandId="org.forces.canvas.nextProblem"/>
        <command commandId="org.forces.canvas.fix"/>
        <command commandId="org.forces.canvas.nextLink"/>
        <command commandId="org.forces.canvas.describe"/>
        <separator name="arrange" visible="true"/>
        <command commandId="org.forces.canvas.layout" icon="icons/layout.svg"/>
        <menu label="Align">
          <command commandId="org.forces.canvas.align.left"/>
          <command commandId="org.forces.canvas.align.centre"/>
          <command commandId="org.forces.canvas.align.right"/>
          <command commandId="org.forces.canvas.align.top"/>
          <command commandId="org.forces.canvas.align.bottom"/>
          <command commandId="org.forces.canvas.align.spread_across"/>
          <command commandId="org.forces.canvas.align.spread_down"/>
        </menu>
        <separator name="zoom" visible="true"/>
        <command commandId="org.forces.canvas.zoomIn" icon="icons/zoomIn.svg"/>
        <command commandId="org.forces.canvas.zoomOut" icon="icons/zoomOut.svg"/>
        <command commandId="org.forces.canvas.fit" icon="icons/fit.svg"/>
        <command commandId="org.forces.canvas.actualSize"/>
        <command commandId="org.forces.canvas.palette"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=additions">
      <command commandId="org.forces.canvas.export"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.forces.canvas.toolbar" label="Diagram">
        <command commandId="org.forces.canvas.layout" icon="icons/layout.svg"/>
        <command commandId="org.forces.canvas.wrap" icon="icons/wrap.svg"/>
        <command commandId="org.forces.canvas.zoomOut" icon="icons/zoomOut.svg"/>
        <command commandId="org.forces.canvas.zoomIn" icon="icons/zoomIn.svg"/>
        <command commandId="org.forces.canvas.fit" icon="icons/fit.svg"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
