package takt.spec.paintshop;

/** A schedule in numbers: by round, each carrier's configuration and colour. Never changed. */
public record Painting(int[][] configurations, int[][] colors) {
  public int rounds() {
    return colors.length;
  }
}
