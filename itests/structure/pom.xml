<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.piniontcl</groupId>
    <artifactId>pinion-itests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>pinion-itests-structure</artifactId>
  <name>Pinion Structure Tests</name>
  <description>Guards the layers of the code, and the released API</description>

  <dependencies>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-runtime</artifactId>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-osgi</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-gogo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- For the bundles of the Tcl packages. -->
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-dist</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <pinion.root>${pinion.root}</pinion.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
