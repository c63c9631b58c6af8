package takt.spec.carsequencing;

import java.util.LinkedHashSet;
import java.util.List;
import takt.spec.BadInputException;

/** {@code demand} identical cars. */
public record CarModel(String id, int demand, List<String> options) {
  public CarModel {
    if (demand < 0) {
      throw new BadInputException(
          "model \"%s\" has a negative demand; give 0 or more.".formatted(id));
    }
    options = List.copyOf(new LinkedHashSet<>(options));
  }

  public boolean has(RatioRule rule) {
    return options.contains(rule.option());
  }
}
