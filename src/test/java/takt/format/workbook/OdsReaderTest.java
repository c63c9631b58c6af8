package takt.format.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cells of ods files. The reader goes by local names, so most prefixes are left out here. */
class OdsReaderTest {
  private static final String STYLES =
      """
      <number-style name="N1"><number min-integer-digits="4" decimal-places="0"/></number-style>
      <time-style name="N2" truncate-on-overflow="false"><minutes/></time-style>
      <time-style name="N3"><minutes/><text>:</text><seconds/></time-style>
      <time-style name="N4P0"><hours/><text>:</text><minutes/></time-style>
      <text-style name="N4"><text-content/>
        <map condition="value()&lt;=1.7976931348623157E+308" apply-style-name="N4P0"/></text-style>
      <style name="id" family="table-cell" data-style-name="N1"/>
      <style name="boldId" family="table-cell" parent-style-name="id"/>
      <style name="min" family="table-cell" data-style-name="N2"/>
      <style name="mmss" family="table-cell" data-style-name="N3"/>
      <style name="hmm" family="table-cell" data-style-name="N4"/>
      <style name="circle" family="table-cell" parent-style-name="circle"/>
      <style name="hidden" family="table"><table-properties display="false"/></style>
      """;
  private static final String A = "<table-cell value-type='string'><p>a</p></table-cell>";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          value-type='float' value='2.345'                         | 2.3     | number(2.345)
          value-type='currency' value='2' style-name='circle'      | $2      | number(2)
          value-type='float' value='10' style-name='boldId'        | 0010    | number(0010)
          value-type='percentage' value='0.205'                    | 21%     | 20.5%
          value-type='boolean' boolean-value='true'                | WAHR    | TRUE
          value-type='date' date-value='2024-03-02'                | 2.3.    | unreadable(the date 2024-03-02)
          value-type='time' time-value='PT0H45M' style-name='min'  | 45      | 45 min
          value-type='time' time-value='PT83S' style-name='mmss'   | 01:23   | 0:01:23
          value-type='time' time-value='PT1H23M' style-name='hmm'  | 1:23    | hours(1:23)
          value-type='time' time-value='PT1H23M'                   | 1:23    | hours(1:23:00)
          formula='of:=NA()' value-type='string' c:value-type='error' | #NV  | unreadable(the error #NV)
          formula='of:=1/0' value-type='float' value='0'           | #DIV/0! | unreadable(the error #DIV/0!)
          formula='of:=1>0' value-type='float' value='1'           | TRUE    | TRUE
          formula='of:=1-1' value-type='float' value='0'           | 0       | number(0)
          value-type='string'                                      | #N/A    | #N/A
          """)
  void valuesAreReadByTheirType(String attributes, String shown, String expected) {
    assertThat(
            Shown.rows(
                table(row("<table-cell %s><p>%s</p></table-cell>".formatted(attributes, shown)))))
        .containsExactly(expected);
  }

  @Test
  void emptyResultDiffersFromNone() {
    String cells =
        "<table-cell formula='of:=T(1)'><p/></table-cell><table-cell formula='of:=2*2'/>";
    assertThat(Shown.rows(table(row(cells))))
        .containsExactly("|unreadable(a formula without a saved value (=2*2))");
  }

  @Test
  void textKeepsItsSpacesAndLinesButNotItsComments() {
    String cell =
        "<table-cell><annotation><p>note</p></annotation><p>a<s c='2'/><span>b<s/>c</span></p>"
            + "<p>d<line-break/>e<ruby><ruby-base>f</ruby-base><ruby-text>g</ruby-text></ruby></p>"
            + "</table-cell>";
    assertThat(Shown.rows(table(row(cell)))).containsExactly("a  b c\nd\nef");
  }

  @Test
  void repeatsAreUnfoldedAndTakeTheStylesOfTheirColumns() {
    String xml =
        """
        <table-column/><table-column default-cell-style-name='id'/><table-column/>
        <table-row-group><table-row number-rows-repeated='2'>
          <table-cell value-type='float' value='1' number-columns-repeated='3'/>
          <table-cell number-columns-repeated='16381'/>
        </table-row></table-row-group>
        <table-row number-rows-repeated='1048574'><table-cell number-columns-repeated='16384'/></table-row>
        """;
    String row = "number(1)|number(0001)|number(1)";
    assertThat(Shown.rows(table(xml))).containsExactly(row, row);
  }

  @Test
  void coveredCellsRepeatTheFirst() {
    String first =
        "<table-cell number-rows-spanned='1048576' number-columns-spanned='2'><p>m</p></table-cell>";
    String covered = "<covered-table-cell><p>unseen</p></covered-table-cell>";
    assertThat(Shown.rows(table(row(first + covered + A) + row(covered + covered + A))))
        .containsExactly("m|^m|a", "^m|^m|a");
  }

  @Test
  void hiddenTablesAreMarked() {
    assertThat(Shown.tabs(file("<table name='Old' style-name='hidden'/><table name='Plan'/>")))
        .containsExactly("Old (hidden)", "Plan");
  }

  @Test
  void countsCannotMultiplyCellsOrText() {
    byte[] rows = table("<table-row number-rows-repeated='2000000000'>" + A + "</table-row>");
    byte[] far = table("<table-row number-rows-repeated='2000000000'/>".repeat(3) + row(A));
    byte[] spaces = table(row("<table-cell><p><s c='2000000000'/></p></table-cell>"));
    assertThatThrownBy(() -> Workbooks.read(rows)).hasMessageContaining("cells, the most");
    assertThatThrownBy(() -> Workbooks.read(far)).hasMessageContaining("cells, the most");
    assertThatThrownBy(() -> Workbooks.read(spaces)).hasMessageContaining("unpacks to more");
  }

  private static String row(String cells) {
    return "<table-row>" + cells + "</table-row>";
  }

  private static byte[] table(String rows) {
    return file("<table name='Tasks'>" + rows + "</table>");
  }

  private static byte[] file(String tables) {
    return SampleWorkbook.zip(
        Map.of(
            "mimetype",
            "application/vnd.oasis.opendocument.spreadsheet",
            "styles.xml",
            "<document-styles><styles>" + STYLES + "</styles></document-styles>",
            "content.xml",
            "<document-content xmlns:c='urn:calcext'><body><spreadsheet>%s</spreadsheet></body></document-content>"
                .formatted(tables)));
  }
}
