package takt.solver.mixedmodel.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.spec.mixedmodel.MmspwChecker;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.sequence.Mix;

/**
 * The stations of an instance that can cause overload, as numbers. A cell is one unit at one
 * station, and its carry is how far its end runs into the next cycle. The carry delays the next
 * unit at that station, and the same unit at the next station if that one is fed by it. The checker
 * finds these stations by its own code.
 */
public final class PacedLine {
  /** The time to spare per unit of a light station, as a share of the spread. */
  private static final double LIGHT = 1.5;

  public final Mix mix;
  public final MmspwChecker checker;
  public final int cycle;
  public final int stations;

  /** Each station's number in the instance. */
  public final int[] number;

  /** The largest carry that each station can have. */
  public final int[] slack;

  public final int[] weight;

  /** Whether each station can delay the one after it here. */
  public final boolean[] feeds;

  public final int[][] times;

  public PacedLine(MmspwInstance instance) {
    mix = instance.mix();
    checker = instance.checker();
    cycle = instance.cycle();
    int[][] all = instance.times().table();
    int[] windows = usableWindows(instance);
    int[] carry = new int[windows.length];
    boolean[] overloads = new boolean[windows.length];
    for (int k = 0; k < windows.length; k++) {
      int station = k;
      long longest = mix.built().map(model -> all[model][station]).max().orElseThrow();
      long inherited = k == 0 ? 0 : carry[k - 1];
      // With no job ever stopped early, a carry grows by at most this much.
      long unlimited = inherited + (longest - cycle) * (longest > cycle ? mix.units() : 1);
      carry[k] = (int) Math.max(0, Math.min(windows[k] - cycle, unlimited));
      overloads[k] = cycle + unlimited > windows[k];
    }
    number = needed(overloads, carry);
    stations = number.length;
    slack = Arrays.stream(number).map(k -> carry[k]).toArray();
    weight = Arrays.stream(number).map(k -> instance.stations().get(k).processors()).toArray();
    feeds = new boolean[stations];
    for (int k = 0; k + 1 < stations; k++) {
      feeds[k] = slack[k] > 0 && number[k + 1] == number[k] + 1;
    }
    times = new int[all.length][];
    Arrays.setAll(times, model -> Arrays.stream(number).map(k -> all[model][k]).toArray());
  }

  /** A unit that leaves a station later than this could not enter the next within its window. */
  private static int[] usableWindows(MmspwInstance instance) {
    int[] windows = instance.stations().stream().mapToInt(MmspwInstance.Station::window).toArray();
    for (int k = windows.length - 2; k >= 0; k--) {
      windows[k] = Math.min(windows[k], windows[k + 1] + instance.cycle());
    }
    return windows;
  }

  /** The stations that can overload or pass a delay on to one that can; never none. */
  private static int[] needed(boolean[] overloads, int[] carry) {
    boolean[] needed = overloads.clone();
    for (int k = needed.length - 2; k >= 0; k--) {
      needed[k] |= carry[k] > 0 && needed[k + 1];
    }
    int[] stations = IntStream.range(0, needed.length).filter(k -> needed[k]).toArray();
    return stations.length == 0 ? new int[] {0} : stations;
  }

  public boolean isFed(int station) {
    return station > 0 && feeds[station - 1];
  }

  public int window(int station) {
    return cycle + slack[station];
  }

  /** The latest that a cell can start. */
  public int latestStart(int station) {
    return Math.max(slack[station], isFed(station) ? slack[station - 1] : 0);
  }

  /** Whether a late start can always be made up for within the same cell, by doing less. */
  public boolean absorbs(int station) {
    return latestStart(station) <= cycle;
  }

  /** The longest job of a station. */
  public int longest(int station) {
    return mix.built().map(model -> times[model][station]).max().orElseThrow();
  }

  public long load(int station) {
    return mix.built().mapToLong(model -> (long) mix.demand(model) * times[model][station]).sum();
  }

  /** LB1: from its start, a station has one cycle per unit and the slack of the last. */
  public long excess(int station, long start, long load, int units) {
    long excess = start + load - (long) units * cycle - slack[station];
    return weight[station] * (excess & ~(excess >> (Long.SIZE - 1)));
  }

  /** Which stations have so much time to spare that their carries seldom matter. */
  public boolean[] lightStations() {
    double spare = LIGHT * spread();
    boolean[] light = new boolean[stations];
    for (int k = 0; k < stations; k++) {
      light[k] = (double) load(k) / mix.units() < cycle - spare / weight[k];
    }
    return light;
  }

  /** How much the times typically differ between units, times the processors. */
  public double spread() {
    double total = 0;
    for (int k = 0; k < stations; k++) {
      double mean = (double) load(k) / mix.units();
      for (int model = 0; model < times.length; model++) {
        total += (double) weight[k] * mix.demand(model) * Math.abs(times[model][k] - mean);
      }
    }
    return total / stations / mix.units();
  }
}
