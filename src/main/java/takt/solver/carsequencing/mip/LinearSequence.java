package takt.solver.carsequencing.mip;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Windows;
import takt.spec.Sense;
import takt.spec.carsequencing.Counting;

/**
 * A binary per type and place, within the supply. Each formulation is this plus a choice of the
 * rows that the methods below add.
 */
public final class LinearSequence {
  private final GoalFragment fragment;
  private final CarTypes carTypes;
  private final LinearModel model;
  private final int[][] typeAt;

  /** By option and place: whether the car there has the option. */
  private final Sum[][] hasOption;

  private final Map<GoalFragment.Window, Sum> runningSums = new HashMap<>();
  private boolean filled;

  /** The hint, if there is one, has the types of the first places; the others are empty in it. */
  public LinearSequence(GoalFragment fragment, int @Nullable [] hint) {
    this.fragment = fragment;
    carTypes = fragment.carTypes();
    model = new LinearModel(hint != null);
    typeAt = new int[fragment.places()][carTypes.count()];
    hasOption = new Sum[carTypes.rules().size()][fragment.places()];
    for (int place = 0; place < fragment.places(); place++) {
      for (int type = 0; type < carTypes.count(); type++) {
        boolean hinted = hint != null && place < hint.length && hint[place] == type;
        typeAt[place][type] =
            model.integer(
                "x_" + (type + 1) + "_" + (place + 1),
                fragment.requires(place, type) ? 1 : 0,
                Math.min(1, fragment.supply(type)),
                hinted ? 1 : 0);
      }
      for (int option = 0; option < hasOption.length; option++) {
        int wanted = option;
        hasOption[option][place] = carsAt(place, type -> carTypes.has(type, wanted));
      }
    }
    keepToSupply();
  }

  public LinearModel model() {
    return model;
  }

  public GoalFragment fragment() {
    return fragment;
  }

  /** 1 if the place holds a car. */
  Sum occupied(int place) {
    return carsAt(place, type -> true);
  }

  /** The cars with the window's option among its places. */
  public Sum carsIn(GoalFragment.Window window) {
    Sum cars = new Sum();
    if (runningSums.containsKey(window)) {
      return cars.plus(1, runningSums.get(window));
    }
    IntStream.range(window.from(), window.to())
        .forEach(place -> cars.plus(1, hasOption[window.option()][place]));
    return cars;
  }

  public LinearSequence fillEveryPlace() {
    filled = true;
    IntStream.range(0, fragment.places()).forEach(place -> model.equal(occupied(place), 1));
    return this;
  }

  /** Gives each option a binary per place; where all cars are placed, their total is known. */
  public LinearSequence nameOptions() {
    for (int option = 0; option < hasOption.length; option++) {
      Sum total = new Sum();
      for (int place = 0; place < fragment.places(); place++) {
        hasOption[option][place] =
            Sum.of(
                model.define(
                    "o_" + (option + 1) + "_" + (place + 1), 0, 1, hasOption[option][place]));
        total.plus(1, hasOption[option][place]);
      }
      if (filled && fragment.usesAll()) {
        model.equal(total, fragment.supplyWith(option));
      }
    }
    return this;
  }

  /** Redundant: a type may stand only where each option is as it needs. */
  public LinearSequence tieTypesToOptions() {
    for (int place = 0; place < fragment.places(); place++) {
      for (int type = 0; type < carTypes.count(); type++) {
        for (int option = 0; option < hasOption.length; option++) {
          boolean has = carTypes.has(type, option);
          model.atMost(
              Sum.of(typeAt[place][type]).plus(has ? -1 : 1, hasOption[option][place]),
              has ? 0 : 1);
        }
      }
    }
    return this;
  }

