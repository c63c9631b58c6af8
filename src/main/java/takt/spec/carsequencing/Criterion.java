package takt.spec.carsequencing;

/** What a day's order is judged by. */
public enum Criterion {
  /** The violations of the rules of high priority. */
  HIGH,
  LOW,
  /** The changes of colour. */
  COLOR
}
