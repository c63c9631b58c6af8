package takt.solver.balancing.exact;

import java.util.Optional;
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
 * {@link MoveSearch} as a subsolver, from one end of the line. Each round first asks for lines that
 * are cheaper than the best one, and then tries to refute the values from the bound upwards. The
 * beam grows wider from round to round.
 */
final class MoveSubsolver implements Portfolio.Subsolver {
  private static final double GROWTH = 2.5;

  // At the bound the width is MIN_WIDTH plus the round's width divided by NARROWER_AT_BOUND.
  private static final int MIN_WIDTH = 4;
  private static final int NARROWER_AT_BOUND = 16;

  private static final int MIN_LOADS = 8;

  // A question may spend PRICING_STEPS on its prices, and more for each state of the beam's width.
  private static final long PRICING_STEPS = 500_000;
  private static final long PRICING_STEPS_PER_STATE = 10_000;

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
    probing.climb((value, stop) -> ask(value, MIN_WIDTH + (int) width / NARROWER_AT_BOUND, stop));
    width = Math.min(Integer.MAX_VALUE / 8.0, width * GROWTH);
    return new Portfolio.Step(work, useful, probing.open());
  }

  private SearchStatus ask(long value, int states, Stop stop) {
    Effort pricing = new Effort(PRICING_STEPS + PRICING_STEPS_PER_STATE * states, stop);
    if (!questions.affords(value)) {
      // The turn counts as spent, so that the other searches can find a shorter line meanwhile.
      work += pricing.limit();
      return SearchStatus.UNKNOWN;
    }
    Optional<MoveSearch.Question> question = questions.at(value, pricing);
    work += pricing.spent();
    if (question.isEmpty()) {
      return SearchStatus.INFEASIBLE;
    }
    Effort effort = Effort.unlimited(stop);
    LabelBeam.Pass pass =
        new LabelBeam.Pass(back, states, MIN_LOADS + states, questions.rules(), run.memory());
    LineSearchResult result = MoveSearch.search(question.get(), pass, random, effort);
    work += effort.spent();
    useful |= result.status() != SearchStatus.UNKNOWN;
    return questions.report(result, run);
  }
}
