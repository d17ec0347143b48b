<findServiceResponse xmlns="urn:ietf:params:xml:ns:lost1">
  <mapping source="lost.example" sourceId="ashby" lastUpdated="2026-01-01T00:00:00Z" expires="NO-CACHE">
    <service>urn:service:sos</service>
    <serviceBoundaryReference source="lost.example" key="k1"/>
    <uri>sip:sos@ashby.example</uri>
  </mapping>
  <path><via source="lost.example"/></path>
  <locationUsed id="home"/>
</findServiceResponse>
