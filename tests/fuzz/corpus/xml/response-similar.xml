<findServiceResponse xmlns="urn:ietf:params:xml:ns:lost1" xmlns:rli="urn:ietf:params:xml:ns:lost-rli1"
    xmlns:ca="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr" xmlns:g="http://www.opengis.net/gml"
    xmlns:x="urn:example:x">
  <mapping source="lost.example" sourceId="ashby" lastUpdated="2026-01-01T00:00:00Z"
      expires="2027-01-01T00:00:00Z">
    <displayName xml:lang="en">Ashby Fire</displayName>
    <service>urn:service:sos</service>
    <serviceBoundary profile="geodetic-2d">
      <g:Polygon srsName="urn:ogc:def:crs:EPSG::4326"><g:exterior><g:LinearRing>
        <g:posList>44 -124 44 -123 45.5 -123 44 -124</g:posList>
      </g:LinearRing></g:exterior></g:Polygon>
    </serviceBoundary>
    <serviceBoundary profile="civic">
      <ca:civicAddress><ca:country>US</ca:country></ca:civicAddress>
    </serviceBoundary>
    <uri>sip:fire@ashby.example</uri>
    <serviceNumber>911</serviceNumber>
  </mapping>
  <locationValidation rli:similarLocationsOmitted="2">
    <valid>ca:country ca:A1 ca:A3</valid>
    <invalid>ca:RD</invalid>
    <unchecked>ca:HNO x:gate</unchecked>
    <rli:similarLocation profile="civic">
      <ca:civicAddress><ca:RD>Mill</ca:RD><ca:HNO>12</ca:HNO></ca:civicAddress>
    </rli:similarLocation>
    <x:note>kept</x:note>
  </locationValidation>
  <warnings source="lost.example"><serviceSubstitution message="Fire" xml:lang="en"/></warnings>
  <path><via source="lost.example"/></path>
  <locationUsed id="home"/>
</findServiceResponse>
