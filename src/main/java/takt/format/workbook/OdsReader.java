package takt.format.workbook;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import takt.format.sheet.Sheet;

/** Reads an OpenDocument spreadsheet. */
final class OdsReader {
  private static final String MANIFEST = "META-INF/manifest.xml";

  private final OdsStyles styles = new OdsStyles();
  private final OdsCells cells = new OdsCells();
  private final Grid.Budget budget = new Grid.Budget();
  private final List<Sheet> sheets = new ArrayList<>();

  private OdsReader() {}

  static List<Sheet> read(Archive archive) throws IOException, XMLStreamException {
    requireSpreadsheet(archive);
    requireUnlocked(archive);
    OdsReader reader = new OdsReader();
    if (archive.has("styles.xml")) {
      reader.read(archive, "styles.xml");
    }
    reader.read(archive, "content.xml");
    return reader.sheets;
  }

  private static void requireSpreadsheet(Archive archive) throws IOException {
    if (archive.has("mimetype")) {
      try (InputStream part = archive.part("mimetype")) {
        String type = new String(part.readNBytes(100), US_ASCII);
        if (!type.contains("opendocument.spreadsheet")) {
          throw Refusals.noWorkbook(
              type.contains("opendocument.text") ? "a text document" : "another kind of document");
        }
      }
    }
  }

  private static void requireUnlocked(Archive archive) throws IOException, XMLStreamException {
    if (archive.has(MANIFEST)) {
      try (InputStream part = archive.part(MANIFEST)) {
        Xml xml = new Xml(part);
        xml.children(
            () ->
                xml.children(
                    "encryption-data",
                    () -> {
                      throw Refusals.locked();
                    }));
      }
    }
  }

  private void read(Archive archive, String name) throws IOException, XMLStreamException {
    try (InputStream part = archive.part(name)) {
      Xml xml = new Xml(part);
      xml.children(
          () -> {
            switch (xml.name()) {
              case "styles", "automatic-styles" -> styles.read(xml);
              case "body" ->
                  xml.children("spreadsheet", () -> xml.children("table", () -> readTable(xml)));
              default -> {}
            }
          });
    }
  }

  private void readTable(Xml xml) throws XMLStreamException {
    String name = xml.attribute("name");
    boolean hidden = styles.hidesTable(xml.attribute("style-name"));
    Grid grid = new Grid(budget);
    new OdsTable(xml, grid, styles, cells).read();
    sheets.add(grid.toSheet(name, hidden));
  }
}
