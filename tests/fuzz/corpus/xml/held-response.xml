<locationResponse xmlns="urn:ietf:params:xml:ns:geopriv:held">
  <locationUriSet expires="2026-06-01T00:00:00Z">
    <locationURI>https://lis.example/a1</locationURI>
  </locationUriSet>
  <presence xmlns="urn:ietf:params:xml:ns:pidf" entity="pres:cart@ashby.example">
    <tuple id="cell"><status><geopriv xmlns="urn:ietf:params:xml:ns:pidf:geopriv10">
      <location-info>
        <ArcBand xmlns="http://www.opengis.net/pidflo/1.0" srsName="urn:ogc:def:crs:EPSG::4326">
          <pos xmlns="http://www.opengis.net/gml">44.5 -123.25</pos>
          <innerRadius uom="urn:ogc:def:uom:EPSG::9001">100</innerRadius>
          <outerRadius uom="urn:ogc:def:uom:EPSG::9001">450.5</outerRadius>
          <startAngle uom="urn:ogc:def:uom:EPSG::9102">20</startAngle>
          <openingAngle uom="urn:ogc:def:uom:EPSG::9102">120</openingAngle>
        </ArcBand>
      </location-info>
      <usage-rules/>
    </geopriv></status></tuple>
  </presence>
  <qualityInd xmlns="urn:ietf:params:xml:ns:geopriv:lq">maxAge maxUncertainty/horizontal</qualityInd>
</locationResponse>
