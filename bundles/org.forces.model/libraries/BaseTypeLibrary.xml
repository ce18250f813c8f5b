<?xml version="1.0" encoding="UTF-8"?>
<!-- The frames, types and metadata of RFC 6956. docs/deviations.md lists where this differs. -->
<LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="BaseTypeLibrary">
  <frameDefs>
    <frameDef>
      <name>EthernetAll</name>
      <synopsis>Ethernet of any kind</synopsis>
    </frameDef>
    <frameDef>
      <name>EthernetII</name>
      <synopsis>Ethernet with an EtherType</synopsis>
    </frameDef>
    <frameDef>
      <name>ARP</name>
      <synopsis>ARP, with no link header</synopsis>
    </frameDef>
    <frameDef>
      <name>IPv4</name>
      <synopsis>IPv4, with no link header</synopsis>
    </frameDef>
    <frameDef>
      <name>IPv6</name>
      <synopsis>IPv6, with no link header</synopsis>
    </frameDef>
    <frameDef>
      <name>IPv4Unicast</name>
      <synopsis>IPv4 to one host</synopsis>
    </frameDef>
    <frameDef>
      <name>IPv4Multicast</name>
      <synopsis>IPv4 to a group</synopsis>
    </frameDef>
    <frameDef>
      <name>IPv6Unicast</name>
      <synopsis>IPv6 to one host</synopsis>
    </frameDef>
    <frameDef>
      <name>IPv6Multicast</name>
      <synopsis>IPv6 to a group</synopsis>
    </frameDef>
    <frameDef>
      <name>Arbitrary</name>
      <synopsis>Any packet at all</synopsis>
    </frameDef>
  </frameDefs>
  <dataTypeDefs>
    <dataTypeDef>
      <name>IPv4Addr</name>
      <synopsis>Four address bytes, in network order</synopsis>
      <typeRef>byte[4]</typeRef>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv6Addr</name>
      <synopsis>Sixteen address bytes, in network order</synopsis>
      <typeRef>byte[16]</typeRef>
    </dataTypeDef>
    <dataTypeDef>
      <name>IEEEMAC</name>
      <synopsis>A 48-bit station address</synopsis>
      <typeRef>byte[6]</typeRef>
    </dataTypeDef>
    <dataTypeDef>
      <name>LANSpeedType</name>
      <synopsis>Line rates</synopsis>
      <atomic>
        <baseType>uint32</baseType>
        <specialValues>
          <specialValue value="0x00000000">
            <name>LAN_SPEED_NONE</name>
            <synopsis>No link</synopsis>
          </specialValue>
          <specialValue value="0x00000001">
            <name>LAN_SPEED_10M</name>
            <synopsis>10 Mbit/s</synopsis>
          </specialValue>
          <specialValue value="0x00000002">
            <name>LAN_SPEED_100M</name>
            <synopsis>100 Mbit/s</synopsis>
          </specialValue>
          <specialValue value="0x00000003">
            <name>LAN_SPEED_1G</name>
            <synopsis>1 Gbit/s</synopsis>
          </specialValue>
          <specialValue value="0x00000004">
            <name>LAN_SPEED_10G</name>
            <synopsis>10 Gbit/s</synopsis>
          </specialValue>
          <specialValue value="0x00000005">
            <name>LAN_SPEED_40G</name>
            <synopsis>40 Gbit/s</synopsis>
          </specialValue>
          <specialValue value="0x00000006">
            <name>LAN_SPEED_100G</name>
            <synopsis>100 Gbit/s</synopsis>
          </specialValue>
          <specialValue value="0x00000007">
            <name>LAN_SPEED_400G</name>
            <synopsis>400 Gbit/s</synopsis>
          </specialValue>
          <specialValue value="0x00000008">
            <name>LAN_SPEED_1T</name>
            <synopsis>1 Tbit/s</synopsis>
          </specialValue>
          <specialValue value="0x00000009">
            <name>LAN_SPEED_OTHER</name>
            <synopsis>A rate not listed</synopsis>
          </specialValue>
          <specialValue value="0x0000000A">
            <name>LAN_SPEED_AUTO</name>
            <synopsis>Negotiated</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>DuplexType</name>
      <synopsis>Duplex settings</synopsis>
      <atomic>
        <baseType>uint32</baseType>
        <specialValues>
          <specialValue value="0x00000001">
            <name>Auto</name>
            <synopsis>Negotiated</synopsis>
          </specialValue>
          <specialValue value="0x00000002">
            <name>HalfDuplex</name>
            <synopsis>One direction at a time</synopsis>
          </specialValue>
          <specialValue value="0x00000003">
            <name>FullDuplex</name>
            <synopsis>Both directions at once</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>PortStatusType</name>
      <synopsis>Whether a port passes traffic</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>Disabled</name>
            <synopsis>Out of service</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>Up</name>
            <synopsis>Passing traffic</synopsis>
          </specialValue>
          <specialValue value="2">
            <name>Down</name>
            <synopsis>Not passing traffic</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>MACInStatsType</name>
      <synopsis>Counts of an EtherMACIn</synopsis>
      <struct>
        <component componentID="1">
          <name>NumPacketsReceived</name>
          <synopsis>Frames seen</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="2">
          <name>NumPacketsDropped</name>
          <synopsis>Frames refused</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>MACOutStatsType</name>
      <synopsis>Counts of an EtherMACOut</synopsis>
      <struct>
        <component componentID="1">
          <name>NumPacketsTransmitted</name>
          <synopsis>Frames passed on</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="2">
          <name>NumPacketsDropped</name>
          <synopsis>Frames refused</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>EtherDispatchEntryType</name>
      <synopsis>Sends one logical port and EtherType to an output</synopsis>
      <struct>
        <component componentID="1">
          <name>LogicalPortID</name>
          <synopsis>Logical port of arrival</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>EtherType</name>
          <synopsis>Protocol of the Ethernet payload</synopsis>
          <typeRef>uint16</typeRef>
        </component>
        <component componentID="3">
          <name>Reserved</name>
          <synopsis>Padding</synopsis>
          <typeRef>uint16</typeRef>
        </component>
        <component componentID="4">
          <name>LFBOutputSelectIndex</name>
          <synopsis>Index of the output to leave by</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>EtherDispatchTableType</name>
      <synopsis>Dispatch rows</synopsis>
      <array type="variable-size">
        <typeRef>EtherDispatchEntryType</typeRef>
      </array>
    </dataTypeDef>
    <dataTypeDef>
      <name>VlanIDType</name>
      <synopsis>A 12-bit VLAN number</synopsis>
      <atomic>
        <baseType>uint16</baseType>
        <rangeRestriction>
          <allowedRange min="0" max="4095"/>
        </rangeRestriction>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>VlanPriorityType</name>
      <synopsis>A 3-bit VLAN priority</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <rangeRestriction>
          <allowedRange min="0" max="7"/>
        </rangeRestriction>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>VlanInputTableEntryType</name>
      <synopsis>Gives one port and VLAN a logical port</synopsis>
      <struct>
        <component componentID="1">
          <name>IncomingPortID</name>
          <synopsis>Port of arrival</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>VlanID</name>
          <synopsis>VLAN number</synopsis>
          <typeRef>VlanIDType</typeRef>
        </component>
        <component componentID="3">
          <name>Reserved</name>
          <synopsis>Padding</synopsis>
          <typeRef>uint16</typeRef>
        </component>
        <component componentID="4">
          <name>LogicalPortID</name>
          <synopsis>Logical port of arrival</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>VlanInputTableType</name>
      <synopsis>VLAN rows</synopsis>
      <array type="variable-size">
        <typeRef>VlanInputTableEntryType</typeRef>
      </array>
    </dataTypeDef>
    <dataTypeDef>
      <name>EtherClassifyStatsType</name>
      <synopsis>Count for one EtherType</synopsis>
      <struct>
        <component componentID="1">
          <name>EtherType</name>
          <synopsis>Protocol of the Ethernet payload</synopsis>
          <typeRef>uint16</typeRef>
        </component>
        <component componentID="2">
          <name>Reserved</name>
          <synopsis>Padding</synopsis>
          <typeRef>uint16</typeRef>
        </component>
        <component componentID="3">
          <name>PacketsNum</name>
          <synopsis>Packets seen</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>EtherClassifyStatsTableType</name>
      <synopsis>Counts by EtherType</synopsis>
      <array type="variable-size">
        <typeRef>EtherClassifyStatsType</typeRef>
      </array>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv4ValidatorStatsType</name>
      <synopsis>Counts of an IPv4Validator</synopsis>
      <struct>
        <component componentID="1">
          <name>badHeaderPkts</name>
          <synopsis>Malformed headers</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="2">
          <name>badTotalLengthPkts</name>
          <synopsis>Wrong lengths</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="3">
          <name>badTTLPkts</name>
          <synopsis>Spent TTLs</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="4">
          <name>badChecksumPkts</name>
          <synopsis>Wrong checksums</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv6ValidatorStatsType</name>
      <synopsis>Counts of an IPv6Validator</synopsis>
      <struct>
        <component componentID="1">
          <name>badHeaderPkts</name>
          <synopsis>Malformed headers</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="2">
          <name>badTotalLengthPkts</name>
          <synopsis>Wrong lengths</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="3">
          <name>badHopLimitPkts</name>
          <synopsis>Spent hop limits</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv4PrefixInfoType</name>
      <synopsis>One IPv4 route</synopsis>
      <struct>
        <component componentID="1">
          <name>IPv4Address</name>
          <synopsis>Network address</synopsis>
          <typeRef>IPv4Addr</typeRef>
        </component>
        <component componentID="2">
          <name>Prefixlen</name>
          <synopsis>Leading bits that must match</synopsis>
          <atomic>
            <baseType>uchar</baseType>
            <rangeRestriction>
              <allowedRange min="0" max="32"/>
            </rangeRestriction>
          </atomic>
        </component>
        <component componentID="3">
          <name>ECMPFlag</name>
          <synopsis>True if the route has several next hops</synopsis>
          <atomic>
            <baseType>boolean</baseType>
            <specialValues>
              <specialValue value="false">
                <name>False</name>
                <synopsis>No</synopsis>
              </specialValue>
              <specialValue value="true">
                <name>True</name>
                <synopsis>Yes</synopsis>
              </specialValue>
            </specialValues>
          </atomic>
        </component>
        <component componentID="4">
          <name>DefaultRouteFlag</name>
          <synopsis>True for the route of last resort</synopsis>
          <atomic>
            <baseType>boolean</baseType>
            <specialValues>
              <specialValue value="false">
                <name>False</name>
                <synopsis>No</synopsis>
              </specialValue>
              <specialValue value="true">
                <name>True</name>
                <synopsis>Yes</synopsis>
              </specialValue>
            </specialValues>
          </atomic>
        </component>
        <component componentID="5">
          <name>Reserved</name>
          <synopsis>Padding</synopsis>
          <typeRef>uchar</typeRef>
        </component>
        <component componentID="6">
          <name>HopSelector</name>
          <synopsis>Row of the next-hop table</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <?forces prefix address="IPv4Address" length="Prefixlen"?>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv4PrefixTableType</name>
      <synopsis>IPv4 routes</synopsis>
      <array type="variable-size">
        <typeRef>IPv4PrefixInfoType</typeRef>
      </array>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv4UcastLPMStatsType</name>
      <synopsis>Counts of an IPv4UcastLPM</synopsis>
      <struct>
        <component componentID="1">
          <name>InRcvdPkts</name>
          <synopsis>Lookups</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="2">
          <name>FwdPkts</name>
          <synopsis>Hits</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="3">
          <name>NoRoutePkts</name>
          <synopsis>Misses</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv6PrefixInfoType</name>
      <synopsis>One IPv6 route</synopsis>
      <struct>
        <component componentID="1">
          <name>IPv6Address</name>
          <synopsis>Network address</synopsis>
          <typeRef>IPv6Addr</typeRef>
        </component>
        <component componentID="2">
          <name>Prefixlen</name>
          <synopsis>Leading bits that must match</synopsis>
          <atomic>
            <baseType>uchar</baseType>
            <rangeRestriction>
              <allowedRange min="0" max="128"/>
            </rangeRestriction>
          </atomic>
        </component>
        <component componentID="3">
          <name>ECMPFlag</name>
          <synopsis>True if the route has several next hops</synopsis>
          <atomic>
            <baseType>boolean</baseType>
            <specialValues>
              <specialValue value="false">
                <name>False</name>
                <synopsis>No</synopsis>
              </specialValue>
              <specialValue value="true">
                <name>True</name>
                <synopsis>Yes</synopsis>
              </specialValue>
            </specialValues>
          </atomic>
        </component>
        <component componentID="4">
          <name>DefaultRouteFlag</name>
          <synopsis>True for the route of last resort</synopsis>
          <atomic>
            <baseType>boolean</baseType>
            <specialValues>
              <specialValue value="false">
                <name>False</name>
                <synopsis>No</synopsis>
              </specialValue>
              <specialValue value="true">
                <name>True</name>
                <synopsis>Yes</synopsis>
              </specialValue>
            </specialValues>
          </atomic>
        </component>
        <component componentID="5">
          <name>Reserved</name>
          <synopsis>Padding</synopsis>
          <typeRef>uchar</typeRef>
        </component>
        <component componentID="6">
          <name>HopSelector</name>
          <synopsis>Row of the next-hop table</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <?forces prefix address="IPv6Address" length="Prefixlen"?>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv6PrefixTableType</name>
      <synopsis>IPv6 routes</synopsis>
      <array type="variable-size">
        <typeRef>IPv6PrefixInfoType</typeRef>
      </array>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv6UcastLPMStatsType</name>
      <synopsis>Counts of an IPv6UcastLPM</synopsis>
      <struct>
        <component componentID="1">
          <name>InRcvdPkts</name>
          <synopsis>Lookups</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="2">
          <name>FwdPkts</name>
          <synopsis>Hits</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="3">
          <name>NoRoutePkts</name>
          <synopsis>Misses</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv4NextHopInfoType</name>
      <synopsis>One IPv4 next hop</synopsis>
      <struct>
        <component componentID="1">
          <name>L3PortID</name>
          <synopsis>Layer 3 port to leave by</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>MTU</name>
          <synopsis>Largest packet, in bytes</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>NextHopIPAddr</name>
          <synopsis>Address of the neighbour</synopsis>
          <typeRef>IPv4Addr</typeRef>
        </component>
        <component componentID="4">
          <name>MediaEncapInfoIndex</name>
          <synopsis>Row of the encapsulation table</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="5">
          <name>LFBOutputSelectIndex</name>
          <synopsis>Index of the output to leave by</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv4NextHopTableType</name>
      <synopsis>IPv4 next hops</synopsis>
      <array type="variable-size">
        <typeRef>IPv4NextHopInfoType</typeRef>
      </array>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv6NextHopInfoType</name>
      <synopsis>One IPv6 next hop</synopsis>
      <struct>
        <component componentID="1">
          <name>L3PortID</name>
          <synopsis>Layer 3 port to leave by</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>MTU</name>
          <synopsis>Largest packet, in bytes</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>NextHopIPAddr</name>
          <synopsis>Address of the neighbour</synopsis>
          <typeRef>IPv6Addr</typeRef>
        </component>
        <component componentID="4">
          <name>MediaEncapInfoIndex</name>
          <synopsis>Row of the encapsulation table</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="5">
          <name>LFBOutputSelectIndex</name>
          <synopsis>Index of the output to leave by</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>IPv6NextHopTableType</name>
      <synopsis>IPv6 next hops</synopsis>
      <array type="variable-size">
        <typeRef>IPv6NextHopInfoType</typeRef>
      </array>
    </dataTypeDef>
    <dataTypeDef>
      <name>EncapTableEntryType</name>
      <synopsis>One Ethernet header to apply</synopsis>
      <struct>
        <component componentID="1">
          <name>DstMac</name>
          <synopsis>Destination to write</synopsis>
          <typeRef>IEEEMAC</typeRef>
        </component>
        <component componentID="2">
          <name>SrcMac</name>
          <synopsis>Source to write</synopsis>
          <typeRef>IEEEMAC</typeRef>
        </component>
        <component componentID="3">
          <name>VlanID</name>
          <synopsis>VLAN number</synopsis>
          <typeRef>VlanIDType</typeRef>
        </component>
        <component componentID="4">
          <name>Reserved</name>
          <synopsis>Padding</synopsis>
          <typeRef>uint16</typeRef>
        </component>
        <component componentID="5">
          <name>L2PortID</name>
          <synopsis>Layer 2 port to leave by</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>EncapTableType</name>
      <synopsis>Ethernet headers</synopsis>
      <array type="variable-size">
        <typeRef>EncapTableEntryType</typeRef>
      </array>
    </dataTypeDef>
    <dataTypeDef>
      <name>MetadataDispatchType</name>
      <synopsis>Sends one value to an output</synopsis>
      <struct>
        <component componentID="1">
          <name>MetadataValue</name>
          <synopsis>Value to match</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>OutputIndex</name>
          <synopsis>Index of the output to leave by</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>MetadataDispatchTableType</name>
      <synopsis>Dispatch rows, keyed by value</synopsis>
      <array type="variable-size">
        <typeRef>MetadataDispatchType</typeRef>
        <contentKey contentKeyID="1">
          <contentKeyField>MetadataValue</contentKeyField>
        </contentKey>
      </array>
    </dataTypeDef>
    <dataTypeDef>
      <name>SchdDisciplineType</name>
      <synopsis>Ways of serving queues</synopsis>
      <atomic>
        <baseType>uint32</baseType>
        <specialValues>
          <specialValue value="1">
            <name>RR</name>
            <synopsis>Each in turn</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>QueueStatsType</name>
      <synopsis>How full one queue is</synopsis>
      <struct>
        <component componentID="1">
          <name>QueueID</name>
          <synopsis>Index of its input</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>QueueDepthInPackets</name>
          <synopsis>Packets waiting</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>QueueDepthInBytes</name>
          <synopsis>Bytes waiting</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>QueueStatsTableType</name>
      <synopsis>Depths by queue</synopsis>
      <array type="variable-size">
        <typeRef>QueueStatsType</typeRef>
      </array>
    </dataTypeDef>
  </dataTypeDefs>
  <metadataDefs>
    <metadataDef>
      <name>PHYPortID</name>
      <synopsis>Physical port of arrival</synopsis>
      <metadataID>1</metadataID>
      <typeRef>uint32</typeRef>
    </metadataDef>
    <metadataDef>
      <name>SrcMAC</name>
      <synopsis>Sender's Ethernet address</synopsis>
      <metadataID>2</metadataID>
      <typeRef>IEEEMAC</typeRef>
    </metadataDef>
    <metadataDef>
      <name>DstMAC</name>
      <synopsis>Receiver's Ethernet address</synopsis>
      <metadataID>3</metadataID>
      <typeRef>IEEEMAC</typeRef>
    </metadataDef>
    <metadataDef>
      <name>LogicalPortID</name>
      <synopsis>Logical port of arrival</synopsis>
      <metadataID>4</metadataID>
      <typeRef>uint32</typeRef>
    </metadataDef>
    <metadataDef>
      <name>EtherType</name>
      <synopsis>Protocol of the Ethernet payload</synopsis>
      <metadataID>5</metadataID>
      <typeRef>uint16</typeRef>
    </metadataDef>
    <metadataDef>
      <name>VlanID</name>
      <synopsis>VLAN number</synopsis>
      <metadataID>6</metadataID>
      <typeRef>VlanIDType</typeRef>
    </metadataDef>
    <metadataDef>
      <name>VlanPriority</name>
      <synopsis>Priority from the VLAN tag</synopsis>
      <metadataID>7</metadataID>
      <typeRef>VlanPriorityType</typeRef>
    </metadataDef>
    <metadataDef>
      <name>NextHopIPv4Addr</name>
      <synopsis>IPv4 address of the neighbour</synopsis>
      <metadataID>8</metadataID>
      <typeRef>IPv4Addr</typeRef>
    </metadataDef>
    <metadataDef>
      <name>NextHopIPv6Addr</name>
      <synopsis>IPv6 address of the neighbour</synopsis>
      <metadataID>9</metadataID>
      <typeRef>IPv6Addr</typeRef>
    </metadataDef>
    <metadataDef>
      <name>HopSelector</name>
      <synopsis>Row of the next-hop table</synopsis>
      <metadataID>10</metadataID>
      <typeRef>uint32</typeRef>
    </metadataDef>
    <metadataDef>
      <name>ExceptionID</name>
      <synopsis>Why a packet left the normal path</synopsis>
      <metadataID>11</metadataID>
      <atomic>
        <baseType>uint32</baseType>
        <specialValues>
          <specialValue value="0">
            <name>AnyUnrecognizedExceptionCase</name>
            <synopsis>A cause not listed</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>ClassifyNoMatching</name>
            <synopsis>No dispatch row fits</synopsis>
          </specialValue>
          <specialValue value="2">
            <name>MediaEncapInfoIndexInvalid</name>
            <synopsis>The encapsulation index is out of range</synopsis>
          </specialValue>
          <specialValue value="3">
            <name>EncapTableLookupFailed</name>
            <synopsis>No encapsulation row at that index</synopsis>
          </specialValue>
          <specialValue value="4">
            <name>BadTTL</name>
            <synopsis>The TTL is spent</synopsis>
          </specialValue>
          <specialValue value="5">
            <name>IPv4HeaderLengthMismatch</name>
            <synopsis>The header has options</synopsis>
          </specialValue>
          <specialValue value="6">
            <name>RouterAlertOptions</name>
            <synopsis>It carries Router Alert</synopsis>
          </specialValue>
          <specialValue value="7">
            <name>IPv6HopLimitZero</name>
            <synopsis>The hop limit is spent</synopsis>
          </specialValue>
          <specialValue value="8">
            <name>IPv6NextHeaderHBH</name>
            <synopsis>It has a hop-by-hop header</synopsis>
          </specialValue>
          <specialValue value="9">
            <name>SrcAddressException</name>
            <synopsis>A special source address</synopsis>
          </specialValue>
          <specialValue value="10">
            <name>DstAddressException</name>
            <synopsis>A special destination address</synopsis>
          </specialValue>
          <specialValue value="11">
            <name>LPMLookupFailed</name>
            <synopsis>No route</synopsis>
          </specialValue>
          <specialValue value="12">
            <name>HopSelectorInvalid</name>
            <synopsis>The hop selector is out of range</synopsis>
          </specialValue>
          <specialValue value="13">
            <name>NextHopLookupFailed</name>
            <synopsis>No next hop at that index</synopsis>
          </specialValue>
          <specialValue value="14">
            <name>FragRequired</name>
            <synopsis>Larger than the MTU</synopsis>
          </specialValue>
          <specialValue value="15">
            <name>MetadataNoMatching</name>
            <synopsis>No row has the metadatum's value</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </metadataDef>
    <metadataDef>
      <name>ValidateErrorID</name>
      <synopsis>Why a packet is malformed</synopsis>
      <metadataID>12</metadataID>
      <atomic>
        <baseType>uint32</baseType>
        <specialValues>
          <specialValue value="0">
            <name>AnyUnrecognizedValidateErrorCase</name>
            <synopsis>A cause not listed</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>InvalidIPv4PacketSize</name>
            <synopsis>Too short for an IPv4 header</synopsis>
          </specialValue>
          <specialValue value="2">
            <name>NotIPv4Packet</name>
            <synopsis>The version is not 4</synopsis>
          </specialValue>
          <specialValue value="3">
            <name>InvalidIPv4HeaderLengthSize</name>
            <synopsis>The header length is under 5 words</synopsis>
          </specialValue>
          <specialValue value="4">
            <name>InvalidIPv4LengthFieldSize</name>
            <synopsis>The total length is under 20 bytes</synopsis>
          </specialValue>
          <specialValue value="5">
            <name>InvalidIPv4Checksum</name>
            <synopsis>The checksum is wrong</synopsis>
          </specialValue>
          <specialValue value="6">
            <name>InvalidIPv4SrcAddr</name>
            <synopsis>A forbidden source</synopsis>
          </specialValue>
          <specialValue value="7">
            <name>InvalidIPv4DstAddr</name>
            <synopsis>A forbidden destination</synopsis>
          </specialValue>
          <specialValue value="8">
            <name>InvalidIPv6PacketSize</name>
            <synopsis>Too short for an IPv6 header</synopsis>
          </specialValue>
          <specialValue value="9">
            <name>NotIPv6Packet</name>
            <synopsis>The version is not 6</synopsis>
          </specialValue>
          <specialValue value="10">
            <name>InvalidIPv6SrcAddr</name>
            <synopsis>A forbidden source</synopsis>
          </specialValue>
          <specialValue value="11">
            <name>InvalidIPv6DstAddr</name>
            <synopsis>A forbidden destination</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </metadataDef>
    <metadataDef>
      <name>L3PortID</name>
      <synopsis>Layer 3 port to leave by</synopsis>
      <metadataID>13</metadataID>
      <typeRef>uint32</typeRef>
    </metadataDef>
    <metadataDef>
      <name>RedirectIndex</name>
      <synopsis>Output by which the CE's packet leaves RedirectIn</synopsis>
      <metadataID>14</metadataID>
      <typeRef>uint32</typeRef>
    </metadataDef>
    <metadataDef>
      <name>MediaEncapInfoIndex</name>
      <synopsis>Row of the encapsulation table</synopsis>
      <metadataID>15</metadataID>
      <typeRef>uint32</typeRef>
    </metadataDef>
    <metadataDef>
      <name>L2PortID</name>
      <synopsis>Layer 2 port to leave by</synopsis>
      <metadataID>2147487744</metadataID>
      <typeRef>uint32</typeRef>
    </metadataDef>
  </metadataDefs>
</LFBLibrary>
