package takt.solver.paintshop.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.solver.paintshop.data.PaintFragment;
import takt.spec.paintshop.CarrierNeeds;
import takt.spec.paintshop.Configurations;
import takt.spec.paintshop.Painting;

/**
 * What the carriers of a {@link ChocoPainting} carry, as running totals, and the demands on them. A
 * type is counted only in the colours in which a demand wants something that it can hold. Its
 * configurations are counted only up to the due rounds of those demands, since no rule tells the
 * carriers between two of them apart.
 */
final class Loads {
  /** The carriers of a type in a colour. */
  static final class Tally {
    final int type;
    final int color;

    /** The needs that they can serve, by rising round. */
    final List<PaintFragment.Need> needs = new ArrayList<>();

    /** By round: those in it, and those up to and including it. */
    final IntVar[] inRound;

    final IntVar[] total;

    /** By due round: the total in each configuration of the type. */
    final NavigableMap<Integer, IntVar[]> loaded = new TreeMap<>();

    private Tally(int type, int color, int rounds) {
      this.type = type;
      this.color = color;
      inRound = new IntVar[rounds];
      total = new IntVar[rounds];
    }
  }

  final List<PaintFragment.Need> needs;

  private final PaintVariables variables;
  private final Model model;
  private final Configurations configurations;
  private final int colors;

  /** By type times the colours, plus the colour. */
  private final Map<Integer, Tally> tallies = new TreeMap<>();

  Loads(PaintVariables variables) {
    this.variables = variables;
    model = variables.model;
    configurations = variables.plant.configurations();
    colors = variables.plant.colors();
    needs =
        variables.fragment.needs().stream()
            .sorted(Comparator.comparingInt(PaintFragment.Need::round))
            .toList();
    for (PaintFragment.Need need : needs) {
      typesHolding(need)
          .forEach(
              type ->
                  tallies
                      .computeIfAbsent(
                          type * colors + need.color(),
                          key -> new Tally(type, need.color(), variables.rounds))
                      .needs
                      .add(need));
    }
    tallies.values().forEach(this::declare);
  }

  Collection<Tally> tallies() {
    return tallies.values();
  }

  /** Ties the counts of each round to its cells, and adds them up. */
  void countCarriers() {
    for (int round = 0; round < variables.rounds; round++) {
      List<PairCountPropagator.Count> counts = new ArrayList<>();
      for (Tally tally : tallies()) {
        counts.add(
            new PairCountPropagator.Count(tally.type + 1, tally.color + 1, tally.inRound[round]));
        if (round > 0) {
          model
              .arithm(tally.total[round - 1], "+", tally.inRound[round], "=", tally.total[round])
              .post();
        }
      }
      PairCountPropagator.constraint(variables.type[round], variables.color[round], counts).post();
    }
  }

  /** Each carrier has one configuration, which it keeps. */
  void chooseConfigurations() {
    for (Tally tally : withChoices()) {
      tally.loaded.forEach(
          (round, loaded) -> {
            model.sum(loaded, "=", tally.total[round]).post();
            Map.Entry<Integer, IntVar[]> earlier = tally.loaded.lowerEntry(round);
            for (int choice = 0; earlier != null && choice < loaded.length; choice++) {
              model.arithm(earlier.getValue()[choice], "<=", loaded[choice]).post();
            }
          });
    }
  }

  void meetDemands() {
    for (PaintFragment.Need need : needs) {
      int[] holding = configurations.carrying(need.material());
      IntVar[] carriers =
          Arrays.stream(holding).mapToObj(load -> loaded(load, need)).toArray(IntVar[]::new);
      int[] pieces =
          Arrays.stream(holding)
              .map(load -> configurations.get(load).piecesOf(need.material()))
              .toArray();
      model.scalar(carriers, pieces, ">=", (int) need.pieces()).post();
    }
  }

  /**
   * Redundant: the colours share the carriers of a type, in each round and up to it. With the
   * carriers that its demands take, no colour then gets one that the others cannot spare.
   */
  void shareCarriers() {
    tallies().forEach(this::takeEnoughCarriers);
    tallies().stream()
        .collect(Collectors.groupingBy(tally -> tally.type, TreeMap::new, Collectors.toList()))
        .forEach(this::share);
  }

  /** The counts that the types and colours leave open. */
  List<IntVar> choices() {
    return withChoices().stream()
        .flatMap(tally -> tally.loaded.values().stream())
        .flatMap(Arrays::stream)
        .toList();
  }

