<?xml version="1.0" encoding="UTF-8"?>
<!-- The parallelization LFBs of RFC 7409. docs/deviations.md lists where this differs. -->
<LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="Parallel">
  <load library="BaseTypeLibrary"/>
  <frameDefs>
    <frameDef>
      <name>Chunk</name>
      <synopsis>A slice of a packet, cut by a Splitter</synopsis>
    </frameDef>
  </frameDefs>
  <dataTypeDefs>
    <dataTypeDef>
      <name>ParallelTypes</name>
      <synopsis>How a Splitter shares out work</synopsis>
      <atomic>
        <baseType>uchar</baseType>
        <specialValues>
          <specialValue value="0">
            <name>Flood</name>
            <synopsis>Every branch gets the whole packet</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>Split</name>
            <synopsis>The branches get chunks in turn</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>ParallelLFBType</name>
      <synopsis>A class that may run in a branch, with its limits</synopsis>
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
          <name>LFBParallelOccurrenceLimit</name>
          <synopsis>Most instances in branches, across the FE</synopsis>
          <optional/>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="5">
          <name>AllowedParallelAfters</name>
          <synopsis>Class IDs that it may feed in a branch</synopsis>
          <optional/>
          <array>
            <typeRef>uint32</typeRef>
          </array>
        </component>
        <component componentID="6">
          <name>AllowedParallelBefores</name>
          <synopsis>Class IDs that may feed it in a branch</synopsis>
          <optional/>
          <array>
            <typeRef>uint32</typeRef>
          </array>
        </component>
        <component componentID="7">
          <name>AllowedParallel</name>
          <synopsis>Class IDs that may run in a sibling branch</synopsis>
          <array>
            <typeRef>uint32</typeRef>
          </array>
        </component>
      </struct>
    </dataTypeDef>
  </dataTypeDefs>
  <metadataDefs>
    <metadataDef>
      <name>ParallelMetadataSet</name>
      <synopsis>Tells the Merger where a part belongs</synopsis>
      <metadataID>16</metadataID>
      <struct>
        <component componentID="1">
          <name>ParallelType</name>
          <synopsis>How the task was shared out</synopsis>
          <typeRef>ParallelTypes</typeRef>
        </component>
        <component componentID="2">
          <name>TaskCorrelator</name>
          <synopsis>Shared by all parts of one packet</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="3">
          <name>ParallelNum</name>
          <synopsis>This part's position</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="4">
          <name>ParallelPartsCount</name>
          <synopsis>How many parts the task has</synopsis>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </metadataDef>
  </metadataDefs>
  <LFBClassDefs>
    <LFBClassDef LFBClassID="65537">
      <name>Ext-Splitter</name>
      <synopsis>Opens a parallel section: hands copies or chunks of each packet to its branches</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort>
          <name>SplitterIn</name>
          <synopsis>Packets to share out</synopsis>
          <expectation>
            <frameExpected>
              <ref>Arbitrary</ref>
            </frameExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort group="true">
          <name>SplitterOut</name>
          <synopsis>One port per branch</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
              <ref>Chunk</ref>
            </frameProduced>
            <metadataProduced>
              <ref>ParallelMetadataSet</ref>
            </metadataProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>ParallelType</name>
          <synopsis>Copies (Flood) or chunks (Split)</synopsis>
          <typeRef>ParallelTypes</typeRef>
        </component>
        <component componentID="2" access="read-write">
          <name>ChunkSize</name>
          <synopsis>Bytes per chunk in a Split</synopsis>
          <typeRef>uint32</typeRef>
          <defaultValue>256</defaultValue>
        </component>
      </components>
      <capabilities>
        <capability componentID="31">
          <name>MinMaxChunkSize</name>
          <synopsis>Chunk sizes that the FE allows</synopsis>
          <struct>
            <component componentID="1">
              <name>MinChunkSize</name>
              <synopsis>Smallest, in bytes</synopsis>
              <optional/>
              <typeRef>uint32</typeRef>
            </component>
            <component componentID="2">
              <name>MaxChunkSize</name>
              <synopsis>Largest, in bytes</synopsis>
              <typeRef>uint32</typeRef>
            </component>
          </struct>
        </capability>
      </capabilities>
    </LFBClassDef>
    <LFBClassDef LFBClassID="65538">
      <name>Ext-Merger</name>
      <synopsis>Closes a parallel section: joins the parts of each packet</synopsis>
      <version>1.0</version>
      <inputPorts>
        <inputPort group="true">
          <name>MergerIn</name>
          <synopsis>Parts that came through their branch</synopsis>
          <expectation>
            <frameExpected>
              <ref>Arbitrary</ref>
              <ref>Chunk</ref>
            </frameExpected>
            <metadataExpected>
              <ref>ParallelMetadataSet</ref>
            </metadataExpected>
          </expectation>
        </inputPort>
        <inputPort group="true">
          <name>InvalidIn</name>
          <synopsis>Parts that a branch refused</synopsis>
          <expectation>
            <frameExpected>
              <ref>Arbitrary</ref>
              <ref>Chunk</ref>
            </frameExpected>
            <metadataExpected>
              <one-of>
                <ref>ExceptionID</ref>
                <ref>ValidateErrorID</ref>
              </one-of>
            </metadataExpected>
          </expectation>
        </inputPort>
      </inputPorts>
      <outputPorts>
        <outputPort>
          <name>MergerOut</name>
          <synopsis>Joined packets</synopsis>
          <product>
            <frameProduced>
              <ref>Arbitrary</ref>
            </frameProduced>
          </product>
        </outputPort>
      </outputPorts>
      <components>
        <component componentID="1" access="read-write">
          <name>InvalidAction</name>
          <synopsis>What an invalid part does to its packet</synopsis>
          <atomic>
            <baseType>uchar</baseType>
            <specialValues>
              <specialValue value="0">
                <name>DropAll</name>
                <synopsis>The packet is dropped</synopsis>
              </specialValue>
              <specialValue value="1">
                <name>Continue</name>
                <synopsis>The part is left out</synopsis>
              </specialValue>
            </specialValues>
          </atomic>
        </component>
        <component componentID="2" access="read-write">
          <name>MergeWaitType</name>
          <synopsis>True to wait for every part before joining</synopsis>
          <typeRef>boolean</typeRef>
          <defaultValue>true</defaultValue>
        </component>
        <component componentID="3" access="read-write">
          <name>MergeWaitTimeoutTimer</name>
          <synopsis>Milliseconds after which missing parts count as invalid</synopsis>
          <typeRef>uint32</typeRef>
          <defaultValue>1000</defaultValue>
        </component>
        <component componentID="4" access="read-reset">
          <name>InvalidMergesCounter</name>
          <synopsis>Tasks that had an invalid part</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="5" access="read-reset">
          <name>InvalidTotalCounter</name>
          <synopsis>Tasks whose parts were all invalid</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="6" access="read-reset">
          <name>InvalidIDCounters</name>
          <synopsis>Invalid parts by cause</synopsis>
          <struct>
            <component componentID="1">
              <name>InvalidExceptionID</name>
              <synopsis>Counts, indexed by ExceptionID</synopsis>
              <array>
                <typeRef>uint32</typeRef>
              </array>
            </component>
            <component componentID="2">
              <name>InvalidValidateErrorID</name>
              <synopsis>Counts, indexed by ValidateErrorID</synopsis>
              <array>
                <typeRef>uint32</typeRef>
              </array>
            </component>
          </struct>
        </component>
      </components>
      <events baseID="30">
        <event eventID="1">
          <name>ManyInvalids</name>
          <synopsis>InvalidMergesCounter passed its threshold</synopsis>
          <eventTarget>
            <eventField>InvalidMergesCounter</eventField>
          </eventTarget>
          <eventGreaterThan/>
          <eventReports>
            <eventReport>
              <eventField>InvalidMergesCounter</eventField>
            </eventReport>
          </eventReports>
        </event>
        <event eventID="2">
          <name>ManyTotalInvalids</name>
          <synopsis>InvalidTotalCounter passed its threshold</synopsis>
          <eventTarget>
            <eventField>InvalidTotalCounter</eventField>
          </eventTarget>
          <eventGreaterThan/>
          <eventReports>
            <eventReport>
              <eventField>InvalidTotalCounter</eventField>
            </eventReport>
          </eventReports>
        </event>
      </events>
    </LFBClassDef>
    <LFBClassDef LFBClassID="65539">
      <name>Ext-CoreParallelization</name>
      <synopsis>States what the FE can run in parallel</synopsis>
      <version>1.0</version>
      <capabilities>
        <capability componentID="10">
          <name>ParallelLFBs</name>
          <synopsis>The classes allowed in branches</synopsis>
          <array>
            <typeRef>ParallelLFBType</typeRef>
          </array>
        </capability>
      </capabilities>
    </LFBClassDef>
  </LFBClassDefs>
</LFBLibrary>
