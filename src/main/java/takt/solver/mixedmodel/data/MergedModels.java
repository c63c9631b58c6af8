package takt.solver.mixedmodel.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.spec.sequence.Mix;

/**
 * The models with equal usage merged into one kind each. Exchanging two units of a kind changes no
 * cost, so an optimal order of the kinds gives one of the models. That is dominance. It survives a
 * frozen start, whose positions keep their kinds and get their own models back.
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
    int[] kindOf = new int[mix.models()];
    IntStream.range(0, members.size())
        .forEach(kind -> members.get(kind).forEach(model -> kindOf[model] = kind));
    deviation =
        new Deviation(
            Mix.of(
                    members.stream()
                        .mapToInt(kind -> kind.stream().mapToInt(mix::demand).sum())
                        .toArray())
                .startingWith(
                    Arrays.stream(mix.frozenOrder()).map(model -> kindOf[model]).toArray()),
            members.stream()
                .map(
                    kind -> usage.apply(kind.get(0)).stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new),
            whole.measure());
  }

  /** An order of the models for an order of the kinds, with each kind's models spread evenly. */
  public int[] models(int[] kinds) {
    int[] order = Arrays.copyOf(mix.frozenOrder(), kinds.length);
    int[] open = mix.openDemands();
    for (int number = 0; number < members.size(); number++) {
      List<Integer> kind = members.get(number);
      int[] demands = kind.stream().mapToInt(model -> open[model]).toArray();
      int[] turns = Arrays.stream(demands).sum() == 0 ? new int[0] : Mix.of(demands).levelOrder();
      for (int position = mix.frozenCount(), turn = 0; turn < turns.length; position++) {
        if (kinds[position] == number) {
          order[position] = kind.get(turns[turn++]);
        }
      }
    }
    return order;
  }
}
