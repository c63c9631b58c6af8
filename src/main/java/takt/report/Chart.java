package takt.report;

/** A picture of a plan, in both of the forms that a result has. */
public interface Chart {
  /** Lines of plain text, each ending in a line break. */
  String text();

  /** A part of a page, with users' text escaped. */
  String html();
}
