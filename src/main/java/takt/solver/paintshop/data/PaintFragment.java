package takt.solver.paintshop.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Lots;
import takt.spec.paintshop.Painting;

/**
 * The part of a schedule that a model decides: consecutive rounds whose cells have a fixed or a
 * free type and colour. A cell is a position of a round, which may stay unused. Configurations are
 * always free. What lies before the fragment is fixed, and what lies after it cannot be affected,
 * since it ends with enough fixed rounds. The models index the rounds from the fragment's first.
 */
public final class PaintFragment {
  /** The type or colour of a cell that the model chooses. */
  public static final int FREE = -1;

  /**
   * A round: its number in the schedule, and its cells, of which the first {@code minSize} must
   * hold a carrier.
   */
  public record Round(int number, int minSize, int[] type, int[] color) {
    /** Any carriers in any colours. */
    public static Round open(PlantData plant, int round) {
      return plant.fixed()
          ? new Round(
              round,
              plant.conveyor().given()[round].length,
              plant.conveyor().given()[round],
              free(plant.conveyor().given()[round].length))
          : new Round(
              round,
              plant.conveyor().minCarriers(),
              free(plant.conveyor().maxCarriers()),
              free(plant.conveyor().maxCarriers()));
    }

    /** The round as it is, but for the colours of the chosen places. */
    public static Round recolored(
        PlantData plant, Painting painting, int round, IntPredicate freed) {
      int[] colors = painting.colors()[round];
      return new Round(
          round,
          colors.length,
          Paintings.types(plant, painting, round),
          IntStream.range(0, colors.length)
              .map(place -> freed.test(place) ? FREE : colors[place])
              .toArray());
    }

    public int cells() {
      return type.length;
    }

    public boolean typesFixed() {
      return type[0] != FREE;
    }

    private static int[] free(int cells) {
      return IntStream.range(0, cells).map(cell -> FREE).toArray();
    }
  }

  /**
   * The fragment's rounds up to and including the one with the index {@code round} must paint this
   * many pieces of a lot.
   */
  public record Need(int lot, int material, int color, int round, long pieces) {}

  /** The size above which no engine gets a model. */
  public static final long MAX_MODEL_SIZE = 1_500_000;

  public final PlantData plant;
  public final List<Round> rounds;

  /** The schedule outside the fragment; inside it, a solution to start from. */
  public final @Nullable Painting base;

  /** The line before the fragment. */
  public final int[] typesBefore;

  public final int[] colorsBefore;

  /** The most that the fragment may cost. */
  public final long ceiling;

  private final int[] freeColors;

  private PaintFragment(
      PlantData plant,
      List<Round> rounds,
      @Nullable Painting base,
      int[] freeColors,
      long ceiling) {
    this.plant = plant;
    this.rounds = rounds;
    this.base = base;
    this.freeColors = freeColors;
    this.ceiling = ceiling;
    typesBefore =
        before(
            plant.conveyor().history(),
            round -> Paintings.types(plant, Objects.requireNonNull(base), round));
    colorsBefore =
        before(
            plant.stated().historyColors(), round -> Objects.requireNonNull(base).colors()[round]);
  }

  /** The whole problem, at no more than the cost of a known schedule. */
  public static PaintFragment whole(PlantData plant, @Nullable Painting known) {
    return new PaintFragment(
        plant,
        openRounds(plant, plant.rounds()),
        known,
        allColors(plant),
        known == null ? worstCost(plant) : Paintings.cost(plant, known, 0, plant.rounds()));
  }

  /**
   * The first rounds and the demands due in them: a relaxation, whose optimum bounds their cost.
   */
  public static PaintFragment start(PlantData plant, int rounds, long ceiling) {
    return new PaintFragment(
        plant,
        openRounds(plant, rounds),
        null,
        allColors(plant),
        Math.min(ceiling, worstCost(plant)));
  }

