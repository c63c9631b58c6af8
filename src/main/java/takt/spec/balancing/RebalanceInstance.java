package takt.spec.balancing;

import java.util.List;
import takt.spec.Units;

/**
 * A running line that is to reach a cycle time.
 *
 * @param moveCosts by task, what it costs to leave its current station, in the units {@code money}
 */
public record RebalanceInstance(Salbp2Instance line, int cycleTime, int[] moveCosts, Units money)
    implements LineInstance<RebalanceInstance> {
  public RebalanceInstance {
    line = new Salbp2Instance(line.tasks().namingCurrentStations(), line.stations());
  }

  @Override
  public Tasks tasks() {
    return line.tasks();
  }

  @Override
  public RebalanceInstance under(List<LineRule> rules) {
    return new RebalanceInstance(line.under(rules), cycleTime, moveCosts, money);
  }
}
