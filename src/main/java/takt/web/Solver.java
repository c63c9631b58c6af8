package takt.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import takt.InputException;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Settings;
import takt.Takt;
import takt.Value;

/**
 * What runs in the solver's process. Each line of its input is a job, or the word that stops the
 * last one. Each message is a marked line of JSON: that it is ready, a result so far, or the end of
 * a job.
 */
public final class Solver {
  static final String STOP = "stop";
  static final String MARK = "takt ";

  private static final long LEAST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

  /** Writing a large result must leave the search most of the time. */
  private static final int PAUSE_PER_WRITING = 8;

  private static final long THREAD_END_MILLIS = 500;

  private record Job(String line, AtomicBoolean stopped) {}

  /** An empty entry is the end of the input. */
  private final BlockingQueue<Optional<Job>> jobs = new LinkedBlockingQueue<>();

  private final PrintWriter output;

  private Solver(PrintWriter output) {
    this.output = output;
  }

  /**
   * Solves jobs until the input ends, or until an engine keeps a thread after its run. The process
   * must then exit, since nothing else frees that core.
   */
  public static void serve(BufferedReader input, PrintWriter output) throws InterruptedException {
    Solver solver = new Solver(output);
    Thread reader = new Thread(() -> solver.read(input), "workbench-jobs");
    reader.setDaemon(true);
    reader.start();
    solver.send(Body.object().put("ready", true));
    solver.warmUp();
    for (Optional<Job> job = solver.jobs.take(); job.isPresent(); job = solver.jobs.take()) {
      if (!solver.run(job.get())) {
        return;
      }
      solver.send(Body.object().put("ready", true));
    }
  }

  private void read(BufferedReader input) {
    AtomicBoolean stopped = new AtomicBoolean();
    try {
      for (String line : (Iterable<String>) input.lines()::iterator) {
        if (line.equals(STOP)) {
          stopped.set(true);
        } else {
          stopped = new AtomicBoolean();
          jobs.add(Optional.of(new Job(line, stopped)));
        }
      }
    } finally {
      stopped.set(true);
      jobs.add(Optional.empty());
    }
  }

  /** Loads and compiles the code that most runs need, until the first job comes. */
  private void warmUp() {
    Settings brief =
        Settings.defaults()
            .withTimeLimit(Duration.ofMillis(400))
            .withThreads(1)
            .withCancellation(() -> !jobs.isEmpty());
    for (String problem : new String[] {"salbp-2", "salbp-1", "csp"}) {
      if (jobs.isEmpty()) {
        message(Takt.solve(Takt.parse(Takt.generate(problem, Map.of(), 1).toJson()), brief));
      }
    }
  }

  /** Whether every thread of the run has ended. */
  private boolean run(Job job) throws InterruptedException {
    AtomicReference<@Nullable Result> latest = new AtomicReference<>();
    FutureTask<Result> solving = new FutureTask<>(() -> solve(job, latest));
    // A thread belongs to the group of the thread that starts it.
    ThreadGroup threads = new ThreadGroup("run");
    new Thread(threads, solving).start();
    send(outcome(solving, latest).put("done", true));
    return haveEnded(threads);
  }

  private static Result solve(Job job, AtomicReference<@Nullable Result> latest) {
    Body body = new Body(Body.parse(job.line));
    Instance instance = Takt.parse(body.text("instance"));
    long millis = (long) Math.ceil(1000 * body.json().get("timeLimit").asDouble());
    Settings settings =
        Settings.defaults()
            .withTimeLimit(Duration.ofMillis(millis))
            .withListener(latest::set)
            .withCancellation(job.stopped::get);
    if (!body.has("start")) {
      return Takt.solve(instance, settings);
    }
    Plan start = Plan.parse(body.text("start"));
    try {
      return Takt.solve(instance, settings.withStart(start).withRepair());
    } catch (InputException e) {
      // Some problems cannot repair a start. Any other cause is met again here.
      return Takt.solve(instance, settings);
    }
  }

  /** Sends the results so far, and returns the last message. */
  private ObjectNode outcome(FutureTask<Result> solving, AtomicReference<@Nullable Result> latest)
      throws InterruptedException {
    long pause = LEAST_PAUSE_NANOS;
    while (true) {
      try {
        return message(solving.get(pause, TimeUnit.NANOSECONDS));
      } catch (ExecutionException e) {
        Throwable cause = e.getCause();
        return Body.object()
            .put(
                "error",
                cause instanceof InputException bad
                    ? bad.getMessage()
                    : "internal error: " + cause);
      } catch (TimeoutException e) {
        long start = System.nanoTime();
        Optional.ofNullable(latest.getAndSet(null)).map(Solver::message).ifPresent(this::send);
        pause = Math.max(LEAST_PAUSE_NANOS, PAUSE_PER_WRITING * (System.nanoTime() - start));
      }
    }
  }

  /** A thread that only waits, as a pool's does, takes nothing from the next run. */
  private static boolean haveEnded(ThreadGroup group) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(THREAD_END_MILLIS);
    while (Thread.getAllStackTraces().keySet().stream()
        .anyMatch(
            thread ->
                group.equals(thread.getThreadGroup())
                    && thread.getState() == Thread.State.RUNNABLE)) {
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      Thread.sleep(5);
    }
    return true;
  }

  private static ObjectNode message(Result result) {
    return Body.object()
        .put("result", result.toJson())
        .put("bound", result.bound().map(Value::toString).orElse(null));
  }

  /** The first line break ends any line that an engine has begun. */
  private void send(ObjectNode message) {
    output.print("\n" + MARK + message + "\n");
    output.flush();
  }
}
