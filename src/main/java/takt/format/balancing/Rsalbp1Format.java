package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import takt.format.Fields;
import takt.format.instance.Source;
import takt.format.table.Table;
import takt.spec.Units;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Rsalbp1Instance;
import takt.spec.balancing.Tasks;

/** The fields of a robust instance, and the recipe for deviations that are not given. */
public final class Rsalbp1Format extends LineFormat<Rsalbp1Instance> {
  @Override
  public List<String> fields() {
    return List.of(
        "minimize",
        "cycleTime",
        "stations",
        "protectionLevel",
        "deviationPercent",
        "deviationMode",
        "deviationSeed",
        "tasks");
  }

  @Override
  protected List<String> taskFields() {
    return List.of("deviation");
  }

  @Override
  public Rsalbp1Instance readInstance(Fields fields) {
    boolean minimisesCycle = fields.oneOf("minimize", "stations", "cycleTime").equals("cycleTime");
    require(
        fields,
        minimisesCycle ? "stations" : "cycleTime",
        minimisesCycle ? "the number of stations" : "the cycle time",
        minimisesCycle ? "5" : "60");
    List<Fields> entries = taskEntries(fields);
    int percent = fields.integer("deviationPercent", 0, 100_000, 0);
    Tasks tasks =
        readTasks(
            fields,
            minimisesCycle ? List.of() : List.of(fields.amount("cycleTime")),
            amounts(entries, "deviation"),
            BigDecimal.valueOf(100L + percent, 2));
    int given =
        minimisesCycle
            ? fields.integer("stations", 1, LineBalance.MAX_STATIONS)
            : positive(fields, "cycleTime", tasks.units());
    boolean drawn = fields.oneOf("deviationMode", "scaled", "random").equals("random");
    Random random =
        new Random(fields.integer("deviationSeed", Integer.MIN_VALUE, Integer.MAX_VALUE, 1));
    int[] deviations = new int[tasks.count()];
    for (int task = 0; task < deviations.length; task++) {
      int time = tasks.times()[task];
      deviations[task] =
          entries.get(task).has("deviation")
              ? time(entries.get(task), "deviation", tasks.units())
              : Math.min(
                  deviation(time, percent, drawn, random),
                  minimisesCycle ? Tasks.MAX_TIME : Math.max(0, given - time));
    }
    requireSmallTotal(
        fields,
        IntStream.concat(Arrays.stream(deviations), Arrays.stream(tasks.times())).toArray(),
        "times and deviations");
    return new Rsalbp1Instance(
        tasks,
        deviations,
        fields.integer("protectionLevel", 0, Integer.MAX_VALUE, 1),
        minimisesCycle,
        given);
  }

  @Override
  public void writeInstance(Rsalbp1Instance instance, ObjectNode json) {
    Units units = instance.tasks().units();
    if (instance.minimisesCycle()) {
      json.put("minimize", "cycleTime").put("stations", instance.given());
    } else {
      json.put("cycleTime", units.toUser(instance.given()));
    }
    writeTasks(
        instance.tasks(),
        json.put("protectionLevel", instance.protection()),
        (task, entry) -> entry.put("deviation", units.toUser(instance.deviations()[task])));
  }

  @Override
  protected boolean isChosenBy(List<String> fields) {
    return fields.contains("protectionLevel") || fields.contains("deviationPercent");
  }

  /** A table with stations and no cycle time can only ask for the cycle time. */
  @Override
  public ObjectNode readTable(Table table, Source source) {
    boolean byStations = source.has("stations") && !source.has("cycleTime");
    return super.readTable(table, source).put("minimize", byStations ? "cycleTime" : "stations");
  }

  /**
   * The deviation that the paper's recipe draws for a time; it draws nothing for a deviation of 0.
   */
  public static int deviation(int time, int percent, boolean drawn, Random random) {
    int most = (int) Math.min(Tasks.MAX_TIME, ((long) time * percent + 99) / 100);
    return drawn && most > 0 ? 1 + random.nextInt(most) : most;
  }
}
