package org.rebarcheck.task.audit.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebarcheck.read.Section;
import org.rebarcheck.read.sheet.RawSheet;
import org.rebarcheck.text.Figures;

/**
 * A marked sheet, or as many of its columns as fit a page, for the template.
 *
 * @param characters about how many stand across it
 * @param dense whether each required length goes under its cell, for want of room
 */
record GridView(
    String sheet, List<String> letters, List<Line> lines, int characters, boolean dense) {
  private static final int MOST_ROOMY_CHARACTERS = 115;
  private static final int MOST_CHARACTERS = 210;
  private static final int MOST_REPEATED_COLUMNS = 4;
  private static final double UPRIGHT_POINTS = 500;
  private static final double SIDEWAYS_POINTS = 700;
  private static final double CHARACTER_IN_EMS = 0.66;
  private static final double LARGEST_TYPE = 7.8;

  record Line(int number, List<Box> boxes) {}

  record Box(
      String text,
      String name,
      int across,
      int down,
      boolean prose,
      @Nullable Mark mark,
      String required,
      String annotation) {
    boolean isLabel() {
      return mark == null;
    }
  }

  /** A sheet that is too wide for a page is cut into bands, each with the labels of the rows. */
  static List<GridView> of(MarkedSheet sheet) {
    List<Integer> rows =
        used(
            sheet.height(),
            row -> sheet.raw.rows().get(row).stream().anyMatch(text -> !text.isBlank()));
    List<Integer> columns =
        used(
            sheet.width,
            column -> rows.stream().anyMatch(row -> !sheet.raw.text(row, column).isBlank()));
    int firstOfLengths = sheet.firstColumnOfLengths();
    List<Integer> labels =
        columns.stream()
            .filter(column -> column < firstOfLengths)
            .limit(MOST_REPEATED_COLUMNS)
            .toList();
    List<GridView> bands = new ArrayList<>();
    List<Integer> band = new ArrayList<>(labels);
    int room = MOST_CHARACTERS - characters(sheet, labels, true);
    int taken = 0;
    for (int column : columns.subList(labels.size(), columns.size())) {
      int needed = characters(sheet, List.of(column), true);
      if (taken > 0 && taken + needed > room) {
        bands.add(band(sheet, rows, band));
        band = new ArrayList<>(labels);
        taken = 0;
      }
      band.add(column);
      taken += needed;
    }
    return Stream.concat(bands.stream(), Stream.of(band(sheet, rows, band))).toList();
  }

  boolean isSideways() {
    return characters > MOST_ROOMY_CHARACTERS;
  }

  /** The size of type, in points, at which it fits across a page. */
  String typeSize() {
    return Figures.fixed(
        Math.min(
            LARGEST_TYPE,
            (isSideways() ? SIDEWAYS_POINTS : UPRIGHT_POINTS)
                / (CHARACTER_IN_EMS * (characters + 4))),
        1);
  }

  private static GridView band(MarkedSheet sheet, List<Integer> rows, List<Integer> columns) {
    boolean dense = characters(sheet, columns, false) > MOST_ROOMY_CHARACTERS;
    return new GridView(
        sheet.raw.name(),
        columns.stream().map(column -> Section.letters(column + 1)).toList(),
        rows.stream().map(row -> new Line(row + 1, boxes(sheet, row, rows, columns))).toList(),
        characters(sheet, columns, dense),
        dense);
  }

  private static List<Box> boxes(
      MarkedSheet sheet, int row, List<Integer> rows, List<Integer> columns) {
    List<Box> boxes = new ArrayList<>();
    for (int column : columns) {
      RawSheet.Span block = sheet.block(row, column);
      List<Integer> across = between(columns, block.left(), block.right());
      List<Integer> down =
          block.top() == block.bottom() ? List.of(row) : between(rows, block.top(), block.bottom());
      if (across.get(0) == column && down.get(0) == row) {
        MarkedCell cell = sheet.cell(block.top(), block.left());
        boxes.add(
            new Box(
                sheet.raw.text(block.top(), block.left()),
                Section.letters(block.left() + 1) + (block.top() + 1),
                across.size(),
                down.size(),
                sheet.isProse(block),
                cell == null ? null : cell.mark(),
                cell == null ? "" : cell.required(),
                cell == null ? "" : cell.annotation()));
      }
    }
    return boxes;
  }

  private static List<Integer> between(List<Integer> lines, int first, int last) {
    return lines.stream().filter(line -> first <= line && line <= last).toList();
  }

  private static int characters(MarkedSheet sheet, List<Integer> columns, boolean stacked) {
    return columns.stream().mapToInt(column -> sheet.characters(column, stacked) + 1).sum();
  }

  /** The rows or columns that hold text, and one blank for each gap between them. */
  private static List<Integer> used(int count, IntPredicate isFilled) {
    int last = IntStream.range(0, count).filter(isFilled).max().orElse(-1);
    return IntStream.rangeClosed(0, last)
        .filter(line -> isFilled.test(line) || (line > 0 && isFilled.test(line - 1)))
        .boxed()
        .toList();
  }
}
