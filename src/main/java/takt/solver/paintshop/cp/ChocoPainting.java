package takt.solver.paintshop.cp;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.core.Run;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.open.OpenModel;
import takt.solver.open.PaintDecisions;
import takt.solver.paintshop.bound.RunBound;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.data.Pruning;
import takt.spec.Catalogue;
import takt.spec.paintshop.Configurations;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.Painting;
import takt.spec.paintshop.Plant;

/**
 * A fragment as a Choco model. Types, colours and configurations count from 1, and 0 is an unused
 * cell.
 */
public final class ChocoPainting {
  /** How the model is written. */
  public enum Form {
    /**
     * Loads as counts, one automaton for the blocks, the distance propagator and redundant bounds.
     */
    OWN,
    /** The paper's, with the rules as clauses on the line. */
    DIRECT,
    /** The paper's, with an automaton per rule. */
    AUTOMATA
  }

  final Model model = Choco.model("paint shop");
  final PaintFragment fragment;
  private final PlantData plant;
  final Form form;
  private final Set<Pruning.OfChoco> off;

  // By round and cell. Only the paper's forms have a configuration per cell.
  final IntVar[][] type;
  final IntVar[][] color;
  final IntVar[][] configuration;

  // By round.
  final IntVar[] size;
  final IntVar[] changes;
  final IntVar[][] ofType;

  final ChocoLoads loads;
  private final IntVar cost;
  private @Nullable RunPropagator runs;

  /** The fragment's ceiling must fit Choco's integers. */
  public ChocoPainting(PaintFragment fragment, Form form, Set<Pruning.OfChoco> off) {
    this.off = off;
    this.fragment = fragment;
    this.form = form;
    plant = fragment.plant;
    int rounds = fragment.rounds.size();
    type = new IntVar[rounds][];
    color = new IntVar[rounds][];
    configuration = new IntVar[rounds][0];
    size = new IntVar[rounds];
    changes = new IntVar[rounds];
    ofType = new IntVar[rounds][];
    loads = new ChocoLoads(this);
    ChocoCosts costs = new ChocoCosts(this);
    IntVar lastColor = model.intVar(fragment.lastColor() + 1);
    for (int round = 0; round < rounds; round++) {
      layCells(round);
      countTypes(round);
      loads.count(round);
      lastColor = costs.chargeColors(round, lastColor);
      costs.chargeCarriers(round);
    }
    loads.meetDemands();
    if (form == Form.DIRECT) {
      ChocoClauses.post(this);
    } else {
      ChocoAutomata.post(this, form == Form.OWN);
    }
    cost = costs.minimise();
  }

  /** Whether the pieces of a plant cannot add up past Choco's integers. */
  public static boolean fits(Plant plant) {
    Configurations configurations = plant.configurations();
    long fullest =
        IntStream.range(0, configurations.materials().size())
            .map(configurations::fullLoad)
            .max()
            .orElse(1);
    return fullest * plant.rounds() * plant.conveyor().maxCarriers() <= Choco.LARGEST_NUMBER;
  }

  /** Declines an instance whose pieces could add up past Choco's integers. */
  public static void requireFit(Run<? extends PaintInstance<?>, ?> run) {
    if (!fits(run.instance().plant())) {
      throw run.decline("its pieces add up to more than Choco's integers hold", "auto");
    }
  }

  /** Whether the model has this redundant constraint. The paper's forms have none. */
  public boolean uses(Pruning.OfChoco rule) {
    return form == Form.OWN && !off.contains(rule);
  }

  /** Prunes by the bound, which needs a fragment that is the whole of a fixed line. */
  public void prune(RunBound bound) {
    runs = new RunPropagator(flat(color), cost, bound);
    new Constraint("priced runs", runs).post();
  }

  public <S> ChocoFormulation<S> formulation(
      Function<ChocoPainting, AbstractStrategy<IntVar>> branching, Function<Painting, S> decode) {
    return new ChocoFormulation<>(model, branching.apply(this), () -> decode.apply(decode()));
  }

