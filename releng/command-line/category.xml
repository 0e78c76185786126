<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="org.linkwork.cli" version="0.0.0"/>
</site>
