package org.rebarcheck.task.audit.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.rebarcheck.read.sheet.RawSheet;
import org.rebarcheck.report.data.Cells;
import org.rebarcheck.task.audit.Audit;

/**
 * An audit as a workbook: each table marked, then corrected, with every cell in its own place; then
 * the findings.
 */
public final class AuditWorkbook {
  private static final int LINE_POINTS = 15;
  private static final int MOST_LINES = 26;
  private static final int[] FINDING_WIDTHS = {28, 60, 60};
  private static final String RAISED =
      "Lengths in bold are raised to what the usual conditions require. None is lowered. A marked cell is not corrected. See Findings for the conditions.";
  private final Cells.Xlsx book;
  private final Findings findings;

  private AuditWorkbook(Audit audit, OutputStream out) {
    book = new Cells.Xlsx(out);
    findings = new Findings(audit);
  }

  public static void write(Audit audit, OutputStream out) throws IOException {
    AuditWorkbook workbook = new AuditWorkbook(audit, out);
    List<MarkedSheet> sheets = MarkedSheet.of(audit);
    for (int i = 0; i < sheets.size(); i++) {
      String number = sheets.size() == 1 ? "" : " " + (i + 1);
      workbook.grid("Marked" + number, sheets.get(i), false);
      workbook.grid("Corrected" + number, sheets.get(i), true);
    }
    workbook.findings();
    workbook.book.finish();
  }

  private void grid(String name, MarkedSheet marked, boolean corrected) {
    int[] widths =
        IntStream.range(0, marked.width)
            .map(column -> Math.min(marked.characters(column, false) * 5 / 4 + 2, 60))
            .toArray();
    Worksheet sheet = book.sheet(name, widths);
    for (int row = 0; row < marked.height(); row++) {
      List<String> texts = new ArrayList<>();
      int lines = 1;
      boolean blank = marked.raw.rows().get(row).stream().allMatch(String::isBlank);
      for (int column = 0; column < marked.width && !blank; column++) {
        MarkedCell cell = marked.cell(row, column);
        String text = cell == null ? marked.raw.text(row, column) : text(cell, corrected);
        texts.add(text);
        RawSheet.Span block = marked.block(row, column);
        if (block.top() == row && block.left() == column) {
          style(sheet, marked, block, corrected);
          int room =
              IntStream.rangeClosed(column, block.right()).map(each -> widths[each]).sum()
                  * (block.bottom() - row + 1);
          lines = Math.max(lines, cell == null ? 1 + text.length() * 4 / 3 / room : 1);
        }
      }
      book.row(sheet, row, texts);
      sheet.rowHeight(row, LINE_POINTS * Math.min(lines, MOST_LINES));
    }
    List<String> key =
        new ArrayList<>(
            List.of(
                corrected
                    ? RAISED
                    : findings.headline()
                        + " After an arrow stands the length that the usual conditions require. It is in square brackets where the cell already holds."));
    if (!corrected) {
      findings
          .totals()
          .forEach(
              total ->
                  key.add(
                      total.mark().sign()
                          + " "
                          + total.mark().word()
                          + ": "
                          + total.mark().meaning()));
    }
    if (!marked.raw.name().isEmpty()) {
      key.add("From the sheet " + marked.raw.name());
    }
    for (int i = 0; i < key.size(); i++) {
      book.row(sheet, marked.height() + 1 + i, List.of(key.get(i)));
    }
  }

  private static String text(MarkedCell cell, boolean corrected) {
    if (corrected) {
      return cell.isSettled() ? cell.corrected() : cell.mark().sign() + " " + cell.corrected();
    }
    return cell.mark().sign()
        + " "
        + cell.text()
        + (cell.required().isEmpty() ? "" : " " + cell.annotation());
  }

  private static void style(
      Worksheet sheet, MarkedSheet marked, RawSheet.Span block, boolean corrected) {
    StyleSetter style =
        sheet
            .range(block.top(), block.left(), block.bottom(), block.right())
            .style()
            .borderStyle(BorderStyle.THIN)
            .borderColor("9AA4AF")
            .verticalAlignment("center")
            .horizontalAlignment(marked.isProse(block) ? "left" : "center");
    MarkedCell cell = marked.cell(block.top(), block.left());
    if (cell == null) {
      style.wrapText(true).fillColor("F3F5F7");
    } else if (!corrected || !cell.isSettled()) {
      style.fontColor(cell.mark().ink()).fillColor(cell.mark().fill());
    } else if (!cell.corrected().equals(cell.text())) {
      style.bold();
    }
    if (block.right() > block.left() || block.bottom() > block.top()) {
      style.merge();
    }
    style.set();
  }

  private void findings() {
    Worksheet sheet = book.sheet("Findings", FINDING_WIDTHS);
    int row =
        section(
            sheet,
            0,
            findings.headline(),
            findings.totals().stream()
                .map(
                    total ->
                        List.of(
                            total.mark().sign() + " " + total.count() + " " + total.mark().word(),
                            total.mark().meaning()))
                .toList());
    row = section(sheet, row, "Messages about the input", sentences(findings.warnings()));
    row =
        section(
            sheet,
            row,
            "How the table was read",
            findings.labels().stream()
                .map(label -> List.of(label.where(), label.text(), label.meaning()))
                .toList());
    row = section(sheet, row, "Taken for granted", sentences(findings.remarks()));
    row = section(sheet, row, "What the notes must demand", pairs(findings.demands()));
    row = section(sheet, row, "What the table fits", sentences(findings.fits()));
    row =
        section(
            sheet,
            row,
            "Not read",
            findings.unread().stream()
                .map(
                    unread ->
                        List.of(
                            unread.where(),
                            unread.text(),
                            unread.label().isEmpty() ? "" : "Settle it with " + unread.means()))
                .toList());
    row = section(sheet, row, "Short and barred cells", pairs(findings.faults()));
    row = section(sheet, row, "Assumed, and not checked", sentences(findings.notes()));
    row = section(sheet, row, "Record", pairs(findings.titleBlock()));
    section(sheet, row, "Responsibility", sentences(List.of(findings.responsibility())));
  }

  /** Returns the row at which the next section starts. */
  private int section(Worksheet sheet, int top, String heading, List<List<String>> lines) {
    if (lines.isEmpty()) {
      return top;
    }
    book.header(sheet, top, List.of(heading, "", ""));
    sheet.range(top, 0, top, 2).merge();
    int row = top + 1;
    for (List<String> line : lines) {
      book.row(sheet, row, line);
      int last = line.size() - 1;
      int height = 1;
      for (int column = 0; column <= last; column++) {
        int room =
            column < last ? FINDING_WIDTHS[column] : IntStream.of(FINDING_WIDTHS).skip(last).sum();
        height = Math.max(height, 1 + line.get(column).length() / room);
      }
      sheet.range(row, 0, row, 2).style().wrapText(true).verticalAlignment("top").set();
      if (last < 2) {
        sheet.range(row, last, row, 2).merge();
      }
      sheet.rowHeight(row++, LINE_POINTS * Math.min(height, MOST_LINES));
    }
    return row + 1;
  }

  private static List<List<String>> sentences(List<String> sentences) {
    return sentences.stream().map(List::of).toList();
  }

  private static List<List<String>> pairs(List<Findings.Remark> remarks) {
    return remarks.stream().map(remark -> List.of(remark.where(), remark.text())).toList();
  }
}
