package takt.certificate;

import java.util.function.BooleanSupplier;

/** The work that a verification may take, in steps of a few nanoseconds. One per thread. */
public final class Allowance {
  public static final String OUT_OF_TIME =
      "the verification did not end in time; raise --time-limit.";

  private static final long STEPS_BETWEEN_POLLS = 100_000;

  /** The verification was given up, so it says nothing for or against the evidence. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Exceeded(String reason) {
      super(reason, null, false, false);
    }
  }

  private final long limit;
  private final BooleanSupplier stop;
  private long spent;
  private long nextPoll = STEPS_BETWEEN_POLLS;

  public Allowance(long limit, BooleanSupplier stop) {
    this.limit = limit;
    this.stop = stop;
  }

  public long spent() {
    return spent;
  }

  /** An allowance of at most this many of the steps that are left, which counts by itself. */
  public Allowance part(long steps) {
    return new Allowance(Math.min(steps, limit - spent), stop);
  }

  /** Counts work, and ends the verification once the steps or the time are used up. */
  public void spend(long steps) {
    spent += steps;
    if (spent > limit || (spent >= nextPoll && stopRequested())) {
      throw new Exceeded(OUT_OF_TIME);
    }
  }

  /** Keeps the memory bounded, whatever the evidence asks for. */
  static void requireAtMost(long most, long count, String what) {
    if (count > most) {
      throw new Exceeded(
          "the evidence needs more than %d %s, the most that the verifier holds."
              .formatted(most, what));
    }
  }

  private boolean stopRequested() {
    nextPoll = spent + STEPS_BETWEEN_POLLS;
    return stop.getAsBoolean();
  }
}
