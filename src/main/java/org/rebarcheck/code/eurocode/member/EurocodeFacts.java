package org.rebarcheck.code.eurocode.member;

import org.rebarcheck.code.member.Measured;
import org.rebarcheck.code.member.Site;
import org.rebarcheck.detail.Term;
import org.rebarcheck.quantity.Length;
import org.rebarcheck.quantity.Load;

/** What is measured on a member under Eurocode 2. */
public final class EurocodeFacts {
  private EurocodeFacts() {}

  /** The lever arm that the steel at the peak of a region leaves, where the file gives none. */
  public record LeverArm(Site site, Term<Length> z, Term<Length> depth) implements Measured {}

  /** The lever arm that the file gives, and that which the steel at the peak leaves. */
  public record GivenLeverArm(Site site, Term<Length> given, Term<Length> fromSteel)
      implements Measured {}

  /** Bars that pass force from one to the other, though the file does not say that they lap. */
  public record UnstatedLap(Site site, boolean permitted, Term<Length> overlap, Term<Length> length)
      implements Measured {}

  /** A point at which the bars have the least to spare, or fall the furthest short. */
  public record ForceAt(Site site, Term<Load> available, Term<Load> required) implements Measured {}

  /** The force to anchor at a simple support, and the strength of the bars that share it. */
  public record SupportForce(Site site, Term<Load> force, Term<Load> strength)
      implements Measured {}

  /** A bar in a simple support. It is spare if the others do without it. */
  public record SupportAnchorage(
      Site site, boolean spare, Term<Length> provided, Term<Length> required) implements Measured {}
}
