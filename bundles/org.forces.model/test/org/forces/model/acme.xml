<?xml version="1.0" encoding="UTF-8"?>
<!-- Uses every construct of RFC 5812 and RFC 7408. -->
<LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="Acme">
  <description>Shapers &amp; more.</description>
  <load library="BaseTypeLibrary"/>
  <frameDefs>
    <frameDef>
      <name>Cell</name>
      <synopsis>A cell</synopsis>
      <description>Fixed in size.</description>
    </frameDef>
  </frameDefs>

  <dataTypeDefs>
    <dataTypeDef>
      <name>Dscp</name> <!-- six bits -->
      <synopsis>Code point</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <rangeRestriction>
          <allowedRange min="0" max="63"/>
        </rangeRestriction>
        <specialValues>
          <specialValue value="46">
            <name>EF</name>
            <synopsis>Expedited</synopsis>
          </specialValue>
          <specialValue value="255">
            <name>Keep</name>
            <synopsis>Unchanged</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
      <defaultValue>EF</defaultValue>
    </dataTypeDef>
    <dataTypeDef>
      <name>Peer</name>
      <synopsis>Either address</synopsis>
      <union>
        <component componentID="1">
          <name>V4</name>
          <synopsis>IPv4</synopsis>
          <typeRef>IPv4Addr</typeRef>
        </component>
        <component componentID="2">
          <name>V6</name>
          <synopsis>IPv6</synopsis>
          <typeRef>IPv6Addr</typeRef>
        </component>
      </union>
    </dataTypeDef>
    <dataTypeDef>
      <name>Rule</name>
      <synopsis>A rule</synopsis>
      <struct>
        <component componentID="1">
          <name>Label</name>
          <synopsis>Its name</synopsis>
          <typeRef>string[24]</typeRef>
        </component>
        <component componentID="2">
          <name>Mark</name>
          <synopsis>What to set</synopsis>
          <typeRef>Dscp</typeRef>
        </component>
        <component componentID="7" access="read-reset">
          <name>Hits</name>
          <synopsis>Matches</synopsis>
          <optional/>
          <typeRef>uint64</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>WideRule</name>
      <synopsis>A rule with more</synopsis>
      <struct>
        <derivedFrom>Rule</derivedFrom>
        <component componentID="8">
          <name>Peer</name>
          <synopsis>Whom it is for</synopsis>
          <typeRef>Peer</typeRef>
        </component>
        <component componentID="9">
          <name>Offset</name>
          <synopsis>Signed</synopsis>
          <typeRef>int16</typeRef>
        </component>
        <component componentID="10">
          <name>Weight</name>
          <synopsis>A share</synopsis>
          <typeRef>float32</typeRef>
        </component>
        <component componentID="11">
          <name>Cookie</name>
          <synopsis>Opaque</synopsis>
          <typeRef>octetstring[12]</typeRef>
        </component>
      </struct>
    </dataTypeDef>
  </dataTypeDefs>
  <metadataDefs>
    <metadataDef>
      <name>Verdict</name>
      <synopsis>The rule that matched</synopsis>
      <metadataID>2147491840</metadataID>
      <struct>
        <component componentID="1">
          <name>Row</name>
          <synopsis>Its index</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </metadataDef>
  </metadataDefs>
  <LFBClassDefs>
    <LFBClassDef LFBClassID="70001">
      <name>Marker</name>
      <synopsis>Marks packets</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort group="true">
          <name>In</name>
          <synopsis>Packets</synopsis>
          <expectation>
            <frameExpected>
              <ref>IPv4</ref>
              <ref>Cell</ref>
            </frameExpected>
            <metadataExpected>
              <ref dependency="optional" defaultValue="0">VlanID</ref>
              <one-of>
                <ref>PHYPortID</ref>
                <metadataSet>
                  <ref>SrcMAC</ref>
                  <ref>DstMAC</ref>
                </metadataSet>
              </one-of>
            </metadataExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort>
          <name>Out</name>
          <synopsis>Marked packets</synopsis>
          <product>
            <metadataProduced>
              <ref availability="conditional">Verdict</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1">
          <name>Rules</name>
          <synopsis>By label</synopsis>
          <array type="variable-size" maxLength="1000">
            <typeRef>WideRule</typeRef>
            <contentKey contentKeyID="1">
              <contentKeyField>Label</contentKeyField>
            </contentKey>
          </array>
        </component>
        <component componentID="2" access="read-only read-write">
          <name>Map</name>
          <synopsis>By queue</synopsis>
          <array type="fixed-size" length="3">
            <typeRef>Dscp</typeRef>
          </array>
        </component>
        <component componentID="3">
          <name>Status</name>
          <synopsis>The port's</synopsis>
          <alias>PortStatusType</alias>
          <defaultValue>Up</defaultValue>
        </component>
      </components>
      <capabilities>
        <capability componentID="30">
          <name>MostRules</name>
          <synopsis>The limit</synopsis>
          <typeRef>uint32</typeRef>
        </capability>
      </capabilities>
      <events baseID="60">
        <event eventID="1">
          <name>Busy</name>
          <synopsis>A rule matches often</synopsis>
          <eventTarget>
            <eventField>Rules</eventField>
            <eventSubscript>row</eventSubscript>
            <eventField>Hits</eventField>
          </eventTarget>
          <eventGreaterThan/>
          <eventReports>
            <eventReport>
              <eventField>Rules</eventField>
              <eventSubscript>row</eventSubscript>
            </eventReport>
          </eventReports>
        </event>
      </events>
    </LFBClassDef>
    <LFBClassDef LFBClassID="70002">
      <name>FancyMarker</name>
      <synopsis>Marks and names</synopsis>
      <version>2.1</version>
      <derivedFrom version="1.0">Marker</derivedFrom>
      <components>
        <component componentID="4">
          <name>Title</name>
          <synopsis>Any text</synopsis>
          <typeRef>string</typeRef>
        </component>
      </components>
      <events baseID="60">
        <event eventID="2">
          <name>FirstIsSet</name>
          <synopsis>Queue 0 got the value</synopsis>
          <eventTarget>
            <eventField>Map</eventField>
            <eventSubscript>0</eventSubscript>
          </eventTarget>
          <eventBecomesEqualTo/>
        </event>
      </events>
      <description>Derived.</description>
    </LFBClassDef>
  </LFBClassDefs>
</LFBLibrary>
