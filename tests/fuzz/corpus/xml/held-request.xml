<locationRequest xmlns="urn:ietf:params:xml:ns:geopriv:held" responseTime="emergencyRouting">
  <locationType exact="true">geodetic civic</locationType>
  <quality xmlns="urn:ietf:params:xml:ns:geopriv:lq" xmlns:x="urn:example:x"
      xmlns:ca="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr" strict="false">
    <maxUncertainty confidence="67.5"><horizontal>80.5</horizontal><vertical>9</vertical></maxUncertainty>
    <requiredCivic>ca:country ca:HNO x:site/x:gate</requiredCivic>
    <maxAge>2026-05-28T20:00:00Z</maxAge>
    <x:speed>3</x:speed>
  </quality>
  <device xmlns="urn:example:id"><serial>41</serial></device>
</locationRequest>
