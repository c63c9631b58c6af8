package takt.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Choices;
import takt.core.Generator;
import takt.core.Parameter;
import takt.search.Draws;
import takt.spec.Catalogue;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Configuration;
import takt.spec.paintshop.Configurations;
import takt.spec.paintshop.Demand;
import takt.spec.paintshop.Plant;

/**
 * Random plants, each built around a valid schedule. The procedure is Takt's own; only the 24 sizes
 * are those of Winter and Musliu (2021), Table 2.
 */
public final class PaintShopGenerator {
  private static final Parameter<Integer> SIZE =
      Parameter.integer("size", 1, 1, 24, "the paper's instance whose size to take");
  private static final Parameter<Integer> ROUNDS =
      Parameter.integer(
          "rounds",
          0,
          0,
          2000,
          "another number of rounds, with demands in proportion; 0 keeps the size's");

  /** Rounds, colours, types, demands, and 1 if sequences are forbidden. */
  private static final int[][] SIZES = {
    {7, 6, 2, 2, 0},
    {7, 7, 2, 0, 1},
    {20, 7, 2, 0, 0},
    {20, 4, 2, 4, 1},
    {50, 4, 3, 22, 0},
    {50, 6, 2, 0, 1},
    {70, 4, 4, 55, 0},
    {70, 8, 2, 5, 1},
    {100, 6, 2, 39, 0},
    {100, 6, 2, 35, 1},
    {200, 6, 3, 118, 0},
    {200, 7, 4, 384, 1},
    {7, 20, 46, 108, 0},
    {7, 20, 46, 108, 1},
    {20, 20, 46, 238, 0},
    {20, 20, 46, 238, 1},
    {50, 20, 46, 1055, 0},
    {50, 20, 46, 1055, 1},
    {70, 20, 46, 1743, 0},
    {70, 20, 46, 1743, 1},
    {100, 20, 46, 2469, 0},
    {100, 20, 46, 2469, 1},
    {200, 20, 46, 5907, 0},
    {200, 20, 46, 6057, 1}
  };

  /** What one run makes of one material. */
  private record Lot(int run, int material, int color, int carriers, int pieces, int lastRound) {}

  private final Random random;
  private final boolean large;
  private final int demandCount;
  private final boolean forbids;
  private final ColorRules colorRules;
  private final PaintCarrierGenerator line;
  private final Configurations configurations;

  private PaintShopGenerator(Choices choices, Random random, boolean fixed) {
    this.random = random;
    int[] size = SIZES[choices.get(SIZE) - 1];
    int rounds = choices.get(ROUNDS) == 0 ? size[0] : choices.get(ROUNDS);
    large = size[2] > 4;
    demandCount = size[3] * rounds / size[0];
    forbids = size[4] == 1;
    colorRules = colorRules(size[1]);
    line =
        new PaintCarrierGenerator(
            rounds,
            size[2],
            large,
            forbids && size[2] > 2 ? pairs(size[2], 0.05, () -> 0) : List.of(),
            random);
    configurations = fixed ? Configurations.bare(line.conveyor().ids()) : configurations(size[2]);
  }

  /** With {@code fixed}, the planted carriers are given and the demands are for carriers. */
  public static <I> Generator<I> generator(boolean fixed, Function<Plant, I> instance) {
    return new Generator<>(
        List.of(SIZE, ROUNDS),
        (choices, random) ->
            instance.apply(new PaintShopGenerator(choices, random, fixed).plant(fixed)));
  }

  private Plant plant(boolean fixed) {
    int first = random.nextInt(colorRules.size());
    List<Demand> demands = demands(lots(first), fixed);
    return fixed
        ? Plant.fixed(colorRules.colors(), line.conveyor().ids(), line.rounds(), first, demands)
        : new Plant(
            line.conveyor(),
            colorRules,
            configurations,
            Arrays.stream(line.conveyor().history()).map(type -> first).toArray(),
            demands);
  }

  private ColorRules colorRules(int colors) {
    return new ColorRules(
        Catalogue.numbered("color", "c", colors),
        1,
        pairs(colors, 0.1, () -> random.nextInt(2, 4)),
        forbids
            ? pairs(colors, 0.1, () -> large ? random.nextInt(2, 11) : random.nextInt(1, 4))
            : List.of());
  }

  private List<ColorRules.Pair> pairs(int items, double share, IntSupplier amount) {
    return Arrays.stream(Draws.permutation(items * items, random))
        .filter(pair -> pair / items != pair % items)
        .limit((long) Math.ceil(share * items * (items - 1)))
        .sorted()
        .mapToObj(pair -> new ColorRules.Pair(pair / items, pair % items, amount.getAsInt()))
        .toList();
  }

