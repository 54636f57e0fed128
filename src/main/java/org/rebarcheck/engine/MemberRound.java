package org.rebarcheck.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.rebarcheck.code.Edition;
import org.rebarcheck.code.aci.member.AciRegion;
import org.rebarcheck.code.catalogue.Rulebook;
import org.rebarcheck.code.eurocode.member.EurocodeRegion;
import org.rebarcheck.code.member.Measured;
import org.rebarcheck.code.member.Region;
import org.rebarcheck.code.member.RegionStudy;
import org.rebarcheck.code.member.Reinforcement;
import org.rebarcheck.detail.DetailData;
import org.rebarcheck.result.Finding;
import org.rebarcheck.vocabulary.Firing;
import org.rebarcheck.vocabulary.Subject;

/** One passage of facts through the rules on members. */
final class MemberRound {
  final Subject member;
  private final RuleSet rules;
  private final Firing firing = new Firing();

  MemberRound(RuleSet rules, DetailData data, Rulebook book, @Nullable Subject underBase) {
    this.rules = rules;
    member = new Subject(data, book, firing, underBase);
  }

  /** Returns all the findings so far. */
  List<Finding> test(List<Measured> facts) {
    KieSession session = rules.open();
    try {
      facts.forEach(session::insert);
      rules.fire(session, firing::set);
    } finally {
      session.dispose();
    }
    return member.findings();
  }

  /** Measures a region as the member's code does. */
  RegionStudy study(Reinforcement steel, Region region) {
    return switch (Edition.of(member).family()) {
      case ACI -> AciRegion.study(steel, region);
      case EC2 -> EurocodeRegion.study(steel, region);
      default ->
          throw new IllegalStateException(
              "no rule says that members are not covered under " + member.governingCode().id());
    };
  }
}
