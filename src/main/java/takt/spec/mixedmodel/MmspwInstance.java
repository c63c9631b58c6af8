package takt.spec.mixedmodel;

import java.util.List;
import takt.spec.sequence.Mix;
import takt.spec.sequence.MixInstance;
import takt.spec.sequence.Times;

/**
 * A paced line and a day's mix. A station may stay on a unit for its window, at least one cycle.
 */
public record MmspwInstance(
    Mix mix, Times times, int cycle, List<Station> stations, MmspwChecker checker)
    implements MixInstance {
  public MmspwInstance(Mix mix, Times times, int cycle, List<Station> stations) {
    this(mix, times, cycle, stations, new MmspwChecker(mix, times, cycle, stations));
  }

  /** The limits of one station, whose overload counts once per processor. */
  public record Station(int window, int processors) {}

  public MmspwInstance {
    stations = List.copyOf(stations);
  }
}
