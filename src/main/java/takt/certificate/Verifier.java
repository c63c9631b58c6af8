package takt.certificate;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import takt.spec.balancing.LineInstance;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.MaxCspInstance;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.paintshop.PsccpInstance;

/**
 * Derives a bound from an instance and some evidence. It accepts only the problems and fields that
 * it lists, since one that it does not know might allow a plan that its arguments rule out.
 *
 * @param fields those that the instance uses, named as in its JSON: {@code tasks.time}
 */
public record Verifier(String problem, Object instance, Collection<String> fields) {
  private static final String CARS =
      "options options.id options.max options.window"
          + " models models.id models.demand models.options frozen";
  private static final String TASKS =
      "tasks tasks.id tasks.time tasks.after tasks.description tasks.currentStation";

  /** By problem, the fields that the arguments take into account or that mean nothing to a plan. */
  private static final Map<String, String> KNOWN =
      Map.of(
          "csp",
          CARS + " options.weight counting",
          "max-csp",
          CARS,
          "salbp-1",
          TASKS + " cycleTime",
          "salbp-2",
          TASKS + " stations",
          "rsalbp-1",
          TASKS + " cycleTime stations minimize protectionLevel tasks.deviation",
          "tsalbp-1",
          TASKS + " cycleTime stationArea tasks.area",
          "mmsp-w",
          "cycleTime preserveMix stations stations.id stations.window stations.processors"
              + " models models.id models.demand models.times frozen",
          "psccp",
          "colors colors.id carrierTypes carrierTypes.id historyColor carriers"
              + " demands demands.carrierType demands.color demands.quantity demands.dueRound");

  /**
   * The plant rules that the arguments leave out. Each only forbids lines and changes the value of
   * none, so a bound without them holds with them too.
   */
  private static final List<String> LEFT_OUT =
      List.of("tasks.allowedStations", "together", "apart", "maxMoves");

  /** Why no evidence is accepted for this instance, if none is. */
  public Optional<String> obstacle() {
    String known = KNOWN.get(problem);
    if (known == null) {
      return Optional.of("there is no kind of evidence for %s.".formatted(problem));
    }
    return fields.stream()
        .filter(field -> !List.of(known.split(" ")).contains(field) && !LEFT_OUT.contains(field))
        .findFirst()
        .map("there is no kind of evidence for an instance with %s."::formatted);
  }

  /** The plant rules of this instance that the bound makes no use of. */
  public List<String> leftOut() {
    return LEFT_OUT.stream().filter(fields::contains).toList();
  }

  /**
   * A value that no plan can beat, as a score of the problem's checker.
   *
   * @throws Rejection if a claim of the evidence does not hold
   * @throws Allowance.Exceeded if checking it takes too much time or memory
   */
  public long bound(Evidence evidence, Allowance allowance) {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      throw new Rejection(obstacle.get());
    }
    try {
      if (instance instanceof CspInstance day && evidence instanceof Evidence.Violations given) {
        return OptionGroups.leastViolations(day, given, allowance);
      }
      if (instance instanceof MaxCspInstance day && evidence instanceof Evidence.Length given) {
        return OptionGroups.mostCars(day, given, allowance);
      }
      if (instance instanceof LineInstance<?> line && evidence instanceof Evidence.Stations given) {
        return RefutedSearch.leastObjective(line, given, allowance);
      }
      if (instance instanceof MmspwInstance line && evidence instanceof Evidence.Overload given) {
        return PacedBlocks.leastOverload(line, given, allowance);
      }
      if (instance instanceof PsccpInstance shop
          && evidence instanceof Evidence.ColorChanges given) {
        return ColorRuns.leastChanges(shop.plant(), given, allowance);
      }
    } catch (ArithmeticException overflow) {
      throw new Rejection("the numbers of the evidence are too large for 64 bits.");
    }
    throw new Rejection("the evidence is of a kind that says nothing about %s.".formatted(problem));
  }

  /** The quotient, rounded up. */
  static long ceilDiv(long amount, long divisor) {
    return -Math.floorDiv(-amount, divisor);
  }
}
