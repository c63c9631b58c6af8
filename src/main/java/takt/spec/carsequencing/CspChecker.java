package takt.spec.carsequencing;

import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.sequence.Sequence;

/** Scores a sequence by its weighted violations; it must hold each model as often as demanded. */
public final class CspChecker {
  private CspChecker() {}

  public static Verdict check(CspInstance instance, Sequence sequence) {
    SequenceChecker checker = new SequenceChecker(instance.orders(), sequence);
    return new Verdict(Score.of(checker.cost(instance.counting())), checker.demandViolations(true));
  }
}
