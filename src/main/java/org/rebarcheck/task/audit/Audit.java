package org.rebarcheck.task.audit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rebarcheck.report.Run;
import org.rebarcheck.result.CellVerdict;
import org.rebarcheck.result.TableAudit;

/**
 * The audit of a file of tables.
 *
 * @param run the title block, and the warnings about the file
 * @param judgements one for each claim, in their order
 * @param demands what the table's notes must demand, once for each column or row that has
 *     conditional cells
 * @param fits sentences that name another strength, grade or edition, where most cells fail
 *     together and fit that
 * @param notes the conditions that were taken as usual, and the rules that no table can be tested
 *     for; each a sentence
 */
public record Audit(
    AuditOptions options,
    Run run,
    TableReading reading,
    List<Judgement> judgements,
    List<Demand> demands,
    List<String> fits,
    List<String> notes) {
  /**
   * The conditions on which the conditional cells of one line of a table hold; the line is named as
   * in "Column C".
   */
  public record Demand(String sheet, String where, List<String> conditions) {}

  /** How many claims have each verdict. Every verdict is listed. */
  public Map<CellVerdict, Integer> summary() {
    Map<CellVerdict, Integer> counts = new EnumMap<>(CellVerdict.class);
    Stream.of(CellVerdict.values()).forEach(verdict -> counts.put(verdict, 0));
    judgements.forEach(judgement -> counts.merge(judgement.verdict(), 1, Integer::sum));
    return counts;
  }

  public boolean isAccepted() {
    return judgements.stream()
        .allMatch(judgement -> judgement.verdict().isAccepted(options.strict()));
  }

  /** What the library hands out. */
  public TableAudit result() {
    String file = run.files().get(0).name();
    return new TableAudit(
        judgements.stream().map(judgement -> judgement.asCellOf(file)).toList(),
        Stream.of(reading.remarks(), fits, notes).flatMap(List::stream).toList());
  }
}
