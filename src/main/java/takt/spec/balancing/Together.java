package takt.spec.balancing;

import java.util.List;

/** The tasks of a group must share a station. */
public record Together(TaskGroup group) implements LineRule {
  public static final String NAME = "together";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String explanation() {
    return "tasks %s must share a station".formatted(group.quoted());
  }

  @Override
  public List<String> violations(int[] stationOf) {
    return group.stations(stationOf).distinct().count() <= 1
        ? List.of()
        : List.of(group.violation(this, stationOf));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.together(this);
  }
}
