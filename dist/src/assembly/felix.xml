<?xml version="1.0" encoding="UTF-8"?>
<!-- What a stock Felix needs. It is unpacked in Felix's own folder. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>felix</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <files>
    <file>
      <source>${pinion.home}/felix/gogo/pinion-gogo.jar</source>
      <outputDirectory>bundle</outputDirectory>
    </file>
    <file>
      <source>${pinion.root}/LICENSE</source>
      <destName>LICENSE.pinion</destName>
    </file>
    <file>
      <source>${pinion.root}/NOTICE</source>
      <destName>NOTICE.pinion</destName>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${pinion.home}/lib</directory>
      <outputDirectory>bundle</outputDirectory>
      <includes>
        <include>*.jar</include>
      </includes>
      <excludes>
        <exclude>jna.jar</exclude>
        <exclude>org.apache.felix.framework.jar</exclude>
        <exclude>pinion-launcher.jar</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${pinion.home}/felix</directory>
      <outputDirectory>bundle</outputDirectory>
      <includes>
        <include>*.jar</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${pinion.home}/felix/deploy</directory>
      <outputDirectory>bundle</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>src/archive/deploy</directory>
      <outputDirectory>load</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
