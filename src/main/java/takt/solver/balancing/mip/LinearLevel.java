package takt.solver.balancing.mip;

import java.util.Arrays;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.balancing.data.LevelFragment;
import takt.spec.Sense;

/** The linear models of one level of LB-ALBP. */
public record LinearLevel(LevelFragment fragment) {
  /**
   * The model for CP-SAT and for LNS, which minimises the sum of the entries up to this one. In
   * {@link #bySums} a threshold and what exceeds it bound each other, and CP-SAT follows that
   * circle a unit at a time. So where times are long, the loads above each entry are counted
   * instead.
   */
  public Formulation<int[]> model(boolean hinted) {
    return fragment.profile()[0] > LinearModel.WIDE_RANGE ? byCounts(hinted) : bySums(hinted);
  }

  /**
   * Entry k is at most a value exactly when no more than k loads exceed it. Each such load has a
   * binary.
   */
  private Formulation<int[]> byCounts(boolean hinted) {
    long[] profile = fragment.profile();
    int level = fragment.level();
    LinearStations line = withinHeaviest(profile, hinted);
    LinearModel model = line.model();
    long least = fragment.leastEntry(profile);
    Sum entry = Sum.of(model.integer("entry", least, profile[level], profile[level]));
    for (int place = 0; place <= level; place++) {
      if (fragment.needsCount(profile, place)) {
        Sum limit = place == level ? entry : Sum.constant(profile[place]);
        long mostExcess = profile[0] - (place == level ? least : profile[place]);
        Sum exceeding = new Sum();
        for (int station : fragment.stations().toArray()) {
          Sum excess = line.load(station).less(limit);
          int exceeds =
              model.bool(
                  "exceeds_%d_%d".formatted(place + 1, station + 1), model.hintOf(excess) > 0);
          model.limit(excess.plus(-mostExcess, exceeds), 0);
          exceeding.plus(1, exceeds);
        }
        model.atMost(exceeding, place);
      }
    }
    model.optimise(Sense.MIN, entry.copy().plusConstant(Arrays.stream(profile, 0, level).sum()));
    return new Formulation<>(model, line::stationOf);
  }

  /**
   * The k heaviest loads add up to the least, over a threshold, of k thresholds and all that
   * exceeds it.
   */
  public Formulation<int[]> bySums(boolean hinted) {
    long[] profile = fragment.profile();
    int level = fragment.level();
    LinearStations line = withinHeaviest(profile, hinted);
    LinearModel model = line.model();
    for (int place = 0; place <= level; place++) {
      if (place == level
          || (place > 0 && profile[place] < profile[place - 1])
          || profile[place] > profile[place + 1]) {
        int threshold = model.integer("level_" + (place + 1), 0, profile[0], profile[place]);
        Sum heaviest = new Sum().plus(place + 1L, threshold);
        fragment
            .stations()
            .forEach(
                station ->
                    heaviest.plus(
                        1,
                        model.above(
                            "over_" + threshold + "_" + (station + 1),
                            0,
                            line.load(station).plus(-1, threshold))));
        model.atMost(heaviest, Arrays.stream(profile, 0, place + 1).sum());
        model.optimise(Sense.MIN, heaviest);
      }
    }
    return new Formulation<>(model, line::stationOf);
  }

  private LinearStations withinHeaviest(long[] profile, boolean hinted) {
    LinearStations line =
        new LinearStations(
            fragment.target(),
            fragment.range().windows(),
            hinted ? fragment.stationOf() : null,
            LinearStations.Precedence.BY_SIZE);
    fragment.stations().forEach(station -> line.model().atMost(line.load(station), profile[0]));
    return line;
  }
}
