package takt.core;

import java.util.List;

/**
 * How the objective of an exported model, which is a whole number, gives the value that Takt
 * reports: as {@code (objective * factor + offset) / divisor}.
 *
 * @param name what that value is, in the plant's words
 * @param notes what else a reader of the model must know about it, in sentences
 */
public record ExportedObjective(
    String name, long factor, long offset, long divisor, List<String> notes) {
  /** An objective that is the value times a divisor. */
  public static ExportedObjective scaled(String name, long divisor, String... notes) {
    return new ExportedObjective(name, 1, 0, divisor, List.of(notes));
  }

  /** The equation for a file whose objective is the model's, or its negative. */
  public String equation(boolean negated) {
    String value = (negated ? "-objective" : "objective") + (factor == 1 ? "" : " * " + factor);
    if (offset != 0) {
      value = "(" + value + " + " + offset + ")";
    }
    return "Takt's " + name + " = " + value + (divisor == 1 ? "" : " / " + divisor);
  }
}
