package takt.paintshop.model;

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
import takt.paintshop.Lots;
import takt.paintshop.Painting;
import takt.paintshop.Palette;
import takt.paintshop.Plant;

/**
 * The part of a schedule that a model decides: consecutive rounds whose cells have a fixed or a
 * free type and colour. Configurations are always free. What lies before it is fixed, and what lies
 * after it cannot be affected, since a part ends with enough fixed rounds.
 */
public final class Canvas {
  /** The type or colour of a cell that the model chooses. */
  public static final int FREE = -1;

  /** A round: its cells, of which the first {@code minSize} must hold a carrier. */
  public record Strip(int round, int minSize, int[] type, int[] color) {
    /** Any carriers in any colours. */
    public static Strip open(Plant plant, int round) {
      return plant.fixed()
          ? new Strip(
              round,
              plant.conveyor().given()[round].length,
              plant.conveyor().given()[round],
              free(plant.conveyor().given()[round].length))
          : new Strip(
              round,
              plant.conveyor().minCarriers(),
              free(plant.conveyor().maxCarriers()),
              free(plant.conveyor().maxCarriers()));
    }

    /** The round as it is, but for the colours of the chosen places. */
    public static Strip recolored(Plant plant, Painting painting, int round, IntPredicate freed) {
      int[] colors = painting.colors()[round];
      return new Strip(
          round,
          colors.length,
          painting.types(plant, round),
          IntStream.range(0, colors.length)
              .map(place -> freed.test(place) ? FREE : colors[place])
              .toArray());
    }

    int cells() {
      return type.length;
    }

    boolean typesFixed() {
      return type[0] != FREE;
    }

    private static int[] free(int cells) {
      return IntStream.range(0, cells).map(cell -> FREE).toArray();
    }
  }

  /** The strips up to and including {@code strip} must paint this many pieces of a lot. */
  record Need(int lot, int material, int color, int strip, long pieces) {}

  /** The weight above which no engine gets a model. */
  public static final long MAX_WEIGHT = 1_500_000;

  final Plant plant;
  final List<Strip> strips;

  /** The schedule outside the strips; inside them it is a solution to start from. */
  final @Nullable Painting base;

  /** The line before the first strip. */
  final int[] typesBefore;

  final int[] colorsBefore;

  /** The most that the strips may cost. */
  final long ceiling;

  private final int[] freeColors;

  private Canvas(
      Plant plant, List<Strip> strips, @Nullable Painting base, int[] freeColors, long ceiling) {
    this.plant = plant;
    this.strips = strips;
    this.base = base;
    this.freeColors = freeColors;
    this.ceiling = ceiling;
    typesBefore =
        before(
            plant.conveyor().history(), round -> Objects.requireNonNull(base).types(plant, round));
    colorsBefore =
        before(plant.historyColors(), round -> Objects.requireNonNull(base).colors()[round]);
  }

  /** The whole problem, at no more than the cost of a known schedule. */
  public static Canvas whole(Plant plant, @Nullable Painting known) {
    return new Canvas(
        plant,
        openStrips(plant, plant.rounds()),
        known,
        allColors(plant),
        known == null ? worstCost(plant) : known.cost(plant, 0, plant.rounds()));
  }

  /**
   * The first rounds and the demands due in them: a relaxation, whose optimum bounds their cost.
   */
  public static Canvas start(Plant plant, int rounds, long ceiling) {
    return new Canvas(
        plant,
        openStrips(plant, rounds),
        null,
        allColors(plant),
        Math.min(ceiling, worstCost(plant)));
  }

  /** Some consecutive rounds of a valid schedule; free cells may take only these colours. */
  public static Canvas part(Plant plant, Painting painting, List<Strip> freed, int[] colors) {
    List<Strip> strips = new ArrayList<>(freed);
    int first = freed.get(0).round();
    boolean blockEnded = freed.stream().allMatch(Strip::typesFixed);
    Set<Integer> types = new HashSet<>();
    // The next round pays for changes; later ones matter until a block has ended and every gap has
    // passed.
    for (int passed = 0;
        first + strips.size() < plant.rounds()
            && (passed <= plant.palette().longestGap() || !(blockEnded || types.size() > 1)); ) {
      Strip strip = Strip.recolored(plant, painting, first + strips.size(), place -> false);
      strips.add(strip);
      Arrays.stream(strip.type()).forEach(types::add);
      passed += strip.cells();
    }
    return new Canvas(
        plant, strips, painting, colors, painting.cost(plant, first, first + strips.size()));
  }

  public static int[] allColors(Plant plant) {
    return IntStream.range(0, plant.colors()).toArray();
  }

  /** The same, asking for a cost of at most this; the base is then no solution. */
  public Canvas within(long most) {
    return new Canvas(plant, strips, base, freeColors, most);
  }

  public long ceiling() {
    return ceiling;
  }

