<?xml version="1.0" encoding="UTF-8"?>
<LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="StudioRuntime">
  <dataTypeDefs>
    <dataTypeDef>
      <name>PlaybackStateType</name>
      <synopsis>How far the capture files have been played</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>Idle</name>
            <synopsis>Not started</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>Playing</name>
            <synopsis>Packets are being read, or are still inside the datapath</synopsis>
          </specialValue>
          <specialValue value="2">
            <name>Finished</name>
            <synopsis>Every packet has left or been dropped, and the output files are complete</synopsis>
          </specialValue>
          <specialValue value="3">
            <name>Failed</name>
            <synopsis>Stopped early; PlaybackError says why</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>LinkCountType</name>
      <synopsis>What has crossed one link</synopsis>
      <struct>
        <component componentID="1">
          <name>Packets</name>
          <synopsis>Packets and parts of packets</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="2">
          <name>Bytes</name>
          <synopsis>Their bytes</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>PortCountType</name>
      <synopsis>What has crossed one port of the FE</synopsis>
      <struct>
        <component componentID="1">
          <name>Medium</name>
          <synopsis>What the port is attached to</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="2">
          <name>Received</name>
          <synopsis>Packets that entered the FE</synopsis>
          <typeRef>uint64</typeRef>
        </component>
        <component componentID="3">
          <name>Sent</name>
          <synopsis>Packets that left the FE</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>DropCountType</name>
      <synopsis>Packets dropped at one LFB for one cause</synopsis>
      <struct>
        <component componentID="1">
          <name>LFBClassID</name>
          <synopsis>Class of the LFB concerned, or 0 for none</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>LFBInstanceID</name>
          <synopsis>Instance of the LFB concerned, or 0 for none</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>Cause</name>
          <synopsis>Why they were dropped</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="4">
          <name>Packets</name>
          <synopsis>How many</synopsis>
          <typeRef>uint64</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>RefusalType</name>
      <synopsis>One reason why a change was refused</synopsis>
      <struct>
        <component componentID="1">
          <name>LFBClassID</name>
          <synopsis>Class of the LFB concerned, or 0 for none</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>LFBInstanceID</name>
          <synopsis>Instance of the LFB concerned, or 0 for none</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>Code</name>
          <synopsis>A problem code, or the name of a ForCES result</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="4">
          <name>Message</name>
          <synopsis>The reason, for a person</synopsis>
          <typeRef>string</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>NodeNoteType</name>
      <synopsis>What a designer calls one LFB, and where it is drawn</synopsis>
      <struct>
        <component componentID="1">
          <name>LFBClassID</name>
          <synopsis>Class of the LFB concerned, or 0 for none</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>LFBInstanceID</name>
          <synopsis>Instance of the LFB concerned, or 0 for none</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>Name</name>
          <synopsis>Its name in the design</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="4">
          <name>X</name>
          <synopsis>Its position from the left</synopsis>
          <optional/>
          <typeRef>int32</typeRef>
        </component>
        <component componentID="5">
          <name>Y</name>
          <synopsis>Its position from the top</synopsis>
          <optional/>
          <typeRef>int32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>TraceRequestType</name>
      <synopsis>Which packets to trace</synopsis>
      <struct>
        <component componentID="1">
          <name>Port</name>
          <synopsis>The port by which they enter, or 0 for any</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>Skip</name>
          <synopsis>Packets to let pass first</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>Count</name>
          <synopsis>Packets to trace; 0 turns tracing off</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>TraceFrameType</name>
      <synopsis>A frame to let in and trace</synopsis>
      <struct>
        <component componentID="1">
          <name>Port</name>
          <synopsis>The port by which it enters</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>Bytes</name>
          <synopsis>The frame</synopsis>
          <typeRef>octetstring[9216]</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>TraceStepType</name>
      <synopsis>One traced packet, or part of it, leaving one LFB</synopsis>
      <struct>
        <component componentID="1">
          <name>Packet</name>
          <synopsis>Which traced packet, counted from 0</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>LFBClassID</name>
          <synopsis>Class of the LFB concerned, or 0 for none</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>LFBInstanceID</name>
          <synopsis>Instance of the LFB concerned, or 0 for none</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="4">
          <name>Port</name>
          <synopsis>The output taken; empty if the LFB itself ended the path</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="5">
          <name>PortIndex</name>
          <synopsis>Index within a port group</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="6">
          <name>Parts</name>
          <synopsis>The part's number in each section that it is in, the outermost first; empty for a whole packet</synopsis>
          <array>
            <typeRef>uint32</typeRef>
          </array>
        </component>
        <component componentID="7">
          <name>Outcome</name>
          <synopsis>Empty, "sent", or the cause of the drop</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="8">
          <name>Metadata</name>
          <synopsis>Name=value pairs, separated by spaces</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="9">
          <name>Length</name>
          <synopsis>Length of the packet or part</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="10">
          <name>Bytes</name>
          <synopsis>Its first bytes</synopsis>
          <typeRef>octetstring[2048]</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>LibraryPieceType</name>
      <synopsis>A piece of a library's file</synopsis>
      <struct>
        <component componentID="1">
          <name>Library</name>
          <synopsis>Rows with the same number make one file, in order</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>Text</name>
          <synopsis>A piece of the XML</synopsis>
          <typeRef>string</typeRef>
        </component>
      </struct>
    </dataTypeDef>
  </dataTypeDefs>
  <LFBClassDefs>
    <LFBClassDef LFBClassID="65600">
      <name>Ext-Runtime</name>
      <synopsis>The Java FE as a whole: playback, counters, traces and notes on the design. Instance 1 always exists</synopsis>
      <version>1.0</version>
      <components>
        <component componentID="1" access="read-write">
          <name>Play</name>
          <synopsis>Set to true to play the capture files from their start; reads true until that ends</synopsis>
          <typeRef>boolean</typeRef>
          <defaultValue>false</defaultValue>
        </component>
        <component componentID="2" access="read-only">
          <name>PlaybackState</name>
          <synopsis>How far playback has come</synopsis>
          <typeRef>PlaybackStateType</typeRef>
        </component>
        <component componentID="3" access="read-only">
          <name>PlaybackError</name>
          <synopsis>Why playback failed, in one line</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="4" access="read-only">
          <name>LinkCounters</name>
          <synopsis>Counts for each link, in the row that it has in FEObject.LFBTopology</synopsis>
          <array>
            <typeRef>LinkCountType</typeRef>
          </array>
        </component>
        <component componentID="5" access="read-only">
          <name>PortCounters</name>
          <synopsis>Counts for each port, in the row of its number</synopsis>
          <array>
            <typeRef>PortCountType</typeRef>
          </array>
        </component>
        <component componentID="6" access="read-only">
          <name>Drops</name>
          <synopsis>Dropped packets by LFB and cause</synopsis>
          <array>
            <typeRef>DropCountType</typeRef>
          </array>
        </component>
        <component componentID="7" access="read-only">
          <name>Refusals</name>
          <synopsis>Why the last refused change was refused</synopsis>
          <array>
            <typeRef>RefusalType</typeRef>
          </array>
        </component>
        <component componentID="8" access="read-write">
          <name>DesignName</name>
          <synopsis>Name of the deployed design, kept for the CE</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="9" access="read-write">
          <name>Nodes</name>
          <synopsis>Names and positions of the LFBs, kept for the CE</synopsis>
          <array>
            <typeRef>NodeNoteType</typeRef>
          </array>
        </component>
        <component componentID="10" access="read-write">
          <name>TraceRequest</name>
          <synopsis>Writing this forgets the last trace and starts a new one</synopsis>
          <typeRef>TraceRequestType</typeRef>
        </component>
        <component componentID="11" access="read-only">
          <name>Trace</name>
          <synopsis>The steps recorded so far, in order</synopsis>
          <array>
            <typeRef>TraceStepType</typeRef>
          </array>
        </component>
        <component componentID="12" access="write-only">
          <name>TraceFrame</name>
          <synopsis>Writing this forgets the last trace, then lets in one frame and traces it</synopsis>
          <typeRef>TraceFrameType</typeRef>
        </component>
        <component componentID="13" access="read-only">
          <name>PlaybackWarnings</name>
          <synopsis>What the last playback made up or left out, in one line for each capture concerned</synopsis>
          <array>
            <typeRef>string</typeRef>
          </array>
        </component>
        <component componentID="14" access="read-only">
          <name>DropReasons</name>
          <synopsis>Those of the Drops that left by an exception output with no link, by LFB and reason. Cause is the name of their ExceptionID or ValidateErrorID</synopsis>
          <array>
            <typeRef>DropCountType</typeRef>
          </array>
        </component>
        <component componentID="15" access="read-only">
          <name>Libraries</name>
          <synopsis>The XML of each loaded plug-in's libraries, in pieces that fit a message</synopsis>
          <array>
            <typeRef>LibraryPieceType</typeRef>
          </array>
        </component>
        <component componentID="20" access="read-only">
          <name>Work</name>
          <synopsis>What slow work the FE is doing for a commit, such as compiling patterns; else empty</synopsis>
          <typeRef>string</typeRef>
        </component>
      </components>
      <events baseID="60">
        <event eventID="1">
          <name>PlaybackChanged</name>
          <synopsis>Playback started, finished or failed</synopsis>
          <eventTarget>
            <eventField>PlaybackState</eventField>
          </eventTarget>
          <eventChanged/>
          <eventReports>
            <eventReport>
              <eventField>PlaybackState</eventField>
            </eventReport>
          </eventReports>
        </event>
        <event eventID="2">
          <name>Working</name>
          <synopsis>Sent to every CE each second while such work lasts, with or without a subscription</synopsis>
          <eventTarget>
            <eventField>Work</eventField>
          </eventTarget>
          <eventChanged/>
          <eventReports>
            <eventReport>
              <eventField>Work</eventField>
            </eventReport>
          </eventReports>
        </event>
      </events>
    </LFBClassDef>
  </LFBClassDefs>
</LFBLibrary>
