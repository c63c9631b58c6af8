package takt.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import takt.Takt;

/**
 * Does with a made-up line what the page will ask for, so that the JVM has loaded and compiled that
 * code before the user's first request.
 */
final class WarmUp {
  private static final int STATIONS = 40;
  private static final int TASKS_PER_STATION = 3;
  private static final int ROUNDS = 4;
  private static final long PAUSE_NANOS = 2_000_000_000L;

  private WarmUp() {}

  static void run() {
    StringBuilder cells = new StringBuilder("Task\tTime\tPredecessors\nfree\t1\t\n");
    ObjectNode request = Body.object().put("task", "free");
    ArrayNode stations = request.putObject("plan").putArray("stations");
    for (int task = 0; task < STATIONS * TASKS_PER_STATION; task++) {
      cells.append("t" + task + "\t5\t" + (task == 0 ? "" : "t" + (task - 1)) + "\n");
      stations.withArray("/" + task / TASKS_PER_STATION).add("t" + task);
    }
    byte[] content = cells.toString().getBytes(StandardCharsets.UTF_8);
    Upload upload = new Upload("line", content, null, Map.of("cycleTime", "15"));
    for (int round = 0; round < ROUNDS; round++) {
      Body body = new Body(request.set("instance", upload.preview().get("instance")));
      Api.verdict(Takt.check(body.instance(), body.plan("plan")));
      // The solver and the browser are starting too, and a first file may be on its way.
      LockSupport.parkNanos(round == 0 ? PAUSE_NANOS : 0);
      new Destinations(body).json();
    }
  }
}
