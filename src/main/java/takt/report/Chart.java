package takt.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.Supplier;

/** A picture of a plan that has a form for the terminal too. */
public interface Chart extends Drawing {
  /** Lines of plain text, each ending in a line break. */
  String text();

  /** A chart whose two forms are made apart. */
  static Chart of(Supplier<String> text, Supplier<Drawing> drawing) {
    return new Chart() {
      @Override
      public String text() {
        return text.get();
      }

      @Override
      public String html() {
        return drawing.get().html();
      }

      @Override
      public Optional<ObjectNode> data() {
        return drawing.get().data();
      }
    };
  }
}
