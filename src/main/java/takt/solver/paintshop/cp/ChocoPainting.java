package takt.solver.paintshop.cp;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import takt.core.Run;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.open.OpenModel;
import takt.solver.open.PaintDecisions;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.data.Pruning;
import takt.spec.Catalogue;
import takt.spec.paintshop.Configurations;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.Painting;
import takt.spec.paintshop.Plant;

/** What Takt's Choco models of the two problems have in common: the colours and the loads. */
public abstract sealed class ChocoPainting permits ColoringModel, ScheduleModel {
  final PaintVariables variables;
  final Model model;
  final PlantData plant;
  final Loads loads;

  /** By round: the colour of its last carrier. */
  final IntVar[] endColor;

  ChocoPainting(PaintFragment fragment) {
    variables = new PaintVariables(fragment);
    model = variables.model;
    plant = fragment.plant;
    loads = new Loads(variables);
    endColor = model.intVarArray("endColor", variables.rounds, 1, plant.colors(), false);
  }

  /** The model of a fragment, whose ceiling must fit Choco's integers. */
  public static ChocoPainting of(PaintFragment fragment, Set<Pruning.OfChoco> off) {
    return fragment.plant.fixed()
        ? new ColoringModel(fragment, off, null)
        : new ScheduleModel(fragment, off);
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

  ChocoFormulation<Painting> searchedBy(AbstractStrategy<IntVar> branching) {
    return new ChocoFormulation<>(model, branching, this::decode);
  }

  /** The model of a whole instance, for a user to add to. */
  <S> OpenModel<S> open(PaintInstance<S> instance, AbstractStrategy<IntVar> branching) {
    PaintDecisions decisions =
        new PaintDecisions(
            ids(plant.conveyor().ids()),
            ids(plant.colorRules().colors()),
            fromZero(variables.type),
            fromZero(variables.color),
            loads.choices());
    return new OpenModel<>(
        searchedBy(branching).map(instance::solution),
        variables.cost,
        decisions,
        solution -> valuesOf(decisions, instance.painting(solution)));
  }

  /** The value that a redundant constraint favours for a cell, if any. */
  OptionalInt advice(IntVar cell) {
    return OptionalInt.empty();
  }

  /** The colour in which a round starts; 0 where the line has none yet. */
  final IntVar colorBefore(int round) {
    return round > 0 ? endColor[round - 1] : model.intVar(variables.fragment.lastColor() + 1);
  }

  /** A round pays for each change of colour in it, and for the change into it. */
  final void chargeColors() {
    for (int round = 0; round < variables.rounds; round++) {
      ColorCostPropagator.constraint(
              plant,
              colorBefore(round),
              variables.color[round],
              endColor[round],
              variables.colorCost[round])
          .post();
    }
  }

  /** Redundant: see {@link StretchPropagator}. */
  final void enterColors(IntVar colorPart) {
    new Constraint("stretches", new StretchPropagator(variables, loads, endColor, colorPart))
        .post();
  }

  /** An open model decodes before every constraint has run, so a cell may have a type alone. */
  private Painting decode() {
    int[][] types = new int[variables.rounds][];
    int[][] colors = new int[variables.rounds][];
    for (int round = 0; round < colors.length; round++) {
      int[] ofRound = PaintVariables.carriers(variables.type[round]);
      colors[round] = PaintVariables.carriers(variables.color[round]);
      types[round] = Arrays.copyOf(ofRound, Math.min(ofRound.length, colors[round].length));
      colors[round] = Arrays.copyOf(colors[round], types[round].length);
    }
    return variables.fragment.filled(loads.configurations(types, colors), colors);
  }

  private int[] valuesOf(PaintDecisions decisions, Painting painting) {
    return decisions.values(
        Paintings.types(plant, painting), painting.colors(), loads.choicesIn(painting));
  }

  private static List<String> ids(Catalogue catalogue) {
    return IntStream.range(0, catalogue.size()).mapToObj(catalogue::id).toList();
  }

  private List<List<IntVar>> fromZero(IntVar[][] rounds) {
    return Arrays.stream(rounds)
        .map(cells -> Arrays.stream(cells).map(cell -> model.offset(cell, -1)).toList())
        .toList();
  }
}
