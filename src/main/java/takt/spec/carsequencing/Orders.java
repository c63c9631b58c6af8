package takt.spec.carsequencing;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.spec.BadInputException;
import takt.spec.Catalogue;
import takt.spec.Names;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/**
 * The cars to be built and the rules for their options. Ids are distinct, and options exist.
 *
 * @param frozen the models of the first cars, which the demands include
 */
public record Orders(List<RatioRule> rules, List<CarModel> models, List<String> frozen) {
  public static final int MAX_CARS = 100_000;

  /** A car's options are the bits of one word. */
  public static final int MAX_OPTIONS = 64;

  public Orders {
    rules = List.copyOf(rules);
    models = List.copyOf(models);
    long cars = models.stream().mapToLong(CarModel::demand).sum();
    if (cars > MAX_CARS || rules.size() > MAX_OPTIONS) {
      throw new BadInputException(
          "there are %d cars and %d options, but the most is %d and %d; split the orders."
              .formatted(cars, rules.size(), MAX_CARS, MAX_OPTIONS));
    }
    List<String> options = rules.stream().map(RatioRule::option).toList();
    requireDistinct("options", options);
    requireDistinct("models", models.stream().map(CarModel::id).toList());
    for (CarModel model : models) {
      for (String option : model.options()) {
        if (!options.contains(option)) {
          throw new BadInputException(
              "model \"%s\" has the option \"%s\", but there is no such option; %s"
                  .formatted(
                      model.id(),
                      option,
                      options.isEmpty()
                          ? "list it under options."
                          : Names.advice(option, options)));
        }
      }
    }
  }

  public Orders(List<RatioRule> rules, List<CarModel> models) {
    this(rules, models, List.of());
  }

  public int cars() {
    return models.stream().mapToInt(CarModel::demand).sum();
  }

  public int carsWith(RatioRule rule) {
    return models.stream().filter(model -> model.has(rule)).mapToInt(CarModel::demand).sum();
  }

  /** The models and their demands; there must be a car. */
  public Mix mix() {
    return new Mix(
            new Catalogue("model", models.stream().map(CarModel::id).toList()),
            models.stream().mapToInt(CarModel::demand).toArray(),
            false)
        .startingWith(frozen);
  }

  /** The frozen cars, and then the others in the order in which their models are listed. */
  public Sequence inListedOrder() {
    Map<String, Long> released =
        frozen.stream().collect(Collectors.groupingBy(id -> id, Collectors.counting()));
    return new Sequence(
        Stream.concat(
                frozen.stream(),
                models.stream()
                    .flatMap(
                        model ->
                            Collections.nCopies(model.demand(), model.id()).stream()
                                .skip(released.getOrDefault(model.id(), 0L))))
            .toList());
  }

  private static void requireDistinct(String what, List<String> ids) {
    Set<String> seen = new HashSet<>();
    for (String id : ids) {
      if (!seen.add(id)) {
        throw new BadInputException("two %s have the id \"%s\"; rename one.".formatted(what, id));
      }
    }
  }
}
