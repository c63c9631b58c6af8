package takt.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One solve that the server was asked for, and its best result so far. Any thread may use it. */
final class Run {
  private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(5);

  private enum State {
    QUEUED,
    RUNNING,
    DONE
  }

  private final String id = UUID.randomUUID().toString();
  private final double seconds;
  private String job;
  private State state = State.QUEUED;
  private boolean stopRequested;
  private int version;
  private String result = "null";
  private @Nullable String bound;
  private @Nullable String error;

  /** The job is what {@link Solver} reads, but for the time limit. */
  Run(ObjectNode job, double seconds) {
    this.job = job.put("timeLimit", seconds).toString();
    this.seconds = seconds;
  }

  String id() {
    return id;
  }

  double seconds() {
    return seconds;
  }

  /** Gives the job away, once. It is empty if the run was stopped while it waited. */
  synchronized String begin() {
    String given = job;
    job = "";
    if (state == State.QUEUED) {
      change(State.RUNNING);
    }
    return given;
  }

  /** Takes a message of the solver. */
  synchronized void update(JsonNode message) {
    if (state == State.RUNNING) {
      if (message.has("result")) {
        result = message.get("result").asText();
        bound = message.path("bound").textValue();
      }
      error = message.path("error").textValue();
      change(message.has("done") ? State.DONE : State.RUNNING);
    }
  }

  synchronized void requestStop() {
    stopRequested = true;
    if (state == State.QUEUED) {
      job = "";
      change(State.DONE);
    }
  }

  /** Ends a run whose solver has given no last word. Its best result stays. */
  synchronized void abandon(String stoppedBy, @Nullable String reason) {
    if (state != State.DONE) {
      result =
          result.equals("null")
              ? result
              : Body.parse(result).put("stoppedBy", stoppedBy).toString();
      error = reason;
      change(State.DONE);
    }
  }

  synchronized boolean stopRequested() {
    return stopRequested;
  }

  synchronized boolean isDone() {
    return state == State.DONE;
  }

  /** Waits until the run is past a version or done, for a few seconds at most. */
  synchronized void awaitChange(int seen) {
    long end = System.nanoTime() + LONGEST_WAIT_NANOS;
    try {
      while (version <= seen && state != State.DONE && end - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  synchronized ObjectNode json() {
    ObjectNode json =
        Body.object()
            .put("id", id)
            .put("state", state.name().toLowerCase(Locale.ROOT))
            .put("version", version)
            .put("bound", bound)
            .putRawValue("result", new RawValue(result));
    return error == null ? json : json.put("error", error);
  }

  private void change(State next) {
    state = next;
    version++;
    notifyAll();
  }
}
