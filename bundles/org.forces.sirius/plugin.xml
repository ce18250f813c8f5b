<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.forces.sirius" name="ForCES" class="org.forces.sirius.editor.ViewpointPlugin"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.forces.sirius.editor" name="Sirius Datapath Editor" extensions="datapath"
        launcher="org.forces.sirius.editor.Launcher" icon="platform:/plugin/org.forces.ui/icons/design.svg"/>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.forces.sirius.default" class="org.forces.sirius.editor.DefaultEditor"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.IEditorPart" class="org.forces.sirius.editor.EditorAdapter">
      <adapter type="org.forces.ui.design.DesignEditor"/>
    </factory>
  </extension>
</plugin>
