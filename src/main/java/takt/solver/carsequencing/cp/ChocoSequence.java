package takt.solver.carsequencing.cp;

import static takt.solver.open.SequenceDecisions.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.Choco;
import takt.solver.carsequencing.bound.PathBound;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.GoalFragment;

/**
 * What the Choco models of csp, max-csp and slow-csp share: the type at each place of a fragment,
 * its options, and the supply of cars.
 */
final class ChocoSequence {
  final Model model = Choco.model("sequence");
  final GoalFragment fragment;
  final CarTypes carTypes;
  final IntVar[] typeAt;

  /** By option and place. */
  final IntVar[][] hasOption;

  private final SupplyPropagator supply;

  /** Every place takes a car. */
  ChocoSequence(GoalFragment fragment) {
    this(fragment, fragment.places());
  }

  /** The places from {@code required} on may stay empty. */
  ChocoSequence(GoalFragment fragment, int required) {
    this.fragment = fragment;
    carTypes = fragment.carTypes();
    int[] types = types().filter(type -> fragment.supply(type) > 0).toArray();
    int[] orNone = IntStream.concat(IntStream.of(NONE), Arrays.stream(types)).toArray();
    typeAt = new IntVar[fragment.places()];
    Arrays.setAll(typeAt, place -> model.intVar("at" + place, place < required ? types : orNone));
    hasOption = new IntVar[options()][];
    Arrays.setAll(hasOption, option -> model.boolVarArray("has" + option, typeAt.length));
    supply = keepToSupply();
    followTypes();
    keepFrozen();
  }

  int options() {
    return carTypes.rules().size();
  }

  /** The places, or an empty one if there is none, since Choco needs a variable to work on. */
  IntVar[] decisions() {
    return typeAt.length == 0 ? new IntVar[] {model.intVar(NONE)} : typeAt;
  }

  /** The cars of a type that have no place yet. */
  int left(int type) {
    return supply.left(type);
  }

  /** The places that have no car yet. */
  int openPlaces() {
    return typeAt.length - supply.placed();
  }

  /**
   * Redundant: each type gets the cars that the others cannot replace. It is slower than the
   * supply's own constraint, and pays where a user's constraints keep a type out of many places.
   */
  void placeRequiredCars() {
    int required = (int) Arrays.stream(typeAt).filter(place -> !place.contains(NONE)).count();
    int spare = types().map(fragment::supply).sum() - required;
    for (int type = 0; type < carTypes.count(); type++) {
      int cars = fragment.supply(type);
      if (cars > spare) {
        model.count(type, typeAt, model.intVar(cars - spare, cars, true)).post();
      }
    }
  }

  /** Posts {@link PricedPathsPropagator} on a whole sequence. */
  void pricePaths(PathBound paths, IntVar cost) {
    new Constraint("priced paths", new PricedPathsPropagator(typeAt, cost, paths)).post();
  }

  /**
   * Posts {@link AtMostSeqCard} for some windows of an option. They lie in the first places, of
   * which at least {@code fewest} have the option.
   */
  void limitWindows(
      int option, int places, List<GoalFragment.Window> windows, int fewest, IntVar violations) {
    IntVar[] flags = Arrays.copyOf(hasOption[option], places);
    new Constraint(
            "ratio rule",
            new AtMostSeqCard(flags, windows, fragment.goal().counting(), fewest, violations))
        .post();
  }

  private SupplyPropagator keepToSupply() {
    SupplyPropagator propagator =
        new SupplyPropagator(decisions(), types().map(fragment::supply).toArray());
    new Constraint("supply", propagator).post();
    return propagator;
  }

  private void followTypes() {
    long[] optionsOf = types().mapToLong(carTypes::options).toArray();
    for (int each = 0; each < typeAt.length; each++) {
      int place = each;
      IntVar[] flags = Arrays.stream(hasOption).map(row -> row[place]).toArray(IntVar[]::new);
      new Constraint("options", new OptionsPropagator(typeAt[place], flags, optionsOf)).post();
    }
  }

  /** Posts the plant rule {@code frozen}. */
  private void keepFrozen() {
    for (int each = 0; each < Math.min(typeAt.length, carTypes.frozenCount()); each++) {
      int place = each;
      types()
          .filter(type -> fragment.requires(place, type))
          .forEach(type -> model.arithm(typeAt[place], "=", type).post());
    }
  }

  private IntStream types() {
    return IntStream.range(0, carTypes.count());
  }
}
