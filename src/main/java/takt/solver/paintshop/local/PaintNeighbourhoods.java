package takt.solver.paintshop.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.engine.Choco;
import takt.search.Draws;
import takt.search.Lns;
import takt.solver.paintshop.cp.ChocoPainting;
import takt.solver.paintshop.cp.PaintBranching;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.mip.LinearPainting;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.Painting;

/**
 * The LNS neighbourhoods of the paint shop. They free all decisions in a window of rounds, or the
 * colours of a stretch of the line, of the carriers in two colours, or of those near a change.
 */
public final class PaintNeighbourhoods<S> implements Lns.Neighbourhoods<Painting> {
  private static final long MAX_WINDOW_SIZE = 100_000;
  private static final int MAX_ROUNDS = 40;
  private static final int MARGIN = 2;

  private final Run<? extends PaintInstance<S>, S> run;
  private final PlantData plant;

  public PaintNeighbourhoods(Run<? extends PaintInstance<S>, S> run, PlantData plant) {
    this.run = run;
    this.plant = plant;
  }

  @Override
  public Painting start() {
    return Paintings.best(run).orElseThrow();
  }

  @Override
  public long cost(Painting painting) {
    return Paintings.cost(plant, painting, 0, plant.rounds());
  }

  @Override
  public void reached(Painting painting) {
    if (cost(painting) < run.bestOr(Long.MAX_VALUE)) {
      Paintings.offer(run, painting);
    }
  }

  @Override
  public List<Lns.Neighbourhood<Painting>> neighbourhoods() {
    List<Lns.Neighbourhood<Painting>> all =
        new ArrayList<>(List.of(this::stretch, this::twoColors, this::borders));
    if (!plant.fixed()) {
      all.add(this::window);
    }
    return all;
  }

  /** Everything in a few rounds; only their colours where that would be too large a model. */
  private Lns.Subproblem<Painting> window(Painting painting, int size, Random random) {
    int rounds = Math.min(plant.rounds(), 1 + size / plant.conveyor().maxCarriers());
    int first = random.nextInt(plant.rounds() - rounds + 1);
    PaintFragment fragment =
        PaintFragment.part(
            plant,
            painting,
            IntStream.range(first, first + rounds)
                .mapToObj(round -> PaintFragment.Round.open(plant, round))
                .toList(),
            PaintFragment.allColors(plant));
    return fragment.modelSize() <= MAX_WINDOW_SIZE
        ? subproblem(fragment, random)
        : stretch(painting, size, random);
  }

  private Lns.Subproblem<Painting> stretch(Painting painting, int size, Random random) {
    return recolor(painting, size, random, PaintFragment.allColors(plant), (colors, place) -> true);
  }

  private Lns.Subproblem<Painting> twoColors(Painting painting, int size, Random random) {
    int[] pair =
        Arrays.stream(Draws.permutation(plant.colors(), random)).limit(2).sorted().toArray();
    return recolor(
        painting,
        2 * size,
        random,
        pair,
        (colors, place) -> Arrays.binarySearch(pair, colors[place]) >= 0);
  }

  /** The carriers near a change of colour, which takes in every short run. */
  private Lns.Subproblem<Painting> borders(Painting painting, int size, Random random) {
    return recolor(
        painting,
        size,
        random,
        PaintFragment.allColors(plant),
        (colors, place) ->
            Arrays.stream(
                    colors,
                    Math.max(0, place - MARGIN),
                    Math.min(colors.length, place + MARGIN + 1))
                .anyMatch(color -> color != colors[place]));
  }

  /** Frees the first {@code size} chosen carriers from a random one on. */
  private Lns.Subproblem<Painting> recolor(
      Painting painting,
      int size,
      Random random,
      int[] colors,
      BiPredicate<int[], Integer> chosen) {
    int first =
        Math.max(
            0,
            Math.min(
                plant.rounds() - 1,
                random.nextInt(plant.rounds() + 1)
                    - size / plant.conveyor().maxCarriers() / 2
                    - 1));
    int skipped =
        size < painting.colors()[first].length
            ? random.nextInt(painting.colors()[first].length)
            : 0;
    List<PaintFragment.Round> rounds = new ArrayList<>();
    int left = Math.min(size, (int) (MAX_WINDOW_SIZE / colors.length));
    for (int round = first;
        round < Math.min(plant.rounds(), first + MAX_ROUNDS) && left > 0;
        round++) {
      int[] now = painting.colors()[round];
      BitSet freed =
          IntStream.range(round == first ? skipped : 0, now.length)
              .filter(place -> chosen.test(now, place))
              .limit(left)
              .collect(BitSet::new, BitSet::set, BitSet::or);
      left -= freed.cardinality();
      rounds.add(PaintFragment.Round.recolored(plant, painting, round, freed::get));
    }
    return subproblem(PaintFragment.part(plant, painting, rounds, colors), random);
  }

  /** No hint is given, so that an engine may come back with another schedule of the same cost. */
  public static Lns.Subproblem<Painting> subproblem(PaintFragment fragment, Random random) {
    return Lns.subproblem(
        () ->
            PaintBranching.minimise(
                ChocoPainting.of(
                    fragment.within(Math.min(fragment.ceiling, Choco.LARGEST_NUMBER)), Set.of()),
                random),
        () -> LinearPainting.of(fragment));
  }
}
