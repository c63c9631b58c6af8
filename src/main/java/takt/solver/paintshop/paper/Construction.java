package takt.solver.paintshop.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Stop;
import takt.solver.paintshop.data.Blocks;
import takt.solver.paintshop.data.DemandBalance;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.Lots;
import takt.spec.paintshop.Painting;

/** The papers' first schedules, which may break any rule. */
public enum Construction {
  EMPTY,

  /** Spreads the carriers that each demand takes over the rounds until it is due. */
  CH,

  /** Algorithm 3 of Winter and Musliu (2021). */
  CH_STAR;

  Painting build(PlantData plant, int lookAhead, Stop stop) {
    return switch (this) {
      case EMPTY -> new Painting(new int[plant.rounds()][0], new int[plant.rounds()][0]);
      case CH -> InsertionGreedy.fillBlanks(plant, repairBlocks(plant, spread(plant)));
      case CH_STAR ->
          InsertionGreedy.fillBlanks(
              plant, repairBlocks(plant, repeatHistory(plant, lookAhead, stop)));
    };
  }

  /** A configuration and a colour. */
  private record Cell(int load, int color) {}

  /**
   * Each carrier goes to the emptiest round in time; rounds are then ordered as the one before, by
   * type and then colour.
   */
  private static Painting spread(PlantData plant) {
    List<List<Cell>> rounds =
        Stream.<List<Cell>>generate(ArrayList::new).limit(plant.rounds()).toList();
    int[][] ofType = new int[plant.types()][plant.rounds()];
    DemandBalance balance = new DemandBalance(plant);
    Lots lots = plant.lots();
    for (int due : lots.byRound()) {
      for (int load :
          Arrays.stream(plant.configurations().carrying(lots.material(due)))
              .boxed()
              .sorted(
                  Comparator.comparingInt(
                      each -> -plant.configurations().get(each).piecesOf(lots.material(due))))
              .toList()) {
        int type = plant.configurations().typeOf(load);
        IntPredicate hasRoom =
            round ->
                ofType[type][round] < plant.most(type, round)
                    && rounds.get(round).size() < plant.conveyor().maxCarriers();
        for (int round = -1; balance.missing(due) > 0; ) {
          round =
              round >= 0 && hasRoom.test(round)
                  ? round
                  : IntStream.rangeClosed(0, lots.round(due))
                      .filter(hasRoom)
                      .boxed()
                      .min(Comparator.comparingInt(each -> rounds.get(each).size()))
                      .orElse(-1);
          if (round < 0) {
            break;
          }
          rounds.get(round).add(new Cell(load, lots.color(due)));
          ofType[type][round]++;
          balance.add(load, lots.color(due), round, 1);
        }
      }
    }
    List<Integer> order =
        new ArrayList<>(Arrays.stream(plant.conveyor().history()).distinct().boxed().toList());
    IntStream.range(0, plant.types()).filter(type -> !order.contains(type)).forEach(order::add);
    for (int round = 0; round < plant.rounds(); round++) {
      topUp(plant, rounds.get(round), round, ofType, order);
      rounds
          .get(round)
          .sort(
              Comparator.<Cell>comparingInt(
                      cell -> order.indexOf(plant.configurations().typeOf(cell.load)))
                  .thenComparingInt(cell -> -cell.color));
    }
    return painting(rounds);
  }

  /**
   * Fills a round to its minimum with blank carriers, first of the types that the round before had
   * more of.
   */
  private static void topUp(
      PlantData plant, List<Cell> cells, int round, int[][] ofType, List<Integer> order) {
    for (boolean asBefore : new boolean[] {true, false}) {
      for (int type : order) {
        long before =
            round > 0
                ? ofType[type][round - 1]
                : Arrays.stream(plant.conveyor().history()).filter(each -> each == type).count();
        while (cells.size() < plant.conveyor().minCarriers()
            && ofType[type][round]
                < Math.min(plant.most(type, round), asBefore ? before : Long.MAX_VALUE)) {
          cells.add(new Cell(plant.configurations().ofType(type)[0], InsertionGreedy.BLANK));
          ofType[type][round]++;
        }
      }
    }
  }

