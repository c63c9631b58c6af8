package peers;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.Instance;

/**
 * The iterated local search and the bound of Pontes (2024) for {@code max-csp}, from its authors'
 * code. Their exact methods need CPLEX, and are left out.
 *
 * @param program takes a CSPLib file and the seconds, and prints the bound and then the model of
 *     each car; empty if it is not installed
 */
record IteratedLocalSearch(String program) implements Peer {
  @Override
  public String name() {
    return "The authors' search";
  }

  @Override
  public boolean takes(String problem) {
    return !program.isEmpty() && problem.equals("max-csp");
  }

  @Override
  public Outcome solve(Instance instance, int seconds) throws IOException {
    long start = System.nanoTime();
    DayData day = new DayData(instance);
    StringBuilder file =
        new StringBuilder(
            row(day.cars(), day.options(), day.models()) + row(day.max) + row(day.window));
    for (int model = 0; model < day.models(); model++) {
      file.append("%d %d %s".formatted(model, day.demand[model], row(day.needs[model])));
    }
    String output =
        Program.run(
            List.of(program, Program.INPUT, Integer.toString(seconds)),
            file.toString(),
            ".txt",
            seconds);
    int[] numbers =
        Stream.of(output.strip().split("\\s+", -1)).mapToInt(Integer::parseInt).toArray();
    int[] cars = Arrays.copyOfRange(numbers, 1, numbers.length);
    return Outcome.of(instance, Optional.of(day.plan(cars)), cars.length == numbers[0], start);
  }

  private static String row(int... numbers) {
    return Program.joined(IntStream.of(numbers), " ") + "\n";
  }
}
