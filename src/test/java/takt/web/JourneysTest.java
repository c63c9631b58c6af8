package takt.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Settings;
import takt.Takt;
import takt.cli.SolverMain;

/** What a planner does in the workbench, in a browser. CI asks for one with {@code -Dbrowser}. */
class JourneysTest {
  /** A chain with one free task. Its one best plan on three stations is a b | c free | d. */
  private static final String LINE =
      "Task\tTime\tPredecessors\na\t10\t\nb\t20\ta\nc\t18\tb\nd\t30\tc\nfree\t12\t\n";

  @TempDir private static Path downloads;

  private static Workbench workbench;
  private static Browser page;

  @BeforeAll
  static void start() throws IOException {
    assumeTrue(Browser.isInstalled() || Boolean.getBoolean("browser"), "Chromium is not installed");
    workbench = Workbench.start(0, SolverMain.command(), null, Throwable::printStackTrace);
    page = new Browser(downloads);
  }

  @AfterAll
  static void close() {
    if (workbench != null) {
      workbench.close();
    }
    if (page != null) {
      page.close();
    }
  }

  @BeforeEach
  void visit() {
    page.visit(workbench.address());
  }

  @AfterEach
  void thePageHasLoggedNoError() {
    assertThat(page.errors()).allMatch(error -> error.contains("status of 400"));
  }

  @Test
  void aSheetShowsItsErrorsAndIsMendedInPlace() {
    page.paste("Task\tTime\tTrial\tPredecessors\na\t10\t1\t\nb\t2o\t2\ta\nc\t5\t4\tb\n");
    assertThat(page.all("td.wrong", "dataset.cell")).containsExactly("B3");
    assertThat(page.text(".outcome")).contains("Row 3, column B (Time): found \"2o\"");

    type("B3", "20");
    assertThat(page.all("thead select", "selectedOptions[0].text"))
        .containsExactly("Task", "Time", "Not read", "Predecessors");
    page.fill("stations", "1");
    assertThat(page.text(".warnings")).contains("column C (Trial)");

    type("D2", "c");
    assertThat(page.text(".outcome")).contains("form a loop");
    assertThat(page.all("td.wrong", "dataset.cell")).singleElement().asString().startsWith("D");
    page.press("Undo");
    solve();
    assertThat(page.text("#objective")).isEqualTo("35");

    page.press("Sheet");
    page.click("select[aria-label='Role of C'] option[value=time]");
    assertThat(page.all("thead select", "selectedOptions[0].text"))
        .containsExactly("Task", "Not read", "Time", "Predecessors");
    solve();
    assertThat(page.text("#objective")).isEqualTo("7");
  }

  @Test
  void aDraggedTaskShowsWhereItMayGoAndWhatThatCosts() {
    solveLine();
    page.hold(task("b"), station(3));
    page.until("the stations light up", () -> page.has(".side.open"));
    assertThat(page.all(".side.open", "dataset.station")).containsExactly("0", "1");
    assertThat(page.text(".side.open .cost")).contains("+20");
    assertThat(page.text(".remark"))
        .contains("Task \"c\" is in station 2, but must come after \"b\" in station 3.");
    page.release();
    assertThat(page.text(".standing")).isEqualTo("Breaks 1 rule");

    page.control("z");
    page.hold(task("b"), station(2));
    page.release();
    assertThat(page.all(".load", "innerText")).containsExactly("10", "50", "30");
    assertThat(page.text(".remark")).contains("Cycle time 30 → 50.");
    assertThat(page.text(".standing")).isEqualTo("20 above the optimum");
    assertThat(page.text("#gap")).isEqualTo("40%");

    page.press("Undo");
    assertThat(page.text(".standing")).isEqualTo("Proved optimal");
    page.control("y");
    page.hold(task("a"), "h1");
    page.release();
    assertThat(page.all(".load", "innerText")).containsExactly("10", "50", "30");
  }

