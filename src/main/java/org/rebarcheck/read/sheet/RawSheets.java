package org.rebarcheck.read.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.rebarcheck.read.InputLimits;
import org.rebarcheck.read.Source;
import org.rebarcheck.read.TextFile;
import org.rebarcheck.result.InputException;
import org.rebarcheck.result.Origin;
import org.rebarcheck.text.Figures;
import org.rebarcheck.text.Words;

/** Reads CSV, TSV, pasted cells or a workbook into plain grids of text. */
public final class RawSheets {
  /** The most cells that hold a number. Labels and notes may add twice as many. */
  public static final int MOST_CELLS = 20_000;

  private static final int MOST_BYTES_OF_TEXT = 4 << 20;
  private static final int MOST_COLUMNS = 2_000;
  private static final long MOST_AREA = 2_000_000;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[,;]*\\R");

  private final Source source;
  private int filled;

  private RawSheets(Source source) {
    this.source = source;
  }

  /** Throws {@link InputException} for a file that cannot be read, or is past the limit. */
  public static List<RawSheet> read(Source source, @Nullable Charset encoding) throws IOException {
    RawSheets reader = new RawSheets(source);
    String magic = HexFormat.of().formatHex(source.start(4));
    if (magic.equals("d0cf11e0") || magic.equals("25504446")) {
      throw new InputException(
          source.at(1, 1),
          "this is a PDF, an old .xls workbook or one with a password; paste its table into a spreadsheet, and save that as .xlsx or CSV");
    }
    return magic.equals("504b0304") ? reader.workbook() : List.of(reader.text(encoding));
  }

  public static InputException tooLarge(Origin origin) {
    return InputLimits.past(
        origin, Figures.count(MOST_CELLS, "cell") + " in an audit", "split the file");
  }

  private RawSheet text(@Nullable Charset encoding) throws IOException {
    if (source.start(MOST_BYTES_OF_TEXT + 1).length > MOST_BYTES_OF_TEXT) {
      throw tooLarge(source.at(1, 1));
    }
    StringWriter all = new StringWriter();
    try (Reader in = TextFile.scan(source, encoding).open()) {
      in.transferTo(all);
    }
    Matcher declared = DECLARED.matcher(all.toString());
    String text = declared.lookingAt() ? all.toString().substring(declared.end()) : all.toString();
    char separator = declared.lookingAt() ? declared.group(1).charAt(0) : separator(text);
    List<List<String>> rows = new ArrayList<>();
    if (separator == '\t') {
      // A spreadsheet pastes 22" bare, and quotes only a cell with a line break or an opening
      // quote.
      text = text.replaceAll("(?m)(?<=^|\t)\"(?=\t|$)", "\"\"\"\"");
    }
    try (CsvReader<CsvRecord> records =
        CsvFile.lenient(separator).skipEmptyLines(false).ofCsvRecord(text)) {
      for (CsvRecord record : records) {
        add(rows, record.getFields());
      }
    } catch (CsvParseException e) {
      throw InputLimits.tooLong(source.at(rows.size() + 1, 1));
    }
    return sheet("", rows, List.of(), separator == ';');
  }

  /**
   * A comma also stands in numbers and notes, so it serves only if nothing else parts most rows.
   */
  private static char separator(String text) {
    long lines = text.lines().filter(line -> line.chars().anyMatch(Character::isDigit)).count();
    for (char mark : "\t;|".toCharArray()) {
      long parted =
          text.lines()
              .map(line -> mark == '\t' ? line : line.replaceAll("(?<=^|,)\"[^\"]*\"(?=,|$)", ""))
              .filter(line -> line.indexOf(mark) >= 0)
              .count();
      if (parted > 0 && (mark == '\t' ? 4 : 2) * parted >= lines) {
        return mark;
      }
    }
    return ',';
  }

  private List<RawSheet> workbook() {
    try {
      Archive archive = new Archive(source);
      List<RawSheet> sheets = new ArrayList<>();
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(
              source.path().toFile(), new ReadingOptions(archive.hasStyles(), true))) {
        for (Sheet sheet : workbook.getSheets().toList()) {
          sheets.add(sheet(sheet, archive));
        }
      }
      return sheets;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw XlsxFile.damaged(source);
    }
  }

  private RawSheet sheet(Sheet sheet, Archive archive) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
        Row row = each.next();
        // A cell whose value cannot be trusted must still show as a number that was not read.
        List<String> cells =
            row.stream()
                .map(cell -> XlsxFile.cell(cell, archive))
                .map(cell -> cell.fault().isEmpty() ? cell.text() : "?0 (" + cell.fault() + ")")
                .toList();
        if (!String.join("", cells).isEmpty()) {
          rows.addAll(
              Collections.nCopies(Math.max(0, row.getRowNum() - 1 - rows.size()), List.of()));
          add(rows, cells);
        }
      }
    }
    return sheet(
        sheet.getName(),
        rows,
        archive.merged(sheet.getId()).stream()
            .map(
                range ->
                    new RawSheet.Span(
                        range.top() - 1, range.left(), range.bottom() - 1, range.right()))
            .toList(),
        false);
  }

  private RawSheet sheet(
      String name, List<List<String>> rows, List<RawSheet.Span> merged, boolean decimalCommas) {
    while (!rows.isEmpty() && rows.get(rows.size() - 1).isEmpty()) {
      rows.remove(rows.size() - 1);
    }
    RawSheet sheet = new RawSheet(name, List.copyOf(rows), merged, decimalCommas);
    if ((long) rows.size() * sheet.width() > MOST_AREA) {
      throw tooLarge(source.at(1, 1));
    }
    return sheet;
  }

  private void add(List<List<String>> rows, List<String> typed) {
    List<String> cells = new ArrayList<>(typed.stream().map(Words::trim).toList());
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (cells.stream().anyMatch(cell -> cell.length() > InputLimits.VALUE_CHARACTERS)) {
      throw InputLimits.tooLong(source.at(rows.size() + 1, 1));
    }
    if (cells.size() > MOST_COLUMNS) {
      throw InputLimits.past(
          source.at(rows.size() + 1, 1),
          Figures.count(MOST_COLUMNS, "column") + " in an audit",
          "split the table");
    }
    filled += (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    if (filled > 3 * MOST_CELLS) {
      throw tooLarge(source.at(rows.size() + 1, 1));
    }
    rows.add(List.copyOf(cells));
  }
}