  /** The values that a painting of the whole line gives to {@link #choices}. */
  IntStream choicesIn(Painting painting) {
    IntStream.Builder values = IntStream.builder();
    for (Tally tally : withChoices()) {
      int[] totals = new int[configurations.size()];
      for (int round = 0; round <= tally.loaded.lastKey(); round++) {
        for (int place = 0; place < painting.colors()[round].length; place++) {
          totals[painting.configurations()[round][place]] +=
              painting.colors()[round][place] == tally.color ? 1 : 0;
        }
        if (tally.loaded.containsKey(round)) {
          Arrays.stream(configurations.ofType(tally.type))
              .forEach(load -> values.add(totals[load]));
        }
      }
    }
    return values.build();
  }

  /** Deals out the counted configurations. A carrier that is not counted takes its type's first. */
  int[][] configurations(int[][] types, int[][] colorsOf) {
    int[][] dealt = new int[configurations.size()][colors];
    int[][] result = new int[types.length][];
    for (int round = 0; round < types.length; round++) {
      result[round] = new int[types[round].length];
      for (int place = 0; place < result[round].length; place++) {
        result[round][place] = deal(types[round][place], colorsOf[round][place], round, dealt);
        dealt[result[round][place]][colorsOf[round][place]]++;
      }
    }
    return result;
  }

  private int deal(int type, int color, int round, int[][] dealt) {
    int[] choices = configurations.ofType(type);
    Tally tally = tallies.get(type * colors + color);
    Map.Entry<Integer, IntVar[]> due = tally == null ? null : tally.loaded.ceilingEntry(round);
    for (int choice = 1; due != null && choice < choices.length; choice++) {
      if (dealt[choices[choice]][color] < due.getValue()[choice].getValue()) {
        return choices[choice];
      }
    }
    return choices[0];
  }

  private void declare(Tally tally) {
    int most = 0;
    for (int round = 0; round < variables.rounds; round++) {
      tally.inRound[round] = model.intVar(0, variables.ofType[round][tally.type].getUB(), true);
      most += tally.inRound[round].getUB();
      tally.total[round] = round == 0 ? tally.inRound[0] : model.intVar(0, most, true);
    }
    int choices = configurations.ofType(tally.type).length;
    for (PaintFragment.Need need : tally.needs) {
      IntVar total = tally.total[need.round()];
      tally.loaded.computeIfAbsent(
          need.round(),
          round ->
              choices == 1
                  ? new IntVar[] {total}
                  : model.intVarArray(choices, 0, total.getUB(), true));
    }
  }

  private List<Tally> withChoices() {
    return tallies().stream()
        .filter(tally -> configurations.ofType(tally.type).length > 1)
        .toList();
  }

  private IntStream typesHolding(PaintFragment.Need need) {
    return Arrays.stream(configurations.carrying(need.material()))
        .map(configurations::typeOf)
        .distinct();
  }

  /** The carriers in a configuration that are in time for a need, and have its colour. */
  private IntVar loaded(int load, PaintFragment.Need need) {
    int type = configurations.typeOf(load);
    Tally tally = Objects.requireNonNull(tallies.get(type * colors + need.color()));
    return Objects.requireNonNull(tally.loaded.get(need.round()))[
        Arrays.binarySearch(configurations.ofType(type), load)];
  }

  /** See {@link CarrierNeeds}. Only the materials that no other type holds count. */
  private void takeEnoughCarriers(Tally tally) {
    Map<Integer, Long> pieces = new HashMap<>();
    for (PaintFragment.Need need : tally.needs) {
      if (typesHolding(need).count() == 1) {
        pieces.put(need.material(), need.pieces());
        model
            .arithm(
                tally.total[need.round()],
                ">=",
                (int) CarrierNeeds.ofOneColor(configurations, tally.type, pieces))
            .post();
      }
    }
  }

  private void share(int type, List<Tally> ofType) {
    IntVar carriers = model.intVar(0);
    for (int round = 0; round < variables.rounds; round++) {
      int index = round;
      IntVar added = variables.ofType[round][type];
      IntVar before = carriers;
      carriers = model.intVar(before.getLB() + added.getLB(), before.getUB() + added.getUB(), true);
      model.arithm(before, "+", added, "=", carriers).post();
      model
          .sum(
              ofType.stream().map(tally -> tally.inRound[index]).toArray(IntVar[]::new),
              "<=",
              added)
          .post();
      model
          .sum(
              ofType.stream().map(tally -> tally.total[index]).toArray(IntVar[]::new),
              "<=",
              carriers)
          .post();
    }
  }
}
