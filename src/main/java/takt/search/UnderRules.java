package takt.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import takt.core.Bound;
import takt.core.Certification;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Problem;
import takt.core.Remedy;
import takt.core.Run;
import takt.format.instance.Format;
import takt.report.PlanView;
import takt.spec.Sense;
import takt.spec.Verdict;

/**
 * A problem for one instance that has plant rules. A method that does not keep the rules declines,
 * unless there is a substitute for it.
 */
public record UnderRules<I, S>(
    RuledProblem<I, S> problem, List<Bound<I>> bounds, List<Method<I, S>> substitutes)
    implements Problem<I, S> {
  /** The problem as it is to be solved for an instance, which may have no plant rules. */
  public static <I, S> Problem<I, S> ifAny(Problem<I, S> problem, I instance) {
    if (!(problem instanceof RuledProblem<I, S> ruled) || !ruled.hasPlantRules(instance)) {
      return problem;
    }
    if (ruled instanceof PartlyRuledProblem<I, S> partly) {
      Substitutes<I, S> substitutes = new Substitutes<>(partly, partly.withoutPlantRules(instance));
      return new UnderRules<>(ruled, substitutes.bounds(), substitutes.methods());
    }
    return new UnderRules<>(ruled, ruled.bounds(), List.of());
  }

  @Override
  public List<Method<I, S>> methods() {
    Map<String, Method<I, S>> methods = new LinkedHashMap<>();
    for (Method<I, S> method : problem.methods()) {
      methods.put(
          method.name(), method.keepsPlantRules() ? method : method.admitting(this::decline));
    }
    // These take the place of the problem's own, unless those keep the rules themselves.
    for (Method<I, S> method : substitutes) {
      methods.merge(
          method.name(), method, (own, substitute) -> own.keepsPlantRules() ? own : substitute);
    }
    return List.copyOf(methods.values());
  }

  private void decline(Run<I, S> run) {
    List<String> able =
        methods().stream().filter(Method::keepsPlantRules).map(Method::name).toList();
    throw run.decline(
        "it does not honour plant rules",
        String.join(", ", able.subList(0, able.size() - 1)) + " or " + able.get(able.size() - 1));
  }

  @Override
  public void certify(Certification<I, S> certification) {
    problem.certify(certification);
  }

  @Override
  public String id() {
    return problem.id();
  }

  @Override
  public String title() {
    return problem.title();
  }

  @Override
  public Sense sense() {
    return problem.sense();
  }

  @Override
  public Format<I, S> format() {
    return problem.format();
  }

  @Override
  public Verdict check(I instance, S solution) {
    return problem.check(instance, solution);
  }

  @Override
  public Optional<String> evidentInfeasibility(I instance) {
    return problem.evidentInfeasibility(instance);
  }

  @Override
  public Optional<LinearModel> conflictModel(I instance) {
    return problem.conflictModel(instance);
  }

  @Override
  public Optional<Remedy> remedy(I instance, Limits limits, int threads) {
    return problem.remedy(instance, limits, threads);
  }

  @Override
  public BigDecimal toUser(I instance, long entry) {
    return problem.toUser(instance, entry);
  }

  @Override
  public String objectiveName() {
    return problem.objectiveName();
  }

  @Override
  public String objectiveName(I instance) {
    return problem.objectiveName(instance);
  }

  @Override
  public ObjectNode details(I instance, S solution) {
    return problem.details(instance, solution);
  }

  @Override
  public PlanView view(I instance, S solution) {
    return problem.view(instance, solution);
  }

  @Override
  public LinearModel linearModel(I instance) {
    return problem.linearModel(instance);
  }

  @Override
  public ExportedObjective exportedObjective(I instance) {
    return problem.exportedObjective(instance);
  }

  @Override
  public Generator<I> generator() {
    return problem.generator();
  }
}
