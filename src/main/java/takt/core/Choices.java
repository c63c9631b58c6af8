package takt.core;

import java.util.List;
import java.util.Map;
import takt.spec.BadInputException;
import takt.spec.Names;

/** The user's values for a list of parameters, all checked before any work starts. */
public final class Choices {
  private final Map<String, String> given;

  /** Checks {@code given} against the parameters of {@code owner}, which errors name. */
  public Choices(String owner, List<Parameter<?>> parameters, Map<String, String> given) {
    this.given = Map.copyOf(given);
    List<String> known = parameters.stream().map(Parameter::name).toList();
    for (String name : given.keySet()) {
      if (!known.contains(name)) {
        String advice = known.isEmpty() ? "it takes none." : Names.advice(name, known);
        throw new BadInputException(
            "%s has no parameter \"%s\"; %s".formatted(owner, name, advice));
      }
    }
    parameters.forEach(this::get);
  }

  public <T> T get(Parameter<T> parameter) {
    return parameter.parse(given.getOrDefault(parameter.name(), parameter.defaultText()));
  }
}
