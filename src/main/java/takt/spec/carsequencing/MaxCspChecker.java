package takt.spec.carsequencing;

import java.util.Optional;
import java.util.stream.Stream;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.sequence.Sequence;

/** Scores a sequence by its length; it may exceed no demand and break no rule. */
public final class MaxCspChecker {
  private MaxCspChecker() {}

  public static Verdict check(MaxCspInstance instance, Sequence sequence) {
    SequenceChecker checker = new SequenceChecker(instance.orders(), sequence);
    return new Verdict(
        Score.of(sequence.length()),
        Stream.concat(checker.demandViolations(false).stream(), checker.ratioViolations().stream())
            .toList());
  }

  /** Why there is no solution, if the frozen start breaks a rule. */
  public static Optional<String> evidentInfeasibility(MaxCspInstance instance) {
    return new SequenceChecker(instance.orders(), new Sequence(instance.orders().frozen()))
        .frozenInfeasibility();
  }
}
