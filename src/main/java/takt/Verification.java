package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import takt.format.Json;
import takt.report.Fact;
import takt.report.TextReport;
import takt.run.CheckedPlan;
import takt.run.VerifiedBound;

/** The verifier's verdict on a certificate, and the checker's on any plan with it. Immutable. */
public final class Verification {
  private final VerifiedBound verified;
  private final @Nullable CheckedPlan<?, ?> plan;
  private final boolean optimal;

  Verification(VerifiedBound verified, @Nullable CheckedPlan<?, ?> plan) {
    this.verified = verified;
    this.plan = plan;
    optimal = plan != null && verified.proves(plan);
  }

  /** Whether the evidence shows the certificate's bound, and the plan, if any, breaks no rule. */
  public boolean valid() {
    return reason().isEmpty();
  }

  /** Why it is not valid. */
  public Optional<String> reason() {
    return Optional.ofNullable(verified.reason())
        .or(() -> violations().stream().findFirst().map("the plan breaks a rule: "::concat));
  }

  /** False if the verifier ran out of time or memory, which says nothing against the evidence. */
  public boolean finished() {
    return verified.finished();
  }

  /** The bound that the verifier derived; empty if a part of the evidence does not hold. */
  public Optional<Value> bound() {
    return verified.bound().map(Value::new);
  }

  /** Whether it is valid, and the plan meets the bound. */
  public boolean optimal() {
    return optimal;
  }

  /** The verdict as one line of JSON. */
  public String toJson() {
    ObjectNode json = Json.object().put("valid", valid());
    json.set("bound", bound().map(Value::json).orElse(null));
    json.put("status", status()).put("reason", reason().orElse(null));
    if (plan != null) {
      json.put("optimal", optimal).set("objective", Json.numbers(plan.objective()));
      violations().forEach(json.putArray("violations")::add);
    }
    verified.notes().forEach(json.putArray("notes")::add);
    verified.named().writeWarnings(json);
    return Json.line(json);
  }

  /** The verdict as the command line prints it. */
  public String toText() {
    List<Fact> facts = new ArrayList<>(List.of(new Fact("status", status())));
    facts.addAll(verified.named().warningFacts());
    Optional.ofNullable(verified.reason()).ifPresent(why -> facts.add(new Fact("reason", why)));
    violations().forEach(violation -> facts.add(new Fact("broken rule", violation)));
    if (plan != null) {
      facts.add(new Fact(plan.objectiveName(), new Value(plan.objective()).toString()));
    }
    bound().ifPresent(bound -> facts.add(new Fact("bound", bound.toString())));
    verified.notes().forEach(note -> facts.add(new Fact("note", note)));
    return TextReport.render(verified.named().title(), facts, null);
  }

  private String status() {
    if (!valid()) {
      return finished() ? "not valid" : "not finished";
    }
    return optimal ? "optimal, verified" : "bound verified";
  }

  private List<String> violations() {
    return plan == null ? List.of() : plan.verdict().violations();
  }
}
