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

  <artifactId>pinion-itests</artifactId>
  <packaging>pom</packaging>
  <name>Pinion Integration Tests</name>
  <description>Tests that need more than one bundle</description>

  <modules>
    <module>test-commands</module>
    <module>structure</module>
    <module>api</module>
    <module>language</module>
    <module>databases</module>
    <module>osgi</module>
    <module>launcher</module>
    <module>install</module>
  </modules>

  <properties>
    <!-- Nobody depends on tests, and the install plugin refuses a module that has no jar. -->
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <profiles>
    <profile>
      <!-- The long runs of docs/limits.md. Test JVMs inherit -Dpinion.soak.seconds and .seed. -->
      <id>soak</id>
      <build>
        <pluginManagement>
          <plugins>
            <plugin>
              <artifactId>maven-surefire-plugin</artifactId>
              <configuration>
                <systemPropertyVariables>
                  <pinion.soak>true</pinion.soak>
                </systemPropertyVariables>
              </configuration>
            </plugin>
            <plugin>
              <artifactId>maven-failsafe-plugin</artifactId>
              <configuration>
                <systemPropertyVariables>
                  <pinion.soak>true</pinion.soak>
                </systemPropertyVariables>
              </configuration>
            </plugin>
          </plugins>
        </pluginManagement>
      </build>
    </profile>
  </profiles>
</project>
