<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quietzone</groupId>
    <artifactId>quietzone</artifactId>
    <version>0.3.0-SNAPSHOT</version>
  </parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>org.quietzone.engine</module>
    <module>org.quietzone.workbench</module>
  </modules>
</project>
