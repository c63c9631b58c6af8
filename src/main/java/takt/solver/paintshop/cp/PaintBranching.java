package takt.solver.paintshop.cp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.open.OpenModel;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.Painting;

/**
 * The orders in which Takt's own models are searched. A type tries that of the round before, and a
 * colour that of the carrier before; other values come in a random order. Costs and counts try
 * their least. After a failure, the variable that failed comes first.
 */
public final class PaintBranching {
  /** A shaken branching takes a random type or colour at one decision in this many. */
  private static final int SHAKE = 32;

  private final ChocoPainting painting;
  private final PaintVariables variables;
  private final Random random;
  private final boolean shaken;

  /** The variable whose value each type and colour tries first. */
  private final Map<IntVar, IntVar> example = new HashMap<>();

  private PaintBranching(ChocoPainting painting, Random random, boolean shaken) {
    this.painting = painting;
    this.random = random;
    this.shaken = shaken;
    variables = painting.variables;
    IntStream.range(0, variables.rounds).forEach(this::noteExamples);
  }

  /** Asks for any schedule, where the ceiling is near the bound. */
  public static ChocoFormulation<Painting> satisfy(ChocoPainting painting, Random random) {
    return painting.searchedBy(new PaintBranching(painting, random, false).roundsFirst());
  }

  /** Asks for ever better schedules. */
  public static ChocoFormulation<Painting> minimise(ChocoPainting painting, Random random) {
    painting.model.setObjective(Model.MINIMIZE, painting.variables.cost);
    return painting.searchedBy(new PaintBranching(painting, random, false).alongTheLine());
  }

  /**
   * For a user's constraints, which may defeat either order. So it draws one if there is a limit.
   */
  public static <S> OpenModel<S> open(
      ChocoPainting painting, PaintInstance<S> instance, boolean limited, Random random) {
    PaintBranching branching = new PaintBranching(painting, random, true);
    return painting.open(
        instance,
        limited && random.nextInt(3) > 0 ? branching.roundsFirst() : branching.alongTheLine());
  }

  /** Decides each round whole before the next, which finds a schedule soonest. */
  private AbstractStrategy<IntVar> alongTheLine() {
    return inOrder(
        eachRound(
            round ->
                ArrayUtils.append(
                    new IntVar[] {variables.changes[round]},
                    variables.type[round],
                    variables.color[round])));
  }

  /**
   * Decides first in which rounds the colours and the carriers change, and only then where. Under a
   * low ceiling the running totals refute most choices before any cell is decided. With given
   * carriers the priced runs do more, and they need the colours from left to right.
   */
  private AbstractStrategy<IntVar> roundsFirst() {
    return painting.plant.fixed()
        ? alongTheLine()
        : inOrder(
            ArrayUtils.append(
                eachRound(
                    round -> new IntVar[] {painting.endColor[round], variables.colorCost[round]}),
                variables.changes,
                PaintVariables.flat(variables.ofType),
                PaintVariables.flat(variables.type),
                PaintVariables.flat(variables.color)));
  }

  private IntVar[] eachRound(IntFunction<IntVar[]> ofRound) {
    return IntStream.range(0, variables.rounds)
        .mapToObj(ofRound)
        .flatMap(Arrays::stream)
        .toArray(IntVar[]::new);
  }

  /** The configurations come last, since they cost nothing. */
  private AbstractStrategy<IntVar> inOrder(IntVar[] first) {
    AbstractStrategy<IntVar> order =
        Choco.inOrder(
            ArrayUtils.append(first, painting.loads.choices().toArray(IntVar[]::new)), this::value);
    return painting.plant.fixed() ? order : Search.lastConflict(order);
  }

  private int value(IntVar variable) {
    IntVar like = example.get(variable);
    if (like == null) {
      return variable.getLB();
    }
    int favourite = painting.advice(variable).orElse(like.getLB());
    return variable.contains(favourite) && !(shaken && random.nextInt(SHAKE) == 0)
        ? favourite
        : variable.nextValue(
            variable.getLB() - 1 + random.nextInt(variable.getUB() - variable.getLB() + 1));
  }

  private void noteExamples(int round) {
    IntVar[] types = variables.typesBefore(round);
    IntVar color = painting.colorBefore(round);
    example.put(painting.endColor[round], color);
    for (int place = 0; place < variables.type[round].length; place++) {
      example.put(
          variables.type[round][place],
          place < types.length ? types[place] : variables.model.intVar(0));
      example.put(variables.color[round][place], color);
      color = variables.color[round][place].contains(0) ? color : variables.color[round][place];
    }
  }
}
