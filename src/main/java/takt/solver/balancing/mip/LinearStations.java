package takt.solver.balancing.mip;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.Parameter;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;

/** The assignment of tasks to stations as linear rows. The caller adds capacities and objective. */
public final class LinearStations {
  /** How an arc is written. */
  public enum Precedence {
    /** One row per arc and station, on "in this station or before" variables: strong and large. */
    PER_STATION,
    /** One row per arc, on station numbers, as in the papers. */
    AGGREGATED,
    /** Per station unless the model is large. */
    BY_SIZE
  }

  public static final Parameter<Precedence> PRECEDENCE =
      Parameter.choice("precedence", Precedence.BY_SIZE, "the form of the precedence rows");
  public static final long MAX_CELLS = 600_000;
  private static final long MAX_CELLS_PER_STATION_FORM = 30_000;

  private final Target target;
  private final int[] first;
  private final int[] last;
  private final int @Nullable [] hint;
  private final LinearModel model;

  /** The variable "task j is in its first station"; those of its later stations follow. */
  private final int[] firstVariable;

  private final Sum[] loads;
  private final long[] hintedLoads;

  /** The windows must not be empty, and must hold the hint if there is one. */
  public LinearStations(Target target, Windows windows, int @Nullable [] hint, Precedence form) {
    this.target = target;
    this.first = windows.first();
    this.last = windows.last();
    this.hint = hint;
    model = new LinearModel(hint != null);
    firstVariable = new int[target.tasks()];
    loads = Stream.generate(Sum::new).limit(target.stations()).toArray(Sum[]::new);
    hintedLoads = new long[target.stations()];
    for (int task = 0; task < target.tasks(); task++) {
      placeOnce(task);
    }
    if (form == Precedence.PER_STATION
        || (form == Precedence.BY_SIZE && windows.cells() <= MAX_CELLS_PER_STATION_FORM)) {
      respectPrecedencePerStation();
    } else {
      respectPrecedenceByNumber();
    }
    LinearRules rules = new LinearRules(this);
    target.rules().forEach(rule -> model.rule(rule.explanation(), () -> rule.accept(rules)));
  }

  public LinearModel model() {
    return model;
  }

  public Target target() {
    return target;
  }

  /** A fresh copy of the sum of the station's task times. */
  public Sum load(int station) {
    return new Sum().plus(1, loads[station]);
  }

  public long hintedLoad(int station) {
    return hintedLoads[station];
  }

  /** The task's station, counted from 0. */
  public Sum station(int task) {
    Sum number = new Sum();
    for (int station = first[task]; station <= last[task]; station++) {
      number.plus(station, isIn(task, station));
    }
    return number;
  }

  public int hintedStation(int task) {
    return hint == null ? 0 : hint[task];
  }

  public int[] stationOf(long[] values) {
    return IntStream.range(0, target.tasks())
        .map(task -> (int) station(task).valueAt(values))
        .toArray();
  }

  /** 1 if the task stands in the station. */
  public Sum isIn(int task, int station) {
    return station < first[task] || station > last[task]
        ? new Sum()
        : Sum.of(variable(task, station));
  }

  /** The total of an amount per task in the station. */
  public Sum sum(int station, int[] amount) {
    Sum sum = new Sum();
    IntStream.range(0, amount.length).forEach(task -> sum.plus(amount[task], isIn(task, station)));
    return sum;
  }

  /** Holds a station to this much time, and to the target's limit. */
  public void limitStation(int station, Sum cycle) {
    model.atMost(load(station).less(cycle), 0);
    target.limit().accept(new LinearLimit(this, station, cycle));
  }

  /** Holds the chosen stations to the target's cycle time and limit. */
  public void limitStations(IntPredicate chosen) {
    IntStream.range(0, target.stations())
        .filter(chosen)
        .forEach(station -> limitStation(station, Sum.constant(target.cycle())));
  }

  private int variable(int task, int station) {
    return firstVariable[task] + station - first[task];
  }

  private void placeOnce(int task) {
    firstVariable[task] = model.variables().size();
    Sum places = new Sum();
    for (int station = first[task]; station <= last[task]; station++) {
      int variable =
          model.bool("x_" + (task + 1) + "_" + (station + 1), hintedStation(task) == station);
      places.plus(1, variable);
      loads[station].plus(target.time()[task], variable);
    }
    model.equal(places, 1);
    hintedLoads[hintedStation(task)] += target.time()[task];
  }

  private void respectPrecedenceByNumber() {
    for (int task = 0; task < target.tasks(); task++) {
      for (int earlier : target.graph().predecessors(task)) {
        model.atMost(station(earlier).plus(-1, station(task)), 0);
      }
    }
  }

  private void respectPrecedencePerStation() {
    Sum[][] doneBy =
        IntStream.range(0, target.tasks()).mapToObj(this::doneBy).toArray(Sum[][]::new);
    for (int task = 0; task < target.tasks(); task++) {
      for (int earlier : target.graph().predecessors(task)) {
        for (int station = first[task]; station < last[earlier]; station++) {
          model.atMost(
              new Sum().plus(1, doneBy[task][station]).plus(-1, doneBy[earlier][station]), 0);
        }
      }
    }
  }

  /** For each station, whether the task is in it or before it. */
  private Sum[] doneBy(int task) {
    Sum[] done = new Sum[target.stations()];
    for (int station = 0; station < done.length; station++) {
      if (station < first[task] || station >= last[task]) {
        done[station] = new Sum().plusConstant(station < first[task] ? 0 : 1);
      } else if (station == first[task]) {
        done[station] = new Sum().plus(1, isIn(task, station));
      } else {
        int variable =
            model.bool("y_" + (task + 1) + "_" + (station + 1), hintedStation(task) <= station);
        done[station] = new Sum().plus(1, variable);
        model.equal(
            new Sum().plus(1, done[station - 1]).plus(1, isIn(task, station)).plus(-1, variable),
            0);
      }
    }
    return done;
  }
}
