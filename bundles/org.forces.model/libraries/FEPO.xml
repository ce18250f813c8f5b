<?xml version="1.0" encoding="UTF-8"?>
<!-- The FE Protocol Object of RFC 5810, as RFC 7121 and RFC 7391 extend it. docs/deviations.md lists where this differs. -->
<LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="FEPO">
  <dataTypeDefs>
    <dataTypeDef>
      <name>CEHBPolicyValues</name>
      <synopsis>Whether the CE sends heartbeats</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>CEHBPolicy0</name>
            <synopsis>It does, when otherwise silent</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>CEHBPolicy1</name>
            <synopsis>It sends none</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>FEHBPolicyValues</name>
      <synopsis>Whether the FE sends heartbeats unasked</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>FEHBPolicy0</name>
            <synopsis>It sends none</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>FEHBPolicy1</name>
            <synopsis>It does, after FEHI of silence</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>FERestartPolicyValues</name>
      <synopsis>What survives a restart</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>FERestartPolicy0</name>
            <synopsis>Nothing</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>HAModeValues</name>
      <synopsis>How backup CEs are used</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>NoHA</name>
            <synopsis>Not at all</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>ColdStandby</name>
            <synopsis>Contacted only once the master is lost</synopsis>
          </specialValue>
          <specialValue value="2">
            <name>HotStandby</name>
            <synopsis>Associated ahead of need</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>CEFailoverPolicyValues</name>
      <synopsis>What the FE does on losing its CE</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>CEFailoverPolicy0</name>
            <synopsis>Stops forwarding at once</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>CEFailoverPolicy1</name>
            <synopsis>Keeps forwarding for up to CEFTI</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>FEHACapab</name>
      <synopsis>High-availability features</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>GracefullRestart</name>
            <synopsis>Can restart gracefully</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>HA</name>
            <synopsis>Can fail over to another CE</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>CEStatusType</name>
      <synopsis>How far the FE has got with a CE</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>Disconnected</name>
            <synopsis>Not yet tried</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>Connected</name>
            <synopsis>Transport is up</synopsis>
          </specialValue>
          <specialValue value="2">
            <name>Associated</name>
            <synopsis>Associated as a backup</synopsis>
          </specialValue>
          <specialValue value="3">
            <name>IsMaster</name>
            <synopsis>Associated and in charge</synopsis>
          </specialValue>
          <specialValue value="4">
            <name>LostConnection</name>
            <synopsis>Was associated, then lost</synopsis>
          </specialValue>
          <specialValue value="5">
            <name>Unreachable</name>
            <synopsis>Tried without success</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>StatisticsType</name>
      <synopsis>Traffic exchanged with one CE</synopsis>
      <struct>
        <component componentID="1">
          <name>RecvPackets</name>
          <synopsis>Messages in</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="2">
          <name>RecvErrPackets</name>
          <synopsis>Faulty messages in</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="3">
          <name>RecvBytes</name>
          <synopsis>Bytes in</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="4">
          <name>RecvErrBytes</name>
          <synopsis>Bytes of faulty messages in</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="5">
          <name>TxmitPackets</name>
          <synopsis>Messages out</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="6">
          <name>TxmitErrPackets</name>
          <synopsis>Messages that failed to go out</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="7">
          <name>TxmitBytes</name>
          <synopsis>Bytes out</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="8">
          <name>TxmitErrBytes</name>
          <synopsis>Bytes that failed to go out</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>AllCEType</name>
      <synopsis>One CE known to the FE</synopsis>
      <struct>
        <component componentID="1">
          <name>CEID</name>
          <synopsis>Its ID</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>Statistics</name>
          <synopsis>Traffic with it</synopsis>
          <typeRef>StatisticsType</typeRef>
        </component>
        <component componentID="3">
          <name>CEStatus</name>
          <synopsis>State of the association with it</synopsis>
          <typeRef>CEStatusType</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>ExtendedResultType</name>
      <synopsis>Which result TLV is used</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <rangeRestriction>
          <allowedRange min="1" max="2"/>
        </rangeRestriction>
        <specialValues>
          <specialValue value="1">
            <name>EResultNotSupported</name>
            <synopsis>The plain one</synopsis>
          </specialValue>
          <specialValue value="2">
            <name>EResultSupported</name>
            <synopsis>The extended one</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
  </dataTypeDefs>
  <LFBClassDefs>
    <LFBClassDef LFBClassID="2">
      <name>FEPO</name>
      <synopsis>Settings of the ForCES protocol on this FE</synopsis>
      <version>1.2</version>
      <components>
        <component componentID="1" access="read-only">
          <name>CurrentRunningVersion</name>
          <synopsis>Protocol version in use</synopsis>
          <typeRef>uchar</typeRef>
          <defaultValue>1</defaultValue>
        </component>
        <component componentID="2" access="read-only">
          <name>FEID</name>
          <synopsis>This FE's ID</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3" access="read-write">
          <name>MulticastFEIDs</name>
          <synopsis>Group IDs to which this FE also answers</synopsis>
          <array type="variable-size">
            <typeRef>uint32</typeRef>
          </array>
        </component>
        <component componentID="4" access="read-write">
          <name>CEHBPolicy</name>
          <synopsis>Whether the CE sends heartbeats</synopsis>
          <typeRef>CEHBPolicyValues</typeRef>
          <defaultValue>0</defaultValue>
        </component>
        <component componentID="5" access="read-write">
          <name>CEHDI</name>
          <synopsis>Milliseconds of silence after which the CE counts as lost</synopsis>
          <typeRef>uint32</typeRef>
          <defaultValue>30000</defaultValue>
        </component>
        <component componentID="6" access="read-write">
          <name>FEHBPolicy</name>
          <synopsis>Whether the FE sends heartbeats unasked</synopsis>
          <typeRef>FEHBPolicyValues</typeRef>
          <defaultValue>0</defaultValue>
        </component>
        <component componentID="7" access="read-write">
          <name>FEHI</name>
          <synopsis>Milliseconds of silence before the FE sends a heartbeat</synopsis>
          <typeRef>uint32</typeRef>
          <defaultValue>500</defaultValue>
        </component>
        <component componentID="8" access="read-write">
          <name>CEID</name>
          <synopsis>ID of the master CE</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="9" access="read-write">
          <name>BackupCEs</name>
          <synopsis>IDs of the other CEs, in order of preference</synopsis>
          <array type="variable-size">
            <typeRef>uint32</typeRef>
          </array>
        </component>
        <component componentID="10" access="read-write">
          <name>CEFailoverPolicy</name>
          <synopsis>What to do on losing the master</synopsis>
          <typeRef>CEFailoverPolicyValues</typeRef>
          <defaultValue>0</defaultValue>
        </component>
        <component componentID="11" access="read-write">
          <name>CEFTI</name>
          <synopsis>Milliseconds allowed for finding a new master</synopsis>
          <typeRef>uint32</typeRef>
          <defaultValue>300000</defaultValue>
        </component>
        <component componentID="12" access="read-write">
          <name>FERestartPolicy</name>
          <synopsis>What survives a restart</synopsis>
          <typeRef>FERestartPolicyValues</typeRef>
          <defaultValue>0</defaultValue>
        </component>
        <component componentID="13" access="read-write">
          <name>LastCEID</name>
          <synopsis>ID of the previous master</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="14" access="read-write">
          <name>HAMode</name>
          <synopsis>How backup CEs are used</synopsis>
          <typeRef>HAModeValues</typeRef>
        </component>
        <component componentID="15" access="read-only">
          <name>AllCEs</name>
          <synopsis>Every known CE, with its state</synopsis>
          <array type="variable-size">
            <typeRef>AllCEType</typeRef>
          </array>
        </component>
        <component componentID="16" access="read-write">
          <name>EResultAdmin</name>
          <synopsis>Which result TLV to send</synopsis>
          <typeRef>ExtendedResultType</typeRef>
          <defaultValue>1</defaultValue>
        </component>
      </components>
      <capabilities>
        <capability componentID="30">
          <name>SupportableVersions</name>
          <synopsis>Protocol versions that the FE speaks</synopsis>
          <array type="variable-size">
            <typeRef>uchar</typeRef>
          </array>
        </capability>
        <capability componentID="31">
          <name>HACapabilities</name>
          <synopsis>High-availability features on offer</synopsis>
          <array type="variable-size">
            <typeRef>FEHACapab</typeRef>
          </array>
        </capability>
        <capability componentID="32">
          <name>EResultCapab</name>
          <synopsis>Result TLVs on offer</synopsis>
          <array type="variable-size">
            <typeRef>ExtendedResultType</typeRef>
          </array>
        </capability>
      </capabilities>
      <events baseID="61">
        <event eventID="1">
          <name>PrimaryCEDown</name>
          <synopsis>The master was lost</synopsis>
          <eventTarget>
            <eventField>LastCEID</eventField>
          </eventTarget>
          <eventChanged/>
          <eventReports>
            <eventReport>
              <eventField>LastCEID</eventField>
            </eventReport>
          </eventReports>
        </event>
        <event eventID="2">
          <name>PrimaryCEChanged</name>
          <synopsis>Another CE became master</synopsis>
          <eventTarget>
            <eventField>CEID</eventField>
          </eventTarget>
          <eventChanged/>
          <eventReports>
            <eventReport>
              <eventField>CEID</eventField>
            </eventReport>
          </eventReports>
        </event>
      </events>
    </LFBClassDef>
  </LFBClassDefs>
</LFBLibrary>
