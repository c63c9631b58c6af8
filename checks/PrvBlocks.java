import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.Result;
import takt.Settings;
import takt.Status;
import takt.Takt;

/**
 * Solves the three blocks of the prv paper, which are all splits of some units among some models,
 * and prints a table of their sums.
 */
final class PrvBlocks {
  private PrvBlocks() {}

  public static void main(String[] arguments) {
    System.out.printf(
        "| Models | Units | Instances | Proved | Sum of the optima | Total time |%n%s|%n",
        "|---".repeat(6));
    for (int[] block : new int[][] {{4, 45}, {5, 55}, {6, 80}}) {
      long start = System.nanoTime();
      List<Result> results = new ArrayList<>();
      solveSplits(new int[block[0]], 0, block[1], results);
      System.out.printf(
          "| %d | %d | %d | %d | %s | %.1f s |%n",
          block[0],
          block[1],
          results.size(),
          results.stream().filter(result -> result.status() == Status.OPTIMAL).count(),
          results.stream()
              .map(result -> result.objective().orElseThrow().number())
              .reduce(BigDecimal.ZERO, BigDecimal::add)
              .setScale(6, RoundingMode.HALF_UP),
          (System.nanoTime() - start) / 1e9);
    }
  }

  private static void solveSplits(int[] demand, int model, int left, List<Result> results) {
    if (model == demand.length && left == 0) {
      String json =
          IntStream.range(0, demand.length)
              .mapToObj(each -> "{\"id\": " + each + ", \"demand\": " + demand[each] + "}")
              .collect(Collectors.joining(", ", "{\"problem\": \"prv\", \"models\": [", "]}"));
      results.add(Takt.solve(Takt.parse(json), Settings.defaults()));
    } else if (model < demand.length) {
      for (int count = Math.min(left, model == 0 ? left : demand[model - 1]); count > 0; count--) {
        demand[model] = count;
        solveSplits(demand, model + 1, left - count, results);
      }
    }
  }
}
