<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10"
    xmlns:bp="urn:ietf:params:xml:ns:pidf:geopriv10:basicPolicy"
    xmlns:dm="urn:ietf:params:xml:ns:pidf:data-model" xmlns:con="urn:ietf:params:xml:ns:geopriv:conf"
    xmlns:g="http://www.opengis.net/gml" xmlns:s="http://www.opengis.net/pidflo/1.0"
    xmlns:x="urn:example:x" entity="pres:desk@ashby.example">
  <tuple id="wire">
    <status><gp:geopriv>
      <gp:location-info>
        <civicAddress xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">
          <country>US</country><x:site><x:gate>2</x:gate></x:site>
        </civicAddress>
      </gp:location-info>
      <gp:usage-rules>
        <bp:retransmission-allowed>true</bp:retransmission-allowed>
        <bp:retention-expiry>2026-06-01T00:00:00Z</bp:retention-expiry>
        <bp:note-well xml:lang="en">Keep it close.</bp:note-well>
      </gp:usage-rules>
      <gp:method>Wiremap</gp:method>
    </gp:geopriv></status>
    <note>Front desk</note>
    <timestamp>2026-05-28T20:20:00Z</timestamp>
  </tuple>
  <dm:device id="phone">
    <gp:geopriv>
      <gp:location-info>
        <s:Ellipsoid srsName="urn:ogc:def:crs:EPSG::4979">
          <g:pos>44.5 -123.25 70.5</g:pos>
          <s:semiMajorAxis uom="urn:ogc:def:uom:EPSG::9001">30.5</s:semiMajorAxis>
          <s:semiMinorAxis uom="urn:ogc:def:uom:EPSG::9001">12</s:semiMinorAxis>
          <s:verticalAxis uom="urn:ogc:def:uom:EPSG::9001">8</s:verticalAxis>
          <s:orientation uom="urn:ogc:def:uom:EPSG::9102">40</s:orientation>
        </s:Ellipsoid>
        <con:confidence pdf="normal">68.3</con:confidence>
      </gp:location-info>
      <gp:usage-rules/>
    </gp:geopriv>
    <dm:deviceID>urn:example:phone</dm:deviceID>
    <dm:timestamp>2026-05-28T20:25:00Z</dm:timestamp>
  </dm:device>
</presence>
