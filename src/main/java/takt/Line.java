package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;
import takt.run.InstanceDraft;

/**
 * Builds a line to be balanced. A call such as {@code after} describes the task before it.
 *
 * <pre>{@code
 * Instance door =
 *     Line.builder()
 *         .task("harness", 42)
 *         .task("lifter", 48).after("harness")
 *         .task("glass", 21).after("lifter").allowedStations(2, 3)
 *         .stations(3)
 *         .build();
 * }</pre>
 */
public final class Line {
  private Line() {}

  /** Starts an empty line. */
  public static Builder builder() {
    return new Builder();
  }

  /** Gathers the line. It checks nothing until {@link #build}, and may be built more than once. */
  public static final class Builder {
    private final InstanceDraft draft = new InstanceDraft();

    private Builder() {}

    /** The name in results and reports. */
    public Builder name(String name) {
      draft.json().put("name", name);
      return this;
    }

    /**
     * The problem, such as {@code lb-albp}. By default it follows from what is set: stations give
     * {@code salbp-2}, a cycle time {@code salbp-1}, a station area {@code tsalbp-1}, a protection
     * level {@code rsalbp-1}, a station cost {@code cost-albp}, and stations with a cycle time and
     * current stations {@code rebalance}. Sides give {@code two-sided-albp}, setups {@code
     * setup-albp}, workers {@code worker-albp}, and demands {@code mixed-model-albp}. A {@code
     * u-line} must be named.
     */
    public Builder problem(String id) {
      draft.json().put("problem", id);
      return this;
    }

    /** Adds a task. Times may have decimals, and must all have one unit. */
    public Builder task(String id, Number time) {
      draft.add("tasks").put("id", id).put("time", draft.exact(time));
      return this;
    }

    /** The tasks that the last one comes after. They may be added later. */
    public Builder after(String... tasks) {
      InstanceDraft.addAll(last("after").withArrayProperty("after"), tasks);
      return this;
    }

    /** A text for the last task, which plans repeat. */
    public Builder description(String text) {
      last("description").put("description", text);
      return this;
    }

    /** The only stations, counted from 1, that the last task may be in. */
    public Builder allowedStations(int... stations) {
      IntStream.of(stations).forEach(last("allowedStations").putArray("allowedStations")::add);
      return this;
    }

    /** The station that the last task is in today; see {@link #maxMoves}. */
    public Builder currentStation(int station) {
      last("currentStation").put("currentStation", station);
      return this;
    }

    /** What it costs to move the last task from its current station, for {@code rebalance}. */
    public Builder moveCost(Number cost) {
      last("moveCost").put("moveCost", draft.exact(cost));
      return this;
    }

    /** The floor space that the last task takes; see {@link #stationArea}. */
    public Builder area(Number area) {
      last("area").put("area", draft.exact(area));
      return this;
    }

    /** The most by which the last task may overrun; see {@link #protectionLevel}. */
    public Builder deviation(Number time) {
      last("deviation").put("deviation", draft.exact(time));
      return this;
    }

    /** Marks the time of the last task as uncertain, for {@code stability-radius}. */
    public Builder uncertain() {
      last("uncertain").put("uncertain", true);
      return this;
    }

    /** The last task's time on one model; see {@link #model}. */
    public Builder timeOn(String model, Number time) {
      draft.mention("models", model);
      last("timeOn").withObjectProperty("times").put(model, draft.exact(time));
      return this;
    }

    /** The last task's time for one worker; see {@link #worker}. */
    public Builder timeBy(String worker, Number time) {
      draft.mention("workers", worker);
      last("timeBy").withObjectProperty("workerTimes").put(worker, draft.exact(time));
      return this;
    }

    /** The workers who cannot do the last task. */
    public Builder cannot(String... workers) {
      InstanceDraft.addAll(last("cannot").withArrayProperty("cannot"), workers);
      return this;
    }

    /** The side of the line for the last task: {@code left}, {@code right} or {@code either}. */
    public Builder side(String side) {
      last("side").put("side", side);
      return this;
    }

    /** The setup from the last task to another that is done next on the same unit. */
    public Builder forwardSetup(String next, Number time) {
      last("forwardSetup").withObjectProperty("forwardSetups").put(next, draft.exact(time));
      return this;
    }

    /**
     * The setup from the last task, if it ends a station, to the one that begins it on the next
     * unit.
     */
    public Builder backwardSetup(String first, Number time) {
      last("backwardSetup").withObjectProperty("backwardSetups").put(first, draft.exact(time));
      return this;
    }

