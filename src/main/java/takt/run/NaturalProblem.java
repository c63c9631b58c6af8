package takt.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import takt.core.Problem;
import takt.format.Fields;
import takt.format.instance.LegacyFormat;
import takt.format.instance.Source;
import takt.format.table.Column;
import takt.format.table.NamedTables;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.BadInputException;

/** The problem of a file that names none. Where there is no single one, it says what is missing. */
final class NaturalProblem {
  private static final String FOR_TASKS =
      "add --stations N for the shortest cycle time, or --cycle-time T for the fewest stations; --demand N with --available-time T gives the cycle time too.";

  private NaturalProblem() {}

  static Problem<?, ?> of(Table table, Source source) {
    return one(
        problem -> problem.format().suits(table, source), source, () -> adviceOn(table, source));
  }

  /** Empty if no problem is kept as these tables. */
  static Optional<Problem<?, ?>> of(NamedTables tables, Source source) {
    Predicate<Problem<?, ?>> suits = problem -> problem.format().suits(tables);
    return Problems.ALL.stream().anyMatch(suits)
        ? Optional.of(one(suits, source, () -> ""))
        : Optional.empty();
  }

  static Problem<?, ?> of(Optional<LegacyFormat> legacy, Source source) {
    LegacyFormat format =
        legacy.orElseThrow(
            () ->
                new BadInputException(
                    "no table was found, and this is neither JSON nor a benchmark format; a table needs a row of headings such as Task, Time and Predecessors, or Model and Demand, and a row for each entry."));
    return one(
        problem -> problem.format().suits(format, source),
        source,
        () -> "this is a file of tasks; " + adviceOnTasks(source));
  }

  /** Of the problems that have all the fields of a JSON instance, those that can read them. */
  static Problem<?, ?> of(ObjectNode json, Source source) {
    ObjectNode all = json.deepCopy().setAll(source.settings());
    List<String> keys = new Fields(all).keys();
    return one(
        problem ->
            InstanceReader.fieldsOf(problem).containsAll(keys)
                && problem.format().suits(all)
                && reads(problem, all),
        source,
        () ->
            "there is no \"problem\" field, and no problem can read these fields; add it, or --problem. \"takt problems\" lists the problems.");
  }

  private static Problem<?, ?> one(
      Predicate<Problem<?, ?>> suits, Source source, Supplier<String> advice) {
    List<Problem<?, ?>> natural = Problems.ALL.stream().filter(suits).toList();
    if (natural.isEmpty()) {
      throw new BadInputException(advice.get());
    }
    if (natural.size() > 1) {
      throw new BadInputException(
          "the file does not name its problem, and several suit it; add --problem with one of %s."
              .formatted(String.join(", ", natural.stream().map(Problem::id).toList())));
    }
    source.note("read as %s; --problem chooses another.".formatted(natural.get(0).id()));
    return natural.get(0);
  }

  private static boolean reads(Problem<?, ?> problem, ObjectNode json) {
    try {
      problem.format().readInstance(new Fields(json));
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  private static String adviceOn(Table table, Source source) {
    boolean ofModels = table.has(Role.MODEL) && !table.has(Role.TIME) && !table.has(Role.AFTER);
    if (table.has(Role.COLOR)) {
      return "this is a table of cars; "
          + (table.has(Role.BODY)
              ? "add --set lanes=N and --set laneCapacity=N for a painted body storage."
              : "add a column Lane to empty a buffer, --set tables=N for pull-off tables, a column Due for lateness, or options headed like \"Sunroof (1/3)\" for the day's sequence.");
    }
    if (ofModels && table.unknown().stream().anyMatch(Column::holdsMarks)) {
      return "this is a table of orders whose options have no ratio rules; head each like \"Sunroof (1/3)\", or add --problem orv to level their use.";
    }
    if (ofModels
        || (table.has(Role.DEMAND) && !table.has(Role.AFTER))
        || Stream.of(Role.MODEL, Role.MACHINE, Role.TIME).allMatch(table::has)) {
      return "this is a table of models; add --cycle-time T for a paced line, or --problem with blocking-flowshop or heijunka-flowshop for an unpaced one, or with orv or prv to level the sequence.";
    }
    return (table.has(Role.TIME) || table.has(Role.TASK) || table.has(Role.AFTER)
            ? "this is a table of tasks; "
            : "the headings do not say what the table holds; for tasks, ")
        + adviceOnTasks(source);
  }

  private static String adviceOnTasks(Source source) {
    if (source.has("stations") && source.has("cycleTime")) {
      return "give either --stations, for the shortest cycle time, or --cycle-time, for the fewest stations. With both, a column of current stations asks for the fewest moves, and --problem stability-radius finds the line that stands the longest delays.";
    }
    return source.has("stations") || source.has("cycleTime")
        ? "the fields that are set belong to no single problem; add --problem. \"takt problems\" lists the problems."
        : FOR_TASKS;
  }
}
