package takt.resequencing.rfap;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A stretch of positions whose cars an engine orders and colours anew. */
final class RfapModels {
  final RfapInstance instance;
  final PaintJob job;
  final int from;
  final int to;
  final boolean hinted;
  final int[] colors;

  /** The colours on either side, or -1. */
  final int before;

  final int after;

  RfapModels(RfapInstance instance, PaintJob job, int from, int to, boolean hinted) {
    this.instance = instance;
    this.job = job;
    this.from = from;
    this.to = to;
    this.hinted = hinted;
    colors =
        Arrays.stream(job.cars, from, to)
            .flatMap(car -> Arrays.stream(instance.colorsOf(car)))
            .distinct()
            .sorted()
            .toArray();
    before = from == 0 ? -1 : job.colors[from - 1];
    after = to == job.cars.length ? -1 : job.colors[to];
  }

  static RfapModels whole(RfapInstance instance, Optional<ColoredSequence> start) {
    PaintJob job =
        start
            .map(solution -> PaintJob.of(instance, solution))
            .orElseGet(() -> PaintJob.byPlantRule(instance));
    return new RfapModels(instance, job, 0, job.cars.length, start.isPresent());
  }

  /** The stretch's cars, by their places in it, that have arrived in time for a position. */
  int[] candidates(int at) {
    return IntStream.range(0, to - from)
        .filter(slot -> job.cars[from + slot] - from - at <= instance.tables())
        .toArray();
  }

  PaintJob filled(IntUnaryOperator slotAt, IntUnaryOperator colorAt) {
    PaintJob filled = new PaintJob(job.cars.clone(), job.colors.clone());
    for (int at = 0; at < to - from; at++) {
      filled.cars[from + at] = job.cars[from + slotAt.applyAsInt(at)];
      filled.colors[from + at] = colorAt.applyAsInt(at);
    }
    return filled;
  }
}
