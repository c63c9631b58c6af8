package takt.spec.resequencing;

import java.util.List;
import takt.spec.sequence.Sequence;

/** A solution: the two orders, and the cars of each lane in the order in which they enter it. */
public record EmissionPlan(
    Sequence sequence, List<List<String>> lanes, Sequence assemblySequence) {}
