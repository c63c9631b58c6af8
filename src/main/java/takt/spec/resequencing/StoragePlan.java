package takt.spec.resequencing;

import java.util.List;
import takt.spec.sequence.Sequence;

/**
 * A solution: the upstream order, the lane that each car enters, and the lane of each assembly
 * position.
 */
public record StoragePlan(Sequence sequence, List<Integer> entryLanes, List<Integer> exitLanes) {}
