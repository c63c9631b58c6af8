package takt.spec.balancing;

import java.util.List;
import takt.spec.BadInputException;

/** Tasks to be shared among a fixed number of stations. */
public record Salbp2Instance(Tasks tasks, int stations) implements LineInstance<Salbp2Instance> {
  public Salbp2Instance {
    if (stations < 1 || stations > LineBalance.MAX_STATIONS) {
      throw new BadInputException(
          "stations: found %d; give from 1 to %d.".formatted(stations, LineBalance.MAX_STATIONS));
    }
  }

  @Override
  public Salbp2Instance under(List<LineRule> rules) {
    return new Salbp2Instance(tasks.under(rules), stations);
  }
}
