<errors xmlns="urn:ietf:params:xml:ns:lost1" source="lost.example">
  <notFound message="No such &lt;street&gt;" xml:lang="en"/>
  <locationProfileUnrecognized unsupportedProfiles="x-grid"/>
</errors>
