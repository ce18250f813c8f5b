<?xml version="1.0" encoding="UTF-8"?>
<LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="Studio">
  <description>The LFBs that RFC 7409's figures use and no RFC defines, and nested parallel sections</description>
  <load library="BaseTypeLibrary"/>
  <load library="Parallel"/>
  <dataTypeDefs>
    <dataTypeDef>
      <name>ColourType</name>
      <synopsis>How a packet stands to its rate (RFC 2697, RFC 2698)</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>Green</name>
            <synopsis>Within the committed rate</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>Yellow</name>
            <synopsis>Within the excess burst or the peak rate</synopsis>
          </specialValue>
          <specialValue value="2">
            <name>Red</name>
            <synopsis>Beyond both</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv4PrefixLengthType</name>
      <synopsis>How many leading bits of an IPv4 address count</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <rangeRestriction>
          <allowedRange min="0" max="32"/>
        </rangeRestriction>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>FlowRuleType</name>
      <synopsis>A five-tuple rule. A field left at zero matches anything</synopsis>
      <struct>
        <component componentID="1">
          <name>SrcAddress</name>
          <synopsis>Source prefix</synopsis>
          <typeRef>IPv4Addr</typeRef>
        </component>
        <component componentID="2">
          <name>SrcPrefixlen</name>
          <synopsis>Its length; 0 with an address other than 0.0.0.0 means 32</synopsis>
          <typeRef>IPv4PrefixLengthType</typeRef>
        </component>
        <component componentID="3">
          <name>DstAddress</name>
          <synopsis>Destination prefix</synopsis>
          <typeRef>IPv4Addr</typeRef>
        </component>
        <component componentID="4">
          <name>DstPrefixlen</name>
          <synopsis>Its length; 0 with an address other than 0.0.0.0 means 32</synopsis>
          <typeRef>IPv4PrefixLengthType</typeRef>
        </component>
        <component componentID="5">
          <name>Protocol</name>
          <synopsis>IP protocol number</synopsis>
          <typeRef>uchar</typeRef>
        </component>
        <component componentID="6">
          <name>SrcPort</name>
          <synopsis>Source port, or the first of a range</synopsis>
          <typeRef>uint16</typeRef>
        </component>
        <component componentID="7">
          <name>SrcPortMax</name>
          <synopsis>The last source port of a range</synopsis>
          <typeRef>uint16</typeRef>
        </component>
        <component componentID="8">
          <name>DstPort</name>
          <synopsis>Destination port, or the first of a range</synopsis>
          <typeRef>uint16</typeRef>
        </component>
        <component componentID="9">
          <name>DstPortMax</name>
          <synopsis>The last destination port of a range</synopsis>
          <typeRef>uint16</typeRef>
        </component>
        <component componentID="10">
          <name>FlowClass</name>
          <synopsis>The class of packets that match</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <?forces prefix address="SrcAddress" length="SrcPrefixlen" zero-length="host"?>
        <?forces prefix address="DstAddress" length="DstPrefixlen" zero-length="host"?>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>MeterRateType</name>
      <synopsis>The rates of one flow class</synopsis>
      <struct>
        <component componentID="1">
          <name>CIR</name>
          <synopsis>Committed rate, in bytes a second</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="2">
          <name>CBS</name>
          <synopsis>Committed burst, in bytes</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>EBS</name>
          <synopsis>Excess burst, in bytes, of a single-rate meter</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="4">
          <name>PIR</name>
          <synopsis>Peak rate, in bytes a second; 0 makes this a single-rate meter</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="5">
          <name>PBS</name>
          <synopsis>Peak burst, in bytes, of a two-rate meter</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>InvalidPartType</name>
      <synopsis>The parallel metadata and the error of an invalid part</synopsis>
      <struct>
        <component componentID="1">
          <name>ParallelType</name>
          <synopsis>Flood or Split</synopsis>
          <typeRef>ParallelTypes</typeRef>
        </component>
        <component componentID="2">
          <name>TaskCorrelator</name>
          <synopsis>Its task</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>ParallelNum</name>
          <synopsis>Its number in the task, from 0</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="4">
          <name>ParallelPartsCount</name>
          <synopsis>How many parts the task had</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="5">
          <name>ExceptionID</name>
          <synopsis>Its ExceptionID, or 0</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="6">
          <name>ValidateErrorID</name>
          <synopsis>Its ValidateErrorID, or 0</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>PatternSyntax</name>
      <synopsis>How a pattern is written</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>RE2</name>
            <synopsis>A regular expression in the syntax of RE2</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>Signature</name>
            <synopsis>A content or pcre option of a Snort rule</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>SearchStart</name>
      <synopsis>Where a search starts</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>Frame</name>
            <synopsis>At the first byte</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>Payload</name>
            <synopsis>After the TCP or UDP header</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
  </dataTypeDefs>
  <metadataDefs>
    <metadataDef>
      <name>RegexMatch</name>
      <synopsis>The row in Patterns of a pattern that matched</synopsis>
      <metadataID>2147483649</metadataID>
      <typeRef>uint32</typeRef>
    </metadataDef>
    <metadataDef>
      <name>FlowClass</name>
      <synopsis>The class that a Classifier gave the packet</synopsis>
      <metadataID>2147483650</metadataID>
      <typeRef>uint32</typeRef>
    </metadataDef>
    <metadataDef>
      <name>Colour</name>
      <synopsis>The colour that a Meter gave the packet</synopsis>
      <metadataID>2147483651</metadataID>
      <typeRef>ColourType</typeRef>
    </metadataDef>
  </metadataDefs>
  <LFBClassDefs>
    <LFBClassDef LFBClassID="65601">
      <name>Ext-Regex</name>
      <synopsis>Looks for regular expressions in the bytes of packets or chunks, in linear time</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort>
          <name>PktsIn</name>
          <synopsis>Packets or chunks</synopsis>
          <expectation>
            <frameExpected>
              <ref>Arbitrary</ref>
              <ref>Chunk</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort>
          <name>PktsOut</name>
          <synopsis>What did not match, and matches unless DropOnMatch is set</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
            </frameProduced>
            <metadataProduced>
              <ref availability="conditional">RegexMatch</ref>
            </metadataProduced>
          </product>
        </outputPort>
        <outputPort>
          <name>ExceptionOut</name>
          <synopsis>Matches, if DropOnMatch is set</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ExceptionID</ref>
              <ref>RegexMatch</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>Patterns</name>
          <synopsis>What to look for, written as Syntax says; any one may match</synopsis>
          <array>
            <typeRef>string</typeRef>
          </array>
        </component>
        <component componentID="2" access="read-write">
          <name>DropOnMatch</name>
          <synopsis>Whether a match leaves by ExceptionOut</synopsis>
          <typeRef>boolean</typeRef>
          <defaultValue>false</defaultValue>
        </component>
        <component componentID="3" access="read-write">
          <name>Overlap</name>
          <synopsis>How many bytes before a chunk are also seen, to find a match across its start</synopsis>
          <typeRef>uint32</typeRef>
          <defaultValue>128</defaultValue>
        </component>
        <component componentID="4" access="read-reset">
          <name>Scanned</name>
          <synopsis>Packets or chunks searched</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="5" access="read-reset">
          <name>Matches</name>
          <synopsis>Packets or chunks that matched</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="6" access="read-reset">
          <name>PatternMatches</name>
          <synopsis>For each row of Patterns, the packets or chunks that it matched since the patterns last changed</synopsis>
          <array>
            <typeRef>uint64</typeRef>
          </array>
        </component>
        <component componentID="7" access="read-write">
          <name>Syntax</name>
          <synopsis>How the rows of Patterns are written</synopsis>
          <typeRef>PatternSyntax</typeRef>
          <defaultValue>RE2</defaultValue>
        </component>
        <component componentID="8" access="read-write">
          <name>From</name>
          <synopsis>Where in the packet the search starts, which is also where ^ matches</synopsis>
          <typeRef>SearchStart</typeRef>
          <defaultValue>Frame</defaultValue>
        </component>
      </components>
    </LFBClassDef>
    <LFBClassDef LFBClassID="65602">
      <name>Ext-Classifier</name>
      <synopsis>Gives each packet a flow class by its IPv4 five-tuple</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort>
          <name>PktsIn</name>
          <synopsis>Packets</synopsis>
          <expectation>
            <frameExpected>
              <ref>Arbitrary</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort>
          <name>PktsOut</name>
          <synopsis>Every packet, unchanged</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
            </frameProduced>
            <metadataProduced>
              <ref>FlowClass</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>Rules</name>
          <synopsis>The lowest row that matches decides</synopsis>
          <array>
            <typeRef>FlowRuleType</typeRef>
          </array>
        </component>
        <component componentID="2" access="read-write">
          <name>DefaultClass</name>
          <synopsis>The class of packets that match no rule or are not IPv4</synopsis>
          <typeRef>uint32</typeRef>
          <defaultValue>0</defaultValue>
        </component>
      </components>
      <?forces at-least field="Rules.SrcPortMax" other="SrcPort"?>
      <?forces at-least field="Rules.DstPortMax" other="DstPort"?>
      <?forces unique table="Rules" fields="SrcAddress DstAddress Protocol SrcPort SrcPortMax DstPort DstPortMax"?>
      <?forces sets field="Rules.FlowClass" metadata="FlowClass"?>
    </LFBClassDef>
    <LFBClassDef LFBClassID="65603">
      <name>Ext-Meter</name>
      <synopsis>Colours packets by the rate of their flow class, in IP bytes (RFC 2697, RFC 2698)</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort>
          <name>PktsIn</name>
          <synopsis>Packets</synopsis>
          <expectation>
            <frameExpected>
              <ref>Arbitrary</ref>
            </frameExpected>
            <metadataExpected>
              <ref dependency="optional" defaultValue="0">FlowClass</ref>
            </metadataExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort>
          <name>PktsOut</name>
          <synopsis>Packets that are not refused</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
            </frameProduced>
            <metadataProduced>
              <ref>Colour</ref>
            </metadataProduced>
          </product>
        </outputPort>
        <outputPort>
          <name>ExceptionOut</name>
          <synopsis>Red packets, if DropRed is set</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ExceptionID</ref>
              <ref>Colour</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>Rates</name>
          <synopsis>The row is the flow class; a class with no row is always green</synopsis>
          <array>
            <typeRef>MeterRateType</typeRef>
          </array>
        </component>
        <component componentID="2" access="read-write">
          <name>DropRed</name>
          <synopsis>Whether red packets leave by ExceptionOut</synopsis>
          <typeRef>boolean</typeRef>
          <defaultValue>false</defaultValue>
        </component>
        <component componentID="3" access="read-reset">
          <name>Green</name>
          <synopsis>Green packets</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="4" access="read-reset">
          <name>Yellow</name>
          <synopsis>Yellow packets</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="5" access="read-reset">
          <name>Red</name>
          <synopsis>Red packets</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </components>
      <?forces at-least field="Rates.PIR" other="CIR"?>
      <?forces nonzero field="Rates.CBS" unless="EBS PIR" because="with no burst every packet is red (RFC 2697, 2)"?>
      <?forces nonzero field="Rates.CBS" when="CIR PIR" because="with no committed burst no packet is green (RFC 2698, 2)"?>
      <?forces nonzero field="Rates.PBS" when="PIR" because="with no peak burst every packet is red (RFC 2698, 2)"?>
    </LFBClassDef>
    <LFBClassDef LFBClassID="65604">
      <name>Ext-IPv4TTLDecrement</name>
      <synopsis>Lowers the TTL of IPv4 packets, bare or in Ethernet frames, and mends the checksum</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort>
          <name>PktsIn</name>
          <synopsis>Packets</synopsis>
          <expectation>
            <frameExpected>
              <ref>Arbitrary</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort>
          <name>PktsOut</name>
          <synopsis>IPv4 packets with a lower TTL, and others unchanged</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
            </frameProduced>
          </product>
        </outputPort>
        <outputPort>
          <name>ExceptionOut</name>
          <synopsis>IPv4 packets whose TTL is 0 or 1, with BadTTL</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ExceptionID</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
    </LFBClassDef>
    <LFBClassDef LFBClassID="65605">
      <name>Ext-Counter</name>
      <synopsis>Counts what passes</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort>
          <name>PktsIn</name>
          <synopsis>Packets or chunks</synopsis>
          <expectation>
            <frameExpected>
              <ref>Arbitrary</ref>
              <ref>Chunk</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort>
          <name>PktsOut</name>
          <synopsis>Everything, unchanged</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
            </frameProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-reset">
          <name>Packets</name>
          <synopsis>Packets or chunks seen</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="2" access="read-reset">
          <name>Bytes</name>
          <synopsis>Their bytes</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </components>
    </LFBClassDef>
    <LFBClassDef LFBClassID="65606">
      <name>Ext-Drop</name>
      <synopsis>Counts what comes and ends its path</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort>
          <name>PktsIn</name>
          <synopsis>Packets or chunks</synopsis>
          <expectation>
            <frameExpected>
              <ref>Arbitrary</ref>
              <ref>Chunk</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <components>
        <component componentID="1" access="read-reset">
          <name>Packets</name>
          <synopsis>Packets or chunks seen</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="2" access="read-reset">
          <name>Bytes</name>
          <synopsis>Their bytes</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </components>
    </LFBClassDef>
    <LFBClassDef LFBClassID="65607">
      <name>Ext-NestedSplitter</name>
      <synopsis>A Splitter that may stand inside a section: the outer task's metadata is tunnelled through its own</synopsis>
      <version>1.0</version>
      <derivedFrom>Ext-Splitter</derivedFrom>
    </LFBClassDef>
    <LFBClassDef LFBClassID="65608">
      <name>Ext-NestedMerger</name>
      <synopsis>The Merger of a nested section: it restores the outer task's metadata</synopsis>
      <version>1.0</version>
      <derivedFrom>Ext-Merger</derivedFrom>
      <components>
        <component componentID="7" access="read-reset">
          <name>InvalidMetadataSets</name>
          <synopsis>The last 16 invalid parts, the oldest first</synopsis>
          <array>
            <typeRef>InvalidPartType</typeRef>
          </array>
        </component>
      </components>
    </LFBClassDef>
  </LFBClassDefs>
</LFBLibrary>
