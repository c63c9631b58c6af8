package takt.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import takt.InputException;
import takt.Instance;

/** One line of five tasks, in the forms in which people keep it. */
class TaskSheetsTest {
  static final String LINE = "12, 30<1, 8, 21<2<3, 17<4";
  private static final String ROWS = "\nA,12,\nB,30,A\nC,8,\nD,21,\"B, C\"\nE,17,D\n";
  private static final String NAMES =
      "Name,Seconds\nshell,12\nmotor,30\nwire,8\nglass,21\ncap,17\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "task_id,task_time,predecessor_ids",
        "TaskName,ProcessingTimeSec,ImmediatePreds",
        "Work element no.,Performance Time (seconds),Tasks That Must Precede",
        "Opn,SMV,Preceded by",
        "Assembly step,Cycle time [s],Task must follow task listed below",
        "Activity code,Avg. observed time,Depends on (ids)",
        "Tarea,Tiempo estándar,Precedencia",
        "Task,Time,Predecesors"
      })
  void aHeadingIsAPhraseInAnyStyle(String headings) {
    Instance instance = SheetCase.read(headings + ROWS, "stations=2");
    assertThat(SheetCase.line(instance)).isEqualTo(LINE);
    assertThat(instance.warnings()).isEmpty();
  }

  static Stream<SheetCase> forms() {
    return SheetCase.in(
        """
        # another language | | column B (Czas) is read as "Time"
        Zadanie;Czas;Poprzedniki
        1;12;-
        2;30;1
        3;8;-
        4;21;2,3
        5;17;4
        # successors under an unknown heading | | is read as "Successors"
        工序,工时,紧后
        甲,12,乙
        乙,30,丁
        丙,8,丁
        丁,21,戊
        戊,17,无
        # no headings at all | | column C is read as "Predecessors"
        A,12,
        B,30,A
        C,8,
        D,21,B C
        E,17,D
        # other times beside the time | | ignored: column B (Start time), column D (Cumulative time)
        Task,Start time,Work time,Cumulative time,Predecessors
        A,0,12,12,
        B,12,30,42,A
        C,42,8,50,
        D,50,21,71,B;C
        E,71,17,88,D
        # a count of predecessors is none | | ignored: column C (No. of predecessors)
        Task,Time,No. of predecessors,Predecessor list
        1,12,0,
        2,30,1,1
        3,8,0,
        4,21,2,2 3
        5,17,1,4
        # the columns are named | stations=2 column.task=A column.time=Neu column.predecessors=D,E | ignored: column B (Alt)
        Nr,Alt,Neu,X,Y
        1,9,12,,
        2,4,30,1,
        3,7,8,,
        4,3,21,2,3
        5,6,17,4,
        # the id is the column that the lists use | | column B (Kode) is read as "Task"
        Sl no,Kode,Operation,Time,Predecessors
        1,K7,shell,12,
        2,K2,motor,30,K7
        3,K9,wire,8,
        4,K4,glass,21,K2;K9
        5,K1,cap,17,K4
        # the lists count the rows | | counted from 1
        Task,Time,Predecessors
        shell,12,0
        motor,30,1
        wire,8,0
        glass,21,2;3
        cap,17,4
        # several columns
        Task,Pred1,Pred2,Time
        A,,,12
        B,A,,30
        C,,,8
        D,B,C,21
        E,D,,17
        # cells spilled to the right | | beside column C (Predecessors)
        Task,Time,Predecessors
        A,12,
        B,30,A
        C,8,
        D,21,B,C
        E,17,D
        # a row per predecessor
        Task,Time,Predecessor
        A,12,
        B,30,A
        C,8,
        D,21,B
        E,17,D
        D,21,C
        # further predecessors in rows of their own
        Task,Time,Predecessor
        A,12,
        B,30,A
        C,8,
        D,21,B
        ,,C
        E,17,D
        # a matrix whose rows come first | | row comes before that of its column
        Task,Time,1,2,3,4,5
        1,12,-,x,,,
        2,30,,-,,x,
        3,8,,,-,x,
        4,21,,,,-,x
        5,17,,,,,-
        # a matrix whose columns come first | | column comes before that of its row
        Task,A,B,C,D,E,Time
        A,0,0,0,0,0,12
        B,1,0,0,0,0,30
        C,0,0,0,0,0,8
        D,0,1,1,0,0,21
        E,0,0,0,1,0,17
        # pairs under the tasks
        Task,Time
        A,12
        B,30
        C,8
        D,21
        E,17
        ,
        From,To
        A,B
        B,D
        C,D
        D,E
        # pairs beside the tasks
        Task,Time,,Predecessor,Successor
        A,12,,A,B
        B,30,,B,D
        C,8,,C,D
        D,21,,D,E
        E,17,,,
        # across, under a title
        Mirror line,,,,,
        Task,1,2,3,4,5
        Time (s),12,30,8,21,17
        Preceded by,-,1,-,"2,3",4
        # across, in two bands
        Task,A,B,C
        Time,12,30,8
        Predecessors,,A,
        ,,,
        Task,D,E,
        Time,21,17,
        Predecessors,"B, C",D,
        # across, in another language | | row 2 (Aika) is read as "Time"
        Tehtävä,A,B,C,D,E
        Aika,12,30,8,21,17
        Edeltäjät,,A,,B+C,D
        # side by side
        Task,Time,Predecessors,,Task,Time,Predecessors
        A,12,,,D,21,B;C
        B,30,A,,E,17,D
        C,8,,,,,
        # a row of units
        Task,Time,Predecessors
        [-],[sec],[-]
        A,12,
        B,30,A
        C,8,
        D,21,B;C
        E,17,D
        # headings in two rows
        Task,Standard,Immediate
        ,time,predecessors
        A,12,
        B,30,A
        C,8,
        D,21,B;C
        E,17,D
        # captions, and figures under the table | | "Cycle time" only from its own options
        No,Description,Time,Predecessors
        ,Housing,,
        1,shell,12,
        2,motor,30,1
        3,wire,8,
        ,Glazing,,
        4,glass,21,2;3
        5,cap,17,4
        ,Total time,88,
        ,Cycle time,45,
        # a sum and a mean under any name | | row 7 is ignored: it sums up the rows above it
        Task,Time,Predecessors
        A,12,Start
        B,30,A
        C,8,Start
        D,21,B y C
        E,17,D
        Arbetsinnehåll,88,
        Average,17.6,
        # sections with captions and subtotals | | row 2 is ignored: it holds only a caption
        Sl no,Operation,SMV,Preceded by
        ,FRONT,,
        1,shell,12,
        2,motor,30,1
        ,Front total,42,
        3,wire,8,
        4,glass,21,2;3
        5,cap,17,4
        # a column of units | | different units
        Task,Time,Unit,Predecessors
        A,12,s,
        B,0.5,min,A
        C,8,s,
        D,21,s,B;C
        E,17,s,D
        # a project's summary row, and columns for the kind of link
        ID,Duration,Predecessors,Type,Lag,Summary
        0,88,,,,Yes
        1,12,,,,No
        2,30,1,FS,0,No
        3,8,,,,No
        4,21,2;3,FS,0,No
        5,17,4,FS,0 days,No
        # Markdown among prose
        Here is the line, as you asked:

        | **Task** | Time (s) | Predecessors |
        |---|--:|:-:|
        | `A` | 12 | — |
        | `B` | 30 | A |
        | `C` | 8 | None |
        | `D` | 21 | B<br>C |
        | `E` | 17 | D |
        | **Total** | **88** | |

        Shall I balance it?
        # spaces between the cells | | beside column C
        Task  Time  Predecessors
        A     12    -
        B     30    A
        C     8     -
        D     21    B, C
        E     17    D
        # full-width digits
        Task,Time,Predecessors
        １,１２,－
        ２,３０,１
        ３,８,－
        ４,２１,２、3
        ５,１７,４
        # a data frame's lists
        ,task,duration,preds
        0,A,12.0,[]
        1,B,30.0,['A']
        2,C,8.0,set()
        3,D,21.0,"('B', 'C')"
        4,E,17.0,"('D',)"
        # a data frame's decimals
        id,time,pred_1,pred_2
        0,12,nan,nan
        1,30,0.0,nan
        2,8,,
        3,21,1.0,2.0
        4,17,3.0,
        # a project planner's links
        ID,Task Name,Duration,Predecessors
        1,shell,12 mins,
        2,motor,30 mins,1FS
        3,wire,8 mins?,
        4,glass,21 mins,"2FS+0 mins,3"
        5,cap,17 mins,4 FS
        # a list that became a number | | as 2.3 for 2,3
        Task,Time,Predecessors
        10,12,
        20,30,10
        30,8,
        40,21,20.3
        50,17,40
        # a range
        Task,Time,Predecessors
        1,12,
        2,30,1
        3,8,
        4,21,2-3
        5,17,4
        # repeated names that nothing refers to | | "fit (2)" in row 4
        Task,Time,Successors
        fit,12,motor
        motor,30,glass
        fit,8,glass
        glass,21,cap
        cap,17,
        """);
  }

  /** A form gives the warning that it names, or none at all. */
  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheLine(SheetCase sheet) {
    Instance instance = sheet.read("stations=2");
    assertThat(SheetCase.line(instance)).isEqualTo(LINE);
    if (sheet.expected().isEmpty()) {
      assertThat(instance.warnings()).isEmpty();
    } else {
      assertThat(instance.warnings()).anyMatch(warning -> warning.contains(sheet.expected()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target/shell,motor/motor,glass/wire,glass/glass,cap",
        "shell;motor/motor;glass/wire;glass/glass;cap",
        "1,2/2,4/3,4/4,5/-1,-1",
        "from,to/1.0,2.0/2.0,4.0/3.0,4.0/4.0,5.0",
        "0 1/1 3/2 3/3 4",
        "Relations/1-2/2-4/3-4/4-5",
        "shell -> motor -> glass -> cap/wire -> glass",
        "Before,After/1,2/2,4/3,4/4,5",
        "Successor,Predecessor/2,1/4,2/4,3/5,4",
        "Task,Predecessors/motor,shell/glass,motor,wire/cap,glass",
        ",i,j/0,1,2/1,2,4/2,3,4/3,4,5",
        ",1,2,3,4,5/1,0,1,0,0,0/2,-1,0,0,1,0/3,0,0,0,1,0/4,0,-1,-1,0,1/5,0,0,0,-1,0",
        "0,1,0,0,0/0,0,0,1,0/0,0,0,1,0/0,0,0,0,1/0,0,0,0,0"
      })
  void aSecondFileGivesThePrecedence(String rows) throws IOException {
    Path arcs = Files.writeString(folder.resolve("arcs.csv"), rows.replace('/', '\n'));
    assertThat(SheetCase.line(SheetCase.read(NAMES, "stations=2 precedence=" + arcs)))
        .isEqualTo(LINE);
  }

  @Test
  void aSlipInTheSecondFileIsNamedThere() throws IOException {
    Path arcs = Files.writeString(folder.resolve("arcs.csv"), "From,To\nshell,motor\nmotr,cap\n");
    assertThatThrownBy(() -> SheetCase.read(NAMES, "stations=2 precedence=" + arcs))
        .hasMessageContaining("arcs.csv: row 3, column A (From): there is no task \"motr\"");
  }

  @ParameterizedTest
  @CsvSource({"order=listed, 46, false", "order=any, 46, false", "'', 46, true"})
  void withoutPrecedenceTheOrderIsStatedOrWarnedOf(String order, String optimum, boolean warns) {
    Instance instance = SheetCase.read(NAMES, "stations=2 " + order);
    assertThat(SheetCase.line(instance))
        .isEqualTo(order.endsWith("listed") ? "12, 30<1, 8<2, 21<3, 17<4" : "12, 30, 8, 21, 17");
    assertThat(SheetCase.optimum(instance)).isEqualTo(optimum);
    assertThat(instance.warnings())
        .hasSize(warns ? 1 : 0)
        .allMatch(text -> text.contains("any order"));
  }

  static Stream<SheetCase> unclear() {
    return SheetCase.in(
        """
        # two columns of numbers | | choose with --column "time=Mes 1" or --column "time=Mes 2"
        Nr,Mes 1,Mes 2,Avant
        1,9,12,
        2,4,30,1
        3,7,8,1
        # two phrases for a time | | --column "time=Manual time" or --column "time=Walk time"
        Task,Manual time,Walk time,After
        a,9,12,
        b,4,30,a
        # two columns of ids | | could both be "Predecessors"
        Task,Time,Före,Med
        a,9,,
        b,4,a,
        c,4,b,a
        # a slip under an unknown heading | | row 5, column C (Före): there is no task "x"
        Task,Time,Före
        a,9,
        b,4,a
        c,4,b
        d,4,x
        # precedence in prose | | add --column predecessors=When if it does, or --set order=any
        Task,Time,When
        A,9,
        B,4,once A is dry
        # a lag | | the link "1FS+2 days" has a lag
        ID,Duration,Predecessors
        1,9,
        2,4,1FS+2 days
        # a lag in a column of its own | | row 3, column D (Lag): the link has a lag
        ID,Duration,Predecessors,Lag
        1,9,,0
        2,4,1,2
        # a list that ran into the remarks | | column D (Notes) holds only tasks
        Task,Time,Predecessors,Notes
        1,9,,
        2,9,,
        3,4,1,2,
        # costs are no times | | no column is headed "Time"
        Task,Cost ($),Predecessors
        a,9,
        b,4,a
        # grades that look like predecessors | | column C (Luokka) may hold them
        Task,Time,Luokka
        A,9,
        B,4,A
        C,4,A
        D,4,B
        E,4,A
        F,4,B
        G,4,A
        # another kind of link | | the link "2SS" has a lag or is not finish-to-start
        ID,Duration,Predecessors
        1,9,
        2,9,
        3,4,"1FS,2SS"
        # a number that was one of two lists | | which was 2,1 or 2,10
        Task,Time,Predecessors
        1,9,
        2,9,
        10,9,
        11,4,2.1
        # a hyphen between distant tasks | | write 1, 3 or 1..3
        Task,Time,Predecessors
        1,9,
        2,9,
        3,9,
        4,4,1-3
        # a repeated name that is referred to | | "fit" is in row 2 too
        Task,Time,Predecessors
        fit,9,
        fit,4,
        pack,4,fit
        # one task in two rows, or two tasks | | "test" is in row 3 too
        Task,Time,Predecessors
        a,9,
        test,4,a
        b,5,
        test,4,b
        # a repeated number | | "2" is in row 3 too
        Task,Time,Predecessors
        1,9,
        2,4,1
        2,5,1
        # a separator inside a cell | | row 3, column D: the cell has no heading
        Task,Predecessors,Time
        1,,9
        2,1,4,5
        # no time | | no column is headed "Time"; add one, or name it with --column time=HEADING
        Task,Predecessors
        a,
        b,a
        # a column that is not there | stations=2 column.time=Zeit | there is no column "Zeit"; the table has column A (Task)
        Task,Time
        a,9
        # a role that is not there | stations=2 column.tme=B | did you mean "time"?
        Task,Time
        a,9
        # no question | order=any | this is a table of tasks; add --stations N
        Task,Time
        a,9
        # two questions | stations=2 cycleTime=9 | give either --stations
        Task,Time
        a,9
        # no table | | no table was found
        Dear colleague
        please balance my line
        """);
  }

  @ParameterizedTest
  @MethodSource("unclear")
  void whatIsUnclearIsRefusedWithItsCause(SheetCase sheet) {
    assertThatThrownBy(() -> sheet.read("stations=2"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(sheet.expected())
        .hasMessageNotContaining("heijunka");
  }
}
