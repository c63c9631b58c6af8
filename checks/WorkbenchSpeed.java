import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import takt.Instance;
import takt.Takt;
import takt.format.Json;
import takt.web.Browser;

/**
 * Times the workbench in Chromium, on generated lines. The page's own clock runs from the user's
 * event to the end of the frame that answers it. Each line gets a server that has just started. The
 * argument is {@code paste} or {@code drag}.
 */
public final class WorkbenchSpeed {
  /** What a user takes to fetch the cells, once the page is there. */
  private static final int PAUSE_SECONDS = 3;

  private static final int LINES = Integer.getInteger("lines", 10);
  private static final int DRAGS = 3 * LINES;

  /** It resolves once the page rests, a condition holds, and that has been drawn. */
  private static final String DRAWN =
      """
      const drawn = (holds) => new Promise((resolve) => {
        const app = document.querySelector('#app');
        const observer = new MutationObserver(() => {
          if (app.ariaBusy === 'false' && holds()) {
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(resolve));
          }
        });
        observer.observe(app, {attributeFilter: ['aria-busy']});
      });
      """;

  /** Pastes the cells, enters the stations or the takt, and waits for the end of the run. */
  private static final String PASTE =
      DRAWN
          + """
          const [cells, field, value, done] = arguments;
          const clipboardData = new DataTransfer();
          clipboardData.setData('text/plain', cells);
          const start = performance.now();
          document.body.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));
          drawn(() => document.getElementsByName(field)[0]).then(() => {
            const input = document.getElementsByName(field)[0];
            input.value = value;
            input.dispatchEvent(new Event('change'));
            input.form.requestSubmit();
            return drawn(() => document.querySelector('.task') && document.querySelector('[name=solve]'));
          }).then(() => done(performance.now() - start));""";

  /** Times the next drag until the stations light up with the new loads, and then the drop. */
  private static final String WATCH =
      DRAWN
          + """
          const timed = (type, holds) => new Promise((resolve) =>
            addEventListener(type, (event) => drawn(holds).then(() => resolve(performance.now() - event.timeStamp)),
              {once: true, capture: true}));
          window.dragged = new Promise((resolve) => addEventListener('pointerdown',
            () => resolve(timed('pointermove', () => document.querySelector('.side.open'))), {once: true}));
          window.dropped = timed('pointerup', () => !document.querySelector('.moving'));""";

  private WorkbenchSpeed() {}

  public static void main(String[] arguments) throws IOException {
    try (Browser page = new Browser(Path.of(System.getProperty("java.io.tmpdir")))) {
      for (int pause :
          arguments[0].equals("paste") ? List.of(PAUSE_SECONDS, 0) : List.<Integer>of()) {
        paste(page, "stations", "14", pause);
        paste(page, "cycleTime", "1000", pause);
      }
      for (int tasks : arguments[0].equals("drag") ? List.of(300, 1000) : List.<Integer>of()) {
        drag(
            page,
            Takt.generate("salbp-2", Map.of("tasks", "" + tasks, "stations", "" + tasks / 8), 1));
        drag(page, Takt.generate("salbp-1", Map.of("tasks", "" + tasks), 1));
      }
    }
  }

  private static void paste(Browser page, String field, String value, int pause)
      throws IOException {
    List<Double> times = new ArrayList<>();
    int proved = 0;
    for (int seed = 1; seed <= LINES; seed++) {
      String cells = cells(Takt.generate("salbp-1", Map.of("tasks", "100"), seed));
      Process server = visitNewServer(page, pause);
      times.add(((Number) page.awaitScript(PASTE, cells, field, value)).doubleValue());
      proved += page.text(".standing").equals("Proved optimal") ? 1 : 0;
      end(server);
    }
    print(
        "paste after %d s, 100 tasks, %s %s, %d of %d proved"
            .formatted(pause, field, value, proved, LINES),
        times);
  }

  private static void drag(Browser page, Instance line) throws IOException {
    Process server = visitNewServer(page, PAUSE_SECONDS);
    page.dropFile("line.json", line.toJson());
    page.settle();
    int stations = page.all(".load", "innerText").size();
    List<Double> drags = new ArrayList<>();
    List<Double> drops = new ArrayList<>();
    Random random = new Random(1);
    while (drags.size() < DRAGS) {
      // Both stations are among the first rows, which the window shows.
      int from = random.nextInt(25);
      String side = ".side[data-station='%d']";
      List<String> tasks =
          page
              .all(side.formatted(from) + " .task", "offsetHeight > 5 ? each.dataset.task : ''")
              .stream()
              .filter(id -> !id.isEmpty())
              .toList();
      if (!tasks.isEmpty()) {
        page.script(WATCH);
        page.hold(
            "[data-task='%s']".formatted(tasks.get(0)),
            side.formatted(from + 1 + random.nextInt(3)));
        drags.add(((Number) page.awaitScript("dragged.then(arguments[0])")).doubleValue());
        page.release();
        drops.add(((Number) page.awaitScript("dropped.then(arguments[0])")).doubleValue());
        page.click("button[title='Ctrl+Z']");
      }
    }
    String name =
        "%s, %d tasks in %d stations"
            .formatted(line.problem(), page.all(".task", "id").size(), stations);
    print("drag, " + name, drags);
    print("drop, " + name, drops);
    end(server);
  }

  private static Process visitNewServer(Browser page, int pause) throws IOException {
    Process server = new ProcessBuilder("./takt", "serve", "--port", "0", "--no-open").start();
    page.visit(server.inputReader(StandardCharsets.UTF_8).readLine());
    LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(pause));
    return server;
  }

  private static void end(Process server) {
    server.destroy();
    server.onExit().join();
  }

  private static String cells(Instance line) {
    StringBuilder cells = new StringBuilder("Task\tTime\tPredecessors\n");
    for (JsonNode task : Json.parseObject(line.toJson()).get("tasks")) {
      String after =
          task.path("after")
              .valueStream()
              .map(id -> "T" + id.asText())
              .collect(Collectors.joining(", "));
      cells.append("T%s\t%s\t%s\n".formatted(task.get("id").asText(), task.get("time"), after));
    }
    return cells.toString();
  }

  private static void print(String what, List<Double> times) {
    double first = times.get(0);
    Collections.sort(times);
    System.out.printf(
        "%s: first %.0f ms, median %.0f ms, longest %.0f ms%n",
        what, first, times.get(times.size() / 2), times.get(times.size() - 1));
  }
}
