package takt.cp;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.Consumer;
import takt.InputException;
import takt.Instance;
import takt.Result;
import takt.Settings;
import takt.Takt;
import takt.solver.open.Decisions;
import takt.solver.open.LineDecisions;
import takt.solver.open.PaintDecisions;
import takt.solver.open.SequenceDecisions;
import takt.solver.open.UserView;

/**
 * Solves an instance under further constraints, which you post on its Choco model.
 *
 * <pre>{@code
 * Result result = Cp.balance(line, settings, model ->
 *     model.choco().arithm(model.stationOf("glass"), "-", model.stationOf("lock"), ">=", 2).post());
 * }</pre>
 *
 * <p>The status and the bound hold for the problem with your constraints. Your consumer is called
 * many times, each time with a fresh model and never by two threads at once, and must post the same
 * constraints each time. Whatever it throws ends the run and reaches the caller.
 *
 * <p>The settings' method is {@code auto}, {@code choco} or {@code lns}. A start need not keep your
 * constraints. Bad input raises {@link InputException}.
 */
public final class Cp {
  private Cp() {}

  /** Balances a line of any of the balancing problems. */
  public static Result balance(Instance line, Settings settings, Consumer<LineModel> constraints) {
    return solve(
        line,
        settings,
        view ->
            constraints.accept(new LineModel(view, decisions(view, LineDecisions.class, line))));
  }

  /** Sequences a day of cars, a mixed-model line or a flow shop. */
  public static Result sequence(
      Instance day, Settings settings, Consumer<SequenceModel> constraints) {
    return solve(
        day,
        settings,
        view ->
            constraints.accept(
                new SequenceModel(view, decisions(view, SequenceDecisions.class, day))));
  }

  /** Plans a paint shop. */
  public static Result paint(Instance shop, Settings settings, Consumer<PaintModel> constraints) {
    return solve(
        shop,
        settings,
        view ->
            constraints.accept(new PaintModel(view, decisions(view, PaintDecisions.class, shop))));
  }

  private static <D extends Decisions> D decisions(
      UserView view, Class<D> kind, Instance instance) {
    Decisions decisions = view.decisions();
    if (!kind.isInstance(decisions)) {
      String method =
          decisions instanceof LineDecisions
              ? "balance"
              : decisions instanceof SequenceDecisions ? "sequence" : "paint";
      throw new InputException("%s is solved by Cp.%s.".formatted(instance.problem(), method));
    }
    return kind.cast(decisions);
  }

  /** Calls a method of {@link Takt} that is not public, because it takes an internal type. */
  private static Result solve(
      Instance instance, Settings settings, Consumer<UserView> constraints) {
    try {
      return (Result)
          MethodHandles.privateLookupIn(Takt.class, MethodHandles.lookup())
              .findStatic(
                  Takt.class,
                  "solve",
                  MethodType.methodType(
                      Result.class, Instance.class, Settings.class, Consumer.class))
              .invokeExact(instance, settings, constraints);
    } catch (RuntimeException | Error thrown) {
      throw thrown;
    } catch (Throwable unreachable) {
      throw new IllegalStateException(unreachable);
    }
  }
}
