package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import takt.core.Run;
import takt.search.Draws;
import takt.search.Lns;
import takt.solver.balancing.cp.ChocoGeneral;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.GeneralFragment;
import takt.solver.balancing.data.Placement;
import takt.solver.balancing.data.StationRangeFragment;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.mip.LinearGeneral;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.StationWork;

/**
 * The LNS of a general line, which places the tasks of some consecutive stations anew. With given
 * stations it lowers their largest need. Otherwise it drains one of them, until that is empty and
 * can be closed up. The scores of its run must be values.
 */
public final class GeneralNeighbourhoods implements Lns.Neighbourhoods<Placement> {
  /** Lines of one value are told apart in this many steps. */
  private static final int STEPS = 1 << 16;

  private final Run<GeneralData, LineBalance> run;
  private final GeneralData data;

  public GeneralNeighbourhoods(Run<GeneralData, LineBalance> run) {
    this.run = run;
    data = run.instance();
  }

  @Override
  public Placement start() {
    return data.placement(run.bestSolution().orElseThrow());
  }

  /** Level loads are nearer to a shorter cycle, and uneven ones nearer to an empty station. */
  @Override
  public long cost(Placement state) {
    double[] needs = needs(state);
    double most = data.need(value(state)) + 1.0;
    double squares =
        Arrays.stream(needs).map(need -> need * need / most / most).sum() / needs.length;
    return value(state) * STEPS
        + (long) ((STEPS - 1) * (data.instance().givesStations() ? squares : 1 - squares));
  }

  @Override
  public void reached(Placement state) {
    if (value(state) < run.bestOr(0)) {
      run.offer(data.line(state));
    }
  }

  @Override
  public List<Lns.Neighbourhood<Placement>> neighbourhoods() {
    return List.of(
        (state, size, random) -> around(state, worstStation(state, random), size, random),
        (state, size, random) -> around(state, random.nextInt(state.stationsUsed()), size, random));
  }

  /**
   * A station with the largest need where the cycle is to fall, and otherwise one with the least.
   */
  private int worstStation(Placement state, Random random) {
    double[] needs = needs(state);
    int sign = data.instance().givesStations() ? -1 : 1;
    return Arrays.stream(Draws.permutation(state.stationsUsed(), random))
        .boxed()
        .min(Comparator.comparingDouble(station -> sign * needs[station]))
        .orElseThrow();
  }

  private Lns.Subproblem<Placement> around(Placement state, int centre, int size, Random random) {
    long value = value(state);
    Target target = data.relaxed().target(data.first(value));
    StationRangeFragment range =
        StationRangeFragment.around(state.station(), target.stations(), centre, size, random);
    GeneralFragment fragment =
        new GeneralFragment(
            data, value, target, range, state, data.instance().givesStations() ? -1 : centre);
    UnaryOperator<Placement> closedUp = found -> data.placement(data.line(found));
    return Lns.subproblem(
        () -> ChocoGeneral.minimising(fragment, random).map(closedUp),
        () -> LinearGeneral.minimising(fragment, 0).map(closedUp));
  }

  private long value(Placement state) {
    return data.value(data.line(state));
  }

  private double[] needs(Placement state) {
    return data.work(state).stream().mapToDouble(StationWork::need).toArray();
  }
}