  /** The model of a whole instance, for a user to add to. */
  public <S> OpenModel<S> open(PaintInstance<S> instance, Random random) {
    PaintDecisions decisions =
        new PaintDecisions(
            ids(plant.conveyor().ids()),
            ids(plant.colorRules().colors()),
            fromZero(type),
            fromZero(color),
            IntStream.range(0, type.length).mapToObj(loads::choices).toList());
    return new OpenModel<>(
        formulation(painting -> Branching.own(painting, random), instance::solution),
        cost,
        decisions,
        solution -> valuesOf(decisions, instance.painting(solution)));
  }

  private int[] valuesOf(PaintDecisions decisions, Painting painting) {
    return decisions.values(
        Paintings.types(plant, painting),
        painting.colors(),
        round -> loads.choicesIn(painting, round));
  }

  private static List<String> ids(Catalogue catalogue) {
    return IntStream.range(0, catalogue.size()).mapToObj(catalogue::id).toList();
  }

  private List<List<IntVar>> fromZero(IntVar[][] rounds) {
    return Arrays.stream(rounds)
        .map(cells -> Arrays.stream(cells).map(cell -> model.offset(cell, -1)).toList())
        .toList();
  }

  /** The colour of the cell in the best priced cut, if the model has that bound. */
  OptionalInt advice(IntVar cell) {
    return runs == null
        ? OptionalInt.empty()
        : IntStream.of(runs.advice(cell)).filter(cell::contains).findAny();
  }

  static IntVar[] flat(IntVar[][] rounds) {
    return Arrays.stream(rounds).flatMap(Arrays::stream).toArray(IntVar[]::new);
  }

  private void layCells(int index) {
    PaintFragment.Round round = fragment.rounds.get(index);
    type[index] = cells("type", round, place -> fragment.typesOf(round, place));
    color[index] = cells("color", round, place -> fragment.colorsOf(round, place));
    size[index] = model.intVar("size" + index, round.minSize(), round.cells());
    for (int place = round.minSize(); place < round.cells(); place++) {
      BoolVar used = model.arithm(size[index], ">", place).reify();
      model.arithm(type[index][place], ">", 0).reifyWith(used);
      model.arithm(color[index][place], ">", 0).reifyWith(used);
    }
  }

  IntVar[] cells(String name, PaintFragment.Round round, IntFunction<int[]> values) {
    return IntStream.range(0, round.cells())
        .mapToObj(
            place ->
                model.intVar(
                    name + round.number() + "_" + place,
                    IntStream.concat(
                            place < round.minSize() ? IntStream.empty() : IntStream.of(0),
                            Arrays.stream(values.apply(place)).map(value -> value + 1))
                        .toArray()))
        .toArray(IntVar[]::new);
  }

  private void countTypes(int index) {
    PaintFragment.Round round = fragment.rounds.get(index);
    ofType[index] =
        IntStream.range(0, plant.types())
            .mapToObj(
                each ->
                    model.intVar(
                        round.typesFixed() ? fragment.most(round, each) : 0,
                        fragment.most(round, each),
                        true))
            .toArray(IntVar[]::new);
    if (!round.typesFixed()) {
      model
          .globalCardinality(
              type[index], IntStream.rangeClosed(1, plant.types()).toArray(), ofType[index], false)
          .post();
      model.sum(ofType[index], "=", size[index]).post();
    }
  }

  private Painting decode() {
    int[][] configurations = new int[type.length][];
    int[][] colors = new int[type.length][];
    for (int round = 0; round < colors.length; round++) {
      int index = round;
      int carriers = Math.min(used(type[round]).length, used(color[round]).length);
      colors[round] = Arrays.copyOf(used(color[round]), carriers);
      configurations[round] =
          fragment.assignConfigurations(
              Arrays.copyOf(used(type[round]), carriers),
              colors[round],
              (load, each) -> loads.made(index, load, each));
    }
    return fragment.filled(configurations, colors);
  }

  private static int[] used(IntVar[] cells) {
    return Arrays.stream(cells)
        .mapToInt(cell -> cell.getValue() - 1)
        .filter(value -> value >= 0)
        .toArray();
  }
}
