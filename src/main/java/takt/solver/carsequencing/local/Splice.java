package takt.solver.carsequencing.local;

import takt.solver.sequence.local.Move;

/**
 * A move as up to three adjacent pieces of an order that are put back in the opposite order, each
 * perhaps reversed. That covers swaps, shifts and reversals of cars and of blocks. A seam is where
 * two pieces meet, or a piece meets the rest. One object is reused for all moves.
 */
final class Splice {
  /** Where each piece starts before the move. The pieces are listed in their new order. */
  final int[] start = new int[3];

  final int[] length = new int[3];
  final boolean[] turned = new boolean[3];
  int pieces;
  int from;

  /** The position after the last that changes. */
  int to;

  void set(Move move, int first, int last) {
    switch (move) {
      case SWAP -> exchange(first, first + 1, last, last + 1);
      case FORWARD -> exchange(first, first + 1, last + 1, last + 1);
      case BACKWARD -> exchange(first, first, last, last + 1);
      case REVERSE -> reverse(first, last + 1);
    }
  }

  /** Two blocks change places; one may be empty, which shifts the other. */
  void exchange(int oneFrom, int oneTo, int otherFrom, int otherTo) {
    from = oneFrom;
    to = otherTo;
    pieces = 0;
    add(otherFrom, otherTo);
    add(oneTo, otherFrom);
    add(oneFrom, oneTo);
  }

  void reverse(int first, int end) {
    exchange(first, end, end, end);
    turned[0] = true;
  }

  /** Whether just two single cars change places. */
  boolean isSwap() {
    return pieces > 1 && length[0] == 1 && length[pieces - 1] == 1;
  }

  /** The position that the car at this one came from. */
  int source(int position) {
    int offset = position - from;
    for (int piece = 0; piece < pieces && offset >= 0; piece++) {
      if (offset < length[piece]) {
        return start[piece] + (turned[piece] ? length[piece] - 1 - offset : offset);
      }
      offset -= length[piece];
    }
    return position;
  }

  void apply(int[] values, int[] scratch) {
    if (isSwap() && (pieces == 2 || !turned[1])) {
      Move.SWAP.apply(values, 1, from, to - 1);
      return;
    }
    System.arraycopy(values, from, scratch, from, to - from);
    for (int piece = 0, at = from; piece < pieces; at += length[piece++]) {
      if (turned[piece]) {
        for (int offset = 0, last = start[piece] + length[piece] - 1;
            offset < length[piece];
            offset++) {
          values[at + offset] = scratch[last - offset];
        }
      } else {
        System.arraycopy(scratch, start[piece], values, at, length[piece]);
      }
    }
  }

  private void add(int first, int end) {
    if (first < end) {
      start[pieces] = first;
      length[pieces] = end - first;
      turned[pieces++] = false;
    }
  }
}
