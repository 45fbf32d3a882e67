<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.piniontcl</groupId>
    <artifactId>pinion-bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>pinion-runtime</artifactId>
  <packaging>pom</packaging>
  <name>Pinion Runtime</name>
  <description>The one dependency of a program that embeds Pinion on a class path</description>

  <dependencies>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-engine</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-jit</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-commands-core</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-commands-data</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-commands-oo</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-commands-io</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-posix</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-commands-clock</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-commands-java</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-library</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-package-tls</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-scripting</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
