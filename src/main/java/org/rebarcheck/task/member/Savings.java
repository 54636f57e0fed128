package org.rebarcheck.task.member;

import static org.rebarcheck.task.member.Redrawing.hand;
import static org.rebarcheck.task.member.Redrawing.layout;
import static org.rebarcheck.task.member.Redrawing.shortfall;

import java.util.ArrayList;
import java.util.List;
import org.rebarcheck.quantity.arithmetic.Tolerance;
import org.rebarcheck.result.BarEnd;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.Finding;
import org.rebarcheck.result.Outcome;

/** Says how much shorter the bars of a passing member could be. */
final class Savings {
  private Savings() {}

  /** Each saving is taken before the next is sought, so that they hold together. */
  static List<String> of(Redrawing redrawing) {
    DetailResult drawn = redrawing.drawn;
    double step = redrawing.step;
    List<String> savings = new ArrayList<>();
    DetailResult member = drawn;
    for (int i = 0; i < drawn.ends().size(); i++) {
      BarEnd end = member.ends().get(i);
      for (int steps = (int) Tolerance.floor(-shortfall(end) / step); steps > 0; steps /= 2) {
        DetailResult shorter =
            redrawing.check(
                layout(member)
                    .moving(
                        end.bar(),
                        end.side(),
                        end.at().si() - end.side().outward() * steps * step));
        if (shorter.verdict() == drawn.verdict()
            && shorter.findings(Outcome.WAIVED).stream()
                .map(Finding::actual)
                .toList()
                .equals(drawn.findings(Outcome.WAIVED).stream().map(Finding::actual).toList())) {
          savings.add(
              "Bar "
                  + end.bar()
                  + " could be "
                  + redrawing.shown(steps * step)
                  + " shorter at the "
                  + hand(end.side())
                  + ".");
          member = shorter;
          break;
        }
      }
    }
    if (savings.size() > 1) {
      savings.add("The member passes with all of these savings together.");
    }
    return savings;
  }
}
