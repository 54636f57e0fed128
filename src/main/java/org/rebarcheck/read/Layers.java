package org.rebarcheck.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebarcheck.detail.Amount;
import org.rebarcheck.detail.DetailData;
import org.rebarcheck.detail.Field;
import org.rebarcheck.detail.FieldSet;
import org.rebarcheck.read.member.MemberKeys;

/**
 * Lays a detail's own cells over its file's defaults, and those over the job's. A value displaces
 * what lies under it, in whichever form that is given.
 */
final class Layers {
  private static final FieldSet SPACING = FieldSet.group("spacing");

  /** Where a cell comes from, the strongest first. */
  enum Layer {
    OWN,
    MEMBER,
    FILE,
    JOB
  }

  private final Draft draft;
  private final Function<Cell, @Nullable Object> reader;
  private FieldSet displacedByKin = FieldSet.NONE;
  private FieldSet nulled = FieldSet.NONE;
  private boolean spaced;

  Layers(Draft draft, Function<Cell, @Nullable Object> reader) {
    this.draft = draft;
    this.reader = reader;
  }

  /** Adds cells under those that are there. */
  void add(Layer layer, List<Cell> cells) {

    List<Cell> standing = new ArrayList<>(cells.size());
    for (Cell cell : cells) {
      if (draft.member != null && MemberKeys.SETTLED.has(cell.field())) {
        continue;
      }
      if (draft.member != null && cell.field() == Field.BAR_COUNT) {
        // A member's bar counts its own bars, and says nothing of their neighbours.
        if (draft.count == null && layer.compareTo(Layer.MEMBER) <= 0) {
          draft.count = cell;
        }
      } else if (draft.cells.has(cell.field())
          || displacedByKin.has(cell.field())
          || (spaced && isAlone(cell))) {
        draft.displace(cell, layer);
      } else {
        standing.add(cell);
      }
    }
    FieldSet nulledAbove = nulled;
    for (Cell cell : standing) {
      Field field = cell.field();
      if (cell.state() == Cell.State.NULL) {
        nulled = nulled.with(field);
        continue;
      }
      if (field != Field.CODE
          && !nulledAbove.isEmpty()
          && (nulledAbove.has(field) || field.denial().filter(nulledAbove::has).isPresent())) {
        draft.error(
            field.key()
                + " is null here but has a default, so it could mean either; give a value, or leave the key out");
      }
      draft.put(cell, layer);
      spaced |= SPACING.has(field);
      displacedByKin = displacedByKin.with(isAlone(cell) ? SPACING : DetailData.displacedBy(field));
    }
  }

  /** A count of one says what a spacing denies: that the bar has no neighbour. */
  private boolean isAlone(Cell cell) {
    return cell.field() == Field.BAR_COUNT
        && reader.apply(cell) instanceof Amount count
        && count.value() == 1;
  }
}
