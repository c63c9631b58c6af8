package takt.search;

/** Finds the k-th smallest value without sorting, by Hoare's quickselect. */
final class Selection {
  private Selection() {}

  /** The value that sorting would put at {@code place}. Afterwards none before it is larger. */
  static long smallest(long[] values, int count, int place) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      long pivot = values[(low + high) >>> 1];
      int left = low;
      int right = high;
      while (left <= right) {
        while (values[left] < pivot) {
          left++;
        }
        while (values[right] > pivot) {
          right--;
        }
        if (left <= right) {
          long moved = values[left];
          values[left++] = values[right];
          values[right--] = moved;
        }
      }
      low = place > right ? left : low;
      high = place < left ? right : high;
    }
    return values[place];
  }
}
