package takt.spec.paintshop;

import java.util.Optional;
import java.util.function.Consumer;
import takt.core.Run;

/** An instance of a paint shop problem, which translates between its solutions and paintings. */
public interface PaintInstance<S> {
  Plant plant();

  S solution(Painting painting);

  /** The solution in numbers, without what cannot be read; {@code faults} hears of that. */
  Painting painting(S solution, Consumer<String> faults);

  default Painting painting(S solution) {
    return painting(solution, fault -> {});
  }

  /** The best solution of a run. */
  static <S> Optional<Painting> best(Run<? extends PaintInstance<S>, S> run) {
    return run.bestSolution().map(run.instance()::painting);
  }

  static <S> void offer(Run<? extends PaintInstance<S>, S> run, Painting painting) {
    run.offer(run.instance().solution(painting));
  }
}
