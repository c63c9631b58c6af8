package takt.spec.paintshop;

/**
 * A schedule in numbers: by round, each carrier's configuration and colour. Its arrays are never
 * changed, so paintings may share them.
 */
public record Painting(int[][] configurations, int[][] colors) {
  public int rounds() {
    return colors.length;
  }
}