  /** Some consecutive rounds of a valid schedule; free cells may take only these colours. */
  public static PaintFragment part(
      PlantData plant, Painting painting, List<Round> freed, int[] colors) {
    List<Round> rounds = new ArrayList<>(freed);
    int first = freed.get(0).number();
    boolean blockEnded = freed.stream().allMatch(Round::typesFixed);
    Set<Integer> types = new HashSet<>();
    // The next round pays for changes; later ones matter until a block has ended and every gap has
    // passed.
    for (int passed = 0;
        first + rounds.size() < plant.rounds()
            && (passed <= plant.colorRules().longestGap() || !(blockEnded || types.size() > 1)); ) {
      Round round = Round.recolored(plant, painting, first + rounds.size(), place -> false);
      rounds.add(round);
      Arrays.stream(round.type()).forEach(types::add);
      passed += round.cells();
    }
    return new PaintFragment(
        plant,
        rounds,
        painting,
        colors,
        Paintings.cost(plant, painting, first, first + rounds.size()));
  }

  public static int[] allColors(PlantData plant) {
    return IntStream.range(0, plant.colors()).toArray();
  }

  /** The same fragment with another ceiling, which the base may exceed. */
  public PaintFragment within(long most) {
    return new PaintFragment(plant, rounds, base, freeColors, most);
  }

  /** A measure of the model's size: about its variables and rows. */
  public long modelSize() {
    long weight = 0;
    long rules = plant.colorRules().gaps().size();
    for (Round round : rounds) {
      long free = Arrays.stream(round.color()).filter(color -> color == FREE).count();
      weight +=
          round.cells()
              + free * (3L * freeColors.length + rules)
              + (plant.fixed() ? 0 : mostColorCost(round));
      if (!round.typesFixed()) {
        weight +=
            (long) round.cells()
                * (plant.types() * (freeColors.length + 6L)
                    + Math.min(round.cells(), 2 * sqrtOfCeiling() + 3) * (plant.types() + 4));
      }
    }
    return weight;
  }

  /** Why no model is built, if it would be too large. */
  public static Optional<String> tooLarge(PlantData plant) {
    return whole(plant, null).modelSize() <= MAX_MODEL_SIZE
        ? Optional.empty()
        : Optional.of(
            "%d rounds of up to %d carriers in %d colors%s make too large a model"
                .formatted(
                    plant.rounds(),
                    plant.conveyor().maxCarriers(),
                    plant.colors(),
                    plant.colorRules().highestCost() > 100 ? ", with such costs," : ""));
  }

  /**
   * Whether rounds follow the fragment. Its last block then need not reach its minimum length,
   * since it may go on, or is fixed and known to be long enough.
   */
  public boolean openEnd() {
    return rounds.get(rounds.size() - 1).number() < plant.rounds() - 1;
  }

  public boolean typesFixed() {
    return rounds.stream().allMatch(Round::typesFixed);
  }

  public int[] previousRound() {
    return base == null
        ? plant.conveyor().history()
        : Paintings.types(plant, base, rounds.get(0).number() - 1);
  }

  public int lastType() {
    return Blocks.lastType(typesBefore);
  }

  public int lastColor() {
    return colorsBefore.length == 0 ? ColorRules.NONE : colorsBefore[colorsBefore.length - 1];
  }

  /** The carriers that have passed since the last one in this colour, up to {@code most}. */
  public int passedSince(int color, int most) {
    for (int passed = 0; passed < Math.min(most, colorsBefore.length); passed++) {
      if (colorsBefore[colorsBefore.length - 1 - passed] == color) {
        return passed;
      }
    }
    return most;
  }

  public int[] typesOf(Round round, int cell) {
    return round.typesFixed()
        ? new int[] {round.type()[cell]}
        : IntStream.range(0, plant.types())
            .filter(type -> plant.most(type, round.number()) > 0)
            .toArray();
  }

  public int[] colorsOf(Round round, int cell) {
    return round.color()[cell] == FREE ? freeColors : new int[] {round.color()[cell]};
  }

