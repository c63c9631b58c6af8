package takt.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;

/** A part of a page. */
public interface Drawing {
  /** Its markup, with users' text escaped. */
  String html();

  /** The same as data, if it is a chart in which a front end can let the user move things. */
  default Optional<ObjectNode> data() {
    return Optional.empty();
  }
}
