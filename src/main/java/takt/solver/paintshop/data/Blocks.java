package takt.solver.paintshop.data;

import takt.spec.paintshop.CarrierType;
import takt.spec.paintshop.Conveyor;

/** The rules on blocks, which are the runs of one carrier type, as the searches count them. */
public final class Blocks {
  private Blocks() {}

  /** The type of the block that ends a line, or -1 if the line is empty. */
  public static int lastType(int[] line) {
    return line.length == 0 ? -1 : line[line.length - 1];
  }

  /** The length of the block that ends a line. */
  public static int lastLength(int[] line) {
    int length = 0;
    while (length < line.length && line[line.length - 1 - length] == line[line.length - 1]) {
      length++;
    }
    return length;
  }

  /**
   * By how many carriers a block is too short when the type {@code next} ends it, and 1 more if
   * that type may not follow. A type of -1 stands for the start or the end of the line.
   */
  public static int faultsAtChange(Conveyor conveyor, int type, int length, int next) {
    if (type < 0) {
      return 0;
    }
    CarrierType rules = conveyor.type(type);
    return Math.max(0, rules.minBlock() - length)
        + (next >= 0 && rules.forbiddenNext().get(next) ? 1 : 0);
  }
}
