package org.rebarcheck.task.audit.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rebarcheck.detail.DetailData;
import org.rebarcheck.quantity.Length;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.read.Section;
import org.rebarcheck.read.sheet.RawSheet;
import org.rebarcheck.report.Run;
import org.rebarcheck.report.text.Page;
import org.rebarcheck.result.CellVerdict;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.task.audit.Audit;
import org.rebarcheck.task.audit.Claim;
import org.rebarcheck.task.audit.Judgement;
import org.rebarcheck.task.audit.Place;
import org.rebarcheck.text.Figures;
import org.rebarcheck.text.Words;

/**
 * An audit as text: how the table was read, the user's own grid with each cell marked, and what to
 * do.
 */
public final class AuditText {
  private static final int WIDEST_LABEL = 24;
  private static final int MOST_NAMED = 12;

  private final Audit audit;
  private final Page page;

  private AuditText(Audit audit, Page page) {
    this.audit = audit;
    this.page = page;
  }

  public static void write(Audit audit, Page page) throws IOException {
    new AuditText(audit, page).write();
  }

  private void write() throws IOException {
    for (Map.Entry<String, String> line : audit.run().titleBlock()) {
      page.line(line.getKey() + ": ", line.getValue());
    }
    page.heading("How the table was read");
    for (Findings.Label label : new Findings(audit).labels()) {
      page.line(
          "  " + label.where() + ": ",
          (label.text().equals(label.meaning()) ? "" : "\"" + label.text() + "\": ")
              + label.meaning());
    }
    for (String remark : audit.reading().remarks()) {
      page.line("  ", remark);
    }
    Map<Place, List<Judgement>> cells =
        audit.judgements().stream().collect(groupingBy(judgement -> judgement.claim().place()));
    for (RawSheet sheet : audit.reading().sheets()) {
      if (cells.keySet().stream().anyMatch(place -> place.sheet().equals(sheet.name()))) {
        grid(sheet, cells);
      }
    }
    section("Short", reasons(CellVerdict.SHORT));
    section("Barred", reasons(CellVerdict.BARRED));
    section("Unread", reasons(CellVerdict.UNREAD));
    section(
        "The conditional cells hold only if the table's notes demand at least",
        audit.demands().stream()
            .map(
                demand ->
                    on(demand.sheet())
                        + demand.where()
                        + ": "
                        + Words.list(demand.conditions(), "and")
                        + ".")
            .toList());
    section("What the table was made for", audit.fits());
    section("Notes", audit.notes());
    page.blank();
    page.line(Run.RESPONSIBILITY);
    page.blank();
    page.line(
        Figures.count(audit.judgements().size(), "check")
            + ": "
            + audit.summary().entrySet().stream()
                .map(count -> count.getValue() + " " + Words.of(count.getKey()))
                .collect(joining(", ")));
    page.flush();
  }

