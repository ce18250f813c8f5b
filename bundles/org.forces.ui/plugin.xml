<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.forces.ui.workbench.StudioApplication"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="ForCES Studio" application="org.forces.ui.application">
      <property name="appName" value="ForCES Studio"/>
      <property name="windowImages" value="icons/logo.svg,icons/product-256.png"/>
      <property name="aboutImage" value="icons/about.svg"/>
      <property name="aboutText" value="ForCES Studio 1.0.0&#10;&#10;Draw a packet datapath from LFBs, check it against the FE's limits, and push it to live forwarding elements.&#10;&#10;Implements RFC 5810, 5811, 5812, 6956, 7408, 7409 and 7729.&#10;Licensed under the Apache License 2.0. Built on the Eclipse platform."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.forces.ui.perspective" name="ForCES" icon="icons/design.svg" class="org.forces.ui.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.forces.ui.views" name="ForCES"/>
    <view id="org.forces.ui.properties" name="Properties" category="org.forces.ui.views" icon="icons/properties.svg" class="org.forces.ui.properties.PropertiesView"/>
    <view id="org.forces.ui.problems" name="Problems" category="org.forces.ui.views" icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.svg" class="org.forces.ui.build.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.forces.ui.welcome" name="Welcome" icon="icons/home.svg" class="org.forces.ui.welcome.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.forces.ui.wizards" name="ForCES"/>
    <wizard id="org.forces.ui.newProject" name="ForCES Project" category="org.forces.ui.wizards" icon="icons/project.svg" class="org.forces.ui.project.NewProjectWizard" project="true">
      <description>Create a ForCES project</description>
    </wizard>
    <wizard id="org.forces.ui.newDesign" name="Design" category="org.forces.ui.wizards" icon="icons/design.svg" class="org.forces.ui.project.NewDesignWizard">
      <description>An empty datapath.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.forces.ui.commands" name="ForCES"/>
    <command id="org.forces.ui.openFile" name="Open File..." description="Open a design, profile or library" categoryId="org.forces.ui.commands" defaultHandler="org.forces.ui.project.OpenFileHandler"/>
    <command id="org.forces.ui.showWelcome" name="Welcome" description="Show the examples" categoryId="org.forces.ui.commands" defaultHandler="org.forces.ui.welcome.WelcomeHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.forces.ui.openFile" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=forces.open">
      <command commandId="org.forces.ui.openFile" mnemonic="O"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=forces.welcome">
      <command commandId="org.forces.ui.showWelcome" mnemonic="W" icon="icons/home.svg"/>
    </menuContribution>
  </extension>

  <extension id="builder" name="ForCES validation" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="org.forces.ui.build.Builder"/>
    </builder>
  </extension>
  <extension id="nature" name="ForCES" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.forces.ui.build.Nature"/>
    </runtime>
    <builder id="org.forces.ui.builder"/>
  </extension>
  <extension id="problem" name="ForCES Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
    <attribute name="code"/>
    <attribute name="lfb"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.forces.ui.problem" class="org.forces.ui.build.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.forces.ui.design.DesignEditor" class="org.forces.ui.design.MarkerAdapter">
      <adapter type="org.eclipse.ui.ide.IGotoMarker"/>
    </factory>
  </extension>

  <!-- The Studio switches this activity off. An IDE that has our bundles installed leaves it on. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.forces.ui.ideTools" name="General IDE tools"/>
    <defaultEnablement id="org.forces.ui.ideTools"/>
    <activityPatternBinding activityId="org.forces.ui.ideTools" pattern="org\.eclipse\.(team|compare|ltk|search|urischeme|equinox|core\.net)[^/]*/.*"/>
    <activityPatternBinding activityId="org.forces.ui.ideTools" pattern="org\.eclipse\.debug\.(ui|core)/(?!.*[cC]onsole).*"/>
    <activityPatternBinding activityId="org.forces.ui.ideTools" pattern="org\.eclipse\.ui\.(ide|editors)/.*([aA]ctionSet|[bB]ookmark|[tT]ask|AllMarkersView|ProblemView|wizards\.new\.project|UntitledTextFile|openLocalFile|[wW]orkingSet).*"/>
  </extension>
</plugin>
