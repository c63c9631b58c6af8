import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.protobuf.TextFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import takt.Takt;

/**
 * Prints what CP-SAT loses without its presolve of rows that include one another, in deterministic
 * seconds on one worker: {@code java -cp target/app/takt.jar checks/PresolveCost.java}.
 */
final class PresolveCost {
  private static final double WORK = 1;
  private static final int SEEDS = 4;

  /** A problem and its generator's parameters, at sizes that are mostly proved within the work. */
  private static final List<String> FAMILIES =
      List.of(
          "salbp-1 tasks=30",
          "salbp-2 tasks=25 stations=6",
          "rsalbp-1 tasks=16",
          "tsalbp-1 tasks=20",
          "csp cars=30",
          "max-csp cars=15 models=6",
          "mmsp-w units=6",
          "orv units=12",
          "blocking-flowshop jobs=7 stations=4",
          "crp lanes=3 carsPerLane=4",
          "rfap cars=20");

  private PresolveCost() {}

  public static void main(String[] arguments) throws TextFormat.ParseException {
    Loader.loadNativeLibraries();
    System.out.println("| Instances | Proved with | without | Work with | without |");
    System.out.println("|---|---|---|---|---|");
    for (String family : FAMILIES) {
      int[] proved = new int[2];
      double[] work = new double[2];
      for (int seed = 1; seed <= SEEDS; seed++) {
        CpModel model = model(family, seed);
        for (int off = 0; off < 2; off++) {
          CpSolver solver = new CpSolver();
          solver.getParameters().setNumWorkers(1).setMaxDeterministicTime(WORK);
          if (off == 1) {
            solver.getParameters().setPresolveInclusionWorkLimit(0);
          }
          proved[off] += solver.solve(model) == CpSolverStatus.OPTIMAL ? 1 : 0;
          work[off] += solver.response().getDeterministicTime();
        }
      }
      System.out.printf(
          "| `%s` | %d | %d | %.2f | %.2f |%n", family, proved[0], proved[1], work[0], work[1]);
    }
  }

  private static CpModel model(String family, int seed) throws TextFormat.ParseException {
    List<String> words = List.of(family.split(" "));
    Map<String, String> parameters = new HashMap<>();
    words.stream().skip(1).forEach(word -> parameters.put(word.split("=")[0], word.split("=")[1]));
    CpModel model = new CpModel();
    TextFormat.merge(
        Takt.export(Takt.generate(words.get(0), parameters, seed), "cpsat"), model.getBuilder());
    return model;
  }
}
