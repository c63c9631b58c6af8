package takt.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static takt.format.workbook.SampleWorkbook.error;
import static takt.format.workbook.SampleWorkbook.formatted;
import static takt.format.workbook.SampleWorkbook.formula;
import static takt.format.workbook.SampleWorkbook.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import takt.Instance;
import takt.Plan;
import takt.Takt;
import takt.format.workbook.SampleWorkbook;

/** What a workbook holds beyond a text file: sheets, merged cells, formats and formulas. */
class WorkbookTablesTest {
  @TempDir Path folder;

  private static SampleWorkbook tasks() {
    return new SampleWorkbook().sheet("Tasks").row("Task", "Time", "Predecessors");
  }

  private static SampleWorkbook times() {
    return new SampleWorkbook()
        .sheet("Times")
        .row("Task", "Time")
        .row(1, 12)
        .row(2, 30)
        .row(3, 8)
        .row(4, 21)
        .row(5, 17);
  }

  private static Instance read(SampleWorkbook workbook) {
    return SheetCase.read(workbook.bytes(), "stations=2");
  }

  @Test
  void aMergedCellCountsForEveryRowThatItCovers() {
    SampleWorkbook workbook =
        tasks().row("a", 3).row("b", 5, "a").row("c", 2, "b").row("d", 3).merge("C4:C5");
    assertThat(SheetCase.line(read(workbook))).isEqualTo("3, 5<1, 2<2, 3<2");
  }

  @Test
  void mergedTitlesHeadingsAndTasksAreReadAsShown() {
    SampleWorkbook workbook =
        new SampleWorkbook()
            .row("Task times of the mirror line")
            .merge("A1:D1")
            .row("Task", "Time", "Predecessors")
            .merge("A2:A3")
            .merge("B2:B3")
            .merge("C2:D2")
            .row("", "", 1, 2)
            .row("Housing")
            .merge("A4:D4")
            .row("A", 12)
            .row("B", 30, "A")
            .row("C", 8)
            .row("D", 21, "B")
            .row("", "", "", "C")
            .merge("A8:A9")
            .merge("B8:B9")
            .row("E", 17, "D");
    assertThat(SheetCase.line(read(workbook))).isEqualTo(TaskSheetsTest.LINE);
  }

  @Test
  void anotherSheetGivesThePrecedence() {
    SampleWorkbook inOneColumn =
        times()
            .sheet("Links")
            .row("precedence_relations")
            .row("1;2")
            .row("2;4")
            .row("3;4")
            .row("4;5");
    SampleWorkbook unnamed = times().sheet("Sheet2").row(1, 2).row(2, 4).row(3, 4).row(4, 5);
    SampleWorkbook asLists =
        times().sheet("Order").row("Task", "Preceded by").row(2, 1).row(4, "2, 3").row(5, 4);
    for (SampleWorkbook workbook : new SampleWorkbook[] {inOneColumn, unnamed, asLists}) {
      assertThat(SheetCase.line(read(workbook))).isEqualTo(TaskSheetsTest.LINE);
    }
  }

  @Test
  void aPlanOnAnotherSheetIsNoPrecedence() {
    Instance instance =
        read(times().sheet("Plan").row("Task", "Station").row(3, 1).row(4, 2).row(5, 2));
    assertThat(SheetCase.line(instance)).isEqualTo("12, 30, 8, 21, 17");
    assertThat(instance.warnings()).anyMatch(warning -> warning.contains("sheet \"Plan\""));
  }

  @Test
  void aSheetOfPrecedenceThatCannotBeReadIsRefused() {
    assertThatThrownBy(
            () -> read(times().sheet("Precedence").row("first the shell").row("then the rest")))
        .hasMessageContaining("sheet \"Precedence\"");
  }

  @Test
  void ofTwoLinesTheUserChoosesOne() {
    SampleWorkbook workbook = times().sheet("Old").row("Task", "Time").row("a", 4);
    assertThatThrownBy(() -> read(workbook))
        .hasMessageContaining("Times, Old; choose one with --set sheet");
    assertThat(SheetCase.line(SheetCase.read(workbook.bytes(), "stations=2 sheet=old")))
        .isEqualTo("4");
  }

  @Test
  void hiddenSheetsAreNotTakenForTheLineOrThePlan() {
    Instance line =
        read(
            tasks()
                .row("a", 4)
                .row("b", 5, "a")
                .veryHiddenSheet("Old")
                .row("Task", "Time")
                .row("z", 1));
    Path plan =
        new SampleWorkbook()
            .hiddenSheet("Old")
            .row("Station", "Task")
            .row(1, "a")
            .row(2, "b")
            .sheet("New")
            .row("Station", "Task")
            .row(2, "a")
            .row(1, "b")
            .save(folder.resolve("plan.xlsx"));
    assertThat(line.warnings()).isEmpty();
    assertThat(Takt.check(line, Plan.read(plan)).violations())
        .singleElement()
        .asString()
        .contains("must come after");
  }

  @Test
  void aCellWithoutAValueIsRefusedOnlyWhereItIsUsed() {
    assertThatThrownBy(() -> read(tasks().row("a", formula("20+30", 0)).neverCalculated()))
        .hasMessageContaining(
            "row 2, column B (Time): the cell holds a formula that was never calculated");
    SampleWorkbook cars =
        new SampleWorkbook().row("Car", "Colour", "Lane").row(1, error("#N/A"), 1);
    assertThatThrownBy(() -> SheetCase.read(cars.bytes(), ""))
        .hasMessageContaining("the error #N/A");
    assertThatThrownBy(
            () -> read(tasks().row(1, 4).row(2, 4).row(3, 4, formatted(46_024, "d-mmm"))))
        .hasMessageContaining("column C (Predecessors): the cell holds the date");
    SampleWorkbook unused =
        new SampleWorkbook()
            .row("Task", "Time", "After", "Checked")
            .row("a", 4, formula("\"\"", ""), error("#REF!"));
    assertThat(SheetCase.line(read(unused))).isEqualTo("4");
  }

  @Test
  void minutesAndSecondsAreReadAsTheSheetShowsThem() {
    assertThat(SheetCase.line(read(underMinutes(time(1, 23, 0, "h:mm"))))).isEqualTo("83");
    assertThat(SheetCase.line(read(underMinutes(time(0, 2, 0, "mm:ss"))))).isEqualTo("120");
    assertThatThrownBy(() -> read(underMinutes(time(0, 45, 0, "hh:mm:ss"))))
        .hasMessageContaining("the heading says mm:ss");
  }

  @Test
  void idsKeepTheirZerosInListsAndPlans() throws IOException {
    Instance line =
        read(tasks().row(formatted(10, "0000"), 4).row("1E3", 5, 10).row(30, 5, "0010, 1E3"));
    assertThat(SheetCase.line(line)).isEqualTo("4, 5<1, 5<1<2");
    Path saved =
        Files.writeString(folder.resolve("plan.csv"), "Station,Task\n1,10\n1,1.00E+03\n2,30\n");
    assertThat(Takt.check(line, Plan.read(saved)).violations()).isEmpty();
  }

  private static SampleWorkbook underMinutes(Object cell) {
    return new SampleWorkbook().row("Task", "Time (mm:ss)").row("a", cell);
  }
}
