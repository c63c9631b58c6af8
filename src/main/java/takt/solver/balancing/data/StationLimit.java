package takt.solver.balancing.data;

import java.util.List;
import java.util.Optional;
import takt.search.Effort;
import takt.search.PatternCover;

/**
 * A station test that takes up so much of a station that time alone says little: the search then
 * counts work by weights. As a {@link LoadCondition} it is that of the most lenient station.
 */
public interface StationLimit extends LoadCondition {
  /** A station being filled. One per thread. */
  interface OpenStation {
    /** Starts again with this station, empty. */
    void open(int station);

    boolean fits(int task);

    void add(int task);

    /** Takes back the task that was added last. */
    void remove(int task);

    /** The most of the target's time that may still be added. */
    int room();
  }

  OpenStation openStation();

  /** By how much a load is too much for a station, in the target's time; 0 exactly if it fits. */
  double overload(int station, int[] load, int size);

  /** For each task, roughly the share of a station that it takes. */
  double[] taskShares();

  /** Hard limits on sums beside that on time. */
  default List<Weighting> dimensions() {
    return List.of();
  }

  /** Weightings that hold under this limit. */
  List<Weighting> weightings();

  /**
   * The heaviest loads of each kind of station, without regard to precedence; nothing if that is
   * too much work.
   */
  Optional<PatternCover.Pricing> pricing(Effort effort);

  /** Stations of one kind are alike; kinds count from 0. */
  default int kindOf(int station) {
    return 0;
  }
}
