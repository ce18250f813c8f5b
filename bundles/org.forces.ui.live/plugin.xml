<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.forces.ui.live.fes" name="FEs" category="org.forces.ui.views" class="org.forces.ui.live.view.FeView"
        icon="platform:/plugin/org.forces.ui/icons/fe.svg"/>
    <view id="org.forces.ui.live.messages" name="Messages" category="org.forces.ui.views" class="org.forces.ui.live.journal.JournalView"
        icon="platform:/plugin/org.forces.ui/icons/messages.svg"/>
    <view id="org.forces.ui.live.events" name="Events" category="org.forces.ui.views" class="org.forces.ui.live.journal.JournalView"
        icon="platform:/plugin/org.forces.ui/icons/event.svg"/>
    <view id="org.forces.ui.live.trace" name="Trace" category="org.forces.ui.views" class="org.forces.ui.live.trace.TraceView"
        icon="platform:/plugin/org.forces.ui/icons/trace.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.forces.ui.perspective">
      <view id="org.forces.ui.live.fes" relative="org.eclipse.ui.views.ContentOutline" relationship="bottom" ratio="0.513"/>
      <view id="org.eclipse.ui.console.ConsoleView" relative="org.forces.ui.problems" relationship="stack"/>
      <view id="org.forces.ui.live.messages" relative="org.forces.ui.problems" relationship="stack"/>
      <view id="org.forces.ui.live.events" relative="org.forces.ui.problems" relationship="stack"/>
      <view id="org.forces.ui.live.trace" relative="org.forces.ui.problems" relationship="stack" visible="false"/>
      <viewShortcut id="org.forces.ui.live.fes"/>
      <viewShortcut id="org.eclipse.ui.console.ConsoleView"/>
      <viewShortcut id="org.forces.ui.live.messages"/>
      <viewShortcut id="org.forces.ui.live.events"/>
      <viewShortcut id="org.forces.ui.live.trace"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.forces.ui.live.capture" name="Capture Viewer" extensions="pcap,pcapng" class="org.forces.ui.live.trace.CaptureViewer"
        icon="platform:/plugin/org.forces.ui/icons/capture.svg"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.forces.ui.live.fleet.Fe" class="org.forces.ui.live.view.SheetAdapter">
      <adapter type="org.forces.ui.properties.Sheet"/>
    </factory>
    <factory adaptableType="org.forces.ui.live.fleet.LiveLfb" class="org.forces.ui.live.view.SheetAdapter">
      <adapter type="org.forces.ui.properties.Sheet"/>
    </factory>
  </extension>

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.forces.ui.live.javaFe" name="Java FE" modes="run" delegate="org.forces.ui.live.launch.FeLauncher"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.forces.ui.live.javaFe" configTypeID="org.forces.ui.live.javaFe"
        icon="platform:/plugin/org.forces.ui/icons/fe.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.forces.ui.live.javaFe" type="org.forces.ui.live.javaFe" class="org.forces.ui.live.launch.FeTabs"
        description="Starts a Java FE on this machine, with the Studio as its CE."/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.forces.ui.live.inDesign">
      <with variable="activeEditor"><adapt type="org.forces.ui.design.DesignEditor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.forces.ui.live" name="FE"/>
    <command id="org.forces.ui.live.run" categoryId="org.forces.ui.live" name="Run"/>
    <command id="org.forces.ui.live.runCapture" categoryId="org.forces.ui.live" name="Run with a Capture..."/>
    <command id="org.forces.ui.live.runGenerator" categoryId="org.forces.ui.live" name="Run with Generated Traffic"/>
    <command id="org.forces.ui.live.stop" categoryId="org.forces.ui.live" name="Stop"/>
    <command id="org.forces.ui.live.deploy" categoryId="org.forces.ui.live" name="Deploy..."/>
    <command id="org.forces.ui.live.rollBack" categoryId="org.forces.ui.live" name="Roll Back..."/>
    <command id="org.forces.ui.live.compare" categoryId="org.forces.ui.live" name="Show FE on the Diagram"/>
    <command id="org.forces.ui.live.trace" categoryId="org.forces.ui.live" name="Trace a Packet..."/>
    <command id="org.forces.ui.live.importDesign" categoryId="org.forces.ui.live" name="Import the FE's Design"/>
    <command id="org.forces.ui.live.importProfile" categoryId="org.forces.ui.live" name="Import the FE's Profile"/>
    <command id="org.forces.ui.live.launch" categoryId="org.forces.ui.live" name="Launch a Java FE"/>
    <command id="org.forces.ui.live.configurations" categoryId="org.forces.ui.live" name="Launch Configurations..."/>
    <command id="org.forces.ui.live.listen" categoryId="org.forces.ui.live" name="Listen for FEs..."/>
    <command id="org.forces.ui.live.stopListening" categoryId="org.forces.ui.live" name="Stop Listening"/>
    <command id="org.forces.ui.live.logLevel" categoryId="org.forces.ui.live" name="Set Log Level..."/>
    <command id="org.forces.ui.live.loadClass" categoryId="org.forces.ui.live" name="Load a Class..."/>
    <command id="org.forces.ui.live.addCe" categoryId="org.forces.ui.live" name="Add a CE..."/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.forces.ui.live.run" icon="platform:/plugin/org.forces.ui/icons/run.svg"/>
    <image commandId="org.forces.ui.live.runCapture" icon="platform:/plugin/org.forces.ui/icons/capture.svg"/>
    <image commandId="org.forces.ui.live.runGenerator" icon="platform:/plugin/org.forces.ui/icons/plot.svg"/>
    <image commandId="org.forces.ui.live.stop" icon="platform:/plugin/org.forces.ui/icons/stop.svg"/>
    <image commandId="org.forces.ui.live.deploy" icon="platform:/plugin/org.forces.ui/icons/deploy.svg"/>
    <image commandId="org.forces.ui.live.rollBack" icon="platform:/plugin/org.forces.ui/icons/rollback.svg"/>
    <image commandId="org.forces.ui.live.trace" icon="platform:/plugin/org.forces.ui/icons/trace.svg"/>
    <image commandId="org.forces.ui.live.importDesign" icon="platform:/plugin/org.forces.ui/icons/import.svg"/>
    <image commandId="org.forces.ui.live.launch" icon="platform:/plugin/org.forces.ui/icons/launch.svg"/>
    <image commandId="org.forces.ui.live.listen" icon="platform:/plugin/org.forces.ui/icons/listen.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.forces.ui.live.run" class="org.forces.ui.live.view.FeCommands:run">
      <enabledWhen><reference definitionId="org.forces.ui.live.inDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.forces.ui.live.runCapture" class="org.forces.ui.live.view.FeCommands:runCapture">
      <enabledWhen><reference definitionId="org.forces.ui.live.inDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.forces.ui.live.runGenerator" class="org.forces.ui.live.view.FeCommands:runGenerator">
      <enabledWhen><reference definitionId="org.forces.ui.live.inDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.forces.ui.live.stop" class="org.forces.ui.live.view.FeCommands:stop"/>
    <handler commandId="org.forces.ui.live.deploy" class="org.forces.ui.live.view.FeCommands:deploy">
      <enabledWhen><reference definitionId="org.forces.ui.live.inDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.forces.ui.live.rollBack" class="org.forces.ui.live.view.FeCommands:rollBack"/>
    <handler commandId="org.forces.ui.live.compare" class="org.forces.ui.live.view.FeCommands:compare">
      <enabledWhen><reference definitionId="org.forces.ui.live.inDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.forces.ui.live.trace" class="org.forces.ui.live.view.FeCommands:trace">
      <enabledWhen><reference definitionId="org.forces.ui.live.inDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.forces.ui.live.importDesign" class="org.forces.ui.live.view.FeCommands:importDesign"/>
    <handler commandId="org.forces.ui.live.importProfile" class="org.forces.ui.live.view.FeCommands:importProfile"/>
    <handler commandId="org.forces.ui.live.launch" class="org.forces.ui.live.view.FeCommands:launch"/>
    <handler commandId="org.forces.ui.live.configurations" class="org.forces.ui.live.view.FeCommands:configurations"/>
    <handler commandId="org.forces.ui.live.listen" class="org.forces.ui.live.view.FeCommands:listen"/>
    <handler commandId="org.forces.ui.live.stopListening" class="org.forces.ui.live.view.FeCommands:stopListening"/>
    <handler commandId="org.forces.ui.live.logLevel" class="org.forces.ui.live.view.FeCommands:logLevel"/>
    <handler commandId="org.forces.ui.live.loadClass" class="org.forces.ui.live.view.FeCommands:loadClass"/>
    <handler commandId="org.forces.ui.live.addCe" class="org.forces.ui.live.view.FeCommands:addCe"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.forces.ui.live.run" sequence="F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.ui.live.stop" sequence="M2+F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forces.ui.live.deploy" sequence="M1+F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.forces.ui.live.menu" label="FE">
        <command commandId="org.forces.ui.live.run"/>
        <command commandId="org.forces.ui.live.runCapture"/>
        <command commandId="org.forces.ui.live.runGenerator"/>
        <command commandId="org.forces.ui.live.trace"/>
        <command commandId="org.forces.ui.live.stop"/>
        <separator name="deploying" visible="true"/>
        <command commandId="org.forces.ui.live.deploy"/>
        <command commandId="org.forces.ui.live.rollBack"/>
        <command commandId="org.forces.ui.live.compare"/>
        <command commandId="org.forces.ui.live.importDesign"/>
        <command commandId="org.forces.ui.live.importProfile"/>
        <separator name="fes" visible="true"/>
        <command commandId="org.forces.ui.live.launch"/>
        <command commandId="org.forces.ui.live.configurations"/>
        <command commandId="org.forces.ui.live.listen"/>
        <command commandId="org.forces.ui.live.stopListening"/>
        <separator name="sm" visible="true"/>
        <command commandId="org.forces.ui.live.logLevel"/>
        <command commandId="org.forces.ui.live.loadClass"/>
        <command commandId="org.forces.ui.live.addCe"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.forces.ui.live.fes">
      <command commandId="org.forces.ui.live.deploy"/>
      <command commandId="org.forces.ui.live.rollBack"/>
      <command commandId="org.forces.ui.live.compare"/>
      <command commandId="org.forces.ui.live.importDesign"/>
      <command commandId="org.forces.ui.live.importProfile"/>
      <separator name="sm" visible="true"/>
      <command commandId="org.forces.ui.live.logLevel"/>
      <command commandId="org.forces.ui.live.loadClass"/>
      <command commandId="org.forces.ui.live.addCe"/>
      <separator name="end" visible="true"/>
      <command commandId="org.forces.ui.live.stop"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.forces.ui.live.fes">
      <command commandId="org.forces.ui.live.launch"/>
      <command commandId="org.forces.ui.live.listen"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?before=additions">
      <toolbar id="org.forces.ui.live.toolbar" label="FE">
        <command commandId="org.forces.ui.live.run" mode="FORCE_TEXT" tooltip="Run: launch an FE, deploy the design and play a capture"/>
        <command commandId="org.forces.ui.live.stop" tooltip="Stop the FE"/>
        <command commandId="org.forces.ui.live.deploy" label="Deploy" mode="FORCE_TEXT" tooltip="Deploy, with a preview of the changes"/>
        <command commandId="org.forces.ui.live.rollBack" tooltip="Roll back the latest deploy"/>
        <command commandId="org.forces.ui.live.trace" tooltip="Trace a packet"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