    /** The resources that the last task needs at its station; see {@link #resource}. */
    public Builder needs(String... resources) {
      InstanceDraft.addAll(last("needs").withArrayProperty("needs"), resources);
      return this;
    }

    /** The number of stations. */
    public Builder stations(int count) {
      draft.json().put("stations", count);
      return this;
    }

    /** The cycle time, in the unit of the tasks' times. */
    public Builder cycleTime(Number time) {
      draft.json().put("cycleTime", draft.exact(time));
      return this;
    }

    /** The floor space of a station. */
    public Builder stationArea(Number area) {
      draft.json().put("stationArea", draft.exact(area));
      return this;
    }

    /** How many tasks of a station may overrun at once. */
    public Builder protectionLevel(int tasks) {
      draft.json().put("protectionLevel", tasks);
      return this;
    }

    /** The cost of a station. */
    public Builder stationCost(Number cost) {
      draft.json().put("stationCost", draft.exact(cost));
      return this;
    }

    /** Adds a resource, with its cost at each station that needs it. */
    public Builder resource(String id, Number cost) {
      draft.add("resources").put("id", id).put("cost", draft.exact(cost));
      return this;
    }

    /**
     * Gives a model of a mixed-model line its demand. A task's own time serves a model that it
     * gives none.
     */
    public Builder model(String id, int demand) {
      draft.mention("models", id).put("demand", demand);
      return this;
    }

    /**
     * Which loads must keep the cycle time: {@code each-model}, {@code average} or {@code both}.
     */
    public Builder loadRule(String rule) {
      draft.json().put("loadRule", rule);
      return this;
    }

    /** How far the load of one model may run over the cycle time. */
    public Builder tolerancePercent(int percent) {
      draft.json().put("tolerancePercent", percent);
      return this;
    }

    /** Adds a worker. A task's own time serves a worker for whom it gives none. */
    public Builder worker(String id) {
      draft.mention("workers", id);
      return this;
    }

    /**
     * Lets a task be longer than the cycle time, in a station with copies that take the units in
     * turn.
     */
    public Builder parallelStations() {
      draft.json().put("parallelStations", true);
      return this;
    }

    /** These tasks must share a station. */
    public Builder together(String... tasks) {
      InstanceDraft.addAll(draft.json().withArrayProperty("together").addArray(), tasks);
      return this;
    }

    /** No two of these tasks may share a station. */
    public Builder apart(String... tasks) {
      InstanceDraft.addAll(draft.json().withArrayProperty("apart").addArray(), tasks);
      return this;
    }

    /** The most tasks that may leave their current stations. */
    public Builder maxMoves(int tasks) {
      draft.json().put("maxMoves", tasks);
      return this;
    }

    /**
     * The instance.
     *
     * @throws InputException if anything is missing or wrong
     */
    public Instance build() {
      // A robust line with stations and no cycle time can only ask for the cycle time.
      ObjectNode json = draft.json();
      boolean robust = json.path("problem").asText(usualProblem()).equals("rsalbp-1");
      json.remove("minimize");
      if (robust && !json.has("cycleTime")) {
        json.put("minimize", "cycleTime");
      }
      return InputException.from(() -> new Instance(draft.read(usualProblem())));
    }

    private String usualProblem() {
      ObjectNode json = draft.json();
      if (json.findValue("side") != null) {
        return "two-sided-albp";
      }
      if (json.findValue("forwardSetups") != null || json.findValue("backwardSetups") != null) {
        return "setup-albp";
      }
      if (json.has("workers")) {
        return "worker-albp";
      }
      if (json.path("models").findValue("demand") != null
          || json.has("loadRule")
          || json.has("tolerancePercent")) {
        return "mixed-model-albp";
      }
      if (json.has("stationCost") || json.has("resources") || json.has("models")) {
        return "cost-albp";
      }
      if (json.has("protectionLevel")) {
        return "rsalbp-1";
      }
      if (json.has("stationArea")) {
        return "tsalbp-1";
      }
      if (json.has("cycleTime")
          && json.has("stations")
          && json.findValue("currentStation") != null) {
        return "rebalance";
      }
      return json.has("cycleTime") ? "salbp-1" : "salbp-2";
    }

    private ObjectNode last(String call) {
      return draft.last("tasks", call, "task");
    }
  }
}
