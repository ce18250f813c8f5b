<?xml version="1.0" encoding="UTF-8"?>
<!-- The Inter-FE LFB of RFC 8013. docs/deviations.md lists where this differs. -->
<LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="IFE">
  <load library="BaseTypeLibrary"/>
  <frameDefs>
    <frameDef>
      <name>PacketAny</name>
      <synopsis>Any packet at all</synopsis>
    </frameDef>
    <frameDef>
      <name>InterFEFrame</name>
      <synopsis>Ethernet that carries a packet with its metadata between FEs</synopsis>
    </frameDef>
  </frameDefs>
  <dataTypeDefs>
    <dataTypeDef>
      <name>bstats</name>
      <synopsis>Traffic of one table row</synopsis>
      <struct>
        <component componentID="1">
          <name>bytes</name>
          <synopsis>Bytes handled</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="2">
          <name>packets</name>
          <synopsis>Packets handled</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>errors</name>
          <synopsis>Packets that failed</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>IFEInfo</name>
      <synopsis>How to reach one other FE</synopsis>
      <struct>
        <component componentID="1">
          <name>IFETYPE</name>
          <synopsis>EtherType of the outer frame</synopsis>
          <optional/>
          <typeRef>uint16</typeRef>
        </component>
        <component componentID="2">
          <name>StatId</name>
          <synopsis>Row of IFEStats to count in</synopsis>
          <optional/>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>DSTFE</name>
          <synopsis>Outer destination address</synopsis>
          <typeRef>byte[6]</typeRef>
        </component>
        <component componentID="4">
          <name>SRCFE</name>
          <synopsis>Outer source address</synopsis>
          <typeRef>byte[6]</typeRef>
        </component>
        <component componentID="5">
          <name>MetaFilterList</name>
          <synopsis>IDs of the metadata let through; all if absent</synopsis>
          <optional/>
          <array type="variable-size">
            <typeRef>uint32</typeRef>
          </array>
        </component>
      </struct>
    </dataTypeDef>
  </dataTypeDefs>
  <LFBClassDefs>
    <LFBClassDef LFBClassID="18">
      <name>IFE</name>
      <synopsis>Carries packets and their metadata between FEs over Ethernet</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort group="true">
          <name>EgressInGroup</name>
          <synopsis>Packets to wrap; the index picks the IFETable row</synopsis>
          <expectation>
            <frameExpected>
              <ref>PacketAny</ref>
            </frameExpected>
          </expectation>
        </inputPort>
        <inputPort group="true">
          <name>IngressInGroup</name>
          <synopsis>Frames to unwrap; the index picks the IFETable row</synopsis>
          <expectation>
            <frameExpected>
              <ref>InterFEFrame</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort>
          <name>OUT1</name>
          <synopsis>Wrapped frames</synopsis>
          <product>
            <frameProduced>
              <ref>InterFEFrame</ref>
            </frameProduced>
          </product>
        </outputPort>
        <outputPort>
          <name>OUT2</name>
          <synopsis>Unwrapped packets, with their metadata restored</synopsis>
          <product>
            <frameProduced>
              <ref>PacketAny</ref>
            </frameProduced>
          </product>
        </outputPort>
        <outputPort>
          <name>EXCEPTIONOUT</name>
          <synopsis>Packets that could not be wrapped or unwrapped</synopsis>
          <product>
            <frameProduced>
              <ref>PacketAny</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ExceptionID</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>IFETable</name>
          <synopsis>The other FEs</synopsis>
          <array type="variable-size">
            <typeRef>IFEInfo</typeRef>
          </array>
        </component>
        <component componentID="2" access="read-only">
          <name>IFEStats</name>
          <synopsis>Traffic counts, by row</synopsis>
          <array type="variable-size">
            <typeRef>bstats</typeRef>
          </array>
        </component>
      </components>
      <?forces input port="EgressInGroup" table="IFETable"?>
    </LFBClassDef>
  </LFBClassDefs>
</LFBLibrary>
