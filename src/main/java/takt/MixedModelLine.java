package takt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.stream.Stream;
import takt.run.InstanceDraft;

/**
 * Builds a line on which several models pass the same stations, to find their order.
 *
 * <pre>{@code
 * Instance engines =
 *     MixedModelLine.builder()
 *         .station("block").station("head")
 *         .model("petrol", 6, 55, 62)
 *         .model("diesel", 3, 68, 57)
 *         .cycleTime(60).window(68)
 *         .build();
 * }</pre>
 */
public final class MixedModelLine {
  private MixedModelLine() {}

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
     * The problem. By default it is {@code mmsp-w} if there is a cycle time, and otherwise {@code
     * blocking-flowshop}; {@code heijunka-flowshop} has buffers.
     */
    public Builder problem(String id) {
      draft.json().put("problem", id);
      return this;
    }

    /** Adds the next station of the line. */
    public Builder station(String id) {
      draft.add("stations").put("id", id);
      return this;
    }

    /** Adds the next station of a paced line, with its own window. */
    public Builder station(String id, Number window) {
      draft.add("stations").put("id", id).put("window", draft.exact(window));
      return this;
    }

    /** How many operators or robots work side by side at the last station; 1 by default. */
    public Builder processors(int count) {
      draft.last("stations", "processors", "station").put("processors", count);
      return this;
    }

    /** Adds a model, with its demand and its time at each station in turn. */
    public Builder model(String id, int demand, Number... times) {
      ArrayNode list = draft.add("models").put("id", id).put("demand", demand).putArray("times");
      Stream.of(times).map(draft::exact).forEach(list::add);
      return this;
    }

    /** The time between two units on a paced line. */
    public Builder cycleTime(Number time) {
      draft.json().put("cycleTime", draft.exact(time));
      return this;
    }

    /**
     * How long a station may stay on a unit, unless it has its own window; the cycle time by
     * default.
     */
    public Builder window(Number time) {
      draft.json().put("window", draft.exact(time));
      return this;
    }

    /** Whether every start of the order must hold each model in its share, rounded down or up. */
    public Builder preserveMix(boolean preserved) {
      draft.json().put("preserveMix", preserved);
      return this;
    }

    /** The models of the first units, which have been released. The demands include them. */
    public Builder frozen(String... models) {
      InstanceDraft.addAll(draft.json().putArray("frozen"), models);
      return this;
    }

    /**
     * The instance.
     *
     * @throws InputException if anything is missing or wrong
     */
    public Instance build() {
      return InputException.from(
          () ->
              new Instance(
                  draft.read(draft.json().has("cycleTime") ? "mmsp-w" : "blocking-flowshop")));
    }
  }
}
