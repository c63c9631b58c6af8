package takt.solver.resequencing.paper;

import java.util.List;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.search.BoundedDp;
import takt.search.Effort;
import takt.search.SearchResult;
import takt.search.Widening;
import takt.solver.resequencing.bound.ColorBounds;
import takt.solver.resequencing.data.CrpData;
import takt.spec.resequencing.Cars;
import takt.spec.resequencing.CrpInstance;
import takt.spec.sequence.Sequence;

/** The dynamic programs and the simple rule of the paper on {@code crp}. */
public final class CrpPaperMethods {
  private static final Parameter<ColorBounds.Kind> BOUND =
      Parameter.choice("bound", ColorBounds.Kind.LB3, "the bound of a state");
  private static final Parameter<Integer> SIGMA =
      Parameter.integer(
          "sigma",
          0,
          0,
          1_000_000,
          "cheapest changes by which a state may trail its level; 0 takes 2 for equal costs and else 3");

  private final Run<CrpInstance, Sequence> run;
  private final CrpData buffer;

  private CrpPaperMethods(Run<CrpInstance, Sequence> run, boolean fuse) {
    this.run = run;
    buffer = new CrpData(run.instance(), fuse);
  }

  public static List<Method<CrpInstance, Sequence>> all() {
    return List.of(
        new Method<>(
            "dp",
            Method.Kind.EXACT,
            "the plain dynamic program of Ko et al., car by car",
            List.of(),
            run -> new CrpPaperMethods(run, false).dp()),
        new Method<>(
            "adp",
            Method.Kind.EXACT,
            "the paper's accelerated dynamic program",
            List.of(BOUND, SIGMA),
            run -> new CrpPaperMethods(run, true).approximate().accelerated()),
        new Method<>(
            "ab",
            Method.Kind.CONSTRUCTIVE,
            "approximate bounding: only the states near their level's best",
            List.of(BOUND, SIGMA),
            run -> new CrpPaperMethods(run, true).approximate()),
        new Method<>(
            "greedy",
            Method.Kind.CONSTRUCTIVE,
            "stays on the colour, or takes the cheapest change",
            List.of(),
            run -> new CrpPaperMethods(run, true).greedy()));
  }

  private void offer(int[] picks) {
    run.offer(Cars.sequence(run.instance().cars(), buffer.order(picks)));
  }

  private void greedy() {
    offer(buffer.byGreedyRule());
  }

  /** It has no bound, so it uses no cut-off either. */
  private void dp() {
    CrpDpSpace space = new CrpDpSpace(buffer, (taken, last) -> 0, null, Long.MAX_VALUE);
    SearchResult result =
        BoundedDp.search(
            space,
            Widening.widest(space, run.memory()),
            () -> Long.MAX_VALUE,
            Effort.unlimited(run));
    result.moves().ifPresent(this::offer);
    run.offerBound(result.bound());
  }

  private CrpPaperMethods approximate() {
    int cheapest = buffer.costs.cheapest();
    long sigma = run.get(SIGMA) > 0 ? run.get(SIGMA) : cheapest == buffer.costs.dearest() ? 2 : 3;
    greedy();
    CrpDpSpace space =
        new CrpDpSpace(
            buffer, new ColorBounds(buffer).paper(run.get(BOUND)), this::offer, sigma * cheapest);
    BoundedDp.search(
            space,
            Widening.widest(space, run.memory()),
            () -> run.bestOr(Long.MAX_VALUE),
            Effort.unlimited(run))
        .moves()
        .ifPresent(this::offer);
    return this;
  }

  private void accelerated() {
    Widening.of(
            run,
            () ->
                new CrpDpSpace(
                    buffer,
                    new ColorBounds(buffer).paper(run.get(BOUND)),
                    this::offer,
                    Long.MAX_VALUE),
            this::offer)
        .atOnce();
  }
}
