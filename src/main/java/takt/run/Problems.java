package takt.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.core.Problem;
import takt.format.balancing.ParallelFormat;
import takt.solver.balancing.CostAlbp;
import takt.solver.balancing.GeneralProblem;
import takt.solver.balancing.LbAlbp;
import takt.solver.balancing.ParallelSalbp1;
import takt.solver.balancing.Rebalance;
import takt.solver.balancing.Rsalbp1;
import takt.solver.balancing.Salbp1;
import takt.solver.balancing.Salbp2;
import takt.solver.balancing.StabilityRadius;
import takt.solver.balancing.Tsalbp1;
import takt.solver.carsequencing.Csp;
import takt.solver.carsequencing.CspLevel;
import takt.solver.carsequencing.CspRoadef;
import takt.solver.carsequencing.MaxCsp;
import takt.solver.carsequencing.RobustCsp;
import takt.solver.carsequencing.SlowCsp;
import takt.solver.flowshop.BlockingFlowShop;
import takt.solver.flowshop.HeijunkaFlowShop;
import takt.solver.mixedmodel.Mmspw;
import takt.solver.mixedmodel.Orv;
import takt.solver.mixedmodel.Prv;
import takt.solver.paintshop.Psccp;
import takt.solver.paintshop.Pssp;
import takt.solver.resequencing.Crp;
import takt.solver.resequencing.CrpPbs;
import takt.solver.resequencing.PaintEmission;
import takt.solver.resequencing.Rfap;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.balancing.LineKind;

/** The register of problems. Adding a problem takes one line here. */
public final class Problems {
  public static final List<Problem<?, ?>> ALL =
      List.of(
          new Salbp1(),
          new Salbp2(),
          new Rsalbp1(),
          new Tsalbp1(),
          new StabilityRadius(),
          new LbAlbp(),
          new CostAlbp(),
          new Rebalance(),
          new GeneralProblem(LineKind.MIXED_MODEL),
          new GeneralProblem(LineKind.WORKER),
          new GeneralProblem(LineKind.SETUP),
          new GeneralProblem(LineKind.TWO_SIDED),
          new GeneralProblem(LineKind.U_LINE),
          new Csp(),
          new MaxCsp(),
          new SlowCsp(),
          new CspRoadef(),
          new RobustCsp(),
          new CspLevel(),
          new Mmspw(),
          new Orv(),
          new Prv(),
          new BlockingFlowShop(),
          new HeijunkaFlowShop(),
          new Psccp(),
          new Pssp(),
          new Crp(),
          new Rfap(),
          new CrpPbs(),
          new PaintEmission());

  private Problems() {}

  public static List<String> ids() {
    return ALL.stream().map(Problem::id).toList();
  }

  public static Problem<?, ?> named(String id) {
    return ALL.stream()
        .filter(problem -> problem.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no problem \"%s\"; %s".formatted(id, Names.advice(id, ids()))));
  }

  /**
   * The problem that solves an instance with these fields, which is another one for parallel
   * stations.
   */
  static Problem<?, ?> forFields(Problem<?, ?> problem, ObjectNode json) {
    return problem instanceof Salbp1 && json.path(ParallelFormat.FIELD).booleanValue()
        ? new ParallelSalbp1()
        : problem;
  }
}
