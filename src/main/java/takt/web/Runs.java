package takt.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** The queue of runs. One is solved at a time, by a process that is replaced when it fails. */
final class Runs {
  static final int MAX_WAITING = 8;

  private static final int MAX_KEPT = 64;

  private final List<String> command;
  private final BlockingQueue<Run> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
  private final Map<String, Run> kept = new LinkedHashMap<>();
  private final Thread dispatcher = new Thread(this::dispatch, "workbench-runs");

  /** Only the dispatcher uses it. */
  private @Nullable SolverProcess solver;

  Runs(List<String> command) {
    this.command = command;
    dispatcher.start();
  }

  /** The oldest run that is done makes room for it. */
  synchronized Run submit(ObjectNode job, double seconds) {
    Run run = new Run(job, seconds);
    if (!waiting.offer(run)) {
      throw new Refusal(429, "%d runs are waiting; stop one, or wait.".formatted(MAX_WAITING));
    }
    if (kept.size() >= MAX_KEPT) {
      kept.values().stream().filter(Run::isDone).findFirst().map(Run::id).ifPresent(kept::remove);
    }
    kept.put(run.id(), run);
    return run;
  }

  synchronized Run find(String id) {
    Run run = kept.get(id);
    if (run == null) {
      throw new Refusal(
          404, "there is no such run; only the last %d are kept.".formatted(MAX_KEPT));
    }
    return run;
  }

  void stop(Run run) {
    run.requestStop();
    waiting.remove(run);
  }

  /** Returns once the solver's process has ended. */
  void close() {
    dispatcher.interrupt();
    try {
      dispatcher.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void dispatch() {
    try {
      while (true) {
        // The process is made ready before a run needs it, and looked at again when one does.
        readySolver();
        Run run = waiting.take();
        SolverProcess ready = readySolver();
        if (ready == null) {
          run.abandon("method", "the solver's process could not be started.");
        } else {
          ready.solve(run);
        }
      }
    } catch (InterruptedException e) {
      if (solver != null) {
        solver.end();
      }
    }
  }

  /** The present process if it can take a run, and otherwise a new one; null if that fails too. */
  private @Nullable SolverProcess readySolver() throws InterruptedException {
    if (solver != null && solver.awaitReady()) {
      return solver;
    }
    try {
      solver = new SolverProcess(command);
      return solver.awaitReady() ? solver : null;
    } catch (IOException e) {
      return null;
    }
  }
}
