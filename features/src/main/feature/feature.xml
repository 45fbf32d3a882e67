<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="pinion-${project.version}">
  <feature name="pinion" version="${project.version}" description="Tcl 9.0, with tcl:eval in the shell">
    <feature>scr</feature>
    <feature>shell</feature>
    <bundle>mvn:org.piniontcl/pinion-parser/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-regex/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-api/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-compiler/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-engine/${project.version}</bundle>
    <bundle dependency="true">mvn:org.ow2.asm/asm/9.11.1</bundle>
    <bundle>mvn:org.piniontcl/pinion-jit/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-commands-core/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-commands-data/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-commands-oo/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-commands-io/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-commands-clock/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-library/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-osgi/${project.version}</bundle>
    <bundle>mvn:org.piniontcl/pinion-gogo/${project.version}</bundle>
  </feature>
</features>