  /**
   * Branches on the named options alone, the one with the least slack first. No two types have the
   * same options, so a place whose options are whole has a whole type.
   */
  public LinearSequence branchOnOptions() {
    Arrays.stream(typeAt).flatMapToInt(Arrays::stream).forEach(model::markImplied);
    List<Integer> bySlack =
        IntStream.range(0, hasOption.length)
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    option ->
                        carTypes.carsWith(option)
                            - carTypes.rules().get(option).capacity(fragment.goal().length())))
            .toList();
    for (int option = 0; option < hasOption.length; option++) {
      int priority = 1 + bySlack.indexOf(option);
      Arrays.stream(hasOption[option])
          .forEach(
              sum ->
                  sum.terms().keySet().forEach(variable -> model.prioritise(variable, priority)));
    }
    return this;
  }

  /**
   * Gives each window a variable for its cars: the one before, plus what enters, less what leaves.
   */
  public LinearSequence slideWindows() {
    GoalFragment.Window before = null;
    for (GoalFragment.Window window : fragment.windows()) {
      Sum cars = carsIn(window);
      if (before != null && before.option() == window.option()) {
        Sum[] has = hasOption[window.option()];
        Sum slid = carsIn(before);
        IntStream.range(before.to(), window.to()).forEach(place -> slid.plus(1, has[place]));
        IntStream.range(before.from(), window.from()).forEach(place -> slid.plus(-1, has[place]));
        cars = slid;
      }
      int variable = model.define(name("s", window), 0, window.to() - window.from(), cars);
      model.markImplied(variable);
      runningSums.put(window, Sum.of(variable));
      before = window;
    }
    return this;
  }

  public LinearSequence forbidViolations() {
    fragment.limitingWindows().forEach(window -> model.atMost(carsIn(window), window.room()));
    return this;
  }

  /** A variable that is at least what the window counts for. */
  public int violation(GoalFragment.Window window) {
    Counting counting = fragment.goal().counting();
    Sum cars = carsIn(window);
    Sum leads =
        window.leader() == GoalFragment.NO_LEADER
            ? new Sum().plusConstant(1)
            : hasOption[window.option()][window.leader()];
    int hint =
        Windows.amount(counting, (int) model.hintOf(cars), window.room(), model.hintOf(leads) == 1);
    int violation =
        model.integer(name("v", window), 0, Windows.perWindow(counting) ? 1 : window.worst(), hint);
    // Without its leader a window gets room for as many cars as it can hold.
    cars.plus(window.worst(), leads).plusConstant(-window.worst());
    model.atMost(
        cars.plus(Windows.perWindow(counting) ? -window.worst() : -1, violation), window.room());
    return violation;
  }

  /** Minimises the weighted violations, which must lie between the two limits. */
  public LinearSequence minimiseViolations(long least, long most) {
    Sum cost = new Sum();
    fragment
        .windows()
        .forEach(window -> cost.plus(fragment.rule(window).weight(), violation(window)));
    model.atLeast(cost, least);
    model.atMost(cost, most);
    model.optimise(Sense.MIN, cost);
    return this;
  }

  /** The formulation whose solutions are the types of the places up to the first empty one. */
  public <S> Formulation<S> formulation(Function<int[], S> decode) {
    return new Formulation<>(
        model,
        values ->
            decode.apply(
                Arrays.stream(typeAt)
                    .mapToInt(
                        variables ->
                            IntStream.range(0, variables.length)
                                .filter(type -> values[variables[type]] == 1)
                                .findFirst()
                                .orElse(-1))
                    .takeWhile(type -> type >= 0)
                    .toArray()));
  }

  private void keepToSupply() {
    for (int type = 0; type < carTypes.count(); type++) {
      Sum used = new Sum();
      for (int[] variables : typeAt) {
        used.plus(1, variables[type]);
      }

      model.atMost(used, fragment.supply(type));
    }
  }

  private Sum carsAt(int place, IntPredicate counted) {
    Sum cars = new Sum();
    IntStream.range(0, carTypes.count())
        .filter(counted)
        .forEach(type -> cars.plus(1, typeAt[place][type]));
    return cars;
  }

  private String name(String letter, GoalFragment.Window window) {
    return letter
        + "_"
        + (window.option() + 1)
        + "_"
        + (window.start() + fragment.rule(window).window());
  }
}
