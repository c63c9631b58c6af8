package takt.solver.mixedmodel.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import takt.certificate.Evidence;
import takt.core.Certification;
import takt.search.Effort;
import takt.solver.mixedmodel.data.PacedLine;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.sequence.Sequence;

/**
 * Looks for evidence for the bound of mmsp-w: no blocks, then those of the bound {@code blocks},
 * and last the whole line as one block with its demands counted, which the verifier solves.
 */
public final class OverloadCertifier {
  private OverloadCertifier() {}

  public static void certify(Certification<MmspwInstance, Sequence> certification) {
    MmspwInstance instance = certification.instance();
    PacedLine line = new PacedLine(instance);
    certification.offer(new Evidence.Overload(1, List.of()));
    for (long work :
        List.of(OverloadCompletionBound.QUICK_WORK, OverloadCompletionBound.MOST_WORK)) {
      if (certification.open()) {
        Effort effort = Effort.unlimited(certification.limits());
        certification.offer(OverloadCompletionBound.build(line, work, effort).evidence(instance));
      }
    }
    if (certification.open() && OverloadCompletionBound.hasFewCountVectors(line.mix)) {
      int first = Arrays.stream(line.number).min().orElseThrow();
      int last = Arrays.stream(line.number).max().orElseThrow();
      List<String> stations = instance.times().stations().ids().subList(first, last + 1);
      certification.offer(
          new Evidence.Overload(1, List.of(new Evidence.Block(stations, Map.of()))));
    }
  }
}
