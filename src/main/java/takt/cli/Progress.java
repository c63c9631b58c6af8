package takt.cli;

import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import takt.InputException;
import takt.Result;
import takt.Value;
import takt.report.Fact;

/**
 * Follows a run from a thread of its own, so that no search waits for a terminal or a disk: it
 * shows the latest result and saves it.
 */
final class Progress implements AutoCloseable {
  private static final long TICK_MILLIS = 100;
  private static final String CLEAR_LINE = "\r\u001b[K";

  private final Session session;
  private final boolean quiet;
  private final Consumer<Result> save;
  private final long startNanos = System.nanoTime();
  private final java.util.Timer timer = new java.util.Timer("takt-progress", true);
  private volatile @Nullable Result latest;
  private @Nullable Result handled;
  private boolean closed;

  private Progress(Session session, boolean quiet, Consumer<Result> save) {
    this.session = session;
    this.quiet = quiet;
    this.save = save;
  }

  static Progress start(Session session, boolean quiet, Consumer<Result> save) {
    Progress progress = new Progress(session, quiet, save);
    progress.timer.schedule(
        new java.util.TimerTask() {
          @Override
          public void run() {
            progress.tick();
          }
        },
        TICK_MILLIS,
        TICK_MILLIS);
    return progress;
  }

  void update(Result result) {
    latest = result;
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    if (!session.terminal()) {
      tick();
    } else if (!quiet) {
      session.err().print(CLEAR_LINE);
      session.err().flush();
    }
    closed = true;
  }

  private synchronized void tick() {
    Result result = latest;
    if (closed || result == null) {
      return;
    }
    boolean fresh = !result.equals(handled);
    handled = result;
    if (!quiet && session.terminal()) {
      session.err().print(CLEAR_LINE + line(result, (System.nanoTime() - startNanos) / 1e9));
      session.err().flush();
    } else if (!quiet && fresh) {
      session.tell(line(result, result.seconds()));
    }
    if (fresh && result.plan().isPresent()) {
      trySave(result);
    }
  }

  /** A failure here must not end the search: the final save reports it if it lasts. */
  private void trySave(Result result) {
    try {
      save.accept(result);
    } catch (InputException e) {
      session.tell("takt: " + e.getMessage());
    }
  }

  private static String line(Result result, double seconds) {
    return String.format(
        Locale.ROOT,
        "%7.1f s  best %s  bound %s  gap %s  %s",
        seconds,
        result.objective().map(Value::toString).orElse("-"),
        result.bound().map(Value::toString).orElse("-"),
        result.gap().isPresent() ? Fact.percent(result.gap().getAsDouble()) : "-",
        result.foundBy().or(result::boundBy).orElse(""));
  }
}
