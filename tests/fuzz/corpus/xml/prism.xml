<Prism xmlns="http://www.opengis.net/pidflo/1.0" xmlns:g="http://www.opengis.net/gml"
    srsName="urn:ogc:def:crs:EPSG::4979">
  <base><g:Polygon><g:exterior><g:LinearRing>
    <g:pos>44 -123 9</g:pos><g:pos>44.001 -123 9</g:pos><g:pos>44 -122.999 9</g:pos>
    <g:pos>44 -123 9</g:pos>
  </g:LinearRing></g:exterior></g:Polygon></base>
  <height uom="urn:ogc:def:uom:EPSG::9001">2.5e1</height>
</Prism>
