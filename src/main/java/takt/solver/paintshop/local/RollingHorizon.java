package takt.solver.paintshop.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import takt.search.Cooling;
import takt.solver.paintshop.data.Blocks;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.CarrierType;
import takt.spec.paintshop.Conveyor;
import takt.spec.paintshop.Demand;
import takt.spec.paintshop.Painting;
import takt.spec.paintshop.Plant;

/**
 * Schedules a long horizon window by window, since a move on the carriers takes time in proportion
 * to the rounds. Each window starts from the last round that was kept, and from the stock that the
 * kept rounds have left. The plant's demands must be for carriers.
 */
final class RollingHorizon {
  private static final int LONG_HORIZON = 400;
  private static final int KEPT_ROUNDS = 60;

  /** A window has this many more rounds than are kept, so that it prepares for the next. */
  private static final int OVERLAP = 15;

  /** A window without a schedule is tried this often, each time for twice as long. */
  private static final int TRIES = 5;

  private final Plant plant;
  private final BiFunction<PlantData, Cooling.Allowance, Optional<Painting>> search;
  private final List<Demand> demands;
  private final int[][] types;
  private final int[][] colors;

  RollingHorizon(
      PlantData plant, BiFunction<PlantData, Cooling.Allowance, Optional<Painting>> search) {
    this.plant = plant.stated();
    this.search = search;
    demands = plant.stated().demandsByDue();
    types = new int[plant.rounds()][];
    colors = new int[plant.rounds()][];
  }

  /** Whether the horizon is long, and one round is long enough to show the gaps between colours. */
  static boolean suits(PlantData plant) {
    return !plant.fixed()
        && plant.rounds() > LONG_HORIZON
        && plant.conveyor().minCarriers() >= plant.colorRules().longestGap();
  }

  /**
   * Empty if a window has no schedule, or follows a round that does not show its last block whole.
   */
  Optional<Painting> schedule(Cooling.Allowance allowance) {
    long[][] stock = new long[plant.types()][plant.colors()];
    for (int from = 0; from < types.length; ) {
      int to = Math.min(types.length, from + KEPT_ROUNDS + OVERLAP);
      int kept = to == types.length ? to - from : KEPT_ROUNDS;
      Optional<Painting> window =
          from > 0 && hidesBlock(types[from - 1])
              ? Optional.empty()
              : solve(
                  new PlantData(window(from, to, stock)), allowance, (double) kept / types.length);
      if (window.isEmpty()) {
        return Optional.empty();
      }
      System.arraycopy(window.get().configurations(), 0, types, from, kept);
      System.arraycopy(window.get().colors(), 0, colors, from, kept);
      addStock(from, from + kept, stock);
      from += kept;
    }
    return Optional.of(new Painting(types, colors));
  }

  private boolean hidesBlock(int[] round) {
    return Blocks.lastLength(round) == round.length
        && plant.conveyor().type(round[0]).maxBlock() < CarrierType.UNLIMITED;
  }

  private Optional<Painting> solve(PlantData window, Cooling.Allowance allowance, double share) {
    Optional<Painting> found = Optional.empty();
    for (int tried = 0; tried < TRIES && found.isEmpty(); tried++) {
      double longer = share * (1 << tried);
      found = search.apply(window, part -> allowance.share(part * longer));
    }
    return found;
  }

  private Plant window(int from, int to, long[][] stock) {
    Conveyor whole = plant.conveyor();
    return new Plant(
        whole.with(
            to - from,
            whole.types().stream().map(type -> within(type, from, to)).toList(),
            from == 0 ? whole.history() : types[from - 1]),
        plant.colorRules(),
        plant.configurations(),
        from == 0 ? plant.historyColors() : colors[from - 1],
        beyondStock(from, to, Arrays.stream(stock).map(long[]::clone).toArray(long[][]::new)));
  }

  private static CarrierType within(CarrierType type, int from, int to) {
    return type.available().length == 1
        ? type
        : type.with(Arrays.copyOfRange(type.available(), from, to));
  }

  /** The demands of some rounds that the stock does not cover. They use the stock up. */
  private List<Demand> beyondStock(int from, int to, long[][] stock) {
    List<Demand> open = new ArrayList<>();
    for (Demand demand : demands) {
      if (demand.round() >= from && demand.round() < to) {
        int covered = (int) Math.min(demand.quantity(), stock[demand.material()][demand.color()]);
        stock[demand.material()][demand.color()] -= covered;
        if (covered < demand.quantity()) {
          open.add(
              new Demand(
                  demand.material(),
                  demand.color(),
                  demand.quantity() - covered,
                  demand.round() - from));
        }
      }
    }
    return open;
  }

  /** Adds what some scheduled rounds paint, and takes off what falls due in them. */
  private void addStock(int from, int to, long[][] stock) {
    for (int round = from; round < to; round++) {
      for (int place = 0; place < types[round].length; place++) {
        stock[types[round][place]][colors[round][place]]++;
      }
    }
    beyondStock(from, to, stock);
  }
}
