package org.rebarcheck.result;

/** The answer for one claim of a table, from the best to the worst. */
public enum CellVerdict {
  /** It holds on the usual conditions. */
  OK,
  /** It is short of that by no more than rounding. */
  ROUNDED,
  /** It holds only on better conditions than the table states. */
  CONDITIONAL,
  /** Its meaning is not settled. */
  UNREAD,
  /** It fails on the best conditions that are open. */
  SHORT,
  /** No method is permitted, or the case is not covered. */
  BARRED;

  /** Whether the cell may stand. To be strict is to refuse one that is short by rounding. */
  public boolean isAccepted(boolean strict) {
    return this == OK || (this == ROUNDED && !strict);
  }
}
