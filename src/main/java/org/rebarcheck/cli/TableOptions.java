package org.rebarcheck.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebarcheck.cli.Syntax.Given;
import org.rebarcheck.detail.Field;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.report.Paper;
import org.rebarcheck.text.Words;

/** The options that say what holds for a whole table of lengths, to be made or audited. */
final class TableOptions {
  private static final String COVER = "cover";

  private final Given<String> fy;
  private final Given<String> cover;
  private final Given<String> spacing;
  private final Supplier<Map<String, String>> fields;
  private final Given<Paper> paper;

  TableOptions(Syntax syntax) {
    fy = syntax.option("--fy, --grade=STEEL", "The steel, such as \"Grade 60\" or B500B.");
    cover = syntax.option("--cover=LENGTH", "The clear cover, such as 40mm or 2db.");
    spacing = syntax.option("--spacing=LENGTH", "The clear spacing.");
    fields =
        syntax.pairs(
            "--set=FIELD=VALUE", "Any other field, as in bar.coating=epoxy. May be repeated.");
    paper = syntax.option("--paper=a4|letter", Paper.class, "The paper of a PDF.");
  }

  /** The dotted fields, as typed. One that --set names replaces that of an option. */
  Map<String, String> given(@Nullable String concrete) {
    Map<String, String> given = new LinkedHashMap<>();
    BiConsumer<String, @Nullable String> put =
        (key, text) -> {
          if (text != null) {
            (key.equals(COVER)
                    ? List.of(Field.COVER_SIDE.key(), Field.COVER_FACE.key())
                    : List.of(key))
                .forEach(field -> given.put(field, text));
          }
        };
    put.accept(Field.BAR_FY.key(), fy.get());
    put.accept(Field.CONCRETE_STRENGTH.key(), concrete);
    put.accept(COVER, cover.get());
    put.accept(Field.SPACING_CLEAR.key(), spacing.get());
    fields.get().forEach((key, text) -> put.accept(Words.fold(key), text));
    return given;
  }

  Paper paper(Units units) {
    return paper.or(Paper.usualFor(units));
  }
}
