package takt.spec;

import java.util.List;

/**
 * One rule that a plant adds to a problem, such as two tasks that must share a station. It is
 * defined here once; each engine posts it in one place.
 *
 * @param <S> a solution, as the rule's family checks it
 */
public interface PlantRule<S> {
  /** The field of an instance that states rules of this kind, such as {@code together}. */
  String name();

  /** What it demands, in the plant's words, as a conflict lists it. */
  String explanation();

  /** Each way in which a solution breaks it, in a sentence; empty if the solution keeps it. */
  List<String> violations(S solution);
}
