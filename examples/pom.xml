<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.piniontcl</groupId>
    <artifactId>pinion-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>pinion-examples</artifactId>
  <packaging>pom</packaging>
  <name>Pinion Examples</name>
  <description>Small projects to copy from</description>

  <modules>
    <module>command-bundle</module>
    <module>script-bundle</module>
    <module>embedding</module>
  </modules>
</project>
