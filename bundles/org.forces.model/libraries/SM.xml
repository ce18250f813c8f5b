<?xml version="1.0" encoding="UTF-8"?>
<!-- The Subsidiary Mechanism LFB of RFC 7729. docs/deviations.md lists where this differs. -->
<LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="SM">
  <dataTypeDefs>
    <dataTypeDef>
      <name>loglevels</name>
      <synopsis>Syslog severities</synopsis>
      <atomic>
        <baseType>char</baseType>
        <specialValues>
          <specialValue value="-1">
            <name>DEB_OFF</name>
            <synopsis>Log nothing</synopsis>
          </specialValue>
          <specialValue value="0">
            <name>DEB_EMERG</name>
            <synopsis>Unusable</synopsis>
          </specialValue>
          <specialValue value="1">
            <name>DEB_ALERT</name>
            <synopsis>Needs action now</synopsis>
          </specialValue>
          <specialValue value="2">
            <name>DEB_CRIT</name>
            <synopsis>Critical faults</synopsis>
          </specialValue>
          <specialValue value="3">
            <name>DEB_ERR</name>
            <synopsis>Faults</synopsis>
          </specialValue>
          <specialValue value="4">
            <name>DEB_WARNING</name>
            <synopsis>Possible faults</synopsis>
          </specialValue>
          <specialValue value="5">
            <name>DEB_NOTICE</name>
            <synopsis>Unusual events</synopsis>
          </specialValue>
          <specialValue value="6">
            <name>DEB_INFO</name>
            <synopsis>Ordinary events</synopsis>
          </specialValue>
          <specialValue value="7">
            <name>DEB_DEBUG</name>
            <synopsis>Everything</synopsis>
          </specialValue>
        </specialValues>
      </atomic>
    </dataTypeDef>
    <dataTypeDef>
      <name>LogRowtype</name>
      <synopsis>Logging of one module</synopsis>
      <struct>
        <component componentID="1">
          <name>lmodule</name>
          <synopsis>Which module</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="2">
          <name>filename</name>
          <synopsis>The file of the module</synopsis>
          <optional/>
          <typeRef>string</typeRef>
        </component>
        <component componentID="3">
          <name>deblvl</name>
          <synopsis>How much it logs</synopsis>
          <optional/>
          <typeRef>loglevels</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>CERow</name>
      <synopsis>Where to find a CE</synopsis>
      <struct>
        <component componentID="1">
          <name>AddressFamily</name>
          <synopsis>How to read CEIP</synopsis>
          <atomic>
            <baseType>uchar</baseType>
            <specialValues>
              <specialValue value="2">
                <name>IFA_AF_INET</name>
                <synopsis>As IPv4</synopsis>
              </specialValue>
              <specialValue value="10">
                <name>IFA_AF_INET6</name>
                <synopsis>As IPv6</synopsis>
              </specialValue>
            </specialValues>
          </atomic>
        </component>
        <component componentID="2">
          <name>CEIP</name>
          <synopsis>Its IP address</synopsis>
          <typeRef>octetstring[16]</typeRef>
        </component>
        <component componentID="3">
          <name>CEID</name>
          <synopsis>Its ID</synopsis>
          <optional/>
          <typeRef>uint32</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>LCRowtype</name>
      <synopsis>A class to load</synopsis>
      <struct>
        <component componentID="1">
          <name>LFBClassID</name>
          <synopsis>Class ID</synopsis>
          <typeRef>uint32</typeRef>
        </component>
        <component componentID="2">
          <name>LFBVersion</name>
          <synopsis>Class version</synopsis>
          <optional/>
          <typeRef>string</typeRef>
        </component>
        <component componentID="3">
          <name>LFBName</name>
          <synopsis>Class name</synopsis>
          <optional/>
          <typeRef>string</typeRef>
        </component>
        <component componentID="4">
          <name>Parameters</name>
          <synopsis>Arguments for the loader</synopsis>
          <optional/>
          <typeRef>string</typeRef>
        </component>
      </struct>
    </dataTypeDef>
    <dataTypeDef>
      <name>NameVal</name>
      <synopsis>A named setting</synopsis>
      <struct>
        <component componentID="1">
          <name>AttrName</name>
          <synopsis>Its name</synopsis>
          <typeRef>string</typeRef>
        </component>
        <component componentID="2">
          <name>AttrVal</name>
          <synopsis>Its value</synopsis>
          <typeRef>string</typeRef>
        </component>
      </struct>
    </dataTypeDef>
  </dataTypeDefs>
  <LFBClassDefs>
    <LFBClassDef LFBClassID="19">
      <name>SM</name>
      <synopsis>Manages the FE's own set-up: logging, classes, settings and CEs</synopsis>
      <version>1.0</version>
      <components>
        <component componentID="1" access="read-write">
          <name>Debug</name>
          <synopsis>Logging, by module</synopsis>
          <array type="variable-size">
            <typeRef>LogRowtype</typeRef>
          </array>
        </component>
        <component componentID="2" access="write-only">
          <name>LFBLoad</name>
          <synopsis>A new row loads a class; deleting it unloads the class</synopsis>
          <array type="variable-size">
            <typeRef>LCRowtype</typeRef>
          </array>
        </component>
        <component componentID="3" access="read-write">
          <name>AttributeValues</name>
          <synopsis>Free-form settings</synopsis>
          <array type="variable-size">
            <typeRef>NameVal</typeRef>
          </array>
        </component>
        <component componentID="4" access="write-only">
          <name>CEs</name>
          <synopsis>A new row adds a CE; deleting it removes the CE</synopsis>
          <array type="variable-size">
            <typeRef>CERow</typeRef>
          </array>
        </component>
      </components>
      <capabilities>
        <capability componentID="10">
          <name>DynamicLFBLoading</name>
          <synopsis>True if classes can be loaded while running</synopsis>
          <typeRef>boolean</typeRef>
        </capability>
        <capability componentID="11">
          <name>SupportedParameters</name>
          <synopsis>Loader arguments that the FE understands</synopsis>
          <array type="variable-size">
            <typeRef>string</typeRef>
          </array>
        </capability>
        <capability componentID="12">
          <name>SupportedAttributes</name>
          <synopsis>Settings that the FE understands</synopsis>
          <array type="variable-size">
            <typeRef>string</typeRef>
          </array>
        </capability>
      </capabilities>
      <events baseID="20">
        <event eventID="1">
          <name>CEAdded</name>
          <synopsis>A row appeared in CEs</synopsis>
          <eventTarget>
            <eventField>CEs</eventField>
            <eventSubscript>_CEIDsrowid_</eventSubscript>
          </eventTarget>
          <eventCreated/>
          <eventReports>
            <eventReport>
              <eventField>CEs</eventField>
              <eventSubscript>_CEIDsrowid_</eventSubscript>
            </eventReport>
          </eventReports>
        </event>
        <event eventID="2">
          <name>CEDeleted</name>
          <synopsis>A row left CEs</synopsis>
          <eventTarget>
            <eventField>CEs</eventField>
            <eventSubscript>_CEIDsrowid_</eventSubscript>
          </eventTarget>
          <eventDeleted/>
          <eventReports>
            <eventReport>
              <eventField>CEs</eventField>
              <eventSubscript>_CEIDsrowid_</eventSubscript>
            </eventReport>
          </eventReports>
        </event>
        <event eventID="3">
          <name>LFBLoaded</name>
          <synopsis>A row appeared in LFBLoad</synopsis>
          <eventTarget>
            <eventField>LFBLoad</eventField>
            <eventSubscript>_LFBLoadrowid_</eventSubscript>
          </eventTarget>
          <eventCreated/>
          <eventReports>
            <eventReport>
              <eventField>LFBLoad</eventField>
              <eventSubscript>_LFBLoadrowid_</eventSubscript>
            </eventReport>
          </eventReports>
        </event>
        <event eventID="4">
          <name>LFBUnloaded</name>
          <synopsis>A row left LFBLoad</synopsis>
          <eventTarget>
            <eventField>LFBLoad</eventField>
            <eventSubscript>_LFBLoadrowid_</eventSubscript>
          </eventTarget>
          <eventDeleted/>
          <eventReports>
            <eventReport>
              <eventField>LFBLoad</eventField>
              <eventSubscript>_LFBLoadrowid_</eventSubscript>
            </eventReport>
          </eventReports>
        </event>
      </events>
    </LFBClassDef>
  </LFBClassDefs>
</LFBLibrary>
