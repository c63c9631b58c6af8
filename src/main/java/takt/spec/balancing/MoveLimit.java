package takt.spec.balancing;

import java.util.List;

/** At most {@code maxMoves} tasks may leave the station that they have today. */
public record MoveLimit(CurrentStations current, int maxMoves) implements LineRule {
  public static final String NAME = "maxMoves";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String explanation() {
    return "at most %d tasks may leave their current station".formatted(maxMoves);
  }

  @Override
  public List<String> violations(int[] stationOf) {
    long moves = current.moved(stationOf).count();
    return moves <= maxMoves
        ? List.of()
        : List.of("%s, but %d do.".formatted(explanation(), moves));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.moveLimit(this);
  }

  @Override
  public int namedStations() {
    return current.count();
  }
}
