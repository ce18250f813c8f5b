<?xml version="1.0" encoding="UTF-8"?>
<!-- The LFB classes of RFC 6956. docs/deviations.md lists where this differs. -->
<LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="BaseLFBLibrary">
  <load library="BaseTypeLibrary"/>
  <LFBClassDefs>
    <LFBClassDef LFBClassID="3">
      <name>EtherPHYCop</name>
      <synopsis>A physical Ethernet port</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort>
          <name>EtherPHYIn</name>
          <synopsis>Frames to transmit</synopsis>
          <expectation>
            <frameExpected>
              <ref>EthernetAll</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort>
          <name>EtherPHYOut</name>
          <synopsis>Frames received</synopsis>
          <product>
            <frameProduced>
              <ref>EthernetAll</ref>
            </frameProduced>
            <metadataProduced>
              <ref>PHYPortID</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-only">
          <name>PHYPortID</name>
          <synopsis>This port's number</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2" access="read-write">
          <name>AdminStatus</name>
          <synopsis>Up to pass traffic</synopsis>
          <typeRef>PortStatusType</typeRef>
          <defaultValue>2</defaultValue>
        </component>
        <component componentID="3" access="read-only">
          <name>OperStatus</name>
          <synopsis>Whether it is really up</synopsis>
          <typeRef>PortStatusType</typeRef>
        </component>
        <component componentID="4" access="read-write">
          <name>AdminLinkSpeed</name>
          <synopsis>Speed asked for</synopsis>
          <typeRef>LANSpeedType</typeRef>
          <defaultValue>LAN_SPEED_AUTO</defaultValue>
        </component>
        <component componentID="5" access="read-only">
          <name>OperLinkSpeed</name>
          <synopsis>Speed in effect</synopsis>
          <typeRef>LANSpeedType</typeRef>
        </component>
        <component componentID="6" access="read-write">
          <name>AdminDuplexMode</name>
          <synopsis>Duplex asked for</synopsis>
          <typeRef>DuplexType</typeRef>
          <defaultValue>Auto</defaultValue>
        </component>
        <component componentID="7" access="read-only">
          <name>OperDuplexMode</name>
          <synopsis>Duplex in effect</synopsis>
          <typeRef>DuplexType</typeRef>
        </component>
        <component componentID="8" access="read-only">
          <name>CarrierStatus</name>
          <synopsis>True while there is a carrier</synopsis>
          <typeRef>boolean</typeRef>
          <defaultValue>false</defaultValue>
        </component>
      </components>
      <capabilities>
        <capability componentID="30">
          <name>SupportedLinkSpeed</name>
          <synopsis>Speeds on offer</synopsis>
          <array>
            <typeRef>LANSpeedType</typeRef>
          </array>
        </capability>
        <capability componentID="31">
          <name>SupportedDuplexMode</name>
          <synopsis>Duplex modes on offer</synopsis>
          <array>
            <typeRef>DuplexType</typeRef>
          </array>
        </capability>
      </capabilities>
      <events baseID="60">
        <event eventID="1">
          <name>PHYPortStatusChanged</name>
          <synopsis>The port went up or down</synopsis>
          <eventTarget>
            <eventField>OperStatus</eventField>
          </eventTarget>
          <eventChanged/>
          <eventReports>
            <eventReport>
              <eventField>OperStatus</eventField>
            </eventReport>
          </eventReports>
        </event>
        <event eventID="2">
          <name>LinkSpeedChanged</name>
          <synopsis>The speed in effect changed</synopsis>
          <eventTarget>
            <eventField>OperLinkSpeed</eventField>
          </eventTarget>
          <eventChanged/>
          <eventReports>
            <eventReport>
              <eventField>OperLinkSpeed</eventField>
            </eventReport>
          </eventReports>
        </event>
        <event eventID="3">
          <name>DuplexModeChanged</name>
          <synopsis>The duplex in effect changed</synopsis>
          <eventTarget>
            <eventField>OperDuplexMode</eventField>
          </eventTarget>
          <eventChanged/>
          <eventReports>
            <eventReport>
              <eventField>OperDuplexMode</eventField>
            </eventReport>
          </eventReports>
        </event>
      </events>
    </LFBClassDef>
    <LFBClassDef LFBClassID="4">
      <name>EtherMACIn</name>
      <synopsis>Accepts the frames that are addressed to this station</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort group="false">
          <name>EtherPktsIn</name>
          <synopsis>Ethernet frames</synopsis>
          <expectation>
            <frameExpected>
              <ref>EthernetAll</ref>
            </frameExpected>
            <metadataExpected>
              <ref>PHYPortID</ref>
            </metadataExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort group="false">
          <name>NormalPathOut</name>
          <synopsis>Accepted frames</synopsis>
          <product>
            <frameProduced>
              <ref>EthernetAll</ref>
            </frameProduced>
            <metadataProduced>
              <ref>PHYPortID</ref>
            </metadataProduced>
          </product>
        </outputPort>
        <outputPort>
          <name>L2BridgingPathOut</name>
          <synopsis>Frames for a bridge, when enabled</synopsis>
          <product>
            <frameProduced>
              <ref>EthernetAll</ref>
            </frameProduced>
            <metadataProduced>
              <ref>PHYPortID</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>AdminStatus</name>
          <synopsis>Up to pass traffic</synopsis>
          <typeRef>PortStatusType</typeRef>
          <defaultValue>2</defaultValue>
        </component>
        <component componentID="2" access="read-write">
          <name>LocalMACAddresses</name>
          <synopsis>Addresses that count as ours</synopsis>
          <array>
            <typeRef>IEEEMAC</typeRef>
          </array>
        </component>
        <component componentID="3" access="read-write">
          <name>L2BridgingPathEnable</name>
          <synopsis>True to use L2BridgingPathOut too</synopsis>
          <typeRef>boolean</typeRef>
          <defaultValue>false</defaultValue>
        </component>
        <component componentID="4" access="read-write">
          <name>PromiscuousMode</name>
          <synopsis>True to accept any destination</synopsis>
          <typeRef>boolean</typeRef>
          <defaultValue>false</defaultValue>
        </component>
        <component componentID="5" access="read-write">
          <name>TxFlowControl</name>
          <synopsis>True to send pause frames</synopsis>
          <optional/>
          <typeRef>boolean</typeRef>
          <defaultValue>false</defaultValue>
        </component>
        <component componentID="6" access="read-write">
          <name>RxFlowControl</name>
          <synopsis>True to obey pause frames</synopsis>
          <optional/>
          <typeRef>boolean</typeRef>
          <defaultValue>false</defaultValue>
        </component>
        <component componentID="7" access="read-reset">
          <name>MACInStats</name>
          <synopsis>Frames seen and refused</synopsis>
          <optional/>
          <typeRef>MACInStatsType</typeRef>
        </component>
      </components>
      <?forces needed table="LocalMACAddresses" unless="PromiscuousMode"?>
    </LFBClassDef>
    <LFBClassDef LFBClassID="5">
      <name>EtherClassifier</name>
      <synopsis>Strips the Ethernet header and sorts packets by port and EtherType</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort>
          <name>EtherPktsIn</name>
          <synopsis>Ethernet frames</synopsis>
          <expectation>
            <frameExpected>
              <ref>EthernetAll</ref>
            </frameExpected>
            <metadataExpected>
              <ref>PHYPortID</ref>
              <ref dependency="optional" defaultValue="0">LogicalPortID</ref>
            </metadataExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort group="true">
          <name>ClassifyOut</name>
          <synopsis>Payloads, on the port that the dispatch table picks</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
            </frameProduced>
            <metadataProduced>
              <ref>PHYPortID</ref>
              <ref>LogicalPortID</ref>
              <ref>SrcMAC</ref>
              <ref>DstMAC</ref>
              <ref>EtherType</ref>
              <ref availability="conditional">VlanID</ref>
              <ref availability="conditional">VlanPriority</ref>
            </metadataProduced>
          </product>
        </outputPort>
        <outputPort group="false">
          <name>ExceptionOut</name>
          <synopsis>Packets that it could not handle, with the cause</synopsis>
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
      <components>
        <component componentID="1" access="read-write">
          <name>EtherDispatchTable</name>
          <synopsis>Output for each logical port and EtherType</synopsis>
          <typeRef>EtherDispatchTableType</typeRef>
        </component>
        <component componentID="2" access="read-write">
          <name>VlanInputTable</name>
          <synopsis>Logical port for each incoming port and VLAN</synopsis>
          <typeRef>VlanInputTableType</typeRef>
        </component>
        <component componentID="3" access="read-reset">
          <name>EtherClassifyStats</name>
          <synopsis>Packets by EtherType</synopsis>
          <optional/>
          <typeRef>EtherClassifyStatsTableType</typeRef>
        </component>
      </components>
      <?forces needed table="EtherDispatchTable"?>
      <?forces unique table="EtherDispatchTable" fields="LogicalPortID EtherType"?>
      <?forces unique table="VlanInputTable" fields="IncomingPortID VlanID"?>
      <?forces refers field="VlanInputTable.LogicalPortID" table="EtherDispatchTable" key="LogicalPortID"?>
      <?forces output field="EtherDispatchTable.LFBOutputSelectIndex" port="ClassifyOut"?>
    </LFBClassDef>
    <LFBClassDef LFBClassID="6">
      <name>EtherEncap</name>
      <synopsis>Puts an Ethernet header on IP packets</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort group="false">
          <name>EncapIn</name>
          <synopsis>Routed IP packets</synopsis>
          <expectation>
            <frameExpected>
              <ref>IPv4</ref>
              <ref>IPv6</ref>
            </frameExpected>
            <metadataExpected>
              <ref>MediaEncapInfoIndex</ref>
              <ref dependency="optional" defaultValue="0">VlanPriority</ref>
            </metadataExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort group="false">
          <name>SuccessOut</name>
          <synopsis>Ethernet frames</synopsis>
          <product>
            <frameProduced>
              <ref>EthernetII</ref>
            </frameProduced>
            <metadataProduced>
              <ref>L2PortID</ref>
            </metadataProduced>
          </product>
        </outputPort>
        <outputPort group="false">
          <name>ExceptionOut</name>
          <synopsis>Packets that it could not handle, with the cause</synopsis>
          <product>
            <frameProduced>
              <ref>IPv4</ref>
              <ref>IPv6</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ExceptionID</ref>
              <ref>MediaEncapInfoIndex</ref>
              <ref availability="conditional">VlanPriority</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>EncapTable</name>
          <synopsis>Headers, indexed by MediaEncapInfoIndex</synopsis>
          <typeRef>EncapTableType</typeRef>
        </component>
      </components>
      <?forces needed table="EncapTable" unless="ExceptionOut"?>
      <?forces lookup table="EncapTable" metadata="MediaEncapInfoIndex" unless="ExceptionOut"?>
      <?forces sets field="EncapTable.L2PortID" metadata="L2PortID"?>
    </LFBClassDef>
    <LFBClassDef LFBClassID="7">
      <name>EtherMACOut</name>
      <synopsis>Passes frames that fit the MTU on to a port</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort group="false">
          <name>EtherPktsIn</name>
          <synopsis>Ethernet frames</synopsis>
          <expectation>
            <frameExpected>
              <ref>EthernetAll</ref>
            </frameExpected>
            <metadataExpected>
              <ref>PHYPortID</ref>
            </metadataExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort group="false">
          <name>EtherPktsOut</name>
          <synopsis>Frames for the port</synopsis>
          <product>
            <frameProduced>
              <ref>EthernetAll</ref>
            </frameProduced>
            <metadataProduced>
              <ref>PHYPortID</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>AdminStatus</name>
          <synopsis>Up to pass traffic</synopsis>
          <alias>PortStatusType</alias>
        </component>
        <component componentID="2" access="read-write">
          <name>MTU</name>
          <synopsis>Largest payload, in bytes</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3" access="read-write">
          <name>TxFlowControl</name>
          <synopsis>True to send pause frames</synopsis>
          <optional/>
          <alias>boolean</alias>
        </component>
        <component componentID="4" access="read-write">
          <name>RxFlowControl</name>
          <synopsis>True to obey pause frames</synopsis>
          <optional/>
          <alias>boolean</alias>
        </component>
        <component componentID="5" access="read-reset">
          <name>MACOutStats</name>
          <synopsis>Frames sent and refused</synopsis>
          <optional/>
          <typeRef>MACOutStatsType</typeRef>
        </component>
      </components>
    </LFBClassDef>
    <LFBClassDef LFBClassID="8">
      <name>IPv4Validator</name>
      <synopsis>Checks IPv4 headers and parts unicast from multicast</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort>
          <name>ValidatePktsIn</name>
          <synopsis>Packets to check</synopsis>
          <expectation>
            <frameExpected>
              <ref>Arbitrary</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort>
          <name>IPv4UnicastOut</name>
          <synopsis>Sound unicast packets</synopsis>
          <product>
            <frameProduced>
              <ref>IPv4Unicast</ref>
            </frameProduced>
          </product>
        </outputPort>
        <outputPort>
          <name>IPv4MulticastOut</name>
          <synopsis>Sound multicast packets</synopsis>
          <product>
            <frameProduced>
              <ref>IPv4Multicast</ref>
            </frameProduced>
          </product>
        </outputPort>
        <outputPort>
          <name>ExceptionOut</name>
          <synopsis>Sound packets that need more than plain forwarding</synopsis>
          <product>
            <frameProduced>
              <ref>IPv4</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ExceptionID</ref>
            </metadataProduced>
          </product>
        </outputPort>
        <outputPort>
          <name>FailOut</name>
          <synopsis>Malformed packets, with the cause</synopsis>
          <product>
            <frameProduced>
              <ref>IPv4</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ValidateErrorID</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>IPv4ValidatorStats</name>
          <synopsis>Faults by kind</synopsis>
          <optional/>
          <typeRef>IPv4ValidatorStatsType</typeRef>
        </component>
      </components>
    </LFBClassDef>
    <LFBClassDef LFBClassID="9">
      <name>IPv6Validator</name>
      <synopsis>Checks IPv6 headers and parts unicast from multicast</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort>
          <name>ValidatePktsIn</name>
          <synopsis>Packets to check</synopsis>
          <expectation>
            <frameExpected>
              <ref>Arbitrary</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort>
          <name>IPv6UnicastOut</name>
          <synopsis>Sound unicast packets</synopsis>
          <product>
            <frameProduced>
              <ref>IPv6Unicast</ref>
            </frameProduced>
          </product>
        </outputPort>
        <outputPort>
          <name>IPv6MulticastOut</name>
          <synopsis>Sound multicast packets</synopsis>
          <product>
            <frameProduced>
              <ref>IPv6Multicast</ref>
            </frameProduced>
          </product>
        </outputPort>
        <outputPort>
          <name>ExceptionOut</name>
          <synopsis>Sound packets that need more than plain forwarding</synopsis>
          <product>
            <frameProduced>
              <ref>IPv6</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ExceptionID</ref>
            </metadataProduced>
          </product>
        </outputPort>
        <outputPort>
          <name>FailOut</name>
          <synopsis>Malformed packets, with the cause</synopsis>
          <product>
            <frameProduced>
              <ref>IPv6</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ValidateErrorID</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>IPv6ValidatorStats</name>
          <synopsis>Faults by kind</synopsis>
          <optional/>
          <typeRef>IPv6ValidatorStatsType</typeRef>
        </component>
      </components>
    </LFBClassDef>
    <LFBClassDef LFBClassID="10">
      <name>IPv4UcastLPM</name>
      <synopsis>Finds the longest IPv4 prefix that covers the destination</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort group="false">
          <name>PktsIn</name>
          <synopsis>Packets to handle</synopsis>
          <expectation>
            <frameExpected>
              <ref>IPv4Unicast</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort group="false">
          <name>NormalOut</name>
          <synopsis>Packets whose route has one next hop</synopsis>
          <product>
            <frameProduced>
              <ref>IPv4Unicast</ref>
            </frameProduced>
            <metadataProduced>
              <ref>HopSelector</ref>
            </metadataProduced>
          </product>
        </outputPort>
        <outputPort group="false">
          <name>ECMPOut</name>
          <synopsis>Packets whose route has several next hops</synopsis>
          <product>
            <frameProduced>
              <ref>IPv4Unicast</ref>
            </frameProduced>
            <metadataProduced>
              <ref>HopSelector</ref>
            </metadataProduced>
          </product>
        </outputPort>
        <outputPort group="false">
          <name>ExceptionOut</name>
          <synopsis>Packets that it could not handle, with the cause</synopsis>
          <product>
            <frameProduced>
              <ref>IPv4Unicast</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ExceptionID</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>IPv4PrefixTable</name>
          <synopsis>The routes</synopsis>
          <typeRef>IPv4PrefixTableType</typeRef>
        </component>
        <component componentID="2" access="read-reset">
          <name>IPv4UcastLPMStats</name>
          <synopsis>Lookups, hits and misses</synopsis>
          <optional/>
          <typeRef>IPv4UcastLPMStatsType</typeRef>
        </component>
      </components>
      <?forces needed table="IPv4PrefixTable"?>
      <?forces unique table="IPv4PrefixTable" fields="IPv4Address"?>
      <?forces output field="IPv4PrefixTable.ECMPFlag" port="ECMPOut" otherwise="NormalOut"?>
      <?forces sets field="IPv4PrefixTable.HopSelector" metadata="HopSelector"?>
    </LFBClassDef>
    <LFBClassDef LFBClassID="11">
      <name>IPv6UcastLPM</name>
      <synopsis>Finds the longest IPv6 prefix that covers the destination</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort group="false">
          <name>PktsIn</name>
          <synopsis>Packets to handle</synopsis>
          <expectation>
            <frameExpected>
              <ref>IPv6Unicast</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort group="false">
          <name>NormalOut</name>
          <synopsis>Packets whose route has one next hop</synopsis>
          <product>
            <frameProduced>
              <ref>IPv6Unicast</ref>
            </frameProduced>
            <metadataProduced>
              <ref>HopSelector</ref>
            </metadataProduced>
          </product>
        </outputPort>
        <outputPort group="false">
          <name>ECMPOut</name>
          <synopsis>Packets whose route has several next hops</synopsis>
          <product>
            <frameProduced>
              <ref>IPv6Unicast</ref>
            </frameProduced>
            <metadataProduced>
              <ref>HopSelector</ref>
            </metadataProduced>
          </product>
        </outputPort>
        <outputPort group="false">
          <name>ExceptionOut</name>
          <synopsis>Packets that it could not handle, with the cause</synopsis>
          <product>
            <frameProduced>
              <ref>IPv6Unicast</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ExceptionID</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>IPv6PrefixTable</name>
          <synopsis>The routes</synopsis>
          <typeRef>IPv6PrefixTableType</typeRef>
        </component>
        <component componentID="2" access="read-reset">
          <name>IPv6UcastLPMStats</name>
          <synopsis>Lookups, hits and misses</synopsis>
          <optional/>
          <typeRef>IPv6UcastLPMStatsType</typeRef>
        </component>
      </components>
      <?forces needed table="IPv6PrefixTable"?>
      <?forces unique table="IPv6PrefixTable" fields="IPv6Address"?>
      <?forces output field="IPv6PrefixTable.ECMPFlag" port="ECMPOut" otherwise="NormalOut"?>
      <?forces sets field="IPv6PrefixTable.HopSelector" metadata="HopSelector"?>
    </LFBClassDef>
    <LFBClassDef LFBClassID="12">
      <name>IPv4NextHop</name>
      <synopsis>Applies the chosen IPv4 next hop and lowers the TTL</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort group="false">
          <name>PktsIn</name>
          <synopsis>Packets to handle</synopsis>
          <expectation>
            <frameExpected>
              <ref>IPv4Unicast</ref>
            </frameExpected>
            <metadataExpected>
              <ref>HopSelector</ref>
            </metadataExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort group="true">
          <name>SuccessOut</name>
          <synopsis>Packets, on the port that their next hop picks</synopsis>
          <product>
            <frameProduced>
              <ref>IPv4Unicast</ref>
            </frameProduced>
            <metadataProduced>
              <ref>L3PortID</ref>
              <ref>NextHopIPv4Addr</ref>
              <ref availability="conditional">MediaEncapInfoIndex</ref>
            </metadataProduced>
          </product>
        </outputPort>
        <outputPort group="false">
          <name>ExceptionOut</name>
          <synopsis>Packets that it could not handle, with the cause</synopsis>
          <product>
            <frameProduced>
              <ref>IPv4Unicast</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ExceptionID</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1">
          <name>IPv4NextHopTable</name>
          <synopsis>Next hops, indexed by HopSelector</synopsis>
          <typeRef>IPv4NextHopTableType</typeRef>
        </component>
      </components>
      <?forces needed table="IPv4NextHopTable"?>
      <?forces lookup table="IPv4NextHopTable" metadata="HopSelector"?>
      <?forces output field="IPv4NextHopTable.LFBOutputSelectIndex" port="SuccessOut"?>
      <?forces sets field="IPv4NextHopTable.MediaEncapInfoIndex" metadata="MediaEncapInfoIndex"?>
      <?forces sets field="IPv4NextHopTable.L3PortID" metadata="L3PortID"?>
    </LFBClassDef>
    <LFBClassDef LFBClassID="13">
      <name>IPv6NextHop</name>
      <synopsis>Applies the chosen IPv6 next hop and lowers the hop limit</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort group="false">
          <name>PktsIn</name>
          <synopsis>Packets to handle</synopsis>
          <expectation>
            <frameExpected>
              <ref>IPv6Unicast</ref>
            </frameExpected>
            <metadataExpected>
              <ref>HopSelector</ref>
            </metadataExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort group="true">
          <name>SuccessOut</name>
          <synopsis>Packets, on the port that their next hop picks</synopsis>
          <product>
            <frameProduced>
              <ref>IPv6Unicast</ref>
            </frameProduced>
            <metadataProduced>
              <ref>L3PortID</ref>
              <ref>NextHopIPv6Addr</ref>
              <ref availability="conditional">MediaEncapInfoIndex</ref>
            </metadataProduced>
          </product>
        </outputPort>
        <outputPort group="false">
          <name>ExceptionOut</name>
          <synopsis>Packets that it could not handle, with the cause</synopsis>
          <product>
            <frameProduced>
              <ref>IPv6Unicast</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ExceptionID</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1">
          <name>IPv6NextHopTable</name>
          <synopsis>Next hops, indexed by HopSelector</synopsis>
          <typeRef>IPv6NextHopTableType</typeRef>
        </component>
      </components>
      <?forces needed table="IPv6NextHopTable"?>
      <?forces lookup table="IPv6NextHopTable" metadata="HopSelector"?>
      <?forces output field="IPv6NextHopTable.LFBOutputSelectIndex" port="SuccessOut"?>
      <?forces sets field="IPv6NextHopTable.MediaEncapInfoIndex" metadata="MediaEncapInfoIndex"?>
      <?forces sets field="IPv6NextHopTable.L3PortID" metadata="L3PortID"?>
    </LFBClassDef>
    <LFBClassDef LFBClassID="14">
      <name>RedirectIn</name>
      <synopsis>Lets the CE put packets into the datapath</synopsis>
      <version>1.0</version>
      <outputPorts>
        <outputPort group="true">
          <name>PktsOut</name>
          <synopsis>The CE's packets, on the port that RedirectIndex picks</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
            </frameProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1">
          <name>NumPacketsReceived</name>
          <synopsis>Packets from the CE</synopsis>
          <optional/>
          <typeRef>uint64</typeRef>
        </component>
      </components>
    </LFBClassDef>
    <LFBClassDef LFBClassID="15">
      <name>RedirectOut</name>
      <synopsis>Hands packets and their metadata to the CE</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort group="false">
          <name>PktsIn</name>
          <synopsis>Packets to handle</synopsis>
          <expectation>
            <frameExpected>
              <ref>Arbitrary</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <components>
        <component componentID="1">
          <name>NumPacketsSent</name>
          <synopsis>Packets to the CE</synopsis>
          <optional/>
          <typeRef>uint64</typeRef>
        </component>
      </components>
    </LFBClassDef>
    <LFBClassDef LFBClassID="16">
      <name>BasicMetadataDispatch</name>
      <synopsis>Picks an output by the value of one metadatum</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort>
          <name>PktsIn</name>
          <synopsis>Packets to handle</synopsis>
          <expectation>
            <frameExpected>
              <ref>Arbitrary</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort group="true">
          <name>PktsOut</name>
          <synopsis>Packets, on the port that the table picks</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
            </frameProduced>
          </product>
        </outputPort>
        <outputPort group="false">
          <name>ExceptionOut</name>
          <synopsis>Packets that it could not handle, with the cause</synopsis>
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
      <components>
        <component componentID="1" access="read-write">
          <name>MetadataID</name>
          <synopsis>Which metadatum to read</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2" access="read-write">
          <name>MetadataDispatchTable</name>
          <synopsis>Output for each value</synopsis>
          <typeRef>MetadataDispatchTableType</typeRef>
        </component>
      </components>
      <?forces needed table="MetadataDispatchTable"?>
      <?forces lookup table="MetadataDispatchTable" key="MetadataValue" metadata-id-in="MetadataID" unless="ExceptionOut"?>
      <?forces output field="MetadataDispatchTable.OutputIndex" port="PktsOut"?>
    </LFBClassDef>
    <LFBClassDef LFBClassID="17">
      <name>GenericScheduler</name>
      <synopsis>Queues several inputs onto one output</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort group="true">
          <name>PktsIn</name>
          <synopsis>One port per queue</synopsis>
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
          <synopsis>Packets in the order served</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
            </frameProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>SchedulingDiscipline</name>
          <synopsis>How the queues take turns</synopsis>
          <typeRef>SchdDisciplineType</typeRef>
          <defaultValue>1</defaultValue>
        </component>
        <component componentID="2" access="read-only">
          <name>QueueStats</name>
          <synopsis>How full each queue is</synopsis>
          <optional/>
          <typeRef>QueueStatsTableType</typeRef>
        </component>
      </components>
      <capabilities>
        <capability componentID="30">
          <name>QueueLenLimit</name>
          <synopsis>Most bytes in a queue</synopsis>
          <typeRef>uint32</typeRef>
        </capability>
      </capabilities>
    </LFBClassDef>
  </LFBClassDefs>
</LFBLibrary>
