package takt.spec.balancing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A task may stand only in some stations, which are listed in rising order. */
public record AllowedStations(int task, String id, int[] stations) implements LineRule {
  public static final String NAME = "allowedStations";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String explanation() {
    return "task \"%s\" must be in station %s"
        .formatted(
            id,
            Arrays.stream(stations)
                .mapToObj(station -> Integer.toString(station + 1))
                .collect(Collectors.joining(" or ")));
  }

  @Override
  public List<String> violations(int[] stationOf) {
    int station = stationOf[task];
    return station == NO_STATION || Arrays.binarySearch(stations, station) >= 0
        ? List.of()
        : List.of("%s, but is in station %d.".formatted(explanation(), station + 1));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.allowedStations(this);
  }

  @Override
  public int namedStations() {
    return 1 + Arrays.stream(stations).max().orElse(-1);
  }
}
