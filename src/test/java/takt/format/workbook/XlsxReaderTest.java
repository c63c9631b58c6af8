package takt.format.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static takt.format.workbook.SampleWorkbook.builtInFormat;
import static takt.format.workbook.SampleWorkbook.error;
import static takt.format.workbook.SampleWorkbook.formatted;
import static takt.format.workbook.SampleWorkbook.formula;
import static takt.format.workbook.SampleWorkbook.time;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import takt.format.workbook.SampleWorkbook.Value;

/** The cells of xlsx files. */
class XlsxReaderTest {
  @Test
  void eachTypeOfCellIsRead() {
    var book =
        new SampleWorkbook()
            .row(" a ", 2.5, true, null, formatted(10, "0000"))
            .row()
            .row(error("#N/A"), time(0, 1, 23, "mm:ss"), formatted(null, "0%"));
    assertThat(Shown.rows(book.bytes()))
        .containsExactly(
            "a|number(2.5)|TRUE||number(0010)", "", "unreadable(the error #N/A)|0:01:23");
  }

  @Test
  void escapesAreDecodedOnceAndPhoneticRunsLeftOut() {
    String runs = "<is><r><t>to</t></r><r><rPr/><t>kyo</t></r><rPh><t>no</t></rPh></is>";
    var book =
        new SampleWorkbook()
            .row("a_x000D_\nb_x000d_c", "_x005F_x000D_", new Value("inlineStr", runs, 0));
    assertThat(Shown.rows(book.bytes())).containsExactly("a\nb\nc|_x000D_|tokyo");
  }