  private Configurations configurations(int types) {
    List<Configuration> list = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    int materials = 0;
    for (int type = 0; type < types; type++) {
      int[] pieces = random.ints(random.nextInt(2, 4), 1, 5).map(half -> 2 * half).toArray();
      for (int own = 0; own <= pieces.length; own++) {
        ids.add("t" + (type + 1) + (char) ('a' + own));
        list.add(
            own < pieces.length
                ? new Configuration(type, new int[] {materials + own}, new int[] {pieces[own]})
                : new Configuration(
                    type,
                    new int[] {materials, materials + 1},
                    new int[] {pieces[0] / 2, pieces[1] / 2}));
      }
      materials += pieces.length;
    }
    return new Configurations(
        Catalogue.numbered("material", "m", materials),
        new Catalogue("configuration", ids),
        list,
        types);
  }

  /** Cuts the line into runs, colours them, and loads each type alike within a run. */
  private List<Lot> lots(int historyColor) {
    int[][] rounds = line.rounds();
    int[] type = Arrays.stream(rounds).flatMapToInt(Arrays::stream).toArray();
    int[] round =
        IntStream.range(0, rounds.length)
            .flatMap(number -> Arrays.stream(rounds[number]).map(each -> number))
            .toArray();
    double[] ends = random.doubles(Math.max(2, Math.round(0.6 * demandCount)), 0.4, 1.6).toArray();
    Arrays.parallelPrefix(ends, Double::sum);
    List<Integer> painted = new ArrayList<>(List.of(historyColor));
    List<Lot> lots = new ArrayList<>();
    for (int run = 0; run < ends.length; run++) {
      int color = nextColor(painted);
      Map<Integer, Configuration> loadOf = new HashMap<>();
      Map<Integer, Lot> lotOf = new TreeMap<>();
      for (int at = painted.size() - 1;
          at < Math.round(type.length * ends[run] / ends[ends.length - 1]);
          at++) {
        painted.add(color);
        Configuration load =
            loadOf.computeIfAbsent(
                type[at],
                each ->
                    configurations.get(
                        configurations
                            .ofType(each)[random.nextInt(configurations.ofType(each).length)]));
        for (int material : load.materials()) {
          lotOf.merge(
              material,
              new Lot(run, material, color, 1, load.piecesOf(material), round[at]),
              (old, more) ->
                  new Lot(
                      old.run,
                      old.material,
                      old.color,
                      old.carriers + 1,
                      old.pieces + more.pieces,
                      more.lastRound));
        }
      }
      lots.addAll(lotOf.values());
    }
    return lots;
  }

  private int nextColor(List<Integer> painted) {
    int last = painted.get(painted.size() - 1);
    double[] weight =
        IntStream.range(0, colorRules.size())
            .mapToDouble(
                color ->
                    color == last
                            || IntStream.rangeClosed(
                                    1, Math.min(painted.size(), colorRules.longestGap()))
                                .anyMatch(
                                    back ->
                                        colorRules.gap(painted.get(painted.size() - back), color)
                                            >= back)
                        ? 0
                        : 1 / Math.sqrt(color + 1))
            .toArray();
    Arrays.parallelPrefix(weight, Double::sum);
    double point = random.nextDouble() * weight[weight.length - 1];
    return IntStream.range(0, weight.length)
        .filter(color -> weight[color] > point)
        .findFirst()
        .orElse(last);
  }

  /** The largest lot of every run first, then the largest of the rest. */
  private List<Demand> demands(List<Lot> lots, boolean fixed) {
    Set<Integer> runs = new HashSet<>();
    Map<Boolean, List<Lot>> leads =
        lots.stream()
            .sorted(Comparator.comparingInt(lot -> -lot.carriers))
            .collect(Collectors.partitioningBy(lot -> runs.add(lot.run)));
    List<Lot> ranked =
        Stream.of(true, false)
            .flatMap(lead -> leads.getOrDefault(lead, List.of()).stream())
            .toList();
    List<Demand> whole =
        new ArrayList<>(
            ranked.stream()
                .limit(demandCount)
                .map(
                    lot ->
                        new Demand(
                            lot.material,
                            lot.color,
                            lot.pieces,
                            Math.min(line.rounds().length - 1, lot.lastRound + random.nextInt(3))))
                .sorted(Comparator.comparingInt(Demand::round))
                .toList());
    ranked.stream()
        .skip(fixed ? demandCount : ranked.size())
        .forEach(
            lot ->
                IntStream.range(0, whole.size())
                    .filter(
                        index ->
                            whole.get(index).material() == lot.material
                                && whole.get(index).color() == lot.color
                                && whole.get(index).round() >= lot.lastRound)
                    .findFirst()
                    .ifPresent(
                        index ->
                            whole.set(
                                index,
                                new Demand(
                                    lot.material,
                                    lot.color,
                                    whole.get(index).quantity() + lot.pieces,
                                    whole.get(index).round()))));
    return whole.stream()
        .map(
            demand ->
                new Demand(
                    demand.material(),
                    demand.color(),
                    (int) Math.ceil(demand.quantity() * random.nextDouble(fixed ? 0.9 : 0.7, 1)),
                    demand.round()))
        .toList();
  }
}
