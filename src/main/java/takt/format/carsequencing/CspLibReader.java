package takt.format.carsequencing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import takt.format.NumberedLines;
import takt.spec.BadInputException;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;

/**
 * CSPLib's text format: the numbers of cars, options and models; each option's max; each option's
 * window; then per model its number, its demand and a flag per option. Line ends mean nothing.
 */
final class CspLibReader {
  private static final Pattern PROBLEM_HEADING = Pattern.compile("(?m)^\\s*#\\s*Problem\\b");

  private record Token(int value, int line) {}

  private final List<Token> tokens = new ArrayList<>();
  private int next;

  private CspLibReader(String text) {
    NumberedLines lines = new NumberedLines(text);
    while (lines.hasNext()) {
      String line = lines.next("a number").replaceFirst("#.*", "").strip();
      for (String word : line.isEmpty() ? new String[0] : line.split(" ", -1)) {
        tokens.add(new Token(lines.integer(word, "a whole number"), lines.number()));
      }
    }
  }

  static Orders read(String text) {
    long instances = PROBLEM_HEADING.matcher(text).results().count();
    if (instances > 1) {
      throw new BadInputException(
          ("this is a collection of %d instances, like CSPLib's data.txt; save one of them in a file of its own. "
                  + "The first nine in data.txt also lack their two rule lines, \"1 2 1 2 1\" and \"2 3 3 5 5\".")
              .formatted(instances));
    }
    return new CspLibReader(text).read();
  }

  private Orders read() {
    if (tokens.size() < 3) {
      throw new BadInputException(
          "the file ends before the numbers of cars, options and models; it may be cut off.");
    }
    int cars = take("the number of cars", 0, Orders.MAX_CARS);
    int options = take("the number of options", 0, Orders.MAX_OPTIONS);
    int modelCount = take("the number of models", 0, Integer.MAX_VALUE);
    requireTokenCount(options, modelCount);
    int[] max =
        IntStream.rangeClosed(1, options)
            .map(option -> take("the max of option " + option, 0, RatioRule.MAX_WINDOW))
            .toArray();
    List<RatioRule> rules =
        IntStream.rangeClosed(1, options)
            .mapToObj(
                option ->
                    new RatioRule(
                        Integer.toString(option),
                        max[option - 1],
                        take("the window of option " + option, 1, RatioRule.MAX_WINDOW),
                        1))
            .toList();
    List<CarModel> models = IntStream.range(0, modelCount).mapToObj(row -> model(rules)).toList();
    long demanded = models.stream().mapToLong(CarModel::demand).sum();
    if (demanded != cars) {
      throw new BadInputException(
          "line %d: there should be %d cars, but the models' demands add up to %d; make them agree."
              .formatted(tokens.get(0).line(), cars, demanded));
    }
    return new Orders(rules, models);
  }

  private void requireTokenCount(int options, int models) {
    long expected = 3 + 2L * options + models * (2L + options);
    long missing = expected - tokens.size();
    if (missing != 0) {
      String hint =
          missing == 2L * options
              ? "the two lines with each option's max and window may be missing"
              : missing > 0
                  ? "it may be cut off, or a row may lack a flag"
                  : "check the counts, and each row's flags";
      throw new BadInputException(
          "line %d: %d options and %d models take %d numbers, but the file has %d; %s."
              .formatted(tokens.get(0).line(), options, models, expected, tokens.size(), hint));
    }
  }

  private CarModel model(List<RatioRule> rules) {
    int number = take("a model's number", 0, Integer.MAX_VALUE);
    int demand = take("the demand of model " + number, 0, Orders.MAX_CARS);
    List<String> options = new ArrayList<>();
    for (RatioRule rule : rules) {
      if (take("the flag of model %d for option %s".formatted(number, rule.option()), 0, 1) == 1) {
        options.add(rule.option());
      }
    }
    return new CarModel(Integer.toString(number), demand, options);
  }

  private int take(String what, int min, int max) {
    Token token = tokens.get(next++);
    if (token.value() < min || token.value() > max) {
      throw new BadInputException(
          "line %d: %s is %d; give a number from %d to %d."
              .formatted(token.line(), what, token.value(), min, max));
    }
    return token.value();
  }
}
