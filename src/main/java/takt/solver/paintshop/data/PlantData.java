package takt.solver.paintshop.data;

import java.util.Arrays;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Configurations;
import takt.spec.paintshop.Conveyor;
import takt.spec.paintshop.Lots;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.Plant;
import takt.spec.paintshop.PlantCapacity;

/**
 * A plant with the tables that the bounds, models and searches derive from it. Threads may share
 * it.
 */
public final class PlantData {
  private final Plant stated;
  private final Lots lots;
  private final PlantCapacity capacity;
  private final ColorCosts colorCosts;
  private final boolean fixed;
  private final int[] inHistory;

  public PlantData(Plant stated) {
    this.stated = stated;
    lots = new Lots(stated);
    capacity = new PlantCapacity(stated);
    colorCosts = new ColorCosts(stated.colorRules());
    fixed = stated.fixed();
    inHistory = new int[stated.types()];
    Arrays.stream(stated.conveyor().history()).forEach(type -> inHistory[type]++);
  }

  public static PlantData of(PaintInstance<?> instance) {
    return new PlantData(instance.plant());
  }

  /** The plant as the instance states it. */
  public Plant stated() {
    return stated;
  }

  /** Whether the carriers are given. */
  public boolean fixed() {
    return fixed;
  }

  public Conveyor conveyor() {
    return stated.conveyor();
  }

  public ColorRules colorRules() {
    return stated.colorRules();
  }

  public Configurations configurations() {
    return stated.configurations();
  }

  public int lastHistoryColor() {
    return stated.lastHistoryColor();
  }

  public int rounds() {
    return stated.rounds();
  }

  public int types() {
    return stated.types();
  }

  public int colors() {
    return stated.colors();
  }

  public Lots lots() {
    return lots;
  }

  public PlantCapacity capacity() {
    return capacity;
  }

  public ColorCosts colorCosts() {
    return colorCosts;
  }

  /** The carriers of a type in the history. */
  public int inHistory(int type) {
    return inHistory[type];
  }

  /** The most carriers of a type that a round can hold. */
  public int most(int type, int round) {
    return capacity.most(type, round);
  }

  /** What a round adds to the objective for its colour cost. */
  public long charge(long colorCost) {
    return fixed ? colorCost : colorCost * colorCost;
  }
}
