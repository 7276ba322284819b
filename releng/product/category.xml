<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.quietzone.engine"><category name="quietzone"/></feature>
  <feature id="org.quietzone.workbench"><category name="quietzone"/></feature>
  <category-def name="quietzone" label="Quietzone"/>
</site>
