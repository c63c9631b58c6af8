package takt.format.instance;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import takt.format.Fields;
import takt.format.sheet.Sheet;
import takt.format.table.NamedTables;
import takt.format.table.PlanTable;
import takt.format.table.Table;
import takt.spec.BadInputException;

/** How a problem's instances and solutions are read and written. */
public interface Format<I, S> {
  /** The top-level fields of an instance, besides those that every instance may have. */
  List<String> fields();

  /**
   * Fields that only sibling problems have; {@code list.field} names one in the entries of a list.
   */
  default List<String> siblingFields() {
    return List.of();
  }

  /** The fields of the plant rules that instances may carry, named as in {@link #siblingFields}. */
  default List<String> ruleFields() {
    return List.of();
  }

  /** Translates a file in one of the field's older formats to the fields of a JSON instance. */
  default ObjectNode readLegacy(Source source) {
    throw new BadInputException(
        "this is neither JSON nor a table that the problem reads; its page in models/ lists the formats.");
  }

  /** Translates a table to those fields. */
  default ObjectNode readTable(Table table, Source source) {
    return readLegacy(source);
  }

  /** Translates several tables with names of their own, if the problem is kept as such. */
  default Optional<ObjectNode> readTables(NamedTables tables, Source source) {
    return Optional.empty();
  }

  /** An instance, whose JSON is given too, as such tables; none if the problem is not kept so. */
  default List<Sheet> writeTables(I instance, ObjectNode json) {
    return List.of();
  }

  /** Whether these are the problem's tables. */
  default boolean suits(NamedTables tables) {
    return false;
  }

  /** Whether this is a natural reading of a table and the fields that the user has set. */
  default boolean suits(Table table, Source source) {
    return false;
  }

  /** The same for a file in one of the field's older formats. */
  default boolean suits(LegacyFormat legacy, Source source) {
    return false;
  }

  /** Whether JSON that names no problem may be meant for this one, if it can be read as that. */
  default boolean suits(ObjectNode json) {
    return true;
  }

  I readInstance(Fields fields);

  /** Adds the instance's fields to {@code json}. */
  void writeInstance(I instance, ObjectNode json);

  /** Whether a solution is, or holds, one sequence of models or cars. */
  default boolean plansSequence() {
    return true;
  }

  /** Whether a solution has the colour of each car. */
  default boolean choosesColors() {
    return false;
  }

  /**
   * Makes a solution of a plan that was read from a table, whose columns may say more than it
   * holds.
   */
  default ObjectNode fromPlanTable(ObjectNode plan) {
    return plan.without(List.of(PlanTable.SIDES, "workers"));
  }

  S readSolution(Fields fields);

  ObjectNode writeSolution(S solution);
}
