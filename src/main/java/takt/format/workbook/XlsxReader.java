package takt.format.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCComplianceFlags;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;

/**
 * Reads xlsx and xlsm. POI opens the package and finds its parts, which are streamed here: POI's
 * own handlers for strings, styles and cells do not read Strict files.
 */
final class XlsxReader {
  private record Tab(String name, String relationship, boolean hidden) {}

  private interface PartReader {
    void read(Xml xml) throws XMLStreamException;
  }

  private final PackagePart workbook;
  private final Set<String> streamed = new HashSet<>();
  private final List<Tab> tabs = new ArrayList<>();
  private final List<Cell> strings = new ArrayList<>();
  private final ExcelStyles styles = new ExcelStyles();
  private boolean awaitsCalculation;

  private XlsxReader(PackagePart workbook) {
    this.workbook = workbook;
  }

  static List<Sheet> read(Archive archive) throws IOException, XMLStreamException {
    try {
      // The package holds nothing but the archive, which the caller closes.
      OPCPackage parts = OPCPackage.open(new XlsxParts(archive), OPCComplianceFlags.disableAll());
      return new XlsxReader(workbookIn(parts)).sheets();
    } catch (InvalidFormatException e) {
      throw new IOException(e);
    }
  }

  private static PackagePart workbookIn(OPCPackage parts) throws IOException {
    for (PackageRelationship link : parts.getRelationships()) {
      if (isOfType(link, "officeDocument")) {
        PackagePart main = parts.getPart(link);
        requireWorkbook(main.getContentType());
        return main;
      }
    }
    throw new IOException("the package has no main part");
  }

  private static void requireWorkbook(String contentType) {
    if (contentType.contains("sheet.binary")) {
      throw Refusals.unsupported("a binary Excel workbook (.xlsb)");
    }
    if (contentType.contains("word")) {
      throw Refusals.noWorkbook("a Word document");
    }
    if (contentType.contains("presentation") || contentType.contains("powerpoint")) {
      throw Refusals.noWorkbook("a PowerPoint presentation");
    }
  }

  /** Strict and Transitional files differ in what comes before the type's last word. */
  private static boolean isOfType(PackageRelationship link, String type) {
    return link.getRelationshipType().endsWith("/" + type);
  }

  private List<Sheet> sheets() throws IOException, XMLStreamException, InvalidFormatException {
    stream(workbook, this::readWorkbook);
    streamIfPresent("styles", this::readStyles);
    streamIfPresent("sharedStrings", this::readStrings);
    Grid.Budget budget = new Grid.Budget();
    List<Sheet> sheets = new ArrayList<>();
    for (Tab tab : tabs) {
      PackageRelationship link = workbook.getRelationship(tab.relationship());
      if (isOfType(link, "worksheet")) {
        Grid grid = new Grid(budget);
        stream(
            workbook.getRelatedPart(link),
            xml -> new XlsxSheet(xml, grid, strings, styles, awaitsCalculation).read());
        sheets.add(grid.toSheet(tab.name(), tab.hidden()));
      }
    }
    return sheets;
  }

  /** Some programs link to styles or strings that they do not write. */
  private void streamIfPresent(String type, PartReader reader)
      throws IOException, XMLStreamException, InvalidFormatException {
    for (PackageRelationship link : workbook.getRelationships()) {
      if (isOfType(link, type)) {
        PackagePart part =
            workbook.getPackage().getPart(PackagingURIHelper.createPartName(link.getTargetURI()));
        if (part != null) {
          stream(part, reader);
        }
      }
    }
  }

  /** No part is read twice, so that the size of the archive bounds the time. */
  private void stream(PackagePart part, PartReader reader) throws IOException, XMLStreamException {
    if (!streamed.add(part.getPartName().getName())) {
      throw new IOException(part.getPartName() + " is used twice");
    }
    try (InputStream bytes = part.getInputStream()) {
      reader.read(new Xml(bytes));
    }
  }

  private void readWorkbook(Xml xml) throws XMLStreamException {
    if (!xml.name().equals("workbook")) {
      throw Refusals.noWorkbook("another kind of office file");
    }
    xml.children(
        () -> {
          switch (xml.name()) {
            case "workbookPr" -> styles.countDatesFrom1904(xml.flag("date1904"));
            case "calcPr" -> awaitsCalculation = xml.flag("fullCalcOnLoad");
            case "sheets" -> xml.children("sheet", () -> readTab(xml));
            default -> {}
          }
        });
  }

  /** An old macro module has a tab but no part. */
  private void readTab(Xml xml) {
    if (!xml.attribute("id").isEmpty()) {
      boolean hidden = xml.has("state", "hidden") || xml.has("state", "veryHidden");
      tabs.add(new Tab(XlsxText.decode(xml.attribute("name")), xml.attribute("id"), hidden));
    }
  }

  private void readStyles(Xml xml) throws XMLStreamException {
    xml.children(
        () -> {
          if (xml.name().equals("numFmts")) {
            xml.children(
                "numFmt",
                () -> styles.addFormat(xml.count("numFmtId", 0), xml.attribute("formatCode")));
          } else if (xml.name().equals("cellXfs")) {
            xml.children("xf", () -> styles.addStyle(xml.count("numFmtId", 0)));
          }
        });
  }

  private void readStrings(Xml xml) throws XMLStreamException {
    xml.children(
        "si",
        () -> {
          if (strings.size() == Sheet.MAX_CELLS) {
            throw Sheet.tooLarge();
          }
          strings.add(Cells.text(XlsxText.read(xml)));
        });
  }
}
