package takt.paintshop.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.engine.Formulation;
import takt.paintshop.PaintInstance;
import takt.paintshop.Painting;
import takt.paintshop.Plant;
import takt.paintshop.model.Branching;
import takt.paintshop.model.Canvas;
import takt.paintshop.model.ChocoPainting;
import takt.paintshop.model.LinearPainting;
import takt.search.Draws;
import takt.search.Lns;

/**
 * The LNS of the paint shop problems: windows of rounds, stretches, pairs of colours, and borders.
 */
public final class RepaintWalk<S> implements Lns.Neighbourhoods<Painting> {
  private static final long MAX_WINDOW_WEIGHT = 100_000;
  private static final int MAX_ROUNDS = 40;
  private static final int MARGIN = 2;

  private final Run<? extends PaintInstance<S>, S> run;
  private final Plant plant;

  RepaintWalk(Run<? extends PaintInstance<S>, S> run) {
    this.run = run;
    plant = run.instance().plant();
  }

  @Override
  public Painting start() {
    return PaintInstance.best(run).orElseThrow();
  }

  @Override
  public long cost(Painting painting) {
    return painting.cost(plant, 0, plant.rounds());
  }

  @Override
  public void reached(Painting painting) {
    if (cost(painting) < run.bestOr(Long.MAX_VALUE)) {
      PaintInstance.offer(run, painting);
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
    Canvas canvas =
        Canvas.part(
            plant,
            painting,
            IntStream.range(first, first + rounds)
                .mapToObj(round -> Canvas.Strip.open(plant, round))
                .toList(),
            Canvas.allColors(plant));
    return canvas.weight() <= MAX_WINDOW_WEIGHT
        ? subproblem(canvas, random)
        : stretch(painting, size, random);
  }

  private Lns.Subproblem<Painting> stretch(Painting painting, int size, Random random) {
    return recolor(painting, size, random, Canvas.allColors(plant), (colors, place) -> true);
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
        Canvas.allColors(plant),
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
    List<Canvas.Strip> strips = new ArrayList<>();
    int left = Math.min(size, (int) (MAX_WINDOW_WEIGHT / colors.length));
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
      strips.add(Canvas.Strip.recolored(plant, painting, round, freed::get));
    }
    return subproblem(Canvas.part(plant, painting, strips, colors), random);
  }

  /** No hint is given, so that an engine may come back with another schedule of the same cost. */
  public static Lns.Subproblem<Painting> subproblem(Canvas canvas, Random random) {
    return new Lns.Subproblem<>() {
      @Override
      public ChocoFormulation<Painting> choco() {
        return new ChocoPainting(
                canvas.within(Math.min(canvas.ceiling(), Choco.LARGEST_NUMBER)),
                ChocoPainting.Form.OWN)
            .formulation(painting -> Branching.own(painting, random), painting -> painting);
      }

      @Override
      public Formulation<Painting> linear() {
        return LinearPainting.formulation(canvas, false, painting -> painting);
      }
    };
  }
}
