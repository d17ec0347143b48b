<?xml version="1.0" encoding="UTF-8"?>
<findService xmlns="urn:ietf:params:xml:ns:lost1" xmlns:rli="urn:ietf:params:xml:ns:lost-rli1"
    xmlns:p="urn:ietf:params:xml:ns:lostPlannedChange1" xmlns:x="urn:example:x" recursive="true"
    serviceBoundary="value" validateLocation="true" rli:returnAdditionalLocation="complete">
  <location id="fix" profile="geodetic-2d">
    <Point xmlns="http://www.opengis.net/gml" srsName="urn:ogc:def:crs:EPSG::4326"><pos>44.5 -123.25</pos></Point>
  </location>
  <location id="home" profile="civic">
    <civicAddress xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr" xml:lang="en">
      <country>US</country><A1>OR</A1><A3>Ashby</A3><RD xml:lang="es">PEÑA</RD><HNO>007</HNO>
      <NAM>Hook &amp; Eye</NAM><x:gate>4</x:gate>
    </civicAddress>
  </location>
  <location id="grid" profile="x-grid"><x:cell row="3">B</x:cell></location>
  <service>urn:service:sos.fire</service>
  <path><via source="first.example"/></path>
  <p:asOf>2027-01-01T00:00:00.5+02:00</p:asOf>
  <x:trace>a<x:b/>c</x:trace>
</findService>
