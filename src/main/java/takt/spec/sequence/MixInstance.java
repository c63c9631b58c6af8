package takt.spec.sequence;

/** An instance whose solution is an order of all the units of a mix. */
public interface MixInstance {
  Mix mix();
}
