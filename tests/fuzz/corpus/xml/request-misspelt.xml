<findService xmlns="urn:ietf:params:xml:ns:lost1" xmlns:rli="urn:ietf:params:xml:ns:lost-rli1"
    validateLocation="true" rli:returnAdditionalLocation="any">
  <location id="home" profile="civic">
    <civicAddress xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">
      <country>US</country><A1>OR</A1><A3>Ashby</A3><RD>Mil</RD><HNO>12</HNO>
    </civicAddress>
  </location>
  <service>urn:service:sos</service>
</findService>
