package takt.spec.sequence;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.spec.PlantRule;

/** A position at the start of a sequence whose car has been released, and can no longer change. */
public record Frozen(int position, String model) implements PlantRule<Sequence> {
  public static final String NAME = "frozen";

  /** A rule for each position of a frozen start. */
  public static List<Frozen> start(List<String> models) {
    return IntStream.range(0, models.size())
        .mapToObj(at -> new Frozen(at, models.get(at)))
        .toList();
  }

  /** Each position of a frozen start that holds something else, or nothing. */
  public static List<String> violations(List<String> models, Sequence sequence) {
    return start(models).stream().flatMap(rule -> rule.violations(sequence).stream()).toList();
  }

  /** Why there is no solution, from the first rule that the frozen cars break by themselves. */
  public static Optional<String> evidentInfeasibility(List<String> violations) {
    return violations.stream()
        .findFirst()
        .map(violation -> "the frozen start breaks a rule: " + violation);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String explanation() {
    return "position %d is frozen as \"%s\"".formatted(position + 1, model);
  }

  @Override
  public List<String> violations(Sequence sequence) {
    if (position >= sequence.length()) {
      return List.of(explanation() + ", but it holds nothing.");
    }
    String held = sequence.cars().get(position);
    return held.equals(model)
        ? List.of()
        : List.of("%s, but it holds \"%s\".".formatted(explanation(), held));
  }
}
