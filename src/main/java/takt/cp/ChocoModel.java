package takt.cp;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.InputException;
import takt.solver.open.UserView;
import takt.spec.Names;

/** What every open model has. It is good for one call of your consumer. */
public abstract sealed class ChocoModel permits LineModel, SequenceModel, PaintModel {
  private final UserView view;

  ChocoModel(UserView view) {
    this.view = view;
  }

  /**
   * The model on which to post constraints, and to make integer, Boolean or set variables. Its
   * objective and its solver are Takt's.
   */
  public final Model choco() {
    return view.choco();
  }

  /**
   * The plan's objective, or the first entry of one that has several. Where that can be a fraction,
   * it is counted in the whole units of {@link #toObjective}.
   */
  public final IntVar objective() {
    return view.objective();
  }

  /** An objective as a result shows it, in the units of {@link #objective}, rounded down. */
  public final int toObjective(Number value) {
    return inUnits(value, view.shown());
  }

  /** The largest whole number that stands for no more than a value, or -1 if 0 stands for more. */
  static int inUnits(Number value, IntFunction<BigDecimal> meaning) {
    BigDecimal exact = new BigDecimal(value.toString());
    int low = -1;
    int high = Integer.MAX_VALUE / 2;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (meaning.apply(middle).compareTo(exact) <= 0) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** The place of an id among those of its kind, such as "task". */
  static int indexIn(List<String> ids, String id, String kind) {
    int index = ids.indexOf(id);
    if (index < 0) {
      throw new InputException(
          "there is no %s \"%s\"; %s".formatted(kind, id, Names.advice(id, ids)));
    }
    return index;
  }

  /** The index of a number that counts from 1, such as that of a "station". */
  static int indexOfNumber(int number, int count, String kind) {
    if (number < 1 || number > count) {
      throw new InputException(
          "there is no %s %d; they count from 1 to %d.".formatted(kind, number, count));
    }
    return number - 1;
  }
}
