package takt.format.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cells of xls files, which POI writes here. */
class XlsReaderTest {
  private final HSSFWorkbook book = new HSSFWorkbook();
  private final Sheet sheet = book.createSheet("Tasks");
  private final Row row = sheet.createRow(0);

  @BeforeAll
  static void silencePoi() {
    PoiLogging.silence();
  }

  @Test
  void eachTypeOfCellIsRead() throws IOException {
    next("General").setCellValue(" a\r\nb");
    next("0000").setCellValue(10);
    next("0%").setCellValue(0.2);
    next("[m]").setCellValue(0.03125);
    next("h:mm").setCellValue(0.03125);
    next("General").setCellValue(true);
    next("General").setCellErrorValue(FormulaError.NA.getCode());
    next("m/d/yy").setCellValue(45_353);
    next("0%");
    assertThat(Shown.rows(bytes()))
        .containsExactly(
            "a\nb|number(0010)|20%|45 min|hours(0:45)|TRUE"
                + "|unreadable(the error #N/A)|unreadable(the date 2024-03-02)");
  }

  @Test
  void formulasGiveTheirSavedValuesUnlessTheSheetAwaitsCalculation() throws IOException {
    formula().setCellValue("x");
    formula().setCellValue("");
    formula().setCellValue(false);
    formula().setCellValue(2);
    formula().setCellValue(0);
    assertThat(Shown.rows(bytes())).containsExactly("x||FALSE|number(2)|number(0)");
    sheet.setForceFormulaRecalculation(true);
    assertThat(Shown.rows(bytes()))
        .containsExactly("x||FALSE|number(2)|unreadable(a formula that was never calculated)");
  }

  @Test
  void mergedRangesAndHiddenSheets() throws IOException {
    next("General").setCellValue("a");
    sheet.createRow(1).createCell(1).setCellValue("b");
    sheet.addMergedRegion(new CellRangeAddress(0, 65_535, 0, 0));
    book.createSheet("Old");
    book.createSheet("Lookup");
    book.setSheetVisibility(1, SheetVisibility.HIDDEN);
    book.setSheetVisibility(2, SheetVisibility.VERY_HIDDEN);
    assertThat(Shown.rows(bytes())).containsExactly("a", "^a|b");
    assertThat(Shown.tabs(bytes())).containsExactly("Tasks", "Old (hidden)", "Lookup (hidden)");
  }

  @Test
  void lockedFileIsRefused() throws IOException {
    Biff8EncryptionKey.setCurrentUserPassword("secret");
    byte[] locked;
    try {
      locked = bytes();
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
    assertThatThrownBy(() -> Workbooks.read(locked)).hasMessageContaining("password");
  }

  @ParameterizedTest
  @CsvSource({"EncryptedPackage, password", "Book, Excel 95", "WordDocument, a Word document"})
  void otherFilesInTheSameContainerAreNamed(String entry, String cause) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      file.createDocument(new ByteArrayInputStream(new byte[8]), entry);
      file.writeFilesystem(bytes);
    }
    assertThat(Workbooks.isWorkbook(bytes.toByteArray())).isTrue();
    assertThatThrownBy(() -> Workbooks.read(bytes.toByteArray())).hasMessageContaining(cause);
  }

  private Cell next(String format) {
    CellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(format));
    Cell cell = row.createCell(row.getPhysicalNumberOfCells());
    cell.setCellStyle(style);
    return cell;
  }

  private Cell formula() {
    Cell cell = next("General");
    cell.setCellFormula("A9");
    return cell;
  }

  private byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    book.write(bytes);
    return bytes.toByteArray();
  }
}
