package peers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.Instance;
import takt.Plan;

/**
 * MiniZinc with the models beside this file.
 *
 * @param solver what {@code minizinc --solver} takes; empty if it is not installed
 * @param learns whether it learns clauses, and may then alternate the model's search with its own
 */
record MiniZinc(String name, String solver, boolean learns) implements Peer {
  @Override
  public boolean takes(String problem) {
    return !solver.isEmpty();
  }

  @Override
  public Outcome solve(Instance instance, int seconds) throws IOException {
    long start = System.nanoTime();
    String output;
    Function<int[], Plan> plan;
    Optional<Plan> first = Optional.empty();
    if (instance.problem().startsWith("salbp")) {
      LineData line = new LineData(instance);
      output = run("line.mzn", data(line), seconds);
      plan = line::plan;
      first = Optional.of(line.plan(line.first));
    } else {
      DayData day = new DayData(instance);
      output = run("day.mzn", data(day), seconds);
      plan = day::plan;
    }
    if (output.matches("(?is).*\\berror\\b.*") || output.contains("=====UNSATISFIABLE")) {
      throw new IllegalStateException(name + ": " + output);
    }
    Optional<Plan> last =
        output
            .lines()
            .filter(line -> line.matches("-?\\d[\\d -]*"))
            .reduce((earlier, later) -> later)
            .map(line -> Stream.of(line.split(" ", -1)).mapToInt(Integer::parseInt).toArray())
            .map(plan);
    return Outcome.of(
        instance, last.isPresent() ? last : first, output.contains("=========="), start);
  }

  private String run(String model, String data, int seconds) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "minizinc", "--solver", solver, "--intermediate", "--time-limit", seconds + "000"));
    command.addAll(learns ? List.of("--free-search") : List.of());
    command.addAll(List.of("checks/peers/" + model, Program.INPUT));
    return Program.run(command, "learns = " + learns + ";\n" + data, ".dzn", seconds);
  }

  private static String data(LineData line) {
    return "seeks_cycle = %s; fewest_stations = %d; stations = %d; shortest_cycle = %d; longest_cycle = %d;\n"
            .formatted(
                line.seeksCycle,
                line.fewestStations(),
                line.stations,
                line.shortestCycle,
                line.longestCycle)
        + array("time", IntStream.of(line.time))
        + array("earliest", IntStream.range(0, line.tasks()).map(line::earliest))
        + array("stations_from", IntStream.range(0, line.tasks()).map(line::stationsFrom))
        + array("earlier", line.arcs.stream().mapToInt(arc -> arc[0]))
        + array("later", line.arcs.stream().mapToInt(arc -> arc[1]));
  }

  private static String data(DayData day) {
    return "seeks_length = %s;\n".formatted(day.seeksLength)
        + array("demand", IntStream.of(day.demand))
        + array("most", IntStream.of(day.max))
        + array("window", IntStream.of(day.window))
        + array("needs", Stream.of(day.needs).flatMapToInt(IntStream::of));
  }

  private static String array(String name, IntStream values) {
    return "%s = [%s];\n".formatted(name, Program.joined(values, ", "));
  }
}
