package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.search.Bits;
import takt.search.Effort;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.Placement;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.SetupTables;
import takt.solver.balancing.data.StationScheduler;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineKind;

/**
 * The station search on a general line. It gives {@link DepthFirstSearch} and {@link StationBeam}
 * the line's own states and loads, and turns what they find into a solution. One per thread.
 */
final class GeneralStations {
  /** A task's priority is raised at random by up to this share. */
  private static final double NOISE = 0.3;

  private static final double SETUP_SHARE = 0.5;

  // The nodes for scheduling one load in a beam, and the least for a proof.
  private static final int NODES_IN_BEAM = 40;
  private static final int NODES_IN_PROOF = 200;

  private static final int STEPS_PER_TASK = 10;
  private static final int STEPS_PER_LOAD = 300;
  private static final int STEPS_PER_SCHEDULED_LOAD = 1500;

  private final Run<GeneralData, LineBalance> run;
  private final GeneralData data;
  private final OpenItems items;
  private final PrecedenceGraph candidates;
  private final @Nullable Schedules schedules;
  private final @Nullable PricedStates prices;
  private final long memory;
  private final LeastOpenSets failed;
  private final DepthFirstSearch search;

  /** Its tables take about {@code memory} bytes. */
  GeneralStations(Run<GeneralData, LineBalance> run, long memory) {
    this(
        run,
        memory,
        new LeastOpenSets(
            new OpenItems(run.instance()), run.instance().tasks().count(), memory / 4));
  }

  private GeneralStations(Run<GeneralData, LineBalance> run, long memory, LeastOpenSets failed) {
    this.run = run;
    this.memory = memory;
    data = run.instance();
    items = new OpenItems(data);
    candidates = CrewCandidates.graphOf(data);
    prices = data.instance().hasWorkers() ? new PricedStates(data, items, memory / 4) : null;
    this.failed = failed;
    search = new DepthFirstSearch(items.count(), data.tasks().hasRules(), memory / 2);
    schedules = data.kind().isScheduled() ? new Schedules(data, memory / 4) : null;
  }

  /**
   * A search for another thread that shares the failed states of this one, and works towards it
   * from the worst loads.
   */
  GeneralStations partner() {
    GeneralStations partner = new GeneralStations(run, memory, failed);
    partner.search.takeWorstFirst();
    return partner;
  }

  /** A U is filled from its open end, and the plant's rules count stations from the front. */
  static Set<Direction> directions(GeneralData data) {
    return data.kind() == LineKind.U_LINE || data.tasks().hasRules()
        ? EnumSet.of(Direction.FORWARD)
        : EnumSet.allOf(Direction.class);
  }

  /** Searches depth first, with all that earlier calls have remembered, and offers any line. */
  SearchStatus depthFirst(long value, Probe probe, Direction direction, Effort effort) {
    GeneralQuestion question = GeneralQuestion.of(data, value, probe, true);
    if (question.refuted()) {
      return SearchStatus.INFEASIBLE;
    }
    // A dive to the last station must fit the allowance, however many loads a station has.
    long perStation = Math.max(2000, effort.limit() / probe.target().stations() / 2);
    Staffing staffing = staffing(question, SETUP_SHARE, effort);
    List<GeneralLoads> ends =
        direction.ends(
            back -> loads(question, staffing, back, perStation, new double[data.tasks().count()]));
    long nodes = Math.max(NODES_IN_PROOF, perStation / 50);
    limitNodes(nodes);

    LineSearchResult result =
        search.search(
            probe,
            compares(probe) ? new Dominance(staffing, failed, false, effort) : staffing,
            data.need(value),
            ends,
            (int) Math.min(1 << 24, perStation / 16),
            effort);
    return report(result, staffing, ends, nodes, effort);
  }

  /** Searches with a beam in a style that is drawn, and offers any line. */
  SearchStatus beam(
      long value,
      Probe probe,
      Direction direction,
      int width,
      SplittableRandom random,
      Effort effort) {
    GeneralQuestion question = GeneralQuestion.of(data, value, probe, false);
    if (question.refuted()) {
      return SearchStatus.INFEASIBLE;
    }
    int maxLoads = (int) (4 + 3 * Math.sqrt(width));
    long steps = (long) maxLoads * (schedules == null ? STEPS_PER_LOAD : STEPS_PER_SCHEDULED_LOAD);
    Staffing staffing = staffing(question, 3 * SETUP_SHARE * random.nextDouble(), effort);
    double[] noise = random.doubles(data.tasks().count(), 0, NOISE).toArray();
    List<GeneralLoads> ends = direction.ends(back -> loads(question, staffing, back, steps, noise));
    limitNodes(NODES_IN_BEAM);
    StationBeam.Setup setup = new StationBeam.Setup(ends, staffing.guide(BeamStyle.draw(random)));
    LineSearchResult result =
        new StationBeam(
                probe,
                compares(probe)
                    ? new Dominance(
                        staffing,
                        new LeastOpenSets(items, data.tasks().count(), memory / 2),
                        true,
                        effort)
                    : staffing,
                setup,
                run.memory(),
                effort)
            .search(width, maxLoads);
    return report(result, staffing, ends, NODES_IN_BEAM, effort);
  }

  /** The widest beam that the run has memory for. */
  int widest() {
    return StationBeam.widestFor(items.count(), run.memory() / 16);
  }

  /**
   * Under plant rules, or without the triangle inequality, a line can need a task that it would be
   * rid of.
   */
  private boolean compares(Probe probe) {
    return probe.uses(LinePruningRule.MEMORY)
        && !data.tasks().hasRules()
        && (data.kind() != LineKind.SETUP || SetupTables.of(data.instance()).isTriangular());
  }

