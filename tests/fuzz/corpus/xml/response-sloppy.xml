<l:findServiceResponse xmlns:l="urn:ietf:params:xml:ns:lost1" xmlns:r="urn:ietf:params:xml:ns:lost-rli1">
  <l:path><l:via source="https://lost.example/"/></l:path>
  <l:mapping source="lost.example" sourceId="ashby" lastUpdated="2026-01-01T00:00:00Z" expires="2027-01-01 00:00:00">
    <l:uri>sip:sos@ashby.example</l:uri><l:service>urn:service:sos</l:service>
  </l:mapping>
  <l:locationValidation similarLocationsLimited="1">
    <l:valid>country a1 A3 RD nowhere:HNO</l:valid>
    <r:completeLocation><l:location>
      <civicAddress xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">
        <HNO> 12 </HNO><RD>Mil</RD><country>us</country><STP>Old</STP><ELIN>5</ELIN>
      </civicAddress>
    </l:location></r:completeLocation>
  </l:locationValidation>
</l:findServiceResponse>
