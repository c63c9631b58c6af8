package takt.solver.paintshop.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.search.IntLog;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.Configuration;
import takt.spec.paintshop.Demand;
import takt.spec.paintshop.Lots;
import takt.spec.paintshop.Painting;

/**
 * Colours a line from its end, run by run. Going backwards, a demand opens at its due round, and
 * any earlier carrier may serve it. So it is enough to watch each type's spare carriers: those
 * still to be coloured, less the loads still wanted. Each run takes the colour and length with the
 * least cost per carrier, where a carrier that serves no demand is waste, and costs more the less
 * its type has to spare. With fixed carriers the result meets every demand.
 */
final class BackwardFill {
  /**
   * How waste is priced, in colour changes per carrier.
   *
   * @param steepness the power of a type's open loads over its spare that the price grows with
   */
  record Style(double wastePrice, double steepness) {
    public static final Style USUAL = new Style(0.05, 0.5);

    public Style varied(SplittableRandom random) {
      return new Style(
          wastePrice * Math.exp(random.nextGaussian() / 2),
          Math.max(0, steepness + random.nextGaussian() / 5));
    }
  }

  /** A colouring, its cost, and the carrier loads that it leaves unpainted. */
  record Attempt(Painting painting, long cost, double missing, long steps) {}

  private static final double EPSILON = 1e-6;
  private static final double PROHIBITIVE_PRICE = 1000;
  private static final int LONGEST_RUN = 5000;

  private final CarrierLine line;
  private final PlantData plant;
  private final Lots lots;
  private final Style style;
  private final List<Demand> demands;
  private final int[] colorAt;
  private final int[] configuration;

  /**
   * By material: the most frequent type that can hold it, against whose spare its demands count.
   */
  private final int[] mainType;

  // By lot: the pieces that are open. By type: the loads that are open, and its spare.
  private final long[] open;
  private final double[] openLoads;
  private final double[] spare;
  private final double[] wastePrice;

  /** By lot: what the run under trial adds to {@link #open}. */
  private final long[] trialOpen;

  /** By type: the carriers that the run under trial wastes. */
  private final double[] trialWaste;

  private final IntLog touched = new IntLog();
  private int unopened;
  private long steps;
  private int chosenLoad;
  private double bestRate;
  private int bestColor;
  private int bestStart;

  private BackwardFill(CarrierLine line, Style style) {
    this.line = line;
    this.style = style;
    plant = line.plant;
    lots = plant.lots();
    demands = plant.stated().demandsByDue();
    unopened = demands.size();
    colorAt = new int[line.length];
    configuration = new int[line.length];
    open = new long[lots.size()];
    trialOpen = new long[lots.size()];
    openLoads = new double[plant.types()];
    trialWaste = new double[plant.types()];
    wastePrice = new double[plant.types()];
    spare = Arrays.stream(line.positions).mapToDouble(positions -> positions.length).toArray();
    mainType =
        IntStream.range(0, plant.configurations().materials().size())
            .map(
                material ->
                    Arrays.stream(plant.configurations().carrying(material))
                        .map(plant.configurations()::typeOf)
                        .boxed()
                        .max(Comparator.comparingInt(type -> line.positions[type].length))
                        .orElse(0))
            .toArray();
    demands.forEach(
        demand ->
            spare[mainType[demand.material()]] -= loads(demand.material(), demand.quantity()));
  }

  /** Colours the line; empty if the history leaves no allowed colour for some carrier. */
  public static Optional<Attempt> fill(CarrierLine line, Style style) {
    return new BackwardFill(line, style).fill();
  }

  private Optional<Attempt> fill() {
    for (int end = line.length; end > 0; end = bestStart) {
      openDemands(line.round[end - 1]);
      chooseRun(end);
      for (int at = end - 1; at >= bestStart; at--) {
        openDemands(line.round[at]);
        paint(at, bestColor);
      }
    }
    if (!followHistory()) {
      return Optional.empty();
    }
    Painting painting = line.painting(configuration, colorAt);
    long cost =
        IntStream.range(0, line.rounds())
            .mapToLong(round -> plant.charge(Paintings.colorCost(plant, painting, round)))
            .sum();
    return Optional.of(
        new Attempt(
            painting,
            cost,
            Math.max(0, Arrays.stream(openLoads).sum() - EPSILON),
            2 * steps + 10L * line.length));
  }

  private void openDemands(int round) {
    while (unopened > 0 && demands.get(unopened - 1).round() >= round) {
      Demand demand = demands.get(--unopened);
      open[lots.of(demand.material(), demand.color())] += demand.quantity();
      openLoads[mainType[demand.material()]] += loads(demand.material(), demand.quantity());
    }
  }

  private void chooseRun(int end) {
    for (int type = 0; type < wastePrice.length; type++) {
      wastePrice[type] =
          style.wastePrice()
              * Math.pow(
                  (Math.max(0, openLoads[type]) + 1) / (Math.max(0, spare[type]) + 1),
                  style.steepness());
    }
    bestRate = Double.POSITIVE_INFINITY;
    for (int color = 0; color < plant.colors(); color++) {
      if (fitsBefore(end, color)) {
        tryRun(end, color);
      }
    }
  }

