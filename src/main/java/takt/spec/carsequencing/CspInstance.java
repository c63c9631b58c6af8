package takt.spec.carsequencing;

/** Orders whose rules are soft: each violation costs its rule's weight. */
public record CspInstance(Orders orders, Counting counting) implements SequencingInstance {}
