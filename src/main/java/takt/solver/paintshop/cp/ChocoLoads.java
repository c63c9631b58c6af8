package takt.solver.paintshop.cp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.data.Pruning;
import takt.spec.paintshop.Configurations;
import takt.spec.paintshop.Painting;

/** What the carriers of a {@link ChocoPainting} carry in each colour, and the demands on that. */
final class ChocoLoads {
  private final ChocoPainting painting;
  private final Model model;
  private final PaintFragment fragment;
  private final PlantData plant;
  private final ChocoPainting.Form form;
  private final Map<Integer, Tuples> tables = new HashMap<>();

  /** By round, configuration and colour: the carriers made so. */
  private final IntVar[][][] made;

  ChocoLoads(ChocoPainting painting) {
    this.painting = painting;
    model = painting.model;
    fragment = painting.fragment;
    plant = fragment.plant;
    form = painting.form;
    made = new IntVar[fragment.rounds.size()][plant.configurations().size()][plant.colors()];
  }

  /**
   * Counts the cells of each kind in each colour, where a kind is a type or, in the paper, a
   * configuration.
   */
  void count(int index) {
    PaintFragment.Round round = fragment.rounds.get(index);
    Configurations loads = plant.configurations();
    for (int load = 0; load < loads.size(); load++) {
      int most = painting.ofType[index][loads.typeOf(load)].getUB();
      Arrays.setAll(made[index][load], color -> model.intVar(0, most, true));
    }
    if (form != ChocoPainting.Form.OWN) {
      painting.configuration[index] =
          painting.cells(
              "configuration",
              round,
              place ->
                  Arrays.stream(fragment.typesOf(round, place))
                      .flatMap(each -> Arrays.stream(loads.ofType(each)))
                      .sorted()
                      .toArray());
      int[] typeOf =
          IntStream.rangeClosed(0, loads.size())
              .map(load -> load == 0 ? 0 : loads.typeOf(load - 1) + 1)
              .toArray();
      IntStream.range(0, round.cells())
          .forEach(
              place ->
                  model
                      .element(
                          painting.type[index][place], typeOf, painting.configuration[index][place])
                      .post());
      countPairs(painting.configuration[index], painting.color[index], made[index]);
      return;
    }
    IntVar[][] painted = new IntVar[plant.types()][plant.colors()];
    for (int each = 0; each < painted.length; each++) {
      int[] choices = loads.ofType(each);
      for (int color = 0; color < plant.colors(); color++) {
        int wanted = color;
        painted[each][color] =
            total(
                Arrays.stream(choices)
                    .mapToObj(load -> made[index][load][wanted])
                    .toArray(IntVar[]::new),
                painting.ofType[index][each].getUB());
      }
      model.sum(painted[each], "=", painting.ofType[index][each]).post();
    }
    countPairs(painting.type[index], painting.color[index], painted);
  }

  private IntVar total(IntVar[] parts, int most) {
    if (parts.length <= 1) {
      return parts.length == 0 ? model.intVar(0) : parts[0];
    }
    IntVar total = model.intVar(0, most, true);
    model.sum(parts, "=", total).post();
    return total;
  }

  private void countPairs(IntVar[] kind, IntVar[] color, IntVar[][] counts) {
    int colors = plant.colors();
    Tuples pairs =
        tables.computeIfAbsent(
            counts.length,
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
        pair[place] = model.intView(1, color[place], (kind[place].getValue() - 1) * colors - 1);
      } else {
        pair[place] = model.intVar(0, counts.length * colors, false);
        model.table(new IntVar[] {kind[place], color[place], pair[place]}, pairs).post();
      }
    }
    IntVar[] all = ChocoPainting.flat(counts);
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

  void meetDemands() {
    List<PaintFragment.Need> needs = fragment.needs();
    for (PaintFragment.Need need : needs) {
      int[] loads = plant.configurations().carrying(need.material());
      IntVar[] carriers =
          IntStream.rangeClosed(0, need.round())
              .boxed()
              .flatMap(
                  round -> Arrays.stream(loads).mapToObj(load -> made[round][load][need.color()]))
              .toArray(IntVar[]::new);
      int[] pieces =
          IntStream.range(0, carriers.length)
              .map(
                  term ->
                      plant
                          .configurations()
                          .get(loads[term % loads.length])
                          .piecesOf(need.material()))
              .toArray();
      model.scalar(carriers, pieces, ">=", (int) need.pieces()).post();
    }
    if (plant.fixed() && painting.uses(Pruning.OfChoco.RUNNING_TOTALS)) {
      IntStream.range(0, plant.types()).forEach(type -> shareCarriers(type, needs));
    }
  }

  /**
   * Redundant: by each round, the colours' running totals of a type add up to its carriers. So no
   * colour takes a carrier that the others cannot spare. It needs fixed carriers, where a type, its
   * configuration and its material have the same number.
   */
  private void shareCarriers(int type, List<PaintFragment.Need> needs) {
    IntVar[] before = new IntVar[plant.colors()];
    Arrays.fill(before, model.intVar(0));
    int[][] least = new int[made.length][before.length];
    needs.stream()
        .filter(need -> need.material() == type)
        .forEach(
            need ->
                least[need.round()][need.color()] =
                    Math.max(least[need.round()][need.color()], (int) need.pieces()));
    int carriers = 0;
    for (int round = 0; round < made.length; round++) {
      carriers += painting.ofType[round][type].getValue();
      for (int color = 0; color < before.length; color++) {
        IntVar total = model.intVar(Math.min(least[round][color], carriers), carriers, true);
        model.arithm(before[color], "+", made[round][type][color], "=", total).post();
        before[color] = total;
      }
      model.sum(before.clone(), "=", carriers).post();
    }
  }

  /** The counts of a round that its types and colours leave open, by configuration and colour. */
  List<IntVar> choices(int round) {
    return chosenLoads().boxed().flatMap(load -> Arrays.stream(made[round][load])).toList();
  }

  /** The values that a painting gives to those counts. */
  IntStream choicesIn(Painting painting, int round) {
    int[][] counts = new int[plant.configurations().size()][plant.colors()];
    for (int place = 0; place < painting.colors()[round].length; place++) {
      counts[painting.configurations()[round][place]][painting.colors()[round][place]]++;
    }
    return chosenLoads().flatMap(load -> Arrays.stream(counts[load]));
  }

  /** The configurations that are not the only one of their type. */
  private IntStream chosenLoads() {
    Configurations loads = plant.configurations();
    return IntStream.range(0, loads.size())
        .filter(load -> loads.ofType(loads.typeOf(load)).length > 1);
  }

  int made(int round, int load, int color) {
    return made[round][load][color].getLB();
  }
}
