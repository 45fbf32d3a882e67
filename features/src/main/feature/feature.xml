<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="pinion-${project.version}">
  <feature name="pinion" version="${project.version}" description="Tcl 9.0: all of Pinion">
    <feature version="${project.version}">pinion-core</feature>
    <feature version="${project.version}">pinion-jit</feature>
    <feature version="${project.version}">pinion-io</feature>
    <feature version="${project.version}">pinion-tls</feature>
    <feature version="${project.version}">pinion-java</feature>
    <feature version="${project.version}">pinion-scripting</feature>
    <feature version="${project.version}">pinion-shell</feature>
  </feature>

  <!-- "manual" keeps the .kar from installing the parts in their own right. -->
  <feature name="pinion-core" version="${project.version}" install="manual"
      description="Tcl without files, processes, sockets or Java">
    <feature>scr</feature>
    <!-- What the scr feature names and Karaf's archive lacks, so that the .kar carries it.
         Karaf fetches even the conditional bundles that it will not install. -->
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/2.2.6</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.inventory/1.1.0</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.webconsole.plugins.ds/2.2.0</bundle>
    <bundle dependency="true">mvn:org.apache.karaf.scr/org.apache.karaf.scr.management/${karaf.version}</bundle>
    <bundle dependency="true">mvn:org.apache.karaf.scr/org.apache.karaf.scr.state/${karaf.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-parser/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-regex/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-api/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-spi/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-compiler/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-engine/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-commands-core/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-commands-data/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-commands-oo/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-commands-clock/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-library/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-osgi/${project.version}</bundle>
  </feature>

  <feature name="pinion-jit" version="${project.version}" install="manual"
      description="Compiles hot Tcl code to JVM classes">
    <feature version="${project.version}">pinion-core</feature>
    <bundle dependency="true">mvn:org.ow2.asm/asm/${asm.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-jit/${project.version}</bundle>
  </feature>

  <feature name="pinion-io" version="${project.version}" install="manual"
      description="Channels, files, processes, sockets and events for Tcl">
    <feature version="${project.version}">pinion-core</feature>
    <!-- For https URLs. -->
    <feature version="${project.version}">pinion-tls</feature>
    <bundle>mvn:org.piniontcl/pinion-posix/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-commands-io/${project.version}</bundle>
  </feature>

  <feature name="pinion-thread" version="${project.version}" install="manual"
      description="The Tcl packages Thread and Ttrace">
    <feature version="${project.version}">pinion-io</feature>
    <bundle>mvn:org.piniontcl/pinion-package-thread/${project.version}</bundle>
  </feature>

  <feature name="pinion-tls" version="${project.version}" install="manual"
      description="The tls package, for the channels of pinion-io">
    <feature version="${project.version}">pinion-core</feature>
    <bundle>mvn:org.piniontcl/pinion-package-tls/${project.version}</bundle>
  </feature>

  <feature name="pinion-java" version="${project.version}" install="manual"
      description="Java and OSGi from Tcl">
    <feature version="${project.version}">pinion-core</feature>
    <bundle>mvn:org.piniontcl/pinion-commands-java/${project.version}</bundle>
  </feature>

  <feature name="pinion-itcl" version="${project.version}" install="manual"
      description="The Itcl package">
    <feature version="${project.version}">pinion-core</feature>
    <bundle>mvn:org.piniontcl/pinion-package-itcl/${project.version}</bundle>
  </feature>

  <feature name="pinion-scripting" version="${project.version}" install="manual"
      description="Tcl as a JSR 223 script engine">
    <feature version="${project.version}">pinion-core</feature>
    <bundle>mvn:org.piniontcl/pinion-scripting/${project.version}</bundle>
  </feature>

  <feature name="pinion-tdbc" version="${project.version}" install="manual"
      description="The Tcl packages tdbc and tdbc::jdbc">
    <feature version="${project.version}">pinion-core</feature>
    <bundle>mvn:org.piniontcl/pinion-package-tdbc/${project.version}</bundle>
  </feature>

  <feature name="pinion-sqlite" version="${project.version}" install="manual"
      description="The Tcl packages sqlite3 and tdbc::sqlite3">
    <feature version="${project.version}">pinion-io</feature>
    <feature version="${project.version}">pinion-tdbc</feature>
    <bundle dependency="true">mvn:org.xerial/sqlite-jdbc/${sqlite-jdbc.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-package-sqlite/${project.version}</bundle>
  </feature>

  <feature name="pinion-shell" version="${project.version}" install="manual"
      description="The tcl: commands, for the admin role">
    <feature version="${project.version}">pinion-core</feature>
    <feature>shell</feature>
    <config name="org.apache.karaf.command.acl.tcl">
      # A script can do whatever the Karaf process can.
      * = admin
    </config>
    <bundle>mvn:org.piniontcl/pinion-profiler/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-repl/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-gogo/${project.version}</bundle>
  </feature>
</features>
