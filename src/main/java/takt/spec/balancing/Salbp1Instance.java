package takt.spec.balancing;

import java.util.List;
import takt.spec.BadInputException;

/** Tasks to be shared among stations that each have {@code cycleTime}, in solver units. */
public record Salbp1Instance(Tasks tasks, int cycleTime) implements LineInstance<Salbp1Instance> {
  public Salbp1Instance {
    if (cycleTime < 1) {
      throw new BadInputException("cycleTime: found 0; give a time above zero.");
    }
  }

  @Override
  public Salbp1Instance under(List<LineRule> rules) {
    return new Salbp1Instance(tasks.under(rules), cycleTime);
  }
}
