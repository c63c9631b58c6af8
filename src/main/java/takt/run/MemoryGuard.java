package takt.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Says when the machine, or the control group of a container or a cluster job, is nearly out of
 * memory. That covers the engines' native memory, which no heap limit holds. It knows only Linux's
 * files.
 */
public final class MemoryGuard implements BooleanSupplier {
  private static final long PERIOD_NANOS = 100_000_000;
  private static final long LEAST_RESERVE = 64L << 20;
  private static final double RESERVE_SHARE = 0.04;

  private final Path root;
  private volatile long due = System.nanoTime() + PERIOD_NANOS;
  private volatile boolean tripped;

  /** {@code root} holds {@code proc} and {@code sys}. */
  public MemoryGuard(Path root) {
    this.root = root;
  }

  /** Once true it stays true. It is cheap enough for a search to ask all the time. */
  @Override
  public boolean getAsBoolean() {
    if (!tripped && System.nanoTime() - due > 0) {
      due = System.nanoTime() + PERIOD_NANOS;
      tripped = isLow();
    }
    return tripped;
  }

  boolean tripped() {
    return tripped;
  }

  public boolean isLow() {
    String machine = read(root.resolve("proc/meminfo"));
    boolean low =
        isLow(1024 * number(machine, "MemAvailable:"), 1024 * number(machine, "MemTotal:"));
    Path groups = root.resolve("sys/fs/cgroup");
    String own =
        read(root.resolve("proc/self/cgroup"))
            .lines()
            .filter(line -> line.startsWith("0::/"))
            .findFirst()
            .orElse("0::/")
            .substring(4);
    for (Path group = groups.resolve(own);
        group != null && group.startsWith(groups);
        group = group.getParent()) {
      long most = number(read(group.resolve("memory.max")), "");
      if (most > 0) {
        // Cached files can be dropped, so only the rest counts.
        low |= isLow(Math.max(0, most - number(read(group.resolve("memory.stat")), "anon ")), most);
      }
    }
    return low;
  }

  private static boolean isLow(long free, long total) {
    return free >= 0
        && total > 0
        && (double) free < Math.max((double) LEAST_RESERVE, RESERVE_SHARE * (double) total);
  }

  /** The number after a line's start; -1 if there is none. */
  private static long number(String text, String start) {
    Matcher number = Pattern.compile("(?m)^" + start + "\\s*(\\d{1,15})\\b").matcher(text);
    return number.find() ? Long.parseLong(number.group(1)) : -1;
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      return "";
    }
  }
}
