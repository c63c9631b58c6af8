package takt.paintshop.model;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.paintshop.Painting;
import takt.paintshop.Plant;
import takt.paintshop.coloring.RunBound;

/**
 * A canvas as a Choco model. Types, colours and configurations count from 1, and 0 is an unused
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
  final Canvas canvas;
  private final Plant plant;
  final Form form;

  // By strip and cell. Only the paper's forms have a configuration per cell.
  final IntVar[][] type;
  final IntVar[][] color;
  final IntVar[][] configuration;

  // By strip.
  final IntVar[] size;
  final IntVar[] changes;
  final IntVar[][] ofType;

  private final ChocoLoads loads;
  private final IntVar cost;
  private @Nullable RunPropagator runs;

  /** The canvas's ceiling must fit Choco's integers. */
  public ChocoPainting(Canvas canvas, Form form) {
    this.canvas = canvas;
    this.form = form;
    plant = canvas.plant;
    int strips = canvas.strips.size();
    type = new IntVar[strips][];
    color = new IntVar[strips][];
    configuration = new IntVar[strips][0];
    size = new IntVar[strips];
    changes = new IntVar[strips];
    ofType = new IntVar[strips][];
    loads = new ChocoLoads(this);
    ChocoCosts costs = new ChocoCosts(this);
    IntVar shade = model.intVar(canvas.lastColor() + 1);
    for (int strip = 0; strip < strips; strip++) {
      layCells(strip);
      countTypes(strip);
      loads.count(strip);
      shade = costs.chargeColors(strip, shade);
      costs.chargeCarriers(strip);
    }
    loads.meetDemands();
    if (form == Form.DIRECT) {
      ChocoClauses.post(this);
    } else {
      ChocoAutomata.post(this, form == Form.OWN);
    }
    cost = costs.minimise();
  }

  /** Prunes by the bound, which needs a canvas that is the whole of a fixed line. */
  public void prune(RunBound bound) {
    runs = new RunPropagator(flat(color), cost, bound);
    new Constraint("priced runs", runs).post();
  }

  public <S> ChocoFormulation<S> formulation(
      Function<ChocoPainting, AbstractStrategy<IntVar>> branching, Function<Painting, S> decode) {
    return new ChocoFormulation<>(model, branching.apply(this), () -> decode.apply(decode()));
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
    Canvas.Strip strip = canvas.strips.get(index);
    type[index] = cells("type", strip, place -> canvas.typesOf(strip, place));
    color[index] = cells("color", strip, place -> canvas.colorsOf(strip, place));
    size[index] = model.intVar("size" + index, strip.minSize(), strip.cells());
    for (int place = strip.minSize(); place < strip.cells(); place++) {
      BoolVar used = model.arithm(size[index], ">", place).reify();
      model.arithm(type[index][place], ">", 0).reifyWith(used);
      model.arithm(color[index][place], ">", 0).reifyWith(used);
    }
  }

  IntVar[] cells(String name, Canvas.Strip strip, IntFunction<int[]> values) {
    return IntStream.range(0, strip.cells())
        .mapToObj(
            place ->
                model.intVar(
                    name + strip.round() + "_" + place,
                    IntStream.concat(
                            place < strip.minSize() ? IntStream.empty() : IntStream.of(0),
                            Arrays.stream(values.apply(place)).map(value -> value + 1))
                        .toArray()))
        .toArray(IntVar[]::new);
  }

  private void countTypes(int index) {
    Canvas.Strip strip = canvas.strips.get(index);
    ofType[index] =
        IntStream.range(0, plant.types())
            .mapToObj(
                each ->
                    model.intVar(
                        strip.typesFixed() ? canvas.most(strip, each) : 0,
                        canvas.most(strip, each),
                        true))
            .toArray(IntVar[]::new);
    if (!strip.typesFixed()) {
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
    for (int strip = 0; strip < colors.length; strip++) {
      int index = strip;
      colors[strip] = used(color[strip]);
      configurations[strip] =
          canvas.deal(
              used(type[strip]), colors[strip], (load, shade) -> loads.made(index, load, shade));
    }
    return canvas.filled(configurations, colors);
  }

  private static int[] used(IntVar[] cells) {
    return Arrays.stream(cells)
        .mapToInt(cell -> cell.getValue() - 1)
        .filter(value -> value >= 0)
        .toArray();
  }
}
