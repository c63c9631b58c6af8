package takt.solver.mixedmodel.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.spec.sequence.Mix;

/**
 * The models with equal usage merged into one kind each. Exchanging two units of a kind changes no
 * cost, so an optimal order of the kinds gives one of the models. That is dominance, and does not
 * survive a frozen start.
 */
public final class MergedModels {
  public final Deviation deviation;
  private final Mix mix;
  private final List<List<Integer>> members;

  /** Unless {@code merged}, each model that is built is a kind of its own. */
  public MergedModels(Deviation whole, boolean merged) {
    mix = whole.mix();
    Function<Integer, List<Integer>> usage =
        model ->
            IntStream.range(0, whole.components()).mapToObj(j -> whole.usage(model, j)).toList();
    Function<Integer, List<Integer>> key = merged ? usage : List::of;
    members =
        List.copyOf(
            mix.built()
                .boxed()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    deviation =
        new Deviation(
            Mix.of(
                members.stream()
                    .mapToInt(kind -> kind.stream().mapToInt(mix::demand).sum())
                    .toArray()),
            members.stream()
                .map(
                    kind -> usage.apply(kind.get(0)).stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new),
            whole.measure());
  }

  /** An order of the models for an order of the kinds, with each kind's models spread evenly. */
  public int[] models(int[] kinds) {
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
