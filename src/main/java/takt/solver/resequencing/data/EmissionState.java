package takt.solver.resequencing.data;

/** A plan in numbers: the cars in paint order, each car's lane, and the cars in assembly order. */
public final class EmissionState {
  public final int[] paint;
  public final int[] laneOf;
  public final int[] assembly;

  public EmissionState(int[] paint, int[] laneOf, int[] assembly) {
    this.paint = paint;
    this.laneOf = laneOf;
    this.assembly = assembly;
  }
}
