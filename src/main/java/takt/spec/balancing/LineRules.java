package takt.spec.balancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The plant's rules for a line. Tasks are numbered as in {@link Tasks}, and stations from 0.
 *
 * @param allowed by task, the stations that it may use in rising order; none if it may use any
 * @param current by task, its station today, or {@link #NEW}
 */
public record LineRules(
    List<String> ids,
    int[][] allowed,
    int[][] together,
    int[][] apart,
    int[] current,
    int maxMoves) {
  public static final int NEW = -1;
  public static final int ANY_MOVES = Integer.MAX_VALUE;
  public static final LineRules NONE =
      new LineRules(List.of(), new int[0][], new int[0][], new int[0][], new int[0], ANY_MOVES);

  /** Whether any rule can rule out a line. */
  public boolean bind() {
    return together.length > 0 || apart.length > 0 || namedStations() > 0;
  }

  /**
   * The stations up to the last that a rule names. Only those after them can be closed up when
   * empty.
   */
  public int namedStations() {
    return 1
        + IntStream.concat(
                Stream.of(allowed).flatMapToInt(Arrays::stream),
                limitsMoves() ? Arrays.stream(current) : IntStream.empty())
            .max()
            .orElse(-1);
  }

  public boolean limitsMoves() {
    return maxMoves != ANY_MOVES;
  }

  /** The tasks that may not use every station. */
  public IntStream confined() {
    return IntStream.range(0, allowed.length).filter(task -> allowed[task].length > 0);
  }

  /** The tasks that have a station today. */
  public IntStream placed() {
    return IntStream.range(0, current.length).filter(task -> current[task] != NEW);
  }

  /** The tasks that leave their station. One in no station, at -1, is not counted here or below. */
  public IntStream moved(int[] stationOf) {
    return placed().filter(task -> stationOf[task] >= 0 && stationOf[task] != current[task]);
  }

  /** Each broken rule. */
  public List<String> violations(int[] stationOf) {
    List<String> violations = new ArrayList<>();
    confined()
        .filter(
            task -> stationOf[task] >= 0 && Arrays.binarySearch(allowed[task], stationOf[task]) < 0)
        .forEach(
            task ->
                violations.add(
                    "%s, but is in station %d."
                        .formatted(allowedWords(task), stationOf[task] + 1)));
    for (int[] group : together) {
      if (stations(group, stationOf).distinct().count() > 1) {
        violations.add(
            "%s, but are in stations %s."
                .formatted(togetherWords(group), numbers(stations(group, stationOf), ", ")));
      }
    }
    for (int[] group : apart) {
      if (stations(group, stationOf).distinct().count() < stations(group, stationOf).count()) {
        violations.add(
            "%s, but are in stations %s."
                .formatted(apartWords(group), numbers(stations(group, stationOf), ", ")));
      }
    }
    if (moved(stationOf).count() > maxMoves) {
      violations.add("%s, but %d do.".formatted(movesWords(), moved(stationOf).count()));
    }
    return violations;
  }

  public String allowedWords(int task) {
    return "task \"%s\" must be in station %s"
        .formatted(ids.get(task), numbers(Arrays.stream(allowed[task]), " or "));
  }

  public String togetherWords(int[] group) {
    return "tasks %s must share a station".formatted(quoted(group));
  }

  public String apartWords(int[] group) {
    return "tasks %s must be in different stations".formatted(quoted(group));
  }

  public String movesWords() {
    return "at most %d tasks may leave their current station".formatted(maxMoves);
  }

  private String quoted(int[] group) {
    return Arrays.stream(group)
        .mapToObj(task -> '"' + ids.get(task) + '"')
        .collect(Collectors.joining(", "));
  }

  private static IntStream stations(int[] group, int[] stationOf) {
    return Arrays.stream(group).map(task -> stationOf[task]).filter(station -> station >= 0);
  }

  private static String numbers(IntStream stations, String separator) {
    return stations
        .mapToObj(station -> Integer.toString(station + 1))
        .collect(Collectors.joining(separator));
  }
}
