package takt.solver.balancing.cp;

import java.util.Optional;
import java.util.Random;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.search.ObjectiveProbing;
import takt.search.Restarts;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.GeneralData;
import takt.spec.balancing.LineBalance;

/**
 * The {@code choco} method of a general line. As {@link ChocoLine} does, it builds the model anew
 * for each value that it asks about, and restarts with a growing node limit and shaken priorities.
 */
public final class ChocoGeneralLine {
  private static final long MAX_CELLS = 400_000;

  private ChocoGeneralLine() {}

  /** The scores of the run must be values. */
  public static void solve(Run<GeneralData, LineBalance> run) {
    GeneralData data = run.instance();
    ObjectiveProbing probing = GeneralData.probing(run);
    long highest = Math.max(data.floor(), probing.high());
    Optional<String> reason = ChocoGeneral.refusal(data, highest);
    if (reason.isPresent()) {
      throw run.decline(reason.get(), "cpsat or auto");
    }
    if ((long) data.tasks().count() * data.stations(highest) > MAX_CELLS) {
      throw run.decline(
          "%d tasks by %d stations is too large a model"
              .formatted(data.tasks().count(), data.stations(highest)),
          "lns or auto");
    }
    ProbeCache probes = new ProbeCache(data.relaxed(), OpenGeneralLine.RULES);
    Portfolio portfolio = new Portfolio();
    for (int thread = 0; thread < run.threads(); thread++) {
      Random random = new Random(run.seed() + thread);
      Restarts.LimitedTrial trial =
          (value, nodes, stop) ->
              OpenGeneralLine.fragment(data, value, probes.at(data.first(value)).probe())
                  .map(
                      whole ->
                          Choco.solve(
                              new ChocoGeneral(whole).formulation(random).map(data::line),
                              Budget.slice(run, stop, run.seed(), nodes),
                              run::offer))
                  .orElse(SearchStatus.INFEASIBLE);
      portfolio.add(new Restarts(probing, 200 + 6L * data.tasks().count(), trial), 1);
    }
    portfolio.run(run.threads(), run);
  }
}
