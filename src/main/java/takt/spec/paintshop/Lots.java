package takt.spec.paintshop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The demands added up. A lot is a material in a colour. A due is the total of a lot that must be
 * painted by some round. The dues of all lots have one numbering, in which those of a lot are
 * consecutive and in the order of their rounds.
 */
public final class Lots {
  /** The number of a material and colour that nobody wants. */
  public static final int UNWANTED = -1;

  private final int colors;
  private final int[] lotOf;
  private final int[] firstDue;
  private final Demand[] due;
  private final int[] round;
  private final long[] total;

  public Lots(Plant plant) {
    colors = plant.colors();
    lotOf = new int[plant.configurations().materials().size() * colors];
    Arrays.fill(lotOf, UNWANTED);
    List<Demand> sorted =
        plant.demands().stream()
            .filter(demand -> demand.round() < plant.rounds())
            .sorted(Demand.BY_LOT_AND_ROUND)
            .toList();
    List<Integer> firsts = new ArrayList<>();
    List<Demand> dues = new ArrayList<>();
    long[] totals = new long[sorted.size()];
    long running = 0;
    for (Demand demand : sorted) {
      boolean newLot = of(demand.material(), demand.color()) == UNWANTED;
      if (newLot) {
        lotOf[demand.material() * colors + demand.color()] = firsts.size();
        firsts.add(dues.size());
      }
      if (newLot || dues.get(dues.size() - 1).round() < demand.round()) {
        dues.add(demand);
      }
      running = (newLot ? 0 : running) + demand.quantity();
      totals[dues.size() - 1] = running;
    }
    firsts.add(dues.size());
    firstDue = firsts.stream().mapToInt(Integer::intValue).toArray();
    due = dues.toArray(Demand[]::new);
    round = dues.stream().mapToInt(Demand::round).toArray();
    total = Arrays.copyOf(totals, due.length);
  }

  public int size() {
    return firstDue.length - 1;
  }

  public int dues() {
    return due.length;
  }

  /** The lot of a material in a colour, or {@link #UNWANTED}. */
  public int of(int material, int color) {
    return lotOf[material * colors + color];
  }

  /** The number of a lot's earliest due. */
  public int first(int lot) {
    return firstDue[lot];
  }

  public int last(int lot) {
    return firstDue[lot + 1] - 1;
  }

  public int material(int dueNumber) {
    return due[dueNumber].material();
  }

  public int color(int dueNumber) {
    return due[dueNumber].color();
  }

  public int round(int dueNumber) {
    return round[dueNumber];
  }

  /** The pieces that must be painted by the end of the due's round. */
  public long total(int dueNumber) {
    return total[dueNumber];
  }

  /** The pieces that the due adds to those of its lot's earlier dues. */
  public long quantity(int dueNumber) {
    int lot = of(material(dueNumber), color(dueNumber));
    return total[dueNumber] - (dueNumber == first(lot) ? 0 : total[dueNumber - 1]);
  }

  /** The numbers of all dues, by rising round. */
  public List<Integer> byRound() {
    return IntStream.range(0, dues()).boxed().sorted(Comparator.comparingInt(this::round)).toList();
  }
}
