package takt.paintshop.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.paintshop.Loads;
import takt.paintshop.Painting;
import takt.paintshop.Palette;
import takt.paintshop.Plant;
import takt.paintshop.StretchBound;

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
  private final Form form;

  // By strip and cell. Only the paper's forms have a configuration per cell.
  final IntVar[][] type;
  final IntVar[][] color;
  final IntVar[][] configuration;

  // By strip.
  final IntVar[] size;
  final IntVar[] changes;
  final IntVar[] colorCost;
  private final IntVar[][] ofType;

  /** By strip, configuration and colour: the carriers made so. */
  private final IntVar[][][] made;

  private final Map<List<Integer>, Tuples> tables = new HashMap<>();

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
    colorCost = new IntVar[strips];
    ofType = new IntVar[strips][];
    made = new IntVar[strips][plant.loads().size()][plant.colors()];
    IntVar shade = model.intVar(canvas.lastColor() + 1);
    for (int strip = 0; strip < strips; strip++) {
      layCells(strip);
      countTypes(strip);
      countLoads(strip);
      shade = chargeColors(strip, shade);
      chargeCarriers(strip);
    }
    meetDemands();
    if (form == Form.DIRECT) {
      ChocoClauses.post(this);
    } else {
      ChocoAutomata.post(this, form == Form.OWN);
    }
    minimise();
  }

  public <S> ChocoFormulation<S> formulation(
      Function<ChocoPainting, AbstractStrategy<IntVar>> branching, Function<Painting, S> decode) {
    return new ChocoFormulation<>(model, branching.apply(this), () -> decode.apply(decode()));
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

  private IntVar[] cells(String name, Canvas.Strip strip, IntFunction<int[]> values) {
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

  /**
   * Counts the cells of each kind in each colour, where a kind is a type or, in the paper, a
   * configuration.
   */
  private void countLoads(int index) {
    Canvas.Strip strip = canvas.strips.get(index);
    Loads loads = plant.loads();
    for (int load = 0; load < loads.size(); load++) {
      int most = ofType[index][loads.typeOf(load)].getUB();
      Arrays.setAll(made[index][load], shade -> model.intVar(0, most, true));
    }
    if (form != Form.OWN) {
      configuration[index] =
          cells(
              "configuration",
              strip,
              place ->
                  Arrays.stream(canvas.typesOf(strip, place))
                      .flatMap(each -> Arrays.stream(loads.ofType(each)))
                      .sorted()
                      .toArray());
      int[] typeOf =
          IntStream.rangeClosed(0, loads.size())
              .map(load -> load == 0 ? 0 : loads.typeOf(load - 1) + 1)
              .toArray();
      IntStream.range(0, strip.cells())
          .forEach(
              place ->
                  model.element(type[index][place], typeOf, configuration[index][place]).post());
      countPairs(configuration[index], color[index], made[index]);
      return;
    }
    IntVar[][] painted = new IntVar[plant.types()][plant.colors()];
    for (int each = 0; each < painted.length; each++) {
      int[] choices = loads.ofType(each);
      for (int shade = 0; shade < plant.colors(); shade++) {
        int wanted = shade;
        painted[each][shade] =
            total(
                Arrays.stream(choices)
                    .mapToObj(load -> made[index][load][wanted])
                    .toArray(IntVar[]::new),
                ofType[index][each].getUB());
      }
      model.sum(painted[each], "=", ofType[index][each]).post();
    }
    countPairs(type[index], color[index], painted);
  }

  private IntVar total(IntVar[] parts, int most) {
    if (parts.length <= 1) {
      return parts.length == 0 ? model.intVar(0) : parts[0];
    }
    IntVar total = model.intVar(0, most, true);
    model.sum(parts, "=", total).post();
    return total;
  }

  private void countPairs(IntVar[] kind, IntVar[] shade, IntVar[][] counts) {
    int colors = plant.colors();
    Tuples pairs =
        tables.computeIfAbsent(
            List.of(counts.length),
            key -> {
              Tuples tuples = new Tuples(true);
              tuples.add(0, 0, counts.length * colors);
              IntStream.range(0, counts.length * colors)
                  .forEach(pair -> tuples.add(pair / colors + 1, pair % colors + 1, pair));
              return tuples;
            });
    IntVar[] pair = new IntVar[kind.length];
    for (int place = 0; place < pair.length; place++) {
      if (kind[place].isInstantiated()) {
        pair[place] = model.intView(1, shade[place], (kind[place].getValue() - 1) * colors - 1);
      } else {
        pair[place] = model.intVar(0, counts.length * colors, false);
        model.table(new IntVar[] {kind[place], shade[place], pair[place]}, pairs).post();
      }
    }
    IntVar[] all = flat(counts);
    int[] possible =
        IntStream.range(0, all.length).filter(value -> all[value].getUB() > 0).toArray();
    model
        .globalCardinality(
            pair,
            possible,
            Arrays.stream(possible).mapToObj(value -> all[value]).toArray(IntVar[]::new),
            false)
        .post();
  }

  /** An unused cell hands on the colour before it. Returns the colour that the round ends in. */
  private IntVar chargeColors(int index, IntVar first) {
    IntVar[] costs = new IntVar[color[index].length];
    IntVar before = first;
    for (int place = 0; place < costs.length; place++) {
      IntVar cell = color[index][place];
      if (before.isInstantiated() && cell.isInstantiated()) {
        costs[place] =
            model.intVar(plant.palette().cost(before.getValue() - 1, cell.getValue() - 1));
        before = cell;
        continue;
      }
      boolean optional = cell.contains(0);
      IntVar after = optional ? model.intVar(1, plant.colors(), false) : cell;
      costs[place] =
          model.intVar(
              IntStream.concat(
                      IntStream.of(0, plant.palette().usualCost()),
                      plant.palette().costs().stream().mapToInt(Palette.Pair::amount))
                  .distinct()
                  .sorted()
                  .toArray());
      model
          .table(
              optional
                  ? new IntVar[] {before, cell, costs[place], after}
                  : new IntVar[] {before, cell, costs[place]},
              changeTable(optional))
          .post();
      before = after;
    }
    colorCost[index] =
        model.intVar(
            "colorCost" + index, 0, (int) canvas.mostColorCost(canvas.strips.get(index)), true);
    model.sum(costs, "=", colorCost[index]).post();
    return before;
  }

  private Tuples changeTable(boolean optional) {
    return tables.computeIfAbsent(
        List.of(-1, optional ? 1 : 0),
        key -> {
          Tuples tuples = new Tuples(true);
          for (int from = 0; from <= plant.colors(); from++) {
            for (int to = optional ? 0 : 1; to <= plant.colors(); to++) {
              int cost = to == 0 ? 0 : plant.palette().cost(from - 1, to - 1);
              tuples.add(
                  optional
                      ? new int[] {from, to, cost, to == 0 ? from : to}
                      : new int[] {from, to, cost});
            }
          }
          return tuples;
        });
  }

  private void chargeCarriers(int index) {
    changes[index] = model.intVar("changes" + index, 0, canvas.mostChanges(index), true);
    if (plant.fixed()) {
      return;
    }
    int[] previous = canvas.previousRound();
    IntVar[] before =
        index > 0
            ? type[index - 1]
            : Arrays.stream(previous)
                .mapToObj(each -> model.intVar(each + 1))
                .toArray(IntVar[]::new);
    if (form != Form.OWN) {
      ChocoClauses.keepInOrder(
          model,
          before,
          type[index],
          index > 0 ? size[index - 1] : model.intVar(previous.length),
          size[index],
          changes[index]);
      return;
    }
    EditDistancePropagator.constraint(before, type[index], changes[index]).post();
    // Redundant: each type's count can differ only by carriers that are changed.
    IntVar[] moved = model.intVarArray(plant.types(), 0, changes[index].getUB(), true);
    for (int each = 0; each < moved.length; each++) {
      int wanted = each;
      IntVar earlier =
          index > 0
              ? ofType[index - 1][each]
              : model.intVar(
                  (int) Arrays.stream(previous).filter(value -> value == wanted).count());
      model
          .scalar(
              new IntVar[] {ofType[index][each], earlier, moved[each]},
              new int[] {1, -1, -1},
              "<=",
              0)
          .post();
      model
          .scalar(
              new IntVar[] {ofType[index][each], earlier, moved[each]},
              new int[] {-1, 1, -1},
              "<=",
              0)
          .post();
    }
    model.sum(moved, "<=", changes[index]).post();
  }

  private void meetDemands() {
    List<Canvas.Need> needs = canvas.needs();
    for (Canvas.Need need : needs) {
      int[] loads = plant.loads().carrying(need.material());
      IntVar[] carriers =
          IntStream.rangeClosed(0, need.strip())
              .boxed()
              .flatMap(
                  strip -> Arrays.stream(loads).mapToObj(load -> made[strip][load][need.color()]))
              .toArray(IntVar[]::new);
      int[] pieces =
          IntStream.range(0, carriers.length)
              .map(term -> plant.loads().get(loads[term % loads.length]).piecesOf(need.material()))
              .toArray();
      model.scalar(carriers, pieces, ">=", (int) need.pieces()).post();
    }
    // Redundant: every colour that is needed by a round has been changed to, but for one at most.
    for (int strip :
        form == Form.OWN
            ? needs.stream()
                .collect(Collectors.toMap(Canvas.Need::color, Canvas.Need::strip, Math::min))
                .values()
            : List.<Integer>of()) {
      long entries =
          StretchBound.entryCost(
              plant.palette(),
              needs.stream()
                  .filter(need -> need.strip() <= strip)
                  .mapToInt(Canvas.Need::color)
                  .distinct(),
              canvas.lastColor());
      model.sum(Arrays.copyOf(colorCost, strip + 1), ">=", (int) entries).post();
    }
  }

  private void minimise() {
    IntVar cost = model.intVar("cost", 0, (int) canvas.ceiling, true);
    model
        .sum(
            plant.fixed()
                ? colorCost
                : Stream.of(changes, colorCost)
                    .flatMap(Arrays::stream)
                    .map(this::square)
                    .toArray(IntVar[]::new),
            "=",
            cost)
        .post();
    model.setObjective(Model.MINIMIZE, cost);
  }

  private IntVar square(IntVar value) {
    IntVar square = model.intVar(0, value.getUB() * value.getUB(), true);
    model
        .element(
            square,
            IntStream.rangeClosed(0, value.getUB()).map(root -> root * root).toArray(),
            value)
        .post();
    return square;
  }

  private Painting decode() {
    int[][] configurations = new int[type.length][];
    int[][] colors = new int[type.length][];
    for (int strip = 0; strip < colors.length; strip++) {
      IntVar[][] counts = made[strip];
      colors[strip] = used(color[strip]);
      configurations[strip] =
          canvas.deal(
              used(type[strip]), colors[strip], (load, shade) -> counts[load][shade].getValue());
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
