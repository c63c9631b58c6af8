package takt.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The server's end of a {@link Solver} in a process of its own. An engine that is stopped can keep
 * its thread or abort its JVM, and the server outlives both.
 */
final class SolverProcess {
  private static final double START_SECONDS = 60;

  /** How long a run may take to end once it is stopped, or past its time limit. */
  private static final double GRACE_SECONDS = 3;

  private static final long POLL_MILLIS = 10;

  private final Process process;
  private final Writer input;
  private final BlockingQueue<JsonNode> messages = new LinkedBlockingQueue<>();
  private final Thread reader = new Thread(this::read, "workbench-solver");
  private boolean ready;

  SolverProcess(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    input = process.outputWriter(StandardCharsets.UTF_8);
    reader.setDaemon(true);
    reader.start();
  }

  /** Whether it can take a run. If it cannot, it has been ended. */
  boolean awaitReady() throws InterruptedException {
    double deadline = now() + START_SECONDS;
    while (!ready && !hasEnded() && now() < deadline) {
      JsonNode message = next();
      ready = message != null && message.has("ready");
    }
    if (ready && process.isAlive()) {
      return true;
    }
    end();
    return false;
  }

  /** Returns once the run is done, whatever becomes of the process. */
  void solve(Run run) throws InterruptedException {
    String job = run.begin();
    if (job.isEmpty()) {
      return;
    }
    ready = false;
    send(job);
    double deadline = now() + 1.05 * run.seconds() + GRACE_SECONDS;
    boolean stopped = false;
    while (!run.isDone() && !hasEnded() && now() < deadline) {
      if (!stopped && run.stopRequested()) {
        stopped = true;
        send(Solver.STOP);
        deadline = Math.min(deadline, now() + GRACE_SECONDS);
      }
      JsonNode message = next();
      if (message != null) {
        run.update(message);
      }
    }
    if (!run.isDone()) {
      boolean crashed = hasEnded() && !stopped;
      end();
      run.abandon(
          crashed ? "method" : stopped ? "interrupt" : "time-limit",
          crashed ? "the solver's process ended unexpectedly; its best result is kept." : null);
    }
  }

  /** It is asked first, so that it can remove its temporary files. */
  void end() {
    ready = false;
    process.destroy();
    process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
    process.destroyForcibly().onExit().join();
  }

  private boolean hasEnded() {
    return !reader.isAlive() && messages.isEmpty();
  }

  private @Nullable JsonNode next() throws InterruptedException {
    return messages.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  private void send(String line) {
    try {
      input.write(line + "\n");
      input.flush();
    } catch (IOException e) {
      end();
    }
  }

  /** An engine or a dying JVM may print lines of its own, and a last message may be cut off. */
  private void read() {
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith(Solver.MARK)) {
          messages.add(Body.parse(line.substring(Solver.MARK.length())));
        }
      }
    } catch (IOException | Refusal e) {
      process.destroy();
    }
  }

  private static double now() {
    return System.nanoTime() / 1e9;
  }
}
