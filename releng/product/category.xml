<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.linkwork.feature" version="0.0.0">
    <category name="linkwork"/>
  </feature>
  <category-def name="linkwork" label="Linkwork"/>
</site>
