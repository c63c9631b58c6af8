package takt.spec.carsequencing;

/** Orders whose rules are hard, so that some cars may have to be left over. */
public record MaxCspInstance(Orders orders) implements SequencingInstance {}
