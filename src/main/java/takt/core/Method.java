package takt.core;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A way to solve a problem. Its body offers solutions and bounds to the run, and never a status.
 *
 * @param engine the engine on which its proofs rest, unless a parameter chooses one or it has none
 * @param keepsPlantRules whether it can take an instance that has plant rules
 * @param admission declines an instance that the method cannot take, before any search
 */
public record Method<I, S>(
    String name,
    Kind kind,
    String description,
    List<Parameter<?>> parameters,
    @Nullable Engine engine,
    boolean keepsPlantRules,
    Consumer<Run<I, S>> admission,
    Consumer<Run<I, S>> body) {
  /** The name of every problem's default method. */
  public static final String AUTO = "auto";

  /** The name of every problem's quick method, from which the exact ones start. */
  public static final String HEURISTIC = "heuristic";

  /** A method that needs no engine and takes any instance without plant rules. */
  public Method(
      String name,
      Kind kind,
      String description,
      List<Parameter<?>> parameters,
      Consumer<Run<I, S>> body) {
    this(name, kind, description, parameters, null, false, run -> {}, body);
  }

  /** The exact method that gives the whole model, with any plant rules, to an engine. */
  public static <I, S> Method<I, S> of(
      Engine engine, String description, List<Parameter<?>> parameters, Consumer<Run<I, S>> body) {
    return new Method<>(engine.methodName(), Kind.EXACT, description, parameters, body)
        .on(engine)
        .keepingPlantRules();
  }

  public Method<I, S> on(Engine used) {
    return new Method<>(
        name, kind, description, parameters, used, keepsPlantRules, admission, body);
  }

  public Method<I, S> keepingPlantRules() {
    return new Method<>(name, kind, description, parameters, engine, true, admission, body);
  }

  public Method<I, S> admitting(Consumer<Run<I, S>> test) {
    return new Method<>(name, kind, description, parameters, engine, keepsPlantRules, test, body);
  }

  /** What its results are recorded under. A parameter whose value is an engine names its engine. */
  public Origin origin(Choices choices) {
    for (Parameter<?> parameter : parameters) {
      if (choices.get(parameter) instanceof Engine chosen) {
        return new Origin(name, chosen);
      }
    }
    return new Origin(name, engine);
  }

  /** What a method can prove, and what it starts from. */
  public enum Kind {
    /** Proves the optimum given time; starts from the heuristic unless run cold. */
    EXACT,
    /** Improves a solution, so it cannot run cold. */
    IMPROVING,
    /** Builds its own solutions. */
    CONSTRUCTIVE
  }
}
