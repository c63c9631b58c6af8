package takt;

import takt.run.InstanceDraft;

/**
 * Builds a day's orders for car sequencing. A call such as {@code with} describes the model before
 * it.
 *
 * <pre>{@code
 * Instance day =
 *     CarDay.builder()
 *         .option("sunroof", 1, 3)
 *         .model("city", 6)
 *         .model("estate", 3).with("sunroof")
 *         .build();
 * }</pre>
 */
public final class CarDay {
  private CarDay() {}

  /** Starts an empty day. */
  public static Builder builder() {
    return new Builder();
  }

  /** Gathers the day. It checks nothing until {@link #build}, and may be built more than once. */
  public static final class Builder {
    private final InstanceDraft draft = new InstanceDraft();

    private Builder() {}

    /** The name in results and reports. */
    public Builder name(String name) {
      draft.json().put("name", name);
      return this;
    }

    /**
     * The problem, such as {@code max-csp}. By default it is {@code csp}, or {@code csp-roadef} if
     * the models have colours.
     */
    public Builder problem(String id) {
      draft.json().put("problem", id);
      return this;
    }

    /**
     * Adds an option, which at most {@code max} of any {@code window} consecutive cars should have.
     */
    public Builder option(String id, int max, int window) {
      draft.add("options").put("id", id).put("max", max).put("window", window);
      return this;
    }

    /** What a violation of the last option counts, for {@code csp}; 1 by default. */
    public Builder weight(int weight) {
      draft.last("options", "weight", "option").put("weight", weight);
      return this;
    }

    /** Gives the last option a low priority, for {@code csp-roadef}. */
    public Builder lowPriority() {
      draft.last("options", "lowPriority", "option").put("priority", "low");
      return this;
    }

    /** Adds a model, and how many cars of it are to be built. */
    public Builder model(String id, int demand) {
      draft.add("models").put("id", id).put("demand", demand);
      return this;
    }

    /** The options of the last model. */
    public Builder with(String... options) {
      InstanceDraft.addAll(
          draft.last("models", "with", "model").withArrayProperty("options"), options);
      return this;
    }

    /** The colour of the last model. */
    public Builder color(String color) {
      draft.last("models", "color", "model").put("color", color);
      return this;
    }

    /** The most consecutive cars of one colour. */
    public Builder batchLimit(int cars) {
      draft.json().put("batchLimit", cars);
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
                  draft.read(draft.json().findValue("color") == null ? "csp" : "csp-roadef")));
    }
  }
}
