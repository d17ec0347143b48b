<?xml version="1.0" encoding="ISO-8859-1"?>
<civicAddress xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr"
    xmlns:e="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr:ext" xmlns:x="urn:example:x" xml:lang="de">
  <country>DE</country><A3>Höfen</A3><RD><![CDATA[Mühl]]>weg</RD><!-- no number -->
  <e:PN>7</e:PN><x:site x:kind="yard"><x:gate>2</x:gate></x:site>
</civicAddress>
