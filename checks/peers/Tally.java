package peers;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The score of a local search, kept up to date as items get and lose their values. */
interface Tally {
  /** The sign is 1 when the item gets the value, and -1 when it loses it. */
  void add(int item, int value, int sign);

  long objective();

  default long broken() {
    return 0;
  }

  /** It ranks plans of the same objective. */
  default long unevenness() {
    return 0;
  }

  /** The cycle time of a line, with its broken precedence relations and its squared loads. */
  final class OfLine implements Tally {
    private final LineData line;
    private final int[][][] arcsOf;
    private final int[] station;
    private final long[] load;
    private long broken;
    private long squares;

    OfLine(LineData line) {
      this.line = line;
      arcsOf = new int[line.tasks()][][];
      Arrays.setAll(
          arcsOf,
          task ->
              line.arcs.stream()
                  .filter(arc -> arc[0] == task || arc[1] == task)
                  .toArray(int[][]::new));
      station = IntStream.generate(() -> -1).limit(line.tasks()).toArray();
      load = new long[line.stations];
    }

    @Override
    public void add(int task, int at, int sign) {
      station[task] = at;
      for (int[] arc : arcsOf[task]) {
        broken += station[arc[1]] >= 0 && station[arc[0]] > station[arc[1]] ? sign : 0;
      }
      station[task] = sign > 0 ? at : -1;
      squares -= load[at] * load[at];
      load[at] += (long) sign * line.time[task];
      squares += load[at] * load[at];
    }

    @Override
    public long objective() {
      long most = 0;
      for (long each : load) {
        most = Math.max(most, each);
      }
      return most;
    }

    @Override
    public long broken() {
      return broken;
    }

    @Override
    public long unevenness() {
      return squares;
    }
  }

  /** The excess of all of a day's windows. */
  final class OfDay implements Tally {
    private final DayData day;

    /** By option, and by the position at which the window ends. */
    private final int[][] load;

    private long excess;

    OfDay(DayData day) {
      this.day = day;
      load =
          IntStream.of(day.window)
              .mapToObj(window -> new int[day.cars() + window])
              .toArray(int[][]::new);
    }

    @Override
    public void add(int position, int model, int sign) {
      for (int option = 0; option < load.length; option++) {
        int last = position + day.needs[model][option] * day.window[option];
        for (int end = position; end < last; end++) {
          excess -= Math.max(0, load[option][end] - day.max[option]);
          load[option][end] += sign;
          excess += Math.max(0, load[option][end] - day.max[option]);
        }
      }
    }

    @Override
    public long objective() {
      return excess;
    }
  }
}
