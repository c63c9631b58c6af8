package takt.solver.balancing.exact;

import java.util.SplittableRandom;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.data.LineSearchResult;
import takt.spec.balancing.LineBalance;

/**
 * {@link MoveSearch} as a subsolver, from one end of the line. It asks just beyond the best line
 * and then at the bound, with a wider beam each round.
 */
final class MoveSubsolver implements Portfolio.Subsolver {
  private static final double GROWTH = Double.parseDouble(System.getProperty("mg", "1.6"));
  private static final long PRICING_STEPS_PER_STATE = Long.getLong("ps", 100);

  private final Run<?, LineBalance> run;
  private final MoveQuestions questions;
  private final ObjectiveProbing probing;
  private final boolean back;
  private final SplittableRandom random;
  private double width = 16;
  private long work;
  private boolean useful;

  MoveSubsolver(
      Run<?, LineBalance> run,
      MoveQuestions questions,
      ObjectiveProbing probing,
      boolean back,
      SplittableRandom random) {
    this.run = run;
    this.questions = questions;
    this.probing = probing;
    this.back = back;
    this.random = random;
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    useful = false;
    probing.descend((value, stop) -> ask(value, (int) width, stop));
    probing.climb((value, stop) -> ask(value, (int) width / 4, stop));
    width = Math.min(Integer.MAX_VALUE / 8.0, width * GROWTH);
    return new Portfolio.Step(work, useful, probing.open());
  }

  private SearchStatus ask(long value, int states, Stop stop) {
    Effort pricing =
        new Effort(Long.getLong("p0", 2_000_000) + PRICING_STEPS_PER_STATE * states * 20, stop);
    MoveSearch.Question question = questions.at(value, pricing).orElse(null);
    work += pricing.spent();
    if (question == null) {
      if (Boolean.getBoolean("log"))
        System.err.printf("%s v%d refuted at %.2f%n", back, value, run.limits().elapsedSeconds());
      return SearchStatus.INFEASIBLE;
    }
    Effort effort = Effort.unlimited(stop);
    double slack =
        Math.min(
            question.budget() - question.prices().bound() + question.costs().typical(),
            question.costs().typical() * question.probe().target().stations());
    LineSearchResult result =
        MoveSearch.search(
            question,
            new LabelBeam.Pass(back, states, 8 + states, questions.rules(), run.memory()),
            slack * random.nextDouble() * Double.parseDouble(System.getProperty("ic", "1")),
            random,
            effort);
    work += effort.spent();
    if (Boolean.getBoolean("log"))
      System.err.printf(
          "%s v%d w%d lp %d of %d %s %dk steps, pricing %dk, at %.2f%n",
          back,
          value,
          states,
          question.prices().bound(),
          question.budget(),
          result.status(),
          effort.spent() / 1000,
          pricing.spent() / 1000,
          run.limits().elapsedSeconds());
    useful |= result.status() != SearchStatus.UNKNOWN;
    return questions.report(result, run);
  }
}
