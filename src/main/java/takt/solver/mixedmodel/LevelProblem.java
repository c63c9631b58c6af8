package takt.solver.mixedmodel;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.engine.ChocoFormulation;
import takt.report.PlanView;
import takt.report.mixedmodel.LevelView;
import takt.search.Engines;
import takt.solver.mixedmodel.cp.DeviationChocoModel;
import takt.solver.mixedmodel.data.ComponentUses;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.mixedmodel.mip.DeviationLinearModel;
import takt.solver.sequence.MixProblem;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.mixedmodel.LevelChecker;
import takt.spec.mixedmodel.LevelInstance;
import takt.spec.mixedmodel.Measure;
import takt.spec.sequence.Sequence;

/**
 * What {@code orv} and {@code prv} have in common: the score, its display and the engines' models.
 */
abstract class LevelProblem extends MixProblem<LevelInstance> {

  @Override
  public String objectiveName() {
    return "deviation";
  }

  @Override
  public BigDecimal toUser(LevelInstance instance, long entry) {
    return instance.toUser(entry);
  }

  @Override
  public ExportedObjective exportedObjective(LevelInstance instance) {
    long units = instance.mix().units();
    return instance.measure() == Measure.SQUARED
        ? new ExportedObjective(
            objectiveName(), units, instance.remainders(), units * units, List.of())
        : ExportedObjective.scaled(objectiveName(), units);
  }

  @Override
  public ObjectNode details(LevelInstance instance, Sequence sequence) {
    return new LevelView(instance, sequence).details();
  }

  @Override
  public PlanView view(LevelInstance instance, Sequence sequence) {
    return new LevelView(instance, sequence).view();
  }

  @Override
  protected long score(LevelInstance instance, int[] order) {
    return LevelChecker.score(instance, order);
  }

  @Override
  protected ChocoFormulation<int[]> choco(LevelInstance instance, ChocoOrder order) {
    return DeviationChocoModel.build(new Deviation(instance), order);
  }

  @Override
  protected void minimise(LevelInstance instance, LinearOrder order) {
    new DeviationLinearModel(new Deviation(instance), order).build();
  }

  @Override
  protected Optional<String> unsuited(LevelInstance instance, Engine engine) {
    if (instance.measure() == Measure.EUCLIDEAN) {
      return Optional.of("the euclidean measure has no exact model in integers");
    }
    return engine == Engine.CHOCO
            && score(instance, instance.mix().levelOrder()) > Integer.MAX_VALUE / 2
        ? Optional.of("its deviations are too large for Choco's integers")
        : Optional.empty();
  }

  @Override
  protected Optional<String> tooLarge(LevelInstance instance) {
    return new ComponentUses(
            new Deviation(instance), SequenceFragment.whole(instance.mix(), Optional.empty()))
        .tooLarge();
  }

  @Override
  protected Optional<String> beyondOpenModel(LevelInstance instance, SequenceFragment fragment) {
    ComponentUses uses = new ComponentUses(new Deviation(instance), fragment);
    return uses.tooLarge().or(() -> Engines.beyondChoco(Engine.CHOCO, (double) uses.worstCost()));
  }
}
