package takt.spec.balancing;

/** Where a task of a two-sided line may be done. */
public enum Side {
  LEFT,
  RIGHT,
  EITHER;

  /** Whether it allows a side, which is 0 for the left and 1 for the right. */
  public boolean allows(int side) {
    return this != (side == 0 ? RIGHT : LEFT);
  }

  /** The constant that allows this side alone. */
  public static Side only(int side) {
    return side == 0 ? LEFT : RIGHT;
  }
}