  private boolean fitsBefore(int end, int color) {
    for (int away = 1;
        away <= Math.min(plant.colorRules().longestGap(), line.length - end);
        away++) {
      if (plant.colorRules().gap(color, colorAt[end - 1 + away]) >= away) {
        return false;
      }
    }
    return true;
  }

  /**
   * Rates every length of a run that ends here. A run in the same colour as the next is charged for
   * a change too, since otherwise one more carrier in that colour would always look cheapest.
   */
  private void tryRun(int end, int color) {
    double change =
        end == line.length || color == colorAt[end]
            ? 1
            : Math.max(
                0.5,
                (double) plant.colorRules().cost(color, colorAt[end])
                    / Math.max(1, plant.colorRules().usualCost()));
    double waste = 0;
    int next = unopened;
    for (int at = end - 1; at >= Math.max(0, end - LONGEST_RUN) && waste < 2 * change; at--) {
      for (; next > 0 && demands.get(next - 1).round() >= line.round[at]; next--) {
        Demand demand = demands.get(next - 1);
        addTrial(
            demand.color() == color ? lots.of(demand.material(), color) : Lots.UNWANTED,
            demand.quantity());
      }
      waste += trialWaste(line.type[at], color);
      double rate =
          (change + waste - (at == 0 && color == plant.lastHistoryColor() ? 1 : 0)) / (end - at);
      if (rate < bestRate) {
        bestRate = rate;
        bestColor = color;
        bestStart = at;
      }
    }
    for (int entry = 0; entry < touched.size(); entry += 2) {
      trialOpen[touched.get(entry)] = 0;
    }
    touched.clear();
    Arrays.fill(trialWaste, 0);
  }

  private double trialWaste(int type, int color) {
    double wasted = 1 - Math.min(1, chooseLoad(type, color));
    Configuration load = plant.configurations().get(chosenLoad);
    for (int part = 0; wasted < 1 && part < load.materials().length; part++) {
      int lot = lots.of(load.materials()[part], color);
      addTrial(
          lot,
          lot == Lots.UNWANTED ? 0 : -Math.min(load.pieces()[part], open[lot] + trialOpen[lot]));
    }
    trialWaste[type] += wasted;
    boolean overdrawn =
        trialWaste[type] > spare[type] + EPSILON && (plant.fixed() || openLoads[type] > EPSILON);
    return wasted * (overdrawn ? (plant.fixed() ? PROHIBITIVE_PRICE : 1) : wastePrice[type]);
  }

  private void addTrial(int lot, long pieces) {
    if (lot != Lots.UNWANTED) {
      trialOpen[lot] += pieces;
      touched.add(lot, 0);
    }
  }

  /**
   * Sets {@link #chosenLoad} to the configuration that serves the most open loads, and returns how
   * many it serves.
   */
  private double chooseLoad(int type, int color) {
    double most = -1;
    for (int candidate : plant.configurations().ofType(type)) {
      Configuration load = plant.configurations().get(candidate);
      double served = 0;
      for (int part = 0; part < load.materials().length; part++) {
        int lot = lots.of(load.materials()[part], color);
        served +=
            lot == Lots.UNWANTED
                ? 0
                : loads(
                    load.materials()[part],
                    Math.min(load.pieces()[part], open[lot] + trialOpen[lot]));
      }
      if (served > most) {
        most = served;
        chosenLoad = candidate;
      }
      steps++;
    }
    return most;
  }

  private void paint(int at, int color) {
    boolean serves = chooseLoad(line.type[at], color) > 0;
    colorAt[at] = color;
    configuration[at] = chosenLoad;
    spare[line.type[at]]--;
    Configuration load = plant.configurations().get(chosenLoad);
    for (int part = 0; serves && part < load.materials().length; part++) {
      int material = load.materials()[part];
      int lot = lots.of(material, color);
      if (lot != Lots.UNWANTED) {
        long pieces = Math.min(load.pieces()[part], open[lot]);
        open[lot] -= pieces;
        openLoads[mainType[material]] -= loads(material, pieces);
        spare[mainType[material]] += loads(material, pieces);
      }
    }
  }

  /** Recolours what comes too soon after the history, and what comes too soon after that. */
  private boolean followHistory() {
    for (int at = 0; at < line.length && plant.colorRules().longestGap() > 0; at++) {
      int wanted = colorAt[at];
      for (int color = -1; !fitsAfter(at); color++) {
        if (color == plant.colors()) {
          return false;
        }
        colorAt[at] = color >= 0 ? color : at == 0 ? wanted : colorAt[at - 1];
      }
    }
    return true;
  }

  private boolean fitsAfter(int at) {
    for (int away = 1; away <= plant.colorRules().longestGap(); away++) {
      if (plant
              .colorRules()
              .gap(at < away ? line.historyColor(at - away) : colorAt[at - away], colorAt[at])
          >= away) {
        return false;
      }
    }
    return true;
  }

  private double loads(int material, long pieces) {
    return (double) pieces / plant.configurations().fullLoad(material);
  }
}