  @ParameterizedTest
  @CsvSource({
    "20, 0.03125, hours(0:45)",
    "32, 0.03125, hours(0:45)",
    "33, 0.03125, hours(0:45:00)",
    "55, 0.03125, hours(0:45)",
    "55, 45353, unreadable(the date 2024-03-02)",
    "31, 45353, unreadable(the date 2024-03-02)",
    "14, 45353, unreadable(the date 2024-03-02)",
    "47, 0.03125, 0:45:00",
    "76, 0.03125, hours(0:45:00)",
    "78, 0.03125, 0:45:00",
    "9, 0.2, 20%",
    "67, 0.2, 20%",
    "44, 0.2, number(0.2)",
    "24, 2, number(2)"
  })
  void builtInFormatsNeedNoCode(int id, double value, String expected) {
    assertThat(Shown.rows(new SampleWorkbook().row(builtInFormat(value, id)).bytes()))
        .containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "2024-03-02T00:00:00Z, General, unreadable(the date 2024-03-02)",
    "2024-03-02, yyyy, unreadable(the date 2024-03-02)",
    "00:01:22.99999999999968025, mm:ss, 0:01:23",
    "1899-12-30T01:23:00, h:mm, hours(1:23)",
    "PT25H30M, General, hours(25:30:00)",
    "soon, General, unreadable(a date)"
  })
  void isoDatesAndTimes(String stored, String format, String expected) {
    var book = new SampleWorkbook().row(new Value("d", "<v>" + stored + "</v>", format));
    assertThat(Shown.rows(book.bytes())).containsExactly(expected);
  }

  @Test
  void formulasGiveTheirSavedValues() {
    var book =
        new SampleWorkbook()
            .row(formula("1-1", 0), formula("T(1)", ""), formula("A9", "x"))
            .row(formula("B2*2", null), new Value("n", "<f>B2*3</f><v/>", 0));
    assertThat(Shown.rows(book.bytes()))
        .containsExactly(
            "number(0)||x",
            "unreadable(a formula without a saved value (=B2*2))"
                + "|unreadable(a formula without a saved value (=B2*3))");
  }

  @Test
  void zeroIsNoResultInAWorkbookThatAsksToBeCalculated() {
    var array = new Value("n", "<f t=\"array\" ref=\"A2:B2\">C1:D1</f><v>0</v>", 0);
    var book =
        new SampleWorkbook()
            .neverCalculated()
            .row(formula("B2*2", 0), formula("2*2", 4), 0)
            .row(array, 0);
    String inArray = "unreadable(a formula that was never calculated (=C1:D1))";
    assertThat(Shown.rows(book.bytes()))
        .containsExactly(
            "unreadable(a formula that was never calculated (=B2*2))|number(4)|number(0)",
            inArray + "|^" + inArray);
  }

  @Test
  void mergedRangesRepeatTheirFirstCellWithinTheUsedArea() {
    var book =
        new SampleWorkbook()
            .row("title", "unseen", null, "d")
            .row("a", 1, null)
            .row("b", null, "unseen")
            .merge("A1:B1")
            .merge("B2:B3")
            .merge("C2:C3")
            .merge("D1:XFD1048576");
    assertThat(Shown.rows(book.bytes()))
        .containsExactly("title|^title||d", "a|number(1)||^d", "b|^number(1)||^d");
  }

  @Test
  void mergedRangesCannotMultiplyCellsOrTime() {
    var wide = new SampleWorkbook().row("a", "b").merge("A1:XFD1048576");
    assertThatThrownBy(() -> Workbooks.read(altered(wide, "xl/sheet0.xml", "B1", "XFD1000000")))
        .hasMessageContaining("cells, the most");
    for (int copy = 0; copy < 100; copy++) {
      wide.merge("A1:B500000");
    }
    assertThatThrownBy(
            () -> Workbooks.read(altered(wide, "xl/sheet0.xml", "\"B1\"", "\"B500000\"")))
        .hasMessageContaining("cells, the most");
  }

  @Test
  void hiddenSheetsAreMarkedAndChartSheetsLeftOut() {
    var book = new SampleWorkbook().hiddenSheet("a").sheet("chart").veryHiddenSheet("b").sheet("c");
    String link = "\" Target=\"sheet1";
    assertThat(
            Shown.tabs(
                altered(
                    book, "xl/_rels/workbook.xml.rels", "worksheet" + link, "chartsheet" + link)))
        .containsExactly("a (hidden)", "b (hidden)", "c");
  }

  @Test
  void strictFilesAndThoseWithoutStylesOrPlacesAreRead() {
    Map<String, String> parts = new SampleWorkbook().row("a", formatted(0.2, "0%")).row(3).parts();
    parts.replaceAll(
        (name, xml) ->
            "\ufeff"
                + xml.replaceAll(" r=\"\\w+\"", "")
                    .replaceAll(
                        "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006",
                        "purl.oclc.org/ooxml/$1"));
    assertThat(Shown.rows(SampleWorkbook.zip(parts))).containsExactly("a|20%", "number(3)");
    parts.remove("xl/styles.xml");
    assertThat(Shown.rows(SampleWorkbook.zip(parts))).containsExactly("a|number(0.2)", "number(3)");
  }

  @Test
  void partsThatHoldNoCellsDoNotMatter() {
    Map<String, String> parts = new SampleWorkbook().row("a").parts();
    parts.put(".DS_Store", "?");
    parts.put("xl/worksheets/_rels/sheet0.xml.rels", "?");
    for (int box = 0; box < 1100; box++) {
      parts.put("xl/ctrlProps/ctrlProp" + box + ".xml", "<formControlPr/>");
    }
    assertThat(Shown.rows(SampleWorkbook.zip(parts))).containsExactly("a");
  }

  @Test
  void datesCanCountFrom1904() {
    var book = new SampleWorkbook().row(builtInFormat(43_891, 14));
    assertThat(
            Shown.rows(altered(book, "xl/workbook.xml", "<workbookPr", "<workbookPr date1904='1'")))
        .containsExactly("unreadable(the date 2024-03-02)");
  }

  private static byte[] altered(SampleWorkbook book, String part, String from, String to) {
    Map<String, String> parts = book.parts();
    parts.put(part, parts.get(part).replace(from, to));
    return SampleWorkbook.zip(parts);
  }
}
