package takt.carsequencing.local;

/** A rearrangement of the positions from {@code first} to {@code last}. */
public enum Move {
  /** The two cars change places. */
  SWAP,
  /** The first car goes to the last position. */
  FORWARD,
  /** The last car goes to the first position. */
  BACKWARD,
  /** The cars run in the opposite order. */
  REVERSE;

  /** The position that the car now at {@code position} came from. */
  int source(int position, int first, int last) {
    if (position < first || position > last) {
      return position;
    }
    return switch (this) {
      case SWAP -> position == first ? last : position == last ? first : position;
      case FORWARD -> position == last ? first : position + 1;
      case BACKWARD -> position == first ? last : position - 1;
      case REVERSE -> first + last - position;
    };
  }
}
