<filter-set xmlns="urn:ietf:params:xml:ns:simple-filter">
  <filter id="near" uri="sip:cart@ashby.example">
    <what><quality xmlns="urn:ietf:params:xml:ns:geopriv:lq"><maxAge>now</maxAge></quality></what>
  </filter>
</filter-set>
