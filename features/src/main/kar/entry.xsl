<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the descriptor that the .kar installs: the features that are not "manual", and a pointer
     to all the rest. Karaf would log a warning for each manual feature in the descriptor itself. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="http://karaf.apache.org/xmlns/features/v1.6.0"
    xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" exclude-result-prefixes="f">
  <xsl:param name="repository"/>

  <xsl:template match="/f:features">
    <features name="{@name}-kar">
      <repository><xsl:value-of select="$repository"/></repository>
      <xsl:copy-of select="f:feature[not(@install = 'manual')]"/>
    </features>
  </xsl:template>
</xsl:stylesheet>