  public int cells() {
    return rounds.stream().mapToInt(Round::cells).sum();
  }

  /** The most carriers of a type that the round can hold. */
  public int most(Round round, int type) {
    return round.typesFixed()
        ? (int) Arrays.stream(round.type()).filter(each -> each == type).count()
        : plant.most(type, round.number());
  }

  public long mostColorCost(Round round) {
    return Math.min(
        plant.fixed() ? ceiling : sqrtOfCeiling(),
        (long) round.cells() * plant.colorRules().highestCost());
  }

  public int mostChanges(int index) {
    return plant.fixed()
        ? 0
        : (int)
            Math.min(
                sqrtOfCeiling(),
                (long) rounds.get(index).cells()
                    + (index == 0 ? previousRound().length : rounds.get(index - 1).cells()));
  }

  /**
   * What the fragment must paint, by lot and rising round. A need is listed only if it is above the
   * one before it.
   */
  public List<Need> needs() {
    Lots lots = plant.lots();
    int first = rounds.get(0).number();
    int last = first + rounds.size() - 1;
    long[] outside =
        base == null
            ? new long[lots.dues()]
            : Paintings.painted(plant, base, round -> round < first || round > last);
    List<Need> needs = new ArrayList<>();
    for (int lot = 0; lot < lots.size(); lot++) {
      long most = 0;
      for (int due = lots.first(lot);
          due <= lots.last(lot) && (base != null || lots.round(due) <= last);
          due++) {
        if (lots.total(due) - outside[due] > most) {
          most = lots.total(due) - outside[due];
          needs.add(
              new Need(
                  lot,
                  lots.material(due),
                  lots.color(due),
                  Math.min(last, lots.round(due)) - first,
                  most));
        }
      }
    }
    return needs;
  }

  /** The base with these rounds in place of the fragment's. */
  public Painting filled(int[][] configurations, int[][] colors) {
    if (base == null) {
      return new Painting(configurations, colors);
    }
    Painting filled = new Painting(base.configurations().clone(), base.colors().clone());
    System.arraycopy(
        configurations, 0, filled.configurations(), rounds.get(0).number(), rounds.size());
    System.arraycopy(colors, 0, filled.colors(), rounds.get(0).number(), rounds.size());
    return filled;
  }

  /** Configurations for a round's carriers, from how many of each are made in each colour. */
  public int[] assignConfigurations(int[] types, int[] colors, IntBinaryOperator made) {
    Map<Integer, Integer> dealt = new HashMap<>();
    int[] configurations = new int[types.length];
    for (int place = 0; place < types.length; place++) {
      int color = colors[place];
      int[] choices = plant.configurations().ofType(types[place]);
      configurations[place] =
          Arrays.stream(choices)
              .filter(
                  load ->
                      dealt.getOrDefault(load * plant.colors() + color, 0)
                          < made.applyAsInt(load, color))
              .findFirst()
              .orElse(choices[0]);
      dealt.merge(configurations[place] * plant.colors() + color, 1, Integer::sum);
    }
    return configurations;
  }

  /** The most that a round's colour cost or carrier changes can be, since they are squared. */
  private long sqrtOfCeiling() {
    return (long) Math.sqrt((double) Math.max(0, ceiling));
  }

  private int[] before(int[] history, IntFunction<int[]> round) {
    return IntStream.concat(
            Arrays.stream(history),
            IntStream.range(0, rounds.get(0).number())
                .flatMap(number -> Arrays.stream(round.apply(number))))
        .toArray();
  }

  private static List<Round> openRounds(PlantData plant, int rounds) {
    return IntStream.range(0, rounds).mapToObj(round -> Round.open(plant, round)).toList();
  }

  private static long worstCost(PlantData plant) {
    long most = plant.conveyor().maxCarriers();
    long changes = plant.fixed() ? 0 : most + Math.max(most, plant.conveyor().history().length);
    return plant.rounds()
        * (plant.charge(most * plant.colorRules().highestCost()) + changes * changes);
  }
}