  @Test
  void theKeyboardMovesAndPinsAndTheCommandLineAgrees() throws IOException {
    solveLine();
    page.fill("find", "free");
    page.keys(" ", Keys.ARROW_RIGHT, Keys.ESCAPE);
    assertThat(tasksIn(2)).contains("free");
    page.keys(" ", Keys.ARROW_LEFT, " ", "p");
    assertThat(tasksIn(1)).containsExactlyInAnyOrder("a", "b", "free");

    page.press("Solve the rest");
    page.settle();
    assertThat(page.text(".standing")).isEqualTo("Proved optimal");
    assertThat(page.text("#objective")).isEqualTo("38");
    assertThat(tasksIn(1)).containsExactlyInAnyOrder("a", "free");

    Instance instance = Takt.read(download("Instance with its rules", "instance.json"));
    Result result = Takt.solve(instance, Settings.defaults());
    assertThat(result.objective().orElseThrow()).hasToString("38");
    Plan plan = Plan.read(download("Workbook", "plan.xlsx"));
    assertThat(plan.asLine().stations().get(1)).containsExactly("b", "c");
    assertThat(download("Report", "report.html"))
        .content()
        .contains("<td>optimal</td>", "Yamazumi");

    // The bound of the pinned line must not make this plan look optimal once the pin is gone.
    page.click(".rules .remove");
    assertThat(page.text(".standing")).isNotEqualTo("Proved optimal");
    page.settle();
    assertThat(page.text(".standing")).isEqualTo("8 above the optimum");
  }

  @Test
  void rulesThatClashAreNamed() {
    solveLine();
    group("a", "c", "Keep together");
    assertThat(page.text(".remark")).contains("must share a station");
    solve();
    assertThat(page.text("#objective")).isEqualTo("48");

    group("a", "b", "Keep apart");
    solve();
    assertThat(page.text(".standing")).isEqualTo("No plan can keep these rules");
    assertThat(page.text(".conflict"))
        .contains("must share a station", "must be in different stations");
  }

  @Test
  void scenariosAreComparedAndOutliveAReload() {
    solveLine();
    page.press("Save as a scenario");
    page.fill("cycleTime", "50");
    solve();
    assertThat(page.text(".figures")).startsWith("Stations\n2");
    page.click(task("a"));
    page.fill("after", "d");
    assertThat(page.text(".notice")).contains("form a loop");
    page.fill("time", "25");
    solve();

    page.click("nav [name=Scenarios]");
    String before = page.text(".scenarios");
    assertThat(before).contains("a takes 25, not 10", "Station of d\t3\t");
    page.reload();
    assertThat(page.text(".scenarios")).isEqualTo(before);

    page.press("Work on this");
    assertThat(page.text(".figures")).startsWith("Cycle time\n30");
    page.press("Undo");
    assertThat(page.text(".figures")).startsWith("Stations");
  }

  @Test
  void neitherUndoNorAnOldTokenLosesAScenario() {
    solveLine();
    page.press("Save as a scenario");
    page.press("Undo");
    page.fill("stations", "2");

    page.script("localStorage.token = 'old'");
    page.reload();
    assertThat(page.text(".notice")).contains("token is missing or out of date");
    page.press("Open");
    assertThat(page.errors()).allMatch(error -> error.contains("status of 401"));
    page.script("localStorage.token = arguments[0]", new Client(workbench.address()).token());
    page.reload();
    page.click("nav [name=Scenarios]");
    assertThat(page.all(".compared input", "value")).containsExactly("Scenario 1");
  }

  @Test
  void thePlanAndTheRulesFollowAChangeOfTheSheet() {
    solveLine();
    page.click(task("free"));
    page.keys("p");
    page.click(task("a"));
    page.fill("time", "11");
    page.press("Sheet");
    type("B2", "12");
    type("A6", "loose");
    page.press("Plan");

    assertThat(tasksIn(1)).containsExactly("a", "b", "loose");
    assertThat(page.all(".load", "innerText")).containsExactly("44", "18", "30");
    assertThat(page.text(".rules")).isEqualTo("Not applied: the pin of free");
  }

  @Test
  void aFileOfJsonChangesFromStationsToATakt() {
    for (String problem : List.of("salbp-2", "u-line")) {
      example(problem + "/door-line.json");
      assertThat(page.text("#objective")).isEqualTo("83");
      page.fill("stations", "1");
      solve();
      assertThat(page.text("#objective")).isEqualTo("404");
      page.fill("cycleTime", "110");
      solve();
      assertThat(page.text(".figures")).startsWith("Stations\n4");
      assertThat(page.has(".warnings")).isFalse();
    }
  }

  @Test
  void aTaskGoesToTheOtherSideOrToANewStation() {
    example("two-sided-albp/door-line.json");
    int stations = page.all(".load", "innerText").size();
    page.hold(task("function-test"), ".station.new .side[data-side=right]");
    page.release();

    assertThat(
            page.all(
                ".side[data-station='%d'][data-side=right] .task".formatted(stations),
                "dataset.task"))
        .containsExactly("function-test");
    assertThat(page.text(".standing")).isEqualTo("1 above the optimum");
  }

