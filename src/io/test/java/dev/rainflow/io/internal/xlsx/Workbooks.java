package dev.rainflow.io.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks. Style 1 is a date, 2 a duration, 3 a number with a unit, 4 minutes. */
final class Workbooks {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /** Writes rows of cells, which start with "<" if they are XML, and with "'" if they are text. */
  static String rows(String... rows) {
    StringBuilder xml = new StringBuilder();
    for (int i = 0; i < rows.length; i++) {
      xml.append("<row r=\"").append(i + 1).append("\">");
      for (String cell : rows[i].split("\\|", -1)) {
        xml.append(
            cell.startsWith("<")
                ? cell
                : cell.startsWith("'")
                    ? "<c t=\"inlineStr\"><is><t>" + cell.substring(1) + "</t></is></c>"
                    : styled(0, cell));
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  static String styled(int style, String value) {
    return "<c s=\"" + style + "\"><v>" + value + "</v></c>";
  }

  /** The sheets are named S1, S2 and so on. The one shared string is "load". */
  static byte[] of(boolean from1904, String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int n = 1; n <= sheets.length; n++) {
      list.append(
          "<sheet name=\"S#\" sheetId=\"#\" r:id=\"r#\"/>".replace("#", Integer.toString(n)));
      links.append(
          "<Relationship Id=\"r#\" Target=\"worksheets/#.xml\"/>"
              .replace("#", Integer.toString(n)));
      parts.put(
          "xl/worksheets/" + n + ".xml",
          "<worksheet><sheetData>" + sheets[n - 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "[Content_Types].xml",
        "<Types>" + override("styles") + override("sharedStrings") + "</Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\">"
            + ("<workbookPr date1904=\""
                + from1904
                + "\"/><sheets>"
                + list
                + "</sheets></workbook>"));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("xl/sharedStrings.xml", "<sst><si><t>load</t></si></sst>");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmt numFmtId="166" formatCode="[mm]"/>
        <numFmt numFmtId="164" formatCode="[h]:mm:ss.000"/>
        <numFmt numFmtId="165" formatCode="[Red]0.0 &quot;days&quot;"/><cellXfs><xf numFmtId="0"/>
        <xf numFmtId="22"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/></cellXfs></styleSheet>
        """);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static String override(String part) {
    return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + part + "+xml\"/>";
  }
}
