package takt.solver.sequence.local;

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

  /** Moves rows of {@code width} ints. */
  public void apply(int[] rows, int width, int first, int last) {
    switch (this) {
      case SWAP -> exchange(rows, width, first, last);
      case FORWARD -> {
        for (int at = first; at < last; at++) {
          exchange(rows, width, at, at + 1);
        }
      }
      case BACKWARD -> {
        for (int at = last; at > first; at--) {
          exchange(rows, width, at, at - 1);
        }
      }
      case REVERSE -> {
        for (int offset = 0; first + offset < last - offset; offset++) {
          exchange(rows, width, first + offset, last - offset);
        }
      }
    }
  }

  public void apply(long[] values, int first, int last) {
    long front = values[first];
    long back = values[last];
    switch (this) {
      case SWAP -> {
        values[first] = back;
        values[last] = front;
      }
      case FORWARD -> {
        System.arraycopy(values, first + 1, values, first, last - first);
        values[last] = front;
      }
      case BACKWARD -> {
        System.arraycopy(values, first, values, first + 1, last - first);
        values[first] = back;
      }
      case REVERSE -> {
        for (int low = first, high = last; low < high; low++, high--) {
          long moved = values[low];
          values[low] = values[high];
          values[high] = moved;
        }
      }
    }
  }

  public Move inverse() {
    return this == FORWARD ? BACKWARD : this == BACKWARD ? FORWARD : this;
  }

  /** The position that the car now at {@code position} came from. */
  public int source(int position, int first, int last) {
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

  private static void exchange(int[] rows, int width, int one, int other) {
    for (int column = 0; column < width; column++) {
      int moved = rows[one * width + column];
      rows[one * width + column] = rows[other * width + column];
      rows[other * width + column] = moved;
    }
  }
}
