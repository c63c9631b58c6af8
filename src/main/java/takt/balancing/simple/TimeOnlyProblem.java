package takt.balancing.simple;

import java.util.List;
import takt.balancing.Line;
import takt.balancing.SimpleLine;
import takt.core.Method;
import takt.search.Lns;

/** SALBP-1 and SALBP-2, where time is a station's only limit. */
public abstract class TimeOnlyProblem<I extends SimpleLine> extends SimpleLineProblem<I> {
  @Override
  protected Method<I, Line> lns() {
    return Lns.method(
        "moves overload between stations, a few stations at a time", OverloadWalk::new);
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
