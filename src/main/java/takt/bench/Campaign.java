package takt.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import takt.format.TextFiles;

/**
 * Runs a benchmark as shards in other processes, and runs again those that end without their rows.
 */
public final class Campaign {
  /** A shard is given up after this many rounds in a row without a new row. */
  private static final int PATIENCE = 3;

  /** Where shards run. */
  public interface Site {
    /** Returns when the shards with these numbers have ended, well or not, or have been stopped. */
    void run(List<Integer> numbers, int count, Path logs);
  }

  private Campaign() {}

  /** Merges the shards' rows, and says whether none is missing. */
  public static boolean run(
      Benchmark benchmark,
      int shards,
      Site site,
      BooleanSupplier interrupted,
      Consumer<String> progress) {
    int count = Math.min(shards, benchmark.planned());
    for (int stalls = 0;
        stalls < PATIENCE
            && !benchmark.unfinished(count).isEmpty()
            && !interrupted.getAsBoolean(); ) {
      int before = benchmark.finished();
      List<Integer> numbers = benchmark.unfinished(count);
      progress.accept(
          "running %d of %d shards; their logs are in %s"
              .formatted(numbers.size(), count, benchmark.shardFolder()));
      TextFiles.createFolder(benchmark.shardFolder());
      site.run(numbers, count, benchmark.shardFolder());
      benchmark.merge();
      stalls = benchmark.finished() > before ? 0 : stalls + 1;
    }
    return benchmark.unfinished(count).isEmpty();
  }

  /** Waits a moment; false if the thread is interrupted. */
  static boolean pause(long millis) {
    try {
      Thread.sleep(millis);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
