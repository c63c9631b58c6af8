package takt.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Settings;
import takt.Takt;
import takt.format.Json;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;
import takt.report.Fact;
import takt.report.HtmlReport;
import takt.report.Plot;
import takt.report.TableChart;
import takt.report.TextReport;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.Units;

/** One instance solved for several values of a field, as a table and a chart. */
public final class Sweep {
  private static final int MAX_VALUES = 1000;
  private static final String NUMBER = "(\\d{1,12}(?:\\.\\d{1,9})?)";
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + "\\.\\." + NUMBER + "(?::" + NUMBER + ")?");
  private static final int BAR_WIDTH = 30;

  private final String field;
  private final List<BigDecimal> values;
  private final ArrayNode runs = Json.array();
  private final Set<String> warnings = new LinkedHashSet<>();
  private String title = "";
  private @Nullable Plan last;

  /** From {@code field=4..9}, {@code field=0.5..2:0.25} or {@code field=1,2,5}. */
  public Sweep(String request) {
    String[] parts = request.replace(" ", "").split("=", 2);
    if (parts.length < 2 || parts[0].isEmpty()) {
      throw mistake(request);
    }
    field = parts[0];
    values =
        Stream.of(parts[1].split(",", -1))
            .flatMap(part -> values(part, request))
            .limit(MAX_VALUES + 1)
            .toList();
    if (values.size() > MAX_VALUES) {
      throw new BadInputException(
          "--vary gives more than %d values; take larger steps.".formatted(MAX_VALUES));
    }
  }

  /** The setting of the field for each run. */
  public List<Map<String, String>> settings() {
    return values.stream().map(value -> Map.of(field, value.toPlainString())).toList();
  }

  /** Solves the instance of the next value, from the plan before it where that is still valid. */
  public Result solveNext(Instance instance, Settings settings, boolean cold) {
    Optional<Plan> start =
        Optional.ofNullable(last).filter(plan -> !cold && Takt.check(instance, plan).valid());
    Result result = Takt.solve(instance, start.map(settings::withStart).orElse(settings));
    warnings.addAll(result.warnings());
    last = result.plan().orElse(last);
    title = "%s (%s) by %s".formatted(instance.name(), instance.problem(), field);
    BigDecimal value = values.get(runs.size());
    runs.addObject().put("value", value).set("result", Json.parseObject(result.toJson()));
    return result;
  }

  public String json() {
    return Json.line(Json.object().put("formatVersion", 1).put("field", field).set("runs", runs));
  }

  public String text() {
    double highest = points("objective").stream().mapToDouble(Plot.Point::y).max().orElse(0);
    List<List<String>> rows = new ArrayList<>(cells());
    for (int run = 0; run < runs.size(); run++) {
      int length =
          highest <= 0
              ? 0
              : (int)
                  Math.round(
                      BAR_WIDTH
                          * first(runs.get(run).at("/result/objective")).asDouble()
                          / highest);
      rows.set(
          run + 1,
          Stream.concat(rows.get(run + 1).stream(), Stream.of("#".repeat(Math.max(0, length))))
              .toList());
    }
    return TextReport.render(
        title, warningFacts(), new TableChart("", rows.get(0), rows.subList(1, rows.size())));
  }

  public String html() {
    List<List<String>> rows = cells();
    return HtmlReport.render(
        title,
        warningFacts(),
        List.of(
            new Plot(
                "Objective and bound",
                field,
                "objective",
                Stream.of("objective", "bound")
                    .map(key -> new Plot.Series(key, false, points(key)))
                    .toList()),
            new TableChart("Runs", rows.get(0), rows.subList(1, rows.size()))));
  }

  /** A row per value, with the change of the objective from the row before. */
  public Sheet sheet() {
    ArrayNode rows = Json.array();
    JsonNode before = Json.object();
    for (JsonNode run : runs) {
      ObjectNode row = rows.addObject().set(field, run.get("value"));
      Stream.of("status", "objective", "bound")
          .forEach(key -> row.set(key, run.get("result").get(key)));
      JsonNode now = first(row.get("objective"));
      row.put(
              "change",
              now.isNumber() && before.isNumber()
                  ? Units.plain(now.decimalValue().subtract(before.decimalValue()))
                  : null)
          .set("seconds", run.at("/result/seconds"));
      before = now;
    }
    return Sheet.ofObjects("Sweep", rows);
  }

  private List<List<String>> cells() {
    return sheet().rows().stream().map(row -> row.stream().map(Cell::text).toList()).toList();
  }

  private List<Plot.Point> points(String key) {
    return runs.valueStream()
        .filter(run -> run.get("result").hasNonNull(key))
        .map(
            run ->
                new Plot.Point(
                    run.get("value").asDouble(), first(run.get("result").get(key)).asDouble()))
        .sorted(Comparator.comparingDouble(Plot.Point::x))
        .toList();
  }

  private static JsonNode first(JsonNode value) {
    return value.isArray() ? value.path(0) : value;
  }

  private static Stream<BigDecimal> values(String part, String request) {
    Matcher range = RANGE.matcher(part.matches(NUMBER) ? part + ".." + part : part);
    if (!range.matches()
        || new BigDecimal(Objects.requireNonNullElse(range.group(3), "1")).signum() == 0) {
      throw mistake(request);
    }
    BigDecimal from = new BigDecimal(range.group(1));
    BigDecimal to = new BigDecimal(range.group(2));
    // Without a step, the last written digit counts up.
    BigDecimal size =
        range.group(3) == null ? from.ulp().min(to.ulp()) : new BigDecimal(range.group(3));
    BigDecimal step = from.compareTo(to) > 0 ? size.negate() : size;
    return Stream.iterate(from, value -> value.compareTo(to) * step.signum() <= 0, step::add)
        .map(Units::plain);
  }

  private static BadInputException mistake(String request) {
    return new BadInputException(
        "--vary is \"%s\"; write it like stations=4..9, cycleTime=60..90:5 or maxMoves=0,2,4."
            .formatted(Names.excerpt(request)));
  }

  private List<Fact> warningFacts() {
    return warnings.stream().map(warning -> new Fact("warning", warning)).toList();
  }
}
