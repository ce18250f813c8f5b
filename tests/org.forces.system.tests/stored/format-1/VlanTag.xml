<?xml version="1.0" encoding="UTF-8"?>
<LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="VlanTag">
  <load library="BaseTypeLibrary"/>
  <LFBClassDefs>
    <LFBClassDef LFBClassID="70001">
      <name>Ext-VlanTag</name>
      <synopsis>Puts a VLAN tag in every frame</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort>
          <name>PktsIn</name>
          <synopsis>Frames to tag</synopsis>
          <expectation>
            <frameExpected>
              <ref>EthernetAll</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort>
          <name>PktsOut</name>
          <synopsis>The frames, four bytes longer</synopsis>
          <product>
            <frameProduced>
              <ref>EthernetAll</ref>
            </frameProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>VlanID</name>
          <synopsis>The VLAN that the tag names</synopsis>
          <atomic>
            <baseType>uint16</baseType>
            <rangeRestriction>
              <allowedRange min="1" max="4094"/>
            </rangeRestriction>
          </atomic>
          <defaultValue>1</defaultValue>
        </component>
        <component componentID="2" access="read-reset">
          <name>Tagged</name>
          <synopsis>Frames tagged</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </components>
    </LFBClassDef>
  </LFBClassDefs>
</LFBLibrary>
