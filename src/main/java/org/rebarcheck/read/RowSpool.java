package org.rebarcheck.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rebarcheck.detail.Field;
import org.rebarcheck.detail.Parameter;
import org.rebarcheck.quantity.Quantity;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.read.file.Spool;

/** The rows of a file, kept compactly and, when they are many, on disk. */
@SuppressWarnings("EnumOrdinal") // Read back by the same run.
final class RowSpool implements Closeable {
  private static final List<Cell.State> STATES = List.of(Cell.State.values());
  private static final int MOST_SHARED_TEXTS = 50_000;
  private static final int LONGEST_SHARED_TEXT = 40;
  private static final int CHUNK = 1 << 16;
  private static final int FIXED_BYTES = 32;
  private final Spool spool = new Spool();
  private final List<Section> sections = new ArrayList<>();

  /** Schedules repeat their values, so a short text is kept once and written as its number. */
  private final List<String> texts = new ArrayList<>();

  private final Map<String, Integer> numbers = new HashMap<>();
  private ByteBuffer chunk = ByteBuffer.allocate(CHUNK);
  private int size;

  int size() {
    return size;
  }

  void add(Row row) throws IOException {
    if (sections.isEmpty() || !sections.get(sections.size() - 1).equals(row.section())) {
      sections.add(row.section());
    }
    int most = FIXED_BYTES;
    for (Cell cell : row.cells()) {
      most += FIXED_BYTES + 3 * (cell.text().length() + cell.unit().length());
    }
    most += FIXED_BYTES * row.parameters().size();
    for (String caution : row.cautions()) {
      most += FIXED_BYTES + 3 * caution.length();
    }
    if (chunk.remaining() < most) {
      flush();
      chunk = most > chunk.capacity() ? ByteBuffer.allocate(most) : chunk;
    }
    chunk
        .putInt(sections.size() - 1)
        .putInt(row.line())
        .putInt(row.column())
        .put((byte) (row.units() == null ? -1 : row.units().ordinal()))
        .putInt(row.cells().size());
    for (Cell cell : row.cells()) {
      chunk.putChar((char) cell.field().ordinal());
      write(cell.text(), cell.field() != Field.ID);
      write(cell.unit(), true);
      chunk.putInt(cell.line()).putInt(cell.column()).put((byte) cell.state().ordinal());
    }
    chunk.put((byte) row.parameters().size());
    row.parameters()
        .forEach((parameter, value) -> chunk.put((byte) parameter.ordinal()).putDouble(value.si()));
    chunk.putInt(row.cautions().size());
    row.cautions().forEach(caution -> write(caution, false));
    size++;
  }

  void forEach(Consumer<Row> action) throws IOException {
    flush();
    byte[] buffer = new byte[chunk.capacity()];
    try (InputStream in = spool.read()) {
      for (byte[] length = in.readNBytes(Integer.BYTES);
          length.length > 0;
          length = in.readNBytes(Integer.BYTES)) {
        // No chunk was larger than the buffer in which it was gathered.
        ByteBuffer rows =
            ByteBuffer.wrap(buffer, 0, in.readNBytes(buffer, 0, ByteBuffer.wrap(length).getInt()));
        while (rows.hasRemaining()) {
          action.accept(row(rows));
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  private void flush() throws IOException {
    spool.write(ByteBuffer.allocate(Integer.BYTES).putInt(chunk.position()).array());
    spool.write(chunk.array(), 0, chunk.position());
    chunk.clear();
  }

  private void write(String text, boolean likelyToRecur) {
    Integer number = numbers.get(text);
    if (number == null
        && likelyToRecur
        && text.length() <= LONGEST_SHARED_TEXT
        && texts.size() < MOST_SHARED_TEXTS) {
      number = texts.size();
      numbers.put(text, number);
      texts.add(text);
    }
    if (number != null) {
      chunk.putInt(number);
    } else {
      byte[] bytes = text.getBytes(UTF_8);
      chunk.putInt(~bytes.length).put(bytes);
    }
  }

  private Row row(ByteBuffer in) {
    Section section = sections.get(in.getInt());
    int line = in.getInt();
    int column = in.getInt();
    int units = in.get();
    int count = in.getInt();
    List<Cell> cells = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      cells.add(
          new Cell(
              Field.ALL.get(in.getChar()),
              text(in),
              text(in),
              in.getInt(),
              in.getInt(),
              STATES.get(in.get())));
    }
    Map<Parameter, Quantity> parameters = new EnumMap<>(Parameter.class);
    for (int left = in.get(); left > 0; left--) {
      Parameter parameter = Parameter.values()[in.get()];
      parameters.put(parameter, parameter.kind().dimension().of(in.getDouble(), Units.SI));
    }
    List<String> cautions = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      cautions.add(text(in));
    }
    return new Row(
        section,
        line,
        column,
        units < 0 ? null : Units.values()[units],
        cells,
        parameters,
        cautions);
  }

  private String text(ByteBuffer in) {
    int number = in.getInt();
    if (number >= 0) {
      return texts.get(number);
    }
    byte[] bytes = new byte[~number];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }
}
