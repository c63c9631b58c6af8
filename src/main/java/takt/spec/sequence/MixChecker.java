package takt.spec.sequence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks a sequence against the demands, the quota and the frozen start. */
public final class MixChecker {
  private MixChecker() {}

  public static List<String> violations(Mix mix, Sequence sequence) {
    Map<String, Integer> demands = new LinkedHashMap<>();
    IntStream.range(0, mix.models())
        .forEach(model -> demands.put(mix.id(model), mix.demand(model)));
    List<String> violations = demandViolations(demands, sequence, true);
    if (violations.isEmpty() && mix.preserved()) {
      int[] order = mix.order(sequence);
      mix.built().forEach(model -> firstBreach(mix, order, model).ifPresent(violations::add));
    }
    violations.addAll(Frozen.violations(mix.frozen(), sequence));
    return violations;
  }

  /** Each unknown model, each built too often and, if {@code everyUnit}, each built too seldom. */
  public static List<String> demandViolations(
      Map<String, Integer> demands, Sequence sequence, boolean everyUnit) {
    List<String> violations = new ArrayList<>();
    Map<String, Integer> built = new HashMap<>();
    for (int position = 0; position < sequence.length(); position++) {
      String id = sequence.cars().get(position);
      if (built.merge(id, 1, Integer::sum) == 1 && !demands.containsKey(id)) {
        violations.add(
            "position %d holds \"%s\", which is not a model.".formatted(position + 1, id));
      }
    }
    demands.forEach(
        (id, demand) -> {
          int count = built.getOrDefault(id, 0);
          if (count > demand || (everyUnit && count < demand)) {
            violations.add(
                "model \"%s\" appears %d times, but its demand is %d."
                    .formatted(id, count, demand));
          }
        });
    return violations;
  }

  private static Optional<String> firstBreach(Mix mix, int[] order, int model) {
    int count = 0;
    for (int length = 1; length <= order.length; length++) {
      count += order[length - 1] == model ? 1 : 0;
      long share = (long) length * mix.demand(model);
      long least = share / order.length;
      long most = (share + order.length - 1) / order.length;
      if (count < least || count > most) {
        return Optional.of(
            "the first %d units hold %d of model \"%s\", but its quota is %s."
                .formatted(
                    length,
                    count,
                    mix.id(model),
                    least == most ? Long.toString(least) : least + " or " + most));
      }
    }
    return Optional.empty();
  }
}
