<?xml version="1.0" encoding="UTF-8"?>
<!-- The FE Object of RFC 5812. docs/deviations.md lists where this differs. -->
<LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="FEObject">
  <dataTypeDefs>
    <dataTypeDef>
      <name>LFBAdjacencyLimitType</name>
      <synopsis>A class that may be a neighbour, and by which ports</synopsis>
      <struct>
        <component componentID="1">
          <name>NeighborLFB</name>
          <synopsis>Class ID of the neighbour</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>ViaPorts</name>
          <synopsis>Names of the ports that it may use</synopsis>
          <array type="variable-size">
            <typeRef>string</typeRef>
          </array>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>PortGroupLimitType</name>
      <synopsis>How many ports a group may have</synopsis>
      <struct>
        <component componentID="1">
          <name>PortGroupName</name>
          <synopsis>Which group is limited</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="2">
          <name>MinPortCount</name>
          <synopsis>Fewest ports</synopsis>
          <optional/>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>MaxPortCount</name>
          <synopsis>Most ports</synopsis>
          <optional/>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>SupportedLFBType</name>
      <synopsis>A class that the FE runs, with its limits</synopsis>
      <struct>
        <component componentID="1">
          <name>LFBName</name>
          <synopsis>Class name</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="2">
          <name>LFBClassID</name>
          <synopsis>Class ID</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>LFBVersion</name>
          <synopsis>Class version</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="4">
          <name>LFBOccurrenceLimit</name>
          <synopsis>Most instances at once</synopsis>
          <optional/>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="5">
          <name>PortGroupLimits</name>
          <synopsis>Size limits of its port groups</synopsis>
          <optional/>
          <array type="variable-size">
            <typeRef>PortGroupLimitType</typeRef>
          </array>
        </component>
        <component componentID="6">
          <name>CanOccurAfters</name>
          <synopsis>Classes that may feed it</synopsis>
          <optional/>
          <array type="variable-size">
            <typeRef>LFBAdjacencyLimitType</typeRef>
          </array>
        </component>
        <component componentID="7">
          <name>CanOccurBefores</name>
          <synopsis>Classes that it may feed</synopsis>
          <optional/>
          <array type="variable-size">
            <typeRef>LFBAdjacencyLimitType</typeRef>
          </array>
        </component>
        <component componentID="8">
          <name>UseableParentLFBClasses</name>
          <synopsis>Ancestor class IDs by which a CE may also address it</synopsis>
          <optional/>
          <array type="variable-size">
            <typeRef>uint32</typeRef>
          </array>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>FEStateValues</name>
      <synopsis>Whether an FE forwards</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>AdminDisable</name>
            <synopsis>Stopped by its operator</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>OperDisable</name>
            <synopsis>Not forwarding</synopsis>
          </specialValue>
          <specialValue value="2">
            <name>OperEnable</name>
            <synopsis>Forwarding</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>FEConfiguredNeighborType</name>
      <synopsis>An adjacent FE</synopsis>
      <struct>
        <component componentID="1">
          <name>NeighborID</name>
          <synopsis>Its FE ID</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>InterfaceToNeighbor</name>
          <synopsis>Our end of the connection</synopsis>
          <optional/>
          <typeRef>string</typeRef>
        </component>
        <component componentID="3">
          <name>NeighborInterface</name>
          <synopsis>Its end of the connection</synopsis>
          <optional/>
          <typeRef>string</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>LFBSelectorType</name>
      <synopsis>Names one LFB instance</synopsis>
      <struct>
        <component componentID="1">
          <name>LFBClassID</name>
          <synopsis>Class ID</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>LFBInstanceID</name>
          <synopsis>Instance ID within the class</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>LFBLinkType</name>
      <synopsis>One link, from an output to an input</synopsis>
      <struct>
        <component componentID="1">
          <name>FromLFBID</name>
          <synopsis>Sending LFB</synopsis>
          <typeRef>LFBSelectorType</typeRef>
        </component>
        <component componentID="2">
          <name>FromPortGroup</name>
          <synopsis>Name of the output</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="3">
          <name>FromPortIndex</name>
          <synopsis>Index within the output group</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="4">
          <name>ToLFBID</name>
          <synopsis>Receiving LFB</synopsis>
          <typeRef>LFBSelectorType</typeRef>
        </component>
        <component componentID="5">
          <name>ToPortGroup</name>
          <synopsis>Name of the input</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="6">
          <name>ToPortIndex</name>
          <synopsis>Index within the input group</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
  </dataTypeDefs>
  <LFBClassDefs>
    <LFBClassDef LFBClassID="1">
      <name>FEObject</name>
      <synopsis>The FE itself: its LFBs, its links and what it can run</synopsis>
      <version>1.0</version>
      <components>
        <component componentID="1" access="read-write">
          <name>LFBTopology</name>
          <synopsis>All links</synopsis>
          <array type="variable-size">
            <typeRef>LFBLinkType</typeRef>
          </array>
        </component>
        <component componentID="2" access="read-write">
          <name>LFBSelectors</name>
          <synopsis>All LFB instances</synopsis>
          <array type="variable-size">
            <typeRef>LFBSelectorType</typeRef>
          </array>
        </component>
        <component componentID="3" access="read-write">
          <name>FEName</name>
          <synopsis>A label chosen by the operator</synopsis>
          <typeRef>string[40]</typeRef>
        </component>
        <component componentID="4" access="read-write">
          <name>FEID</name>
          <synopsis>This FE's ID</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="5" access="read-only">
          <name>FEVendor</name>
          <synopsis>Who made the FE</synopsis>
          <typeRef>string[40]</typeRef>
        </component>
        <component componentID="6" access="read-only">
          <name>FEModel</name>
          <synopsis>Product name</synopsis>
          <typeRef>string[40]</typeRef>
        </component>
        <component componentID="7" access="read-write">
          <name>FEState</name>
          <synopsis>Whether the FE forwards</synopsis>
          <typeRef>FEStateValues</typeRef>
        </component>
        <component componentID="8" access="read-write">
          <name>FENeighbors</name>
          <synopsis>Adjacent FEs</synopsis>
          <optional/>
          <array type="variable-size">
            <typeRef>FEConfiguredNeighborType</typeRef>
          </array>
        </component>
      </components>
      <capabilities>
        <capability componentID="30">
          <name>ModifiableLFBTopology</name>
          <synopsis>True if a CE may change the links</synopsis>
          <optional/>
          <typeRef>boolean</typeRef>
        </capability>
        <capability componentID="31">
          <name>SupportedLFBs</name>
          <synopsis>The classes that the FE runs</synopsis>
          <optional/>
          <array type="variable-size">
            <typeRef>SupportedLFBType</typeRef>
          </array>
        </capability>
      </capabilities>
    </LFBClassDef>
  </LFBClassDefs>
</LFBLibrary>