  private Staffing staffing(GeneralQuestion question, double setupShare, Effort effort) {
    return prices != null
        ? new WorkerStaffing(question, items, prices, schedules, effort)
        : new OperatorStaffing(question, items, schedules, setupShare);
  }

  private GeneralLoads loads(
      GeneralQuestion question, Staffing staffing, boolean back, long steps, double[] noise) {
    Set<LinePruningRule> rules = EnumSet.of(LinePruningRule.SUBSET_SUM, LinePruningRule.JACKSON);
    // A swap of two tasks keeps the later station valid only if their sizes say everything.
    if (data.kind().isScheduled()
        || data.instance().hasWorkers()
        || data.instance().models().count() > 1
        || data.tasks().hasRules()) {
      rules.remove(LinePruningRule.JACKSON);
    }
    rules.removeIf(rule -> !question.probe().uses(rule));
    boolean legsAlike = data.instance().models().count() == 1;
    List<CrewCandidates> crews =
        staffing.crews().stream()
            .map(
                crew ->
                    new CrewCandidates(
                        crew, candidates, back, legsAlike, priorities(crew, back, noise), rules))
            .toList();
    // However long the line is, the steps must reach a first load.
    long tasks = data.tasks().count();
    long forFirstLoad =
        tasks
            * (STEPS_PER_TASK
                + (schedules == null ? 0 : tasks / question.probe().target().stations()));
    return new GeneralLoads(question, staffing, crews, Math.max(steps, forFirstLoad));
  }

  /**
   * A worker tries first what they do best. On two sides those tasks go first that start the
   * longest paths, as they would keep others waiting, and otherwise the longest tasks do.
   */
  private double[] priorities(Crew crew, boolean back, double[] noise) {
    int[] time = data.relaxed().rows().get(0).weight();
    double[] priority = new double[time.length];
    PrecedenceGraph towardsEnd = data.graph().seenFrom(!back);
    for (int task : towardsEnd.order()) {
      double path =
          data.kind() == LineKind.TWO_SIDED
              ? Arrays.stream(towardsEnd.predecessors(task))
                  .mapToDouble(next -> priority[next])
                  .max()
                  .orElse(0)
              : 0;
      priority[task] =
          crew.worker() >= 0
              ? (time[task] + 1.0) / (crew.size()[task] + 1.0)
              : path + (crew.side() >= 0 ? time : crew.size())[task];
    }
    Arrays.setAll(priority, task -> priority[task] * (1 + noise[task]));
    return priority;
  }

  private void limitNodes(long nodes) {
    if (schedules != null) {
      schedules.limitNodes(nodes);
    }
  }

  /** A line has only its stations so far. Each is arranged again, with more nodes if it must be. */
  private SearchStatus report(
      LineSearchResult result,
      Staffing staffing,
      List<GeneralLoads> ends,
      long nodes,
      Effort effort) {
    if (result.line().isEmpty()) {
      return result.status();
    }
    int[] stationOf = result.line().get();
    Placement placement = Placement.blank(data.tasks().count());
    System.arraycopy(stationOf, 0, placement.station(), 0, data.tasks().count());
    for (int station : Arrays.stream(placement.station()).distinct().toArray()) {
      limitNodes(nodes);
      for (long more = 4 * nodes;
          !arrange(station, stationOf, staffing, ends, placement, effort);
          more *= 4) {
        if (effort.stop().requested()) {
          return SearchStatus.UNKNOWN;
        }
        if (more > Long.MAX_VALUE / 8) {
          throw new IllegalStateException("a load that was chosen cannot be arranged");
        }
        limitNodes(more);
      }
    }
    run.offer(data.line(placement));
    return SearchStatus.SOLVED;
  }

  /** The crews with the fewest operators come last in the list, and are tried first. */
  private boolean arrange(
      int station,
      int[] stationOf,
      Staffing staffing,
      List<GeneralLoads> ends,
      Placement placement,
      Effort effort) {
    long[] tasks = tasksIn(placement, other -> other == station);
    for (int number = staffing.crews().size() - 1; number >= 0; number--) {
      Crew crew = staffing.crews().get(number);
      for (GeneralLoads end :
          crew.worker() < 0 || stationOf[items.worker(crew.worker())] == station
              ? ends
              : List.<GeneralLoads>of()) {
        long[] open = tasksIn(placement, other -> end.back() ? other <= station : other >= station);
        Optional<int[]> order = end.arranger(number, effort).arrange(open, tasks);
        if (order.isPresent()) {
          write(order.get(), crew, placement);
          return true;
        }
      }
    }
    return false;
  }

  private void write(int[] order, Crew crew, Placement placement) {
    // Without a scheduler, the order is that of precedence.
    boolean ordered = schedules != null && crew.side() < 0;
    for (int place = 0; place < order.length; place++) {
      int task = StationScheduler.taskOf(order[place]);
      placement.side()[task] =
          crew.side() < 0 ? StationScheduler.sideOf(order[place]) : crew.side();
      placement.worker()[task] = Math.max(0, crew.worker());
      placement.place()[task] = ordered ? place : 0;
    }
  }

  private static long[] tasksIn(Placement placement, IntPredicate stations) {
    int[] stationOf = placement.station();
    long[] tasks = new long[Bits.words(stationOf.length)];
    IntStream.range(0, stationOf.length)
        .filter(task -> stations.test(stationOf[task]))
        .forEach(task -> Bits.set(tasks, task));
    return tasks;
  }
}
