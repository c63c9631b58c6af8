package takt.solver.carsequencing.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Windows;
import takt.spec.carsequencing.RatioRule;

/** The ways to fill a fragment within a budget, as a Choco model. Limits belong to the caller. */
public final class ChocoSequence {
  private static final double NOISE = 0.2;

  private final Model model = Choco.model("sequence");
  private final GoalFragment fragment;
  private final CarTypes carTypes;
  private final IntVar[] typeAt;

  /** By option and place. */
  private final IntVar[][] hasOption;

  /** By option: the cars with it in the places before each one, and in all. */
  private final IntVar[][] carsBefore;

  /** By option and place: a window that ends there, or null. */
  private final GoalFragment.@Nullable Window[][] endingAt;

  private final IntVar cost;

  /** The fragment must have a place, and the budget must fit Choco's integers. */
  public ChocoSequence(GoalFragment fragment, int budget) {
    this.fragment = fragment;
    carTypes = fragment.carTypes();
    int options = carTypes.rules().size();
    typeAt =
        model.intVarArray(
            "typeAt",
            fragment.places(),
            IntStream.range(0, carTypes.count())
                .filter(type -> fragment.supply(type) > 0)
                .toArray());
    hasOption = new IntVar[options][];
    carsBefore = new IntVar[options][];
    endingAt = new GoalFragment.@Nullable Window[options][fragment.places()];
    keepToSupply();
    keepFrozen();
    for (int option = 0; option < options; option++) {
      hasOption[option] = followTypes(option);
      carsBefore[option] = countAlong(option);
    }
    cost = model.intVar("cost", 0, budget, true);
    if (budget == 0) {
      fragment
          .windows()
          .forEach(
              window -> model.arithm(end(window), "-", start(window), "<=", window.room()).post());
    } else {
      countViolations(budget);
    }
    for (GoalFragment.Window window : fragment.windows()) {
      if (endingAt[window.option()][window.to() - 1] == null) {
        endingAt[window.option()][window.to() - 1] = window;
      }
    }
  }

  /** Asks for the least cost in place of any cost within the budget. */
  public ChocoSequence minimise() {
    model.setObjective(Model.MINIMIZE, cost);
    return this;
  }

  /** Fills the places in order, trying first the type that breaks least and relieves most. */
  public <S> ChocoFormulation<S> formulation(Random random, Function<int[], S> decode) {
    List<IntVar> places = List.of(typeAt);
    return new ChocoFormulation<>(
        model,
        Search.intVarSearch(
            ChocoSequence::firstOpen,
            variable -> bestType(variable, places.indexOf(variable), random),
            typeAt),
        () -> decode.apply(Arrays.stream(typeAt).mapToInt(IntVar::getValue).toArray()));
  }

  private void keepToSupply() {
    int[] types = IntStream.range(0, carTypes.count()).toArray();
    IntVar[] used =
        Arrays.stream(types)
            .mapToObj(
                type ->
                    model.intVar(
                        "used" + type,
                        fragment.usesAll() ? fragment.supply(type) : 0,
                        fragment.supply(type),
                        true))
            .toArray(IntVar[]::new);
    model.globalCardinality(typeAt, types, used, true).post();
  }

  /** Posts the plant rule {@code frozen}. */
  private void keepFrozen() {
    for (int each = 0; each < Math.min(typeAt.length, carTypes.frozenCount()); each++) {
      int place = each;
      IntStream.range(0, carTypes.count())
          .filter(type -> fragment.requires(place, type))
          .forEach(type -> model.arithm(typeAt[place], "=", type).post());
    }
  }

  private IntVar[] followTypes(int option) {
    Tuples flags = new Tuples(true);
    IntStream.range(0, carTypes.count())
        .forEach(type -> flags.add(type, carTypes.has(type, option) ? 1 : 0));
    IntVar[] has = model.boolVarArray("has" + option, fragment.places());
    for (int place = 0; place < has.length; place++) {
      model.table(typeAt[place], has[place], flags).post();
    }
    return has;
  }

  /** With the total bounded, the windows' limits push each count up from the end of the line. */
  private IntVar[] countAlong(int option) {
    IntVar[] before = new IntVar[fragment.places() + 1];
    Arrays.setAll(
        before,
        place ->
            model.intVar(
                "before" + option + "_" + place,
                0,
                Math.min(place, fragment.supplyWith(option)),
                true));
    for (int place = 0; place < fragment.places(); place++) {
      model.arithm(before[place], "+", hasOption[option][place], "=", before[place + 1]).post();
    }
    model.arithm(before[fragment.places()], ">=", fragment.fewestWith(option)).post();
    return before;
  }

  private void countViolations(int budget) {
    List<IntVar> violations = new ArrayList<>(List.of(model.intVar(0)));
    IntStream.Builder weights = IntStream.builder().add(1);
    boolean perWindow = Windows.perWindow(fragment.goal().counting());
    for (GoalFragment.Window window : fragment.windows()) {
      int weight = fragment.rule(window).weight();
      IntVar violation =
          model.intVar(0, Math.min(budget / weight, perWindow ? 1 : window.worst()), true);
      IntVar leads =
          window.leader() == GoalFragment.NO_LEADER
              ? model.intVar(1)
              : hasOption[window.option()][window.leader()];
      // Without its leader a window gets room for as many cars as it can hold.
      model
          .scalar(
              new IntVar[] {end(window), start(window), violation, leads},
              new int[] {1, -1, perWindow ? -window.worst() : -1, window.worst()},
              "<=",
              window.room() + window.worst())
          .post();
      violations.add(violation);
      weights.add(weight);
    }
    model.scalar(violations.toArray(IntVar[]::new), weights.build().toArray(), "<=", cost).post();
  }

  private IntVar start(GoalFragment.Window window) {
    return carsBefore[window.option()][window.from()];
  }

  private IntVar end(GoalFragment.Window window) {
    return carsBefore[window.option()][window.to()];
  }

  private static @Nullable IntVar firstOpen(IntVar[] places) {
    for (IntVar place : places) {
      if (!place.isInstantiated()) {
        return place;
      }
    }
    return null;
  }

  private int bestType(IntVar variable, int place, Random random) {
    double[] merit =
        IntStream.range(0, hasOption.length).mapToDouble(option -> merit(option, place)).toArray();
    int best = variable.getLB();
    double highest = Double.NEGATIVE_INFINITY;
    for (int type = variable.getLB(); type <= variable.getUB(); type = variable.nextValue(type)) {
      double total = NOISE * random.nextDouble();
      for (long options = carTypes.options(type); options != 0; options &= options - 1) {
        total += merit[Long.numberOfTrailingZeros(options)];
      }
      if (total > highest) {
        highest = total;
        best = type;
      }
    }
    return best;
  }

  /** The option's utilisation over the rest of the line, or a penalty if its window is full. */
  private double merit(int option, int place) {
    GoalFragment.Window window = endingAt[option][place];
    int placed = carsBefore[option][place].getLB();
    RatioRule rule = carTypes.rules().get(option);
    if (rule.max() == 0 || (window != null && placed - start(window).getLB() >= window.room())) {
      return -100.0 * rule.weight();
    }
    return rule.utilisation(
        carsBefore[option][fragment.places()].getUB() - placed, fragment.places() - place);
  }
}
