<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:forces-studio:datapath:1" class="org.forces.model.design.DesignPackage" genModel="model/forces.genmodel"/>
    <package uri="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" class="org.forces.model.library.LibraryPackage" genModel="model/forces.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="datapath" class="org.forces.model.resource.ForcesResource$Factory"/>
    <parser type="feprofile" class="org.forces.model.resource.ForcesResource$Factory"/>
    <parser type="lfb" class="org.forces.model.resource.ForcesResource$Factory"/>
  </extension>
</plugin>
