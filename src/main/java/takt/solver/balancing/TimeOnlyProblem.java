package takt.solver.balancing;

import java.util.List;
import java.util.function.Function;
import takt.core.Method;
import takt.core.Run;
import takt.search.Lns;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.local.OverloadNeighbourhoods;
import takt.solver.balancing.paper.DpEvolution;
import takt.solver.balancing.paper.Hoffmann;
import takt.solver.balancing.paper.IterativeBeamSearch;
import takt.solver.balancing.paper.StationDp;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineInstance;

/** SALBP-1 and SALBP-2, where time is a station's only limit. */
abstract class TimeOnlyProblem<I extends LineInstance<I>, D extends ProbedLine>
    extends ProbedLineProblem<I, D> {
  /**
   * Repacking a few stations in isolation cannot keep plant rules, so an instance that has any gets
   * the general LNS.
   */
  @Override
  Method<D, LineBalance> lns() {
    Method<D, LineBalance> plain =
        Lns.method(
            "moves overload between stations, a few stations at a time",
            OverloadNeighbourhoods::new);
    Function<Run<D, LineBalance>, Method<D, LineBalance>> chosen =
        run -> run.instance().tasks().hasRules() ? super.lns() : plain;
    return new Method<>(
        plain.name(),
        plain.kind(),
        plain.description(),
        plain.parameters(),
        null,
        true,
        run -> chosen.apply(run).admission().accept(run),
        run -> chosen.apply(run).body().accept(run));
  }

  @Override
  List<Method<D, LineBalance>> papersMethods() {
    return List.of(
        Hoffmann.method(),
        IterativeBeamSearch.method(),
        StationDp.method(),
        DpEvolution.ibtGa(),
        DpEvolution.ibtSampling(),
        DpEvolution.rkGa());
  }
}
