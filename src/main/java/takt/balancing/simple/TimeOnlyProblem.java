package takt.balancing.simple;

import java.util.List;
import java.util.function.Function;
import takt.balancing.Line;
import takt.balancing.SimpleLine;
import takt.core.Method;
import takt.core.Run;
import takt.search.Lns;

/** SALBP-1 and SALBP-2, where time is a station's only limit. */
public abstract class TimeOnlyProblem<I extends SimpleLine> extends SimpleLineProblem<I> {
  @Override
  protected Method<I, Line> lns() {
    Method<I, Line> plain =
        Lns.method("moves overload between stations, a few stations at a time", OverloadWalk::new);
    Function<Run<I, Line>, Method<I, Line>> chosen =
        run -> hasPlantRules(run.instance()) ? super.lns() : plain;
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
  protected List<Method<I, Line>> papersMethods() {
    return List.of(
        Hoffmann.method(),
        IterativeBeamSearch.method(),
        StationDp.method(),
        DpEvolution.ibtGa(),
        DpEvolution.ibtSampling(),
        DpEvolution.rkGa());
  }
}
