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

  <artifactId>pinion-itests-install</artifactId>
  <name>Pinion Installation Tests</name>
  <description>The archive, the .kar and the examples, as a new user meets them</description>

  <properties>
    <excluded.tags>clone</excluded.tags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-dist</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-features</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- The copies of the examples are built with the plugins that the examples have fetched. -->
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-example-commands</artifactId>
      <version>${project.version}</version>
      <type>jar</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-example-embedding</artifactId>
      <version>${project.version}</version>
      <type>jar</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.karaf</groupId>
      <artifactId>apache-karaf</artifactId>
      <version>${karaf.version}</version>
      <type>tar.gz</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>properties</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <excludedGroups>${excluded.tags}</excludedGroups>
          <systemPropertyVariables>
            <pinion.root>${pinion.root}</pinion.root>
            <pinion.version>${project.version}</pinion.version>
            <karaf.archive>${org.apache.karaf:apache-karaf:tar.gz}</karaf.archive>
            <maven.home>${maven.home}</maven.home>
            <maven.downloads>${settings.localRepository}</maven.downloads>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Adds the tests that build Pinion anew from its last commit. -->
      <id>clone</id>
      <properties>
        <excluded.tags/>
      </properties>
      <build>
        <plugins>
          <plugin>
            <!-- The clone's Maven is offline, and verify alone would not download this plugin. -->
            <artifactId>maven-install-plugin</artifactId>
            <executions>
              <execution>
                <id>download</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>help</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
