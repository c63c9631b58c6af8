package takt.solver.carsequencing.local;

import takt.solver.sequence.local.Move;

/**
 * A sequence of car types under local search, which prices its own moves. The cars that are not in
 * the sequence are its pool.
 */
public interface OrderState {
  /** The price of a move that breaks a hard rule. Sums of a few hundred do not overflow. */
  long FORBIDDEN = 1L << 52;

  int length();

  /** The positions at the start that cannot change. */
  default int frozenCount() {
    return 0;
  }

  long cost();

  int typeCount();

  int typeAt(int position);

  long optionsAt(int position);

  int[] types();

  /** How many cars of the type are not in the sequence. */
  int inPool(int type);

  /** The lengths over which cars affect each other. */
  int[] windows();

  /** Whether a reversal is priced as quickly as the other moves. */
  boolean reversesCheaply();

  /** The part of the cost that the car at a position has a share in. */
  long costAround(int position);

  /** The change in cost that a move would make; {@code first} is below {@code last}. */
  long delta(Move move, int first, int last);

  /** Makes a move whose {@link #delta} the caller has just computed. */
  void apply(Move move, int first, int last, long delta);

  /** The change in cost if the position held a car of this type. */
  long replaceDelta(int position, int type);

  /** Puts other types at some positions, unless that breaks a hard rule. */
  void refill(int[] positions, int[] types);

  /** Prices and makes a move; one of no extent, or a forbidden one, does nothing. */
  default void make(Move move, int first, int last) {
    long delta = first < last ? delta(move, first, last) : FORBIDDEN;
    if (delta < FORBIDDEN) {
      apply(move, first, last, delta);
    }
  }
}
