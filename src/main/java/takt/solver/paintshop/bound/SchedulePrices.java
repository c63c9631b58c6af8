package takt.solver.paintshop.bound;

import takt.solver.paintshop.data.PlantData;

/**
 * One number for each constraint that {@link ScheduleBound} relaxes: its price, or by how much a
 * solution of the relaxation breaks it. A carrier is kept if it has been on the conveyor since the
 * history, and added otherwise.
 */
final class SchedulePrices {
  /** By due: it is served. The price is for the whole due. */
  final double[] due;

  /** By type and round: the runs use no more kept carriers than there are. */
  final double[][] kept;

  /** By type and round: the same for the added carriers. */
  final double[][] added;

  /** By type and round: no more carriers than are available. */
  final double[][] available;

  /** By round: at most the most carriers, or with a negative price at least the fewest. */
  final double[] size;

  /** By round: the colour cost that is squared is at least that of the runs. */
  final double[] colorCost;

  /** By round: the same for the carrier changes. */
  final double[] changes;

  SchedulePrices(PlantData plant) {
    due = new double[plant.lots().dues()];
    kept = new double[plant.types()][plant.rounds()];
    added = new double[plant.types()][plant.rounds()];
    available = new double[plant.types()][plant.rounds()];
    size = new double[plant.rounds()];
    colorCost = new double[plant.rounds()];
    changes = new double[plant.rounds()];
  }
}
