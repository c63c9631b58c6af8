package takt.cp;

import java.util.List;
import org.chocosolver.solver.variables.IntVar;
import takt.solver.open.PaintDecisions;
import takt.solver.open.UserView;

/** The model of a paint shop: a carrier type and a colour at each position of each round. */
public final class PaintModel extends ChocoModel {
  /** The type and the colour of a position without a carrier, at the end of a round. */
  public static final int EMPTY = PaintDecisions.NONE;

  private final PaintDecisions shop;

  PaintModel(UserView view, PaintDecisions shop) {
    super(view);
    this.shop = shop;
  }

  /** The ids of the carrier types, each at its {@link #indexOfType}. */
  public List<String> types() {
    return shop.types();
  }

  /** The ids of the colours, each at its {@link #indexOfColor}. */
  public List<String> colors() {
    return shop.colors();
  }

  /** The number of rounds. */
  public int rounds() {
    return shop.typeAt().size();
  }

  /** The number of positions in a round. */
  public int positions(int round) {
    return shop.typeAt().get(indexOfNumber(round, rounds(), "round")).size();
  }

  /** The {@link #indexOfType} of the carrier at a position, or {@link #EMPTY}. */
  public IntVar typeAt(int round, int position) {
    return at(shop.typeAt(), round, position);
  }

  /** The {@link #indexOfColor} of the carrier at a position, or {@link #EMPTY}. */
  public IntVar colorAt(int round, int position) {
    return at(shop.colorAt(), round, position);
  }

  /** The value that stands for a carrier type. */
  public int indexOfType(String typeId) {
    return indexIn(types(), typeId, "carrier type");
  }

  /** The value that stands for a colour. */
  public int indexOfColor(String colorId) {
    return indexIn(colors(), colorId, "colour");
  }

  private IntVar at(List<List<IntVar>> grid, int round, int position) {
    int index = indexOfNumber(position, positions(round), "position");
    return grid.get(round - 1).get(index);
  }
}