  @Test
  void aCarIsMovedAndTheReleasedOnesStay() {
    page.dropFile("day.csv", "Model,Demand,Sunroof (1/2)\nplain,2,\nsunny,3,x\n");
    solve();
    assertThat(cars()).containsExactly("sunny", "plain", "sunny", "plain", "sunny");

    page.hold(car(3), car(2));
    assertThat(page.text("#objective")).isEqualTo("1");
    page.release();
    assertThat(page.all(".cars text", "textContent")).containsExactly("!");
    page.press("Freeze up to here");
    page.click(car(5));
    page.keys(" ", Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ENTER);
    assertThat(cars()).containsExactly("sunny", "sunny", "sunny", "plain", "plain");

    page.press("Solve the rest");
    page.settle();
    assertThat(cars()).startsWith("sunny", "sunny", "plain");
    assertThat(page.text(".standing")).isEqualTo("Proved optimal");
  }

  @Test
  void aLongRunShowsItsPlansOutlivesAReloadAndIsStopped() {
    solveLine();
    page.click("select[name=limit] option[value='3600']");
    page.dropFile(
        "shop.json", Takt.generate("blocking-flowshop", Map.of("jobs", "60"), 1).toJson());

    page.until("a plan shows", () -> page.has(".car"));
    page.reload();
    page.press("Stop");
    page.settle();

    assertThat(page.text(".standing")).endsWith("above the bound");
    assertThat(cars()).hasSize(60);
  }

  @Test
  void aPaintShopShowsTheChartsOfItsReport() {
    example("psccp/bumpers.json");

    assertThat(page.text(".standing")).isEqualTo("Proved optimal");
    assertThat(page.all(".report", "shadowRoot.querySelector('h2').textContent"))
        .singleElement()
        .asString()
        .contains("Carriers");
  }

  @Test
  void usersTextStaysText() {
    String name = "<img src=x onerror=alert(1)>";
    page.dropFile(
        "<b>line.csv", "Task,Time,Predecessors\n%s,1,\n__proto__,2,%1$s\n".formatted(name));
    page.keys("2", Keys.ENTER);
    page.settle();
    page.click(".task");
    page.keys("p");
    assertThat(page.all(".task", "textContent")).containsExactly(name, "__proto__");

    for (String tab : List.of("Plan", "Sheet", "Scenarios", "Report")) {
      page.press(tab);
      assertThat(page.has("main img, #app b")).isFalse();
    }
    assertThat(page.all(".report", "shadowRoot.querySelectorAll('img, b').length"))
        .containsExactly("0");
    assertThat(page.all(".report", "shadowRoot.textContent").get(0)).contains(name);
  }

  private static void solveLine() {
    page.paste(LINE);
    page.keys("3", Keys.ENTER);
    page.settle();
    assertThat(page.text(".standing")).isEqualTo("Proved optimal");
    assertThat(page.text("#objective")).isEqualTo("30");
  }

  private static void solve() {
    page.click("button[name=solve]");
    page.settle();
  }

  private static void example(String file) {
    page.press("Open");
    page.click("button[name='%s']".formatted(file));
    page.until("the example opens", () -> page.has(".figures"));
    page.settle();
  }

  private static void type(String cell, String text) {
    page.click("td[data-cell=%s]".formatted(cell));
    page.keys(text, Keys.ENTER);
  }

  private static void group(String first, String second, String action) {
    page.click(task(first));
    page.shiftClick(task(second));
    page.press(action);
  }

  private static Path download(String kind, String ending) {
    page.press("Download");
    page.click("#downloads [name='%s']".formatted(kind));
    Path file = downloads.resolve("Pasted cells-" + ending);
    page.until("the file arrives", () -> Files.exists(file) && file.toFile().length() > 0);
    return file;
  }

  private static List<String> tasksIn(int station) {
    return page.all(station(station) + " .task", "dataset.task");
  }

  private static List<String> cars() {
    return page.all(".car > span", "textContent");
  }

  private static String task(String id) {
    return "[data-task='%s']".formatted(id);
  }

  private static String station(int number) {
    return ".side[data-station='%d']".formatted(number - 1);
  }

  private static String car(int position) {
    return "[data-position='%d']".formatted(position - 1);
  }
}
