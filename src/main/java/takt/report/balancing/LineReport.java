package takt.report.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import takt.report.PlanView;

/** What is shown of one line of one instance. */
public interface LineReport {
  /** The {@code details} of a result. */
  ObjectNode details();

  PlanView view();
}
