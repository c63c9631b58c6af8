package takt.spec.resequencing;

import java.util.Map;
import takt.spec.sequence.Sequence;

/** A solution: the cars in the order of painting, and the colour of each. */
public record ColoredSequence(Sequence sequence, Map<String, String> colors) {}