  /** A measure of the model's size: about its variables and rows. */
  public long weight() {
    long weight = 0;
    long rules = plant.palette().gaps().size();
    for (Strip strip : strips) {
      long free = Arrays.stream(strip.color()).filter(color -> color == FREE).count();
      weight +=
          strip.cells()
              + free * (3L * freeColors.length + rules)
              + (plant.fixed() ? 0 : mostColorCost(strip));
      if (!strip.typesFixed()) {
        weight +=
            (long) strip.cells()
                * (plant.types() * (freeColors.length + 6L)
                    + Math.min(strip.cells(), 2 * root() + 3) * (plant.types() + 4));
      }
    }
    return weight;
  }

  /** Why no model is built, if it would be too large. */
  public static Optional<String> tooLarge(Plant plant, @Nullable Painting known) {
    return whole(plant, known).weight() <= MAX_WEIGHT
        ? Optional.empty()
        : Optional.of(
            "%d rounds of up to %d carriers in %d colors%s make too large a model"
                .formatted(
                    plant.rounds(),
                    plant.conveyor().maxCarriers(),
                    plant.colors(),
                    plant.palette().dearest() > 100 ? ", with such costs," : ""));
  }

  /**
   * Whether the last block may go on after the last strip, or is fixed and known to be complete.
   */
  boolean openEnd() {
    return strips.get(strips.size() - 1).round() < plant.rounds() - 1;
  }

  boolean typesFixed() {
    return strips.stream().allMatch(Strip::typesFixed);
  }

  int[] previousRound() {
    return base == null ? plant.conveyor().history() : base.types(plant, strips.get(0).round() - 1);
  }

  int lastType() {
    return typesBefore.length == 0 ? -1 : typesBefore[typesBefore.length - 1];
  }

  int lastColor() {
    return colorsBefore.length == 0 ? Palette.NONE : colorsBefore[colorsBefore.length - 1];
  }

  /** The carriers that have passed since the last one in this colour, up to {@code most}. */
  int passedSince(int color, int most) {
    for (int passed = 0; passed < Math.min(most, colorsBefore.length); passed++) {
      if (colorsBefore[colorsBefore.length - 1 - passed] == color) {
        return passed;
      }
    }
    return most;
  }

  int[] typesOf(Strip strip, int cell) {
    return strip.typesFixed()
        ? new int[] {strip.type()[cell]}
        : IntStream.range(0, plant.types())
            .filter(type -> plant.most(type, strip.round()) > 0)
            .toArray();
  }

  int[] colorsOf(Strip strip, int cell) {
    return strip.color()[cell] == FREE ? freeColors : new int[] {strip.color()[cell]};
  }

  int cells() {
    return strips.stream().mapToInt(Strip::cells).sum();
  }

  /** The most carriers of a type that the strip can hold. */
  int most(Strip strip, int type) {
    return strip.typesFixed()
        ? (int) Arrays.stream(strip.type()).filter(each -> each == type).count()
        : plant.most(type, strip.round());
  }

  long mostColorCost(Strip strip) {
    return Math.min(
        plant.fixed() ? ceiling : root(), (long) strip.cells() * plant.palette().dearest());
  }

  int mostChanges(int index) {
    return plant.fixed()
        ? 0
        : (int)
            Math.min(
                root(),
                (long) strips.get(index).cells()
                    + (index == 0 ? previousRound().length : strips.get(index - 1).cells()));
  }

  /** What the strips must paint, by lot and rising strip, each need above the one before. */
  List<Need> needs() {
    Lots lots = plant.lots();
    int first = strips.get(0).round();
    int last = first + strips.size() - 1;
    long[] outside =
        base == null
            ? new long[lots.dues()]
            : base.painted(plant, round -> round < first || round > last);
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

  /** The base with these rounds in place of the strips. */
  Painting filled(int[][] configurations, int[][] colors) {
    if (base == null) {
      return new Painting(configurations, colors);
    }
    Painting filled = new Painting(base.configurations().clone(), base.colors().clone());
    System.arraycopy(
        configurations, 0, filled.configurations(), strips.get(0).round(), strips.size());
    System.arraycopy(colors, 0, filled.colors(), strips.get(0).round(), strips.size());
    return filled;
  }

  /** Configurations for a round's carriers, from how many of each are made in each colour. */
  int[] deal(int[] types, int[] colors, IntBinaryOperator made) {
    Map<Integer, Integer> dealt = new HashMap<>();
    int[] configurations = new int[types.length];
    for (int place = 0; place < types.length; place++) {
      int color = colors[place];
      int[] choices = plant.loads().ofType(types[place]);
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

  private long root() {
    return (long) Math.sqrt((double) Math.max(0, ceiling));
  }

  private int[] before(int[] history, IntFunction<int[]> round) {
    return IntStream.concat(
            Arrays.stream(history),
            IntStream.range(0, strips.get(0).round())
                .flatMap(number -> Arrays.stream(round.apply(number))))
        .toArray();
  }

  private static List<Strip> openStrips(Plant plant, int rounds) {
    return IntStream.range(0, rounds).mapToObj(round -> Strip.open(plant, round)).toList();
  }

  private static long worstCost(Plant plant) {
    long most = plant.conveyor().maxCarriers();
    long changes = plant.fixed() ? 0 : most + Math.max(most, plant.conveyor().history().length);
    return plant.rounds() * (plant.charge(most * plant.palette().dearest()) + changes * changes);
  }
}
