<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quietzone</groupId>
    <artifactId>bundles</artifactId>
    <version>0.3.0-SNAPSHOT</version>
    <relativePath>../../bundles</relativePath>
  </parent>
  <artifactId>org.quietzone.engine.tests</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
