package takt.io;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.InputException;

/** How a problem's instances and solutions are read and written. */
public interface Format<I, S> {
  /** The top-level fields of an instance, besides those that every instance may have. */
  List<String> fields();

  /**
   * Fields that only sibling problems have; {@code list.field} names one in the entries of a list.
   */
  List<String> siblingFields();

  /** Translates a file in one of the field's older formats to the fields of a JSON instance. */
  default ObjectNode readLegacy(Source source) {
    throw new InputException("this is not JSON, and the problem has no other format.");
  }

  I readInstance(Fields fields);

  /** Adds the instance's fields to {@code json}. */
  void writeInstance(I instance, ObjectNode json);

  S readSolution(Fields fields);

  ObjectNode writeSolution(S solution);
}
