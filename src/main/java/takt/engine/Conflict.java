package takt.engine;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import takt.core.LinearModel;
import takt.core.Stop;

/** Finds a few of a model's named rules that no solution can keep together. */
public final class Conflict {
  /** CP-SAT's deterministic seconds for one question. */
  private static final double WORK = 2;

  private final LinearModel source;
  private final Stop stop;

  private Conflict(LinearModel source, Stop stop) {
    this.source = source;
    this.stop = stop;
  }

  /**
   * The words of the rules, for a model that is known to have no solution. A rule is dropped only
   * if the rest are proved to conflict without it, so a stop gives more rules than needed, and
   * never too few.
   */
  public static List<String> in(LinearModel model, Stop stop) {
    Natives.load();
    Conflict conflict = new Conflict(model, stop);
    List<LinearModel.NamedRule> rules =
        conflict.minimised(
            conflict.core(model.rules().stream().filter(rule -> !rule.isGiven()).toList()));
    return model.rules().stream()
        .filter(rule -> rule.isGiven() || rules.contains(rule))
        .map(LinearModel.NamedRule::words)
        .toList();
  }

  /** Whether CP-SAT shows with little work that the model has no solution. */
  public static boolean isEvident(LinearModel model) {
    Natives.load();
    return new Conflict(model, Stop.NEVER).conflict(Set.copyOf(model.rules()));
  }

  /** The rules that CP-SAT needs for its proof, when each is an assumption. */
  private List<LinearModel.NamedRule> core(List<LinearModel.NamedRule> rules) {
    CpModel model = CpSat.translate(source);
    CpModelProto.Builder proto = model.getBuilder().clearObjective();
    int first = proto.getVariablesCount();
    for (LinearModel.NamedRule rule : rules) {
      int holds = proto.getVariablesCount();
      proto.addVariablesBuilder().addDomain(0).addDomain(1);
      proto.addAssumptions(holds);
      IntStream.range(rule.from(), rule.to())
          .forEach(row -> proto.getConstraintsBuilder(row).addEnforcementLiteral(holds));
    }
    CpSolver solver = CpSat.solver();
    return refutes(solver, model)
        ? solver.sufficientAssumptionsForInfeasibility().stream()
            .sorted()
            .map(holds -> rules.get(holds - first))
            .toList()
        : rules;
  }

  /** Tries to drop ever shorter runs of the rules, and at last each by itself. */
  private List<LinearModel.NamedRule> minimised(List<LinearModel.NamedRule> rules) {
    List<LinearModel.NamedRule> kept = rules;
    for (int run = Math.max(1, rules.size() / 4); run > 0; run /= 2) {
      int from = 0;
      while (from < kept.size() && !stop.requested()) {
        List<LinearModel.NamedRule> fewer = new ArrayList<>(kept);
        fewer.subList(from, Math.min(kept.size(), from + run)).clear();
        if (conflict(Set.copyOf(fewer))) {
          kept = fewer;
        } else {
          from += run;
        }
      }
    }
    return kept;
  }

  private boolean conflict(Set<LinearModel.NamedRule> rules) {
    CpModel model = CpSat.translate(source);
    CpModelProto.Builder proto = model.getBuilder().clearObjective();
    source.rules().stream()
        .filter(rule -> !rules.contains(rule))
        .forEach(
            rule ->
                IntStream.range(rule.from(), rule.to())
                    .forEach(row -> proto.getConstraintsBuilder(row).clear()));
    return refutes(CpSat.solver(), model);
  }

  private boolean refutes(CpSolver solver, CpModel model) {
    solver.getParameters().setNumWorkers(1).setMaxDeterministicTime(WORK);
    return Watchdog.guard(stop, solver::stopSearch, () -> solver.solve(model))
        == CpSolverStatus.INFEASIBLE;
  }
}
