<error xmlns="urn:ietf:params:xml:ns:geopriv:held" code="lowQuality">
  <message xml:lang="en">Too coarse</message>
  <qualityInd xmlns="urn:ietf:params:xml:ns:geopriv:lq">##none</qualityInd>
</error>
