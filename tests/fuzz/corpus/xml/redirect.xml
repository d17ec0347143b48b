<redirect xmlns="urn:ietf:params:xml:ns:lost1" source="lost.example" target="next.example"/>
