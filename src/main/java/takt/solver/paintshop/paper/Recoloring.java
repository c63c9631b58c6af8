package takt.solver.paintshop.paper;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import takt.core.Engine;
import takt.core.Parameter;
import takt.core.Run;
import takt.engine.Budget;
import takt.search.Lns;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.local.PaintNeighbourhoods;
import takt.spec.paintshop.Painting;

/**
 * The paper's large move: keep the types and the long runs of colour, and solve for the other
 * colours.
 */
final class Recoloring {

  /** What chooses the freed colours. */
  enum Solver {
    GREEDY,
    CHOCO,
    CPSAT,
    MIP
  }

  static final Parameter<Solver> SOLVER =
      Parameter.choice("solver", Solver.GREEDY, "what recolors");
  static final Parameter<Integer> KEPT_RUN =
      Parameter.integer(
          "k", 2, 1, Integer.MAX_VALUE, "runs of at least this length keep their color");
  static final Parameter<Integer> NODES =
      Parameter.integer(
          "nodes", 20_000, 1, 1_000_000_000, "the work for one recoloring on an engine");

  private Recoloring() {}

  /**
   * The recoloured schedule; the same one if the engine finds nothing, or its model would be too
   * large.
   */
  static Painting of(Run<?, ?> run, PlantData plant, Painting painting, long seed) {
    Painting partial = withoutShortRuns(painting, run.get(KEPT_RUN));
    if (run.get(SOLVER) == Solver.GREEDY) {
      return InsertionGreedy.fillBlanks(
          plant,
          InsertionGreedy.serveDemands(plant, partial, run.get(InsertionGreedy.LOOK_AHEAD), run));
    }
    PaintFragment fragment =
        PaintFragment.part(
            plant,
            painting,
            IntStream.range(0, plant.rounds())
                .mapToObj(
                    round ->
                        PaintFragment.Round.recolored(
                            plant,
                            painting,
                            round,
                            place -> partial.colors()[round][place] == InsertionGreedy.BLANK))
                .toList(),
            PaintFragment.allColors(plant));
    Painting[] best = {painting};
    if (fragment.modelSize() <= PaintFragment.MAX_MODEL_SIZE) {
      Lns.solve(
          PaintNeighbourhoods.subproblem(fragment, new Random(seed)),
          Engine.valueOf(run.get(SOLVER).name()),
          Budget.slice(run, run, seed, run.get(NODES)),
          found -> best[0] = found);
    }
    return best[0];
  }

  static long colorChanges(Painting painting) {
    int[] line = Paintings.flat(painting.colors());
    return IntStream.range(1, line.length).filter(at -> line[at] != line[at - 1]).count();
  }

  private static Painting withoutShortRuns(Painting painting, int keptRun) {
    int[] line = Paintings.flat(painting.colors());
    int start = 0;
    for (int end = 1; end <= line.length; end++) {
      if (end == line.length || line[end] != line[start]) {
        Arrays.fill(line, start, end - start < keptRun ? end : start, InsertionGreedy.BLANK);
        start = end;
      }
    }
    int[][] colors = new int[painting.rounds()][];
    int at = 0;
    for (int round = 0; round < colors.length; round++) {
      colors[round] = Arrays.copyOfRange(line, at, at + painting.colors()[round].length);
      at += colors[round].length;
    }
    return new Painting(painting.configurations(), colors);
  }
}
