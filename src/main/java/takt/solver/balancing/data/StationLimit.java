package takt.solver.balancing.data;

import java.util.List;
import java.util.Optional;
import takt.search.Effort;
import takt.search.PatternCover;

/**
 * What one station can hold. Every {@link Target} has one, and the searches and models learn all
 * that they need about a station by asking it. Where stations differ, its {@link LoadCondition} is
 * that of the most lenient one.
 */
public interface StationLimit extends LoadCondition {
  /** A station that is being filled. One per thread. */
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

  /**
   * An engine's model, which states the limit on time by itself and is told here what else there
   * is.
   */
  interface Visitor {
    void sums(VectorLimit limit);

    void worstCase(RobustLimit limit);

    void exposure(ExposureLimit limit);
  }

  /** Tells a model what the limit demands beside time. */
  void accept(Visitor visitor);

  OpenStation openStation();

  /** By how much a load is too much for a station, in the target's time; 0 exactly if it fits. */
  double overload(int station, int[] load, int size);

  /** For each task, roughly the share of a station that it takes. */
  double[] taskShares();

  /** The same in any unit, for ordering the tasks. */
  default double[] taskLengths() {
    return taskShares();
  }

  /** Whether every load fits that keeps the cycle time. */
  default boolean timeOnly() {
    return false;
  }

  /** Whether idle time tells how full a station is. If not, the search measures loads by weight. */
  default boolean measuredByTime() {
    return false;
  }

  /**
   * Whether neither time nor a sum of sizes tells how full a station is, so that only the prices of
   * an LP do.
   */
  default boolean measuredByPrices() {
    return !measuredByTime() && dimensions().isEmpty();
  }

  /** Hard limits on sums beside that on time. */
  default List<Weighting> dimensions() {
    return List.of();
  }

  /** Weightings that hold under this limit, beside those that follow from time. */
  default List<Weighting> weightings() {
    return List.of();
  }

  /**
   * Finds the heaviest loads of each kind of station, without regard to precedence; nothing if that
   * is too much work, or no better than packing the times.
   */
  default Optional<PatternCover.Pricing> pricing(Effort effort) {
    return Optional.empty();
  }

  /** What is known of the remainders of the times, where they stand for a fractional radius. */
  default Optional<Rounding> rounding() {
    return Optional.empty();
  }

  /** Stations of one kind are alike; kinds count from 0. */
  default int kindOf(int station) {
    return 0;
  }

  /**
   * The limit of the target whose times are lifted to these. A limit that has sizes of its own
   * keeps them.
   */
  default StationLimit withTimes(int[] lifted) {
    return this;
  }
}
