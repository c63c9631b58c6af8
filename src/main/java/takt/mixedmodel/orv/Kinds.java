package takt.mixedmodel.orv;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import takt.mixedmodel.level.Deviation;
import takt.spec.sequence.Mix;

/** The models with equal usage merged into kinds, which leaves the cost of every order as it is. */
final class Kinds {
  final Deviation deviation;
  private final Mix mix;
  private final List<List<Integer>> members;

  Kinds(Deviation whole) {
    mix = whole.mix();
    Map<List<Integer>, List<Integer>> byUsage = new LinkedHashMap<>();
    mix.built()
        .forEach(
            model ->
                byUsage
                    .computeIfAbsent(
                        IntStream.range(0, whole.components())
                            .mapToObj(j -> whole.usage(model, j))
                            .toList(),
                        usage -> new ArrayList<>())
                    .add(model));
    members = List.copyOf(byUsage.values());
    deviation =
        new Deviation(
            Mix.of(
                members.stream()
                    .mapToInt(kind -> kind.stream().mapToInt(mix::demand).sum())
                    .toArray()),
            byUsage.keySet().stream()
                .map(usage -> usage.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new),
            whole.measure());
  }

  /** An order of the models for an order of the kinds, with each kind's models spread evenly. */
  int[] models(int[] kinds) {
    int[] order = new int[kinds.length];
    for (int number = 0; number < members.size(); number++) {
      List<Integer> kind = members.get(number);
      int[] turns = Mix.of(kind.stream().mapToInt(mix::demand).toArray()).levelOrder();
      for (int position = 0, turn = 0; turn < turns.length; position++) {
        if (kinds[position] == number) {
          order[position] = kind.get(turns[turn++]);
        }
      }
    }
    return order;
  }
}
