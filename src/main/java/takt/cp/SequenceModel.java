package takt.cp;

import java.util.List;
import org.chocosolver.solver.variables.IntVar;
import takt.solver.open.SequenceDecisions;
import takt.solver.open.UserView;

/** The model of a sequence: one of the instance's models at each position. */
public final class SequenceModel extends ChocoModel {
  /**
   * The value of a position without a car, which only {@code max-csp} and {@code slow-csp} have.
   */
  public static final int EMPTY = SequenceDecisions.NONE;

  private final SequenceDecisions sequence;

  SequenceModel(UserView view, SequenceDecisions sequence) {
    super(view);
    this.sequence = sequence;
  }

  /** The ids of the models, each at its {@link #indexOf}. */
  public List<String> models() {
    return sequence.models();
  }

  /** The number of positions. */
  public int positions() {
    return sequence.modelAt().size();
  }

  /**
   * The {@link #indexOf} of the model at a position from 1 to {@link #positions}, or {@link
   * #EMPTY}.
   */
  public IntVar modelAt(int position) {
    return sequence.modelAt().get(indexOfNumber(position, positions(), "position"));
  }

  /** The value that stands for a model. */
  public int indexOf(String modelId) {
    return indexIn(models(), modelId, "model");
  }
}
