package org.rebarcheck.task.audit.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebarcheck.report.Run;
import org.rebarcheck.result.CellVerdict;
import org.rebarcheck.result.InputFile;
import org.rebarcheck.result.Message;
import org.rebarcheck.task.audit.Audit;
import org.rebarcheck.task.audit.Claim;
import org.rebarcheck.task.audit.Judgement;
import org.rebarcheck.task.audit.TableReading;
import org.rebarcheck.text.Figures;
import org.rebarcheck.text.Words;

/** What the pages and the workbook say of an audit in words. */
record Findings(Audit audit) {
  private static final int MOST_CELLS_NAMED = 12;

  record Total(Mark mark, int count) {}

  record Label(String where, String text, String meaning) {}

  record Remark(String where, String text) {}

  /** Cells that are unread for one reason; the label is what would settle them, if anything. */
  record Unread(String where, String text, String label) {
    String means() {
      return option("=FIELD=VALUE") + " or " + option("=ignore");
    }

    private String option(String meaning) {
      return "--means "
          + (label.contains("'")
              ? '"' + label.replace("\"", "\\\"") + meaning + '"'
              : "'" + label + meaning + "'");
    }
  }

  String title() {
    return "Audit of a table: "
        + audit.run().files().stream().map(InputFile::name).findFirst().orElse("");
  }

  boolean accepted() {
    return audit.isAccepted();
  }

  String headline() {
    long open =
        audit.judgements().stream()
            .filter(each -> !each.verdict().isAccepted(audit.options().strict()))
            .count();
    return (open == 0
            ? "Every length holds"
            : open
                + " of "
                + Figures.count(audit.judgements().size(), "check")
                + (open == 1 ? " needs" : " need")
                + " attention")
        + " under "
        + audit.options().code().title()
        + (open == 0 && audit.summary().getOrDefault(CellVerdict.ROUNDED, 0) > 0
            ? ", some only to rounding."
            : ".");
  }

  List<Total> totals() {
    return audit.summary().entrySet().stream()
        .filter(count -> count.getValue() > 0)
        .map(count -> new Total(Mark.of(count.getKey()), count.getValue()))
        .toList();
  }

  List<String> warnings() {
    return Stream.concat(audit.run().errors().stream(), audit.run().warnings().stream())
        .map(Message::text)
        .toList();
  }

  /** A run of labels that mean just what they say, such as bar sizes, takes one line. */
  List<Label> labels() {
    List<Label> labels = new ArrayList<>();
    List<TableReading.LabelReading> all = audit.reading().labels();
    int first = 0;
    while (first < all.size()) {
      int end = first + 1;
      while (end < all.size() && areBothPlain(all.get(first), all.get(end))) {
        end++;
      }
      TableReading.LabelReading label = all.get(first);
      String texts =
          all.subList(first, end).stream()
              .map(TableReading.LabelReading::text)
              .collect(Collectors.joining(", "));
      String where =
          end - first == 1
              ? label.where()
              : label.where().replaceFirst(" ", "s ")
                  + (end - first == 2 ? " and " : " to ")
                  + all.get(end - 1).where().replaceFirst(".* ", "");
      labels.add(
          new Label(on(label.sheet(), where), texts, end - first == 1 ? label.meaning() : texts));
      first = end;
    }
    return labels;
  }

  private static boolean areBothPlain(
      TableReading.LabelReading one, TableReading.LabelReading other) {
    return one.sheet().equals(other.sheet())
        && !one.where().startsWith("Title")
        && one.where().regionMatches(0, other.where(), 0, one.where().indexOf(' ') + 1)
        && Stream.of(one, other).allMatch(label -> label.text().equals(label.meaning()));
  }

  List<String> remarks() {
    return audit.reading().remarks();
  }

  List<Remark> demands() {
    return audit.demands().stream()
        .map(
            demand ->
                new Remark(
                    on(demand.sheet(), demand.where()),
                    Words.sentence(String.join("; ", demand.conditions()))))
        .toList();
  }

  List<String> fits() {
    return audit.fits();
  }

  List<Unread> unread() {
    List<Unread> unread = new ArrayList<>();
    grouped(
            List.of(CellVerdict.UNREAD),
            each ->
                each.claim().doubt() == null
                    ? new Claim.Doubt(each.reason(), "")
                    : each.claim().doubt())
        .forEach(
            (doubt, cells) -> unread.add(new Unread(named(cells), doubt.reason(), doubt.label())));
    return unread;
  }

  /** Why cells are short or barred. */
  List<Remark> faults() {
    return grouped(List.of(CellVerdict.SHORT, CellVerdict.BARRED), Judgement::reason)
        .entrySet()
        .stream()
        .map(fault -> new Remark(named(fault.getValue()), fault.getKey()))
        .toList();
  }

  List<String> notes() {
    return audit.notes();
  }

  List<Remark> titleBlock() {
    return audit.run().titleBlock().stream()
        .map(line -> new Remark(line.getKey(), line.getValue()))
        .toList();
  }

  String responsibility() {
    return Run.RESPONSIBILITY;
  }

  private <K> Map<K, List<Judgement>> grouped(
      List<CellVerdict> verdicts, Function<Judgement, K> key) {
    return audit.judgements().stream()
        .filter(each -> verdicts.contains(each.verdict()))
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private String named(List<Judgement> judgements) {
    List<String> names =
        judgements.stream()
            .map(each -> on(each.claim().place().sheet(), each.claim().place().name()))
            .distinct()
            .toList();
    return names.stream().limit(MOST_CELLS_NAMED).collect(Collectors.joining(", "))
        + (names.size() > MOST_CELLS_NAMED
            ? " and " + (names.size() - MOST_CELLS_NAMED) + " more"
            : "");
  }

  private String on(String sheet, String where) {
    return audit.reading().sheets().size() > 1 ? sheet + ": " + where : where;
  }
}
