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

  <artifactId>pinion-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Pinion Bundles</name>
  <description>The bundles that make up Pinion</description>

  <modules>
    <module>parser</module>
    <module>regex</module>
    <module>api</module>
    <module>spi</module>
    <module>compiler</module>
    <module>engine</module>
    <module>jit</module>
    <module>commands-core</module>
    <module>commands-data</module>
    <module>commands-oo</module>
    <module>commands-io</module>
    <module>posix</module>
    <module>commands-clock</module>
    <module>commands-java</module>
    <module>library</module>
    <module>package-thread</module>
    <module>package-tls</module>
    <module>package-itcl</module>
    <module>package-tdbc</module>
    <module>package-sqlite</module>
    <module>scripting</module>
    <module>runtime</module>
    <module>osgi</module>
    <module>profiler</module>
    <module>repl</module>
    <module>gogo</module>
    <module>launcher</module>
  </modules>

  <dependencies>
    <dependency>
      <!-- So that it is built first. -->
      <groupId>org.piniontcl</groupId>
      <artifactId>pinion-indexer</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>org.piniontcl</groupId>
                  <artifactId>pinion-indexer</artifactId>
                  <version>${project.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- An index of a package's tests would hide that of its source. -->
              <proc>none</proc>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>sources</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <!-- Only the public packages: a bundle that has none gets no jar. -->
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.2</version>
            <configuration>
              <sourceFileIncludes>
                <include>org/piniontcl/api/*.java</include>
                <include>org/piniontcl/parser/*.java</include>
              </sourceFileIncludes>
              <doclint>all,-missing</doclint>
              <legacyMode>true</legacyMode>
              <notimestamp>true</notimestamp>
              <bottom>BSD 2-Clause License. Copyright The Pinion contributors.</bottom>
              <quiet>true</quiet>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
