package takt.spec.balancing;

import java.util.List;

/** No two tasks of a group may share a station. */
public record Apart(TaskGroup group) implements LineRule {
  public static final String NAME = "apart";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String explanation() {
    return "tasks %s must be in different stations".formatted(group.quoted());
  }

  @Override
  public List<String> violations(int[] stationOf) {
    return group.stations(stationOf).distinct().count() == group.stations(stationOf).count()
        ? List.of()
        : List.of(group.violation(this, stationOf));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.apart(this);
  }
}
