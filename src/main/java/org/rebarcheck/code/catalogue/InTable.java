package org.rebarcheck.code.catalogue;

/**
 * What a rule that is not met does to a cell of an audited table, in which only the length is
 * tested.
 */
public enum InTable {
  /** It bars the cell. So does every rule that does not say otherwise. */
  TESTED,
  /** It only demands cover, spacing or ties, which the drawing must meet apart from the table. */
  NOTE,
  /** It needs inputs that no table gives. */
  NOTE_IF_UNKNOWN,
  NOTE_IF_THE_HEAD_IS_NOT_SIZED
}
