package takt.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.Check;
import takt.Instance;
import takt.Plan;
import takt.ProblemInfo;
import takt.Takt;

/**
 * The routes under {@code /api/v1}. Each request but those about a run says all that it is about.
 */
final class Api {
  private static final String ROOT = "/api/v1/";
  private static final Pattern RUN = Pattern.compile(ROOT + "runs/([^/]+)");
  private static final Pattern AFTER = Pattern.compile("after=(\\d{1,9})");
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?");
  private static final String WORKBOOK =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  private static final double DEFAULT_SECONDS = 60;
  private static final double MAX_SECONDS = 86_400;

  private final Runs runs;
  private final @Nullable Upload first;

  /** It tells the page whether it has opened this server's first file already. */
  private final String serverId = UUID.randomUUID().toString();

  Api(Runs runs, @Nullable Upload first) {
    this.runs = runs;
    this.first = first;
  }

  Reply reply(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getRawPath();
    Matcher run = RUN.matcher(path);
    if (run.matches()) {
      return run(runs.find(run.group(1)), exchange);
    }
    return switch (path.startsWith(ROOT) ? path.substring(ROOT.length()) : "") {
      case "start" -> start(exchange.getRequestMethod());
      case "runs" -> submit(Body.of(exchange, "instance", "timeLimit", "start"));
      case "preview" ->
          Reply.json(
              Upload.of(Body.of(exchange, "name", "content", "problem", "fields")).preview());
      case "instance" -> Reply.json(Body.of(exchange, "instance").instance().toJson());
      case "check" -> Reply.json(verdict(check(exchange)));
      case "report" -> Reply.text("text/html", check(exchange).toHtml());
      case "workbook" -> new Reply(200, WORKBOOK, check(exchange).toWorkbook());
      case "destinations" ->
          Reply.json(new Destinations(Body.of(exchange, "instance", "plan", "task")).json());
      case "changes" -> changes(Body.of(exchange, "from", "to"));
      default -> throw Refusal.notFound();
    };
  }

  private Reply start(String method) {
    Refusal.requireMethod(method, "GET");
    ObjectNode json = Body.object().put("server", serverId);
    json.set("file", first == null ? null : first.json());
    ArrayNode problems = json.putArray("problems");
    for (ProblemInfo problem : Takt.problems()) {
      problems
          .addObject()
          .put("id", problem.id())
          .put("title", problem.title())
          .put("minimises", problem.minimises())
          .putRawValue("schema", new RawValue(problem.schema()));
    }
    return Reply.json(json);
  }

  private Reply submit(Body body) {
    Instance instance = body.instance();
    ObjectNode job = Body.object().put("instance", body.object("instance").toString());
    if (body.has("start")) {
      Plan start = body.plan("start");
      Takt.check(instance, start);
      job.put("start", start.toJson());
    }
    Run run = runs.submit(job, body.positive("timeLimit", MAX_SECONDS, DEFAULT_SECONDS));
    return Reply.json(Body.object().put("id", run.id())).withStatus(201);
  }

  /** With {@code ?after=VERSION} the answer waits a while for a later version. */
  private Reply run(Run run, HttpExchange exchange) {
    if (exchange.getRequestMethod().equals("DELETE")) {
      runs.stop(run);
    } else {
      Refusal.requireMethod(exchange.getRequestMethod(), "GET");
      Matcher after = AFTER.matcher(String.valueOf(exchange.getRequestURI().getRawQuery()));
      if (after.matches()) {
        run.awaitChange(Integer.parseInt(after.group(1)));
      }
    }
    return Reply.json(run.json());
  }

  /** The bound comes as the text that a run gave, since a browser would round a long number. */
  private static Check check(HttpExchange exchange) throws IOException {
    Body body = Body.of(exchange, "instance", "plan", "bound");
    Check check = Takt.check(body.instance(), body.plan("plan"));
    return body.has("bound")
        ? check.against(Stream.of(body.text("bound").split(" ", -1)).map(Api::number).toList())
        : check;
  }

  private static BigDecimal number(String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw Body.bad("bound: give plain numbers with spaces between them.");
    }
    return new BigDecimal(text);
  }

  static ObjectNode verdict(Check check) {
    return Body.parse(check.toJson()).setAll(Body.parse(check.toChartJson()));
  }

  private static Reply changes(Body body) {
    ObjectNode json = Body.object();
    ArrayNode changes = json.putArray("changes");
    for (Plan.Change change : body.plan("from").changesTo(body.plan("to"))) {
      changes
          .addObject()
          .put("item", change.item())
          .put("from", change.from())
          .put("to", change.to());
    }
    return Reply.json(json);
  }
}
