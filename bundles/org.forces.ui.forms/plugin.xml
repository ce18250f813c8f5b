<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="library" name="LFB Library" base-type="org.eclipse.core.runtime.xml" file-extensions="xml" priority="high">
      <describer class="org.eclipse.core.runtime.content.XMLRootElementContentDescriber2">
        <parameter name="element" value="LFBLibrary"/>
      </describer>
    </content-type>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.forces.ui.forms.library" name="LFB Library Editor" icon="icons/library.svg" extensions="lfb" default="true" class="org.forces.ui.forms.library.LibraryEditor">
      <contentTypeBinding contentTypeId="org.forces.ui.forms.library"/>
    </editor>
    <editor id="org.forces.ui.forms.profile" name="FE Profile Editor" icon="icons/profile.svg" extensions="feprofile" default="true" class="org.forces.ui.forms.profile.ProfileEditor"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.forces.ui.forms.newLibrary" name="LFB Library" category="org.forces.ui.wizards" icon="icons/library.svg" class="org.forces.ui.forms.library.NewLibraryWizard">
      <description>LFB classes and types of your own.</description>
    </wizard>
    <wizard id="org.forces.ui.forms.newProfile" name="FE Profile" category="org.forces.ui.wizards" icon="icons/profile.svg" class="org.forces.ui.forms.profile.NewProfileWizard">
      <description>The limits of an FE, to check designs against.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.forces.ui.perspective">
      <newWizardShortcut id="org.forces.ui.forms.newLibrary"/>
      <newWizardShortcut id="org.forces.ui.forms.newProfile"/>
    </perspectiveExtension>
  </extension>
</plugin>
