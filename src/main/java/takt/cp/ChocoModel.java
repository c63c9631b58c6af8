package takt.cp;

import java.util.List;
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
   * The plan's objective, or the first entry of one that has several, times {@link #objectiveScale}
   * and rounded down.
   */
  public final IntVar objective() {
    return view.objective();
  }

  /** What makes the objective a whole number; 1 for a count, or for times that are whole. */
  public final long objectiveScale() {
    return view.objectiveScale();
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