  private void grid(RawSheet sheet, Map<Place, List<Judgement>> cells) throws IOException {
    page.heading(sheet.name().isEmpty() ? "The table" : "Sheet " + sheet.name());
    page.line("A length in brackets is the one required on the usual conditions.");
    int width = sheet.width();
    int[] widths = new int[width + 1];
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        IntStream.rangeClosed(0, width)
            .mapToObj(column -> column == 0 ? "" : Section.letters(column))
            .toList());
    for (int row = 1; row <= sheet.rows().size(); row++) {
      List<String> line = new ArrayList<>(List.of(String.valueOf(row)));
      for (int column = 1; column <= sheet.rows().get(row - 1).size(); column++) {
        String text = Words.printable(sheet.text(row - 1, column - 1).replaceAll("\\s+", " "));
        List<Judgement> judged = cells.get(new Place(sheet.name(), row, column));
        line.add(judged == null ? text : text + " " + marks(judged));
        widths[column] = Math.max(widths[column], judged == null ? 0 : line.get(column).length());
      }
      rows.add(line);
    }
    // A title runs on over the empty cells beside it, as in a spreadsheet.
    for (List<String> line : rows) {
      for (int column = 0; column < line.size(); column++) {
        boolean runsOn =
            column > 0 && (column + 1 == line.size() || line.get(column + 1).isEmpty());
        widths[column] =
            Math.max(
                widths[column], runsOn ? 0 : Math.min(line.get(column).length(), WIDEST_LABEL));
      }
    }
    for (List<String> line : rows) {
      StringBuilder text = new StringBuilder();
      int start = 0;
      for (int column = 0; column < line.size(); column++) {
        if (!line.get(column).isEmpty()) {
          text.append(" ".repeat(Math.max(start - text.length(), column == 0 ? 0 : 2)))
              .append(line.get(column));
        }
        start += widths[column] + 2;
      }
      page.line(text.toString(), "");
    }
  }

  /** The worst verdict on each length of a cell. */
  private String marks(List<Judgement> judged) {
    return judged.stream()
        .collect(groupingBy(judgement -> judgement.claim().part(), TreeMap::new, toList()))
        .values()
        .stream()
        .map(
            part ->
                mark(
                    Collections.max(
                        part,
                        Comparator.comparing(Judgement::verdict)
                            .thenComparingDouble(AuditText::shortfall))))
        .collect(joining(" / "));
  }

  private static double shortfall(Judgement judgement) {
    Length required = judgement.required();
    Length provided = judgement.provided();
    return required == null || provided == null ? 0 : required.si() / provided.si();
  }

  private String mark(Judgement judgement) {
    String word = Words.of(judgement.verdict());
    word =
        judgement.verdict().isAccepted(audit.options().strict())
            ? word
            : word.toUpperCase(Locale.ROOT);
    Length required = judgement.required();
    Length provided = judgement.provided();
    DetailResult detail = judgement.detail();
    if (required == null || provided == null || detail == null) {
      return word;
    }
    Units units = audit.options().reportUnits();
    double roundedUp = units == Units.US ? 25.4 : 10;
    if (judgement.verdict() == CellVerdict.OK && provided.si() < required.si() + roundedUp) {
      return word;
    }
    return word
        + " ["
        + (judgement.claim().length().endsWith("db")
            ? Figures.of(
                    Math.ceil(
                            Figures.clean(
                                10 * required.si() / DetailData.of(detail).bar().diameter().si()))
                        / 10)
                + " db"
            : Figures.required(required, units))
        + "]";
  }

  /** Each reason once, with the cells that it concerns. */
  private List<String> reasons(CellVerdict verdict) {
    Map<String, Set<String>> places = new LinkedHashMap<>();
    for (Judgement judgement : audit.judgements()) {
      if (judgement.verdict() == verdict) {
        Claim claim = judgement.claim();
        places
            .computeIfAbsent(judgement.reason() + remedy(claim), reason -> new LinkedHashSet<>())
            .add(
                on(claim.place().sheet())
                    + claim.place().name()
                    + (claim.anySize() ? " for " + claim.fields().get("bar.size") : ""));
      }
    }
    return places.entrySet().stream()
        .map(
            entry ->
                entry.getValue().stream().limit(MOST_NAMED).collect(joining(", "))
                    + (entry.getValue().size() > MOST_NAMED
                        ? " and " + (entry.getValue().size() - MOST_NAMED) + " more"
                        : "")
                    + ": "
                    + entry.getKey())
        .toList();
  }

  private static String remedy(Claim claim) {
    Claim.Doubt doubt = claim.doubt();
    if (doubt == null || doubt.label().isEmpty()) {
      return "";
    }
    String label = doubt.label().replace("'", "'\\''");
    return " Settle it with --means '"
        + label
        + "=FIELD=VALUE', or --means '"
        + label
        + "=ignore'.";
  }

  private String on(String sheet) {
    return audit.reading().sheets().size() > 1 ? sheet + "!" : "";
  }

  private void section(String heading, List<String> lines) throws IOException {
    if (!lines.isEmpty()) {
      page.heading(heading);
    }
    for (String line : lines) {
      page.line("  - ", line);
    }
  }
}
