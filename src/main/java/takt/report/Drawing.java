package takt.report;

/** A part of a page. */
public interface Drawing {
  /** Its markup, with users' text escaped. */
  String html();
}
