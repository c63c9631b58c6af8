package takt.spec.paintshop;

import java.util.function.Consumer;

/** An instance of a paint shop problem, which translates between its solutions and paintings. */
public interface PaintInstance<S> {
  Plant plant();

  S solution(Painting painting);

  /** The solution in numbers, without what cannot be read; {@code faults} hears of that. */
  Painting painting(S solution, Consumer<String> faults);

  default Painting painting(S solution) {
    return painting(solution, fault -> {});
  }
}
