<!-- Adds the members of InputHelp.xml to the compiler's XML documentation. A summary in the source becomes a remark. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="help" select="document('InputHelp.xml')/members/member" />
  <xsl:template match="/doc">
    <xsl:variable name="compiled" select="members/member" />
    <doc>
      <xsl:copy-of select="assembly" />
      <members>
        <xsl:copy-of select="$compiled[not(@name = $help/@name)]" />
        <xsl:for-each select="$help">
          <member name="{@name}">
            <xsl:copy-of select="summary" />
            <xsl:for-each select="$compiled[@name = current()/@name]/summary">
              <remarks>
                <xsl:copy-of select="node()" />
              </remarks>
            </xsl:for-each>
          </member>
        </xsl:for-each>
      </members>
    </doc>
  </xsl:template>
</xsl:stylesheet>
