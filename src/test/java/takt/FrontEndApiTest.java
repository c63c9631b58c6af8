package takt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import takt.format.Json;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;
import takt.format.workbook.Workbooks;

/** The parts of the API that serve a front end: previews, a known bound, and changes of a plan. */
class FrontEndApiTest {
  private static final Instance LINE =
      Line.builder().task("a", 4).task("b", 3).after("a").task("c", 2).stations(2).build();
  private static final Plan BEST = Plan.parse("{\"stations\": [[\"a\"], [\"b\", \"c\"]]}");
  private static final Plan WORSE = Plan.parse("{\"stations\": [[\"a\", \"c\"], [\"b\"]]}");

  @Test
  void aPreviewSaysWhatEachColumnWasReadAs() {
    JsonNode preview =
        preview(
            "A title\nNo,Name,Secs,After,Owner\n1,fit,4,,Ann\n2,test,3,1,Bo\n",
            Map.of("stations", "2"));

    assertThat(preview.at("/table/headings").asInt()).isEqualTo(1);
    assertThat(preview.findValuesAsText("readAs"))
        .containsExactly("Task", "Description", "Time", "Predecessors", "null");
  }

  @Test
  void aColumnIsNamedByItsHeadingWhereItsLetterIsAnothersHeading() {
    JsonNode preview = preview("Model,Demand,A,B\nx,1,4,5\ny,2,3,6\n", Map.of("cycleTime", "5"));

    assertThat(preview.at("/table/columns").findValuesAsText("name"))
        .containsExactly("Model", "Demand", "C", "D");
  }

  @Test
  void anErrorHasItsCellInATableThatRunsAcross() {
    JsonNode preview =
        preview("Task,a,b,c\nTime,1,x,3\nPredecessors,,a,b\n", Map.of("stations", "2"));

    assertThat(preview.at("/table/across").asBoolean()).isTrue();
    assertThat(preview.get("errorAt")).hasToString("{\"row\":1,\"column\":2,\"sheet\":0}");
  }

  @Test
  void aCellOfAWorkbookIsFoundAndReplaced() {
    byte[] workbook =
        Workbooks.write(
            List.of(sheet("Notes", "by Ann"), sheet("Tasks", "Task,Time", "a,1", "b,?")));
    Preview wrong = Takt.preview(workbook, "line", null, Map.of("stations", "1"));
    Preview mended =
        Takt.preview(
            workbook,
            "line",
            null,
            Map.of(
                "stations", "1", "cell.Tasks!B3", "2", "cell.tasks!A4", "c", "cell.Tasks!B4", "4"));

    assertThat(Json.parseObject(wrong.toJson()).get("errorAt"))
        .hasToString("{\"row\":2,\"column\":1,\"sheet\":1}");
    assertThat(
            Takt.solve(mended.instance().orElseThrow(), Settings.defaults())
                .objective()
                .orElseThrow())
        .hasToString("7");
    assertThat(Takt.preview(workbook, "line", null, Map.of("cell.B3", "2")).error().orElseThrow())
        .contains("several sheets");
    assertThat(
            Takt.preview(workbook, "line", null, Map.of("cell.Tasks!3B", "2"))
                .error()
                .orElseThrow())
        .contains("this is no cell");
  }

  @Test
  void aCellCannotBeReplacedInJson() {
    assertThat(preview(LINE.toJson(), Map.of("cell.B3", "2")).get("error").asText())
        .contains("--set cell.B3 is for a table");
  }

  @Test
  void onlyAValidPlanAtTheGivenBoundIsOptimal() {
    List<BigDecimal> five = List.of(new BigDecimal("5.0"));
    Plan invalid = Plan.parse("{\"stations\": [[\"b\", \"c\"], [\"a\"]]}");

    assertThat(Takt.check(LINE, BEST).against(five).toHtml()).contains("<td>optimal</td>");
    assertThat(Takt.check(LINE, WORSE).against(five).toHtml())
        .contains("<td>feasible</td>", "16.67%");
    assertThat(Takt.check(LINE, invalid).against(five).toHtml())
        .contains("not valid")
        .doesNotContain("optimal");
    assertThat(Takt.check(LINE, BEST).toHtml()).isEqualTo(Takt.report(LINE, BEST));
    assertThatThrownBy(() -> Takt.check(LINE, BEST).against(List.of(BigDecimal.TEN)))
        .hasMessageContaining("better than the bound");
    assertThatThrownBy(() -> Takt.check(LINE, BEST).against(List.of()))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aPointAtTheBoundDoesNotProveAFront() {
    Instance shop = Takt.read(Path.of("instances/paint-emission/two-lanes.json"));
    Plan plan = Takt.solve(shop, Settings.defaults().withMethod("heuristic")).plan().orElseThrow();
    Check check = Takt.check(shop, plan);

    assertThat(check.against(check.objective().entries()).toHtml()).contains("<td>feasible</td>");
  }

  @Test
  void aChartStacksEachStationsTasks() {
    JsonNode chart = Json.parseObject(Takt.check(LINE, BEST).toChartJson()).at("/charts/0");

    assertThat(chart.get("loads")).hasToString("[4,5]");
    assertThat(chart.at("/tasks/2")).hasToString("{\"id\":\"c\",\"start\":3,\"time\":2}");
  }

  @Test
  void theChangesBetweenTwoPlansNameTheTasks() {
    assertThat(BEST.changesTo(WORSE)).containsExactly(new Plan.Change("station of c", "2", "1"));
    assertThat(BEST.changesTo(Plan.parse("{\"stations\": [[\"a\"], [\"b\"]]}")))
        .containsExactly(new Plan.Change("station of c", "2", ""));
  }

  @Test
  void twoSequencesDifferByTheFewestCarsThatMove() {
    Plan day = new SequencePlan(List.of("van", "a", "b", "a", "c")).toPlan();

    assertThat(day.changesTo(new SequencePlan(List.of("a", "b", "a", "van", "d")).toPlan()))
        .containsExactly(
            new Plan.Change("position of van", "1", "4"),
            new Plan.Change("position of d", "", "5"),
            new Plan.Change("position of c", "5", ""));
  }

  @Test
  void aReplacedCellDoesNotChangeTheDecimalMarkOfTheOthers() {
    String table = "Task\tTime\na\t1,250\nb\t0,750\nc\t2,500\n";

    assertThat(preview(table, Map.of("stations", "1", "cell.B4", "0.8")).findValuesAsText("time"))
        .containsExactly("1.25", "0.75", "0.8");
    assertThat(preview(table, Map.of("stations", "1", "cell.B3", "0.8")).get("error").asText())
        .contains("decimalMark");
  }

  private static JsonNode preview(String text, Map<String, String> fields) {
    return Json.parseObject(
        Takt.preview(text.getBytes(StandardCharsets.UTF_8), "file", null, fields).toJson());
  }

  private static Sheet sheet(String name, String... rows) {
    return new Sheet(
        name,
        List.of(rows).stream()
            .map(row -> List.of(row.split(",", -1)).stream().map(Cell::of).toList())
            .toList());
  }
}
