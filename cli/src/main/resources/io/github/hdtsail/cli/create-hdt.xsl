<?xml version="1.0" encoding="UTF-8"?>
<!-- The Workbench's form for the template hdt.ttl, whose variables are the names of the fields. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:sparql="http://www.w3.org/2005/sparql-results#" xmlns="http://www.w3.org/1999/xhtml">
  <xsl:include href="../locale/messages.xsl"/>
  <xsl:variable name="title" select="$repository-create.title"/>
  <xsl:include href="template.xsl"/>

  <xsl:template match="sparql:sparql">
    <form action="create" method="post" accept-charset="UTF-8">
      <table class="dataentry">
        <tbody>
          <tr>
            <th><label for="type"><xsl:value-of select="$repository-type.label"/></label></th>
            <td><select id="type" name="type"><option value="hdt">HDT file (read-only)</option></select></td>
          </tr>
          <tr>
            <th><label for="id"><xsl:value-of select="$repository-id.label"/></label></th>
            <td><input type="text" id="id" name="Repository ID" size="16" value="hdt"/></td>
          </tr>
          <tr>
            <th><label for="title"><xsl:value-of select="$repository-title.label"/></label></th>
            <td><input type="text" id="title" name="Repository title" size="48" value="HDT file"/></td>
          </tr>
          <tr>
            <th><label for="file">HDT file or folder</label></th>
            <td><input type="text" id="file" name="HDT file or folder" size="48" placeholder="full path on the server"/></td>
          </tr>
          <tr>
            <th><label for="index">Index folder</label></th>
            <td><input type="text" id="index" name="Index folder" size="48" placeholder="optional"/></td>
          </tr>
          <tr>
            <th><label for="kind">Index</label></th>
            <td>
              <select id="kind" name="Index kind">
                <option value="foq">FoQ, the fastest</option>
                <option value="k2">k², the smallest</option>
              </select>
            </td>
          </tr>
          <tr>
            <th><label for="graphs">Each file is a named graph</label></th>
            <td>
              <select id="graphs" name="Each file is a named graph">
                <option value="false">No</option>
                <option value="true">Yes</option>
              </select>
            </td>
          </tr>
          <tr>
            <th><label for="check">Check that the path exists</label></th>
            <td>
              <select id="check" name="Check that the path exists">
                <option value="true">Yes</option>
                <option value="false">No, the server is another machine</option>
              </select>
            </td>
          </tr>
          <tr>
            <td></td>
            <td>
              <input type="button" value="{$cancel.label}" style="float:right" onclick="location.href='repositories'"/>
              <input type="button" id="create" value="{$create.label}" onclick="createHdtRepository()"/>
              <p id="problem" class="error" role="alert"></p>
            </td>
          </tr>
        </tbody>
      </table>
    </form>
    <script src="../../scripts/create.js" type="text/javascript"></script>
    <script type="text/javascript"><![CDATA[
      function createHdtRepository() {
        var file = document.getElementById('file');
        // Windows Explorer's "Copy as path" adds quotes.
        file.value = file.value.trim().replace(/^"(.*)"$/, '$1');
        var isFullPath = /^([A-Za-z]:)?[\\\/]/.test(file.value);
        document.getElementById('problem').textContent = isFullPath ? '' : 'Give the full path of the HDT file.';
        if (isFullPath) {
          checkOverwrite();
        }
      }

      // The Workbench pastes values into Turtle strings as they come. (An ampersand would not survive in this script.)
      document.querySelector('form[action=create]').addEventListener('formdata', function (event) {
        event.target.querySelectorAll('input[type=text]').forEach(function (field) {
          event.formData.set(field.name, field.value.replace(/(["\\])/g, '\\$1'));
        });
      });
    ]]></script>
  </xsl:template>
</xsl:stylesheet>
