package takt.resequencing.emission;

/** A plan in numbers: the cars in paint order, each car's lane, and the cars in assembly order. */
final class Crossing {
  final int[] paint;
  final int[] laneOf;
  final int[] assembly;

  Crossing(int[] paint, int[] laneOf, int[] assembly) {
    this.paint = paint;
    this.laneOf = laneOf;
    this.assembly = assembly;
  }
}
