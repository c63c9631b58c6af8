package takt.format.workbook;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import takt.format.sheet.Sheet;
import takt.spec.BadInputException;

/**
 * Reads and writes workbooks. A formula is read as its saved value, and text is always written as
 * text. Only reading an Excel file loads Apache POI.
 */
public final class Workbooks {
  private static final byte[] ZIP = HexFormat.of().parseHex("504b0304");
  private static final byte[] COMPOUND_FILE = HexFormat.of().parseHex("d0cf11e0a1b11ae1");

  private Workbooks() {}

  /**
   * Whether the bytes start as a workbook does. Other office files start in the same way, and
   * {@link #read} says what they are.
   */
  public static boolean isWorkbook(byte[] bytes) {
    return startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE);
  }

  /**
   * The worksheets of an xlsx, xlsm, xls or ods file, in the order of their tabs. A row ends with
   * its last filled cell, and a sheet with its last filled row.
   *
   * @throws BadInputException if the file is damaged, locked, too large or of another kind
   */
  public static List<Sheet> read(byte[] bytes) {
    try {
      return startsWith(bytes, COMPOUND_FILE) ? readXls(bytes) : readArchive(bytes);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw Refusals.damaged(e);
    }
  }

  /** An xlsx file in which the first row of each sheet is set as its headings. */
  public static byte[] write(List<Sheet> sheets) {
    return XlsxWriter.write(sheets);
  }

  private static List<Sheet> readXls(byte[] bytes) throws IOException {
    PoiLogging.silence();
    return XlsReader.read(bytes);
  }

  private static List<Sheet> readArchive(byte[] bytes) throws IOException, XMLStreamException {
    try (Archive archive = Archive.open(bytes)) {
      if (archive.has("[Content_Types].xml")) {
        PoiLogging.silence();
        return XlsxReader.read(archive);
      }
      if (archive.has("mimetype") || archive.has("content.xml")) {
        return OdsReader.read(archive);
      }
      boolean numbers = archive.has("Index/Document.iwa") || archive.has("Index.zip");
      throw numbers
          ? Refusals.unsupported("an Apple Numbers or other iWork file")
          : Refusals.noWorkbook("a zip archive");
    }
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