  private static Painting repeatHistory(PlantData plant, int lookAhead, Stop stop) {
    int[] history =
        Arrays.stream(plant.conveyor().history())
            .filter(type -> plant.configurations().ofType(type).length > 0)
            .toArray();
    Painting painting =
        repairBlocks(
            plant,
            InsertionGreedy.blank(
                plant, Collections.nCopies(plant.rounds(), history).toArray(int[][]::new)));
    for (boolean grew = true; grew && !stop.requested(); ) {
      painting = InsertionGreedy.serveDemands(plant, painting, lookAhead, stop);
      List<List<Cell>> rounds = cells(painting);
      grew =
          shortTypes(plant, painting).stream()
              .anyMatch(type -> insertEverywhere(plant, rounds, type));
      painting = painting(rounds);
    }
    return painting;
  }

  /** The types that could serve an open demand, the earliest demand first. */
  private static List<Integer> shortTypes(PlantData plant, Painting partial) {
    List<List<Cell>> colored = cells(partial);
    colored.forEach(round -> round.removeIf(cell -> cell.color == InsertionGreedy.BLANK));
    long[] painted = Paintings.painted(plant, painting(colored), round -> true);
    Lots lots = plant.lots();
    return IntStream.range(0, lots.dues())
        .filter(due -> painted[due] < lots.total(due))
        .boxed()
        .sorted(Comparator.comparingInt(lots::round))
        .flatMap(
            due ->
                Arrays.stream(plant.configurations().carrying(lots.material(due)))
                    .mapToObj(plant.configurations()::typeOf))
        .distinct()
        .toList();
  }

  /**
   * Adds a blank carrier to every round with room, after the last of its type or else at the end.
   */
  private static boolean insertEverywhere(PlantData plant, List<List<Cell>> rounds, int type) {
    boolean inserted = false;
    for (int round = 0; round < rounds.size(); round++) {
      List<Cell> cells = rounds.get(round);
      int[] places =
          IntStream.range(0, cells.size())
              .filter(place -> plant.configurations().typeOf(cells.get(place).load) == type)
              .toArray();
      if (cells.size() < plant.conveyor().maxCarriers()
          && places.length < plant.most(type, round)) {
        cells.add(
            places.length == 0 ? cells.size() : places[places.length - 1] + 1,
            new Cell(plant.configurations().ofType(type)[0], InsertionGreedy.BLANK));
        inserted = true;
      }
    }
    return inserted;
  }

  /**
   * Along the line, drops the carriers that a block has too many and repeats the last of a short
   * one.
   */
  private static Painting repairBlocks(PlantData plant, Painting painting) {
    List<List<Cell>> repaired = new ArrayList<>();
    int type = Blocks.lastType(plant.conveyor().history());
    int length = Blocks.lastLength(plant.conveyor().history());
    for (List<Cell> round : cells(painting)) {
      List<Cell> cells = new ArrayList<>();
      for (Cell cell : round) {
        int next = plant.configurations().typeOf(cell.load);
        for (;
            next != type
                && type >= 0
                && length < plant.conveyor().type(type).minBlock()
                && plant.configurations().ofType(type).length > 0
                && cells.size() < plant.conveyor().maxCarriers();
            length++) {
          cells.add(new Cell(plant.configurations().ofType(type)[0], InsertionGreedy.BLANK));
        }
        length = next == type ? length : 0;
        type = next;
        if (length < plant.conveyor().type(type).maxBlock()) {
          cells.add(cell);
          length++;
        }
      }
      repaired.add(cells);
    }
    return painting(repaired);
  }

  private static List<List<Cell>> cells(Painting painting) {
    return IntStream.range(0, painting.rounds())
        .<List<Cell>>mapToObj(
            round ->
                IntStream.range(0, painting.colors()[round].length)
                    .mapToObj(
                        place ->
                            new Cell(
                                painting.configurations()[round][place],
                                painting.colors()[round][place]))
                    .collect(Collectors.toCollection(ArrayList::new)))
        .toList();
  }

  private static Painting painting(List<List<Cell>> rounds) {
    return new Painting(
        rounds.stream()
            .map(round -> round.stream().mapToInt(Cell::load).toArray())
            .toArray(int[][]::new),
        rounds.stream()
            .map(round -> round.stream().mapToInt(Cell::color).toArray())
            .toArray(int[][]::new));
  }
}
