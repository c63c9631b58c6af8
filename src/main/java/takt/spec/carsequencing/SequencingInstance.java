package takt.spec.carsequencing;

/** An instance that consists of orders under ratio rules, and whose solution is one sequence. */
public sealed interface SequencingInstance permits CspInstance, MaxCspInstance, SlowCspInstance {
  Orders orders();
}
