# Model-worked members whose drawing says more than their fields do, or contradicts them.
code: ec2-2004
units: si
defaults:
  member: beam
  section: {width: 400, depth: 600}
  effective-depth: 535
  concrete: {strength: C30/37}
  bar: {fy: 500}
  cover: {side: 50, face: 50}
  spacing: {clear: 40}
  ties: {size: H10, spacing: 200}
members:
  # Bar b alone gives 234 kN of its 245.9 at the wall, and hands it to a. A lap needs 0.952 × 458 = 436.
  - id: short-overlap
    member: slab
    section: {width: 1000, depth: 200}
    effective-depth: 159
    cover: {side: none, face: 35}
    spacing: {clear: 88}
    ties: none
    supports:
      - {at: -300, width: 600, kind: fixed}
    forces: |
      at, hogging (kNm), shear (kN)
      0, 33.48, 31.2
      150, 28.96, 29.1
      300, 24.75, 27.0
      900, 11.07, 18.6
      1800, 0, 6
    bars:
      - {id: a, face: top, size: H12, count: 5, from: 0, to: 1765, to-end: loop}
      - {id: b, face: top, size: H12, count: 5, from: -300, to: 420}
    expect:
      source: model-worked
      verdict: fail
      findings: {member/overlap: fail, member/envelope: pass}
  # The same, with enough overlap.
  - id: long-overlap
    member: slab
    section: {width: 1000, depth: 200}
    effective-depth: 159
    cover: {side: none, face: 35}
    spacing: {clear: 88}
    ties: none
    supports:
      - {at: -300, width: 600, kind: fixed}
    forces: |
      at, hogging (kNm), shear (kN)
      0, 33.48, 31.2
      150, 28.96, 29.1
      300, 24.75, 27.0
      900, 11.07, 18.6
      1800, 0, 6
    bars:
      - {id: a, face: top, size: H12, count: 5, from: 0, to: 1765, to-end: loop}
      - {id: b, face: top, size: H12, count: 5, from: -300, to: 440}
    expect:
      source: model-worked
      verdict: pass
      findings: {member/overlap: pass}
  # Past 2 × 306 there is a section at which both bars are developed.
  - id: both-developed
    member: slab
    section: {width: 1000, depth: 200}
    effective-depth: 159
    cover: {side: none, face: 35}
    spacing: {clear: 88}
    ties: none
    supports:
      - {at: -300, width: 600, kind: fixed}
    forces: |
      at, hogging (kNm), shear (kN)
      0, 33.48, 31.2
      150, 28.96, 29.1
      300, 24.75, 27.0
      900, 11.07, 18.6
      1800, 0, 6
    bars:
      - {id: a, face: top, size: H12, count: 5, from: 0, to: 1765, to-end: loop}
      - {id: b, face: top, size: H12, count: 5, from: -300, to: 620}
    expect:
      source: model-worked
      verdict: pass
      findings: {member/overlap: none}
  # Laps of 25 mm bars must be 50 apart.
  - id: overlap-that-is-no-lap
    supports:
      - {at: 0, width: 400, kind: simple}
      - {at: 8000, width: 400, kind: simple}
    loads: {uniform: 30 kN/m}
    bars:
      - {id: a, face: bottom, size: H25, count: 4, from: -160, to: 4700}
      - {id: b, face: bottom, size: H25, count: 4, from: 3300, to: 8160}
    expect:
      source: model-worked
      verdict: incomplete
      findings: {member/overlap: unknown}
  # The steel leaves 535 − 853,700/(2 × 400 × 17) = 472.
  - id: long-lever-arm
    lever-arm: 480
    supports:
      - {at: 0, width: 400, kind: simple}
      - {at: 8000, width: 400, kind: simple}
    loads: {uniform: 45 kN/m}
    bars:
      - {id: a, face: bottom, size: H25, count: 4, from: -160, to: 8160}
    expect:
      source: model-worked
      verdict: pass
      findings: {member/given-lever-arm: warning}
  # Less than 472.
  - id: short-lever-arm
    lever-arm: 470
    supports:
      - {at: 0, width: 400, kind: simple}
      - {at: 8000, width: 400, kind: simple}
    loads: {uniform: 45 kN/m}
    bars:
      - {id: a, face: bottom, size: H25, count: 4, from: -160, to: 8160}
    expect:
      source: model-worked
      verdict: pass
      findings: {member/given-lever-arm: none, member/effective-depth: none, member/bare-end: none}
  # The centre of the bars lies at 600 − 50 − 12.5 = 537.5.
  - id: doubtful-depth
    effective-depth: 545
    supports:
      - {at: 0, width: 400, kind: simple}
      - {at: 8000, width: 400, kind: simple}
    loads: {uniform: 45 kN/m}
    bars:
      - {id: a, face: bottom, size: H25, count: 4, from: -160, to: 8160}
    expect:
      source: model-worked
      verdict: pass
      findings: {member/effective-depth: warning}
  # The cover starts at 550.
  - id: impossible-depth
    effective-depth: 555
    supports:
      - {at: 0, width: 400, kind: simple}
      - {at: 8000, width: 400, kind: simple}
    loads: {uniform: 45 kN/m}
    bars:
      - {id: a, face: bottom, size: H25, count: 4, from: -160, to: 8160}
    expect:
      source: model-worked
      verdict: incomplete
      findings: {member/effective-depth: unknown}
  # The inner layer lies at 487.5, and d is that of both.
  - id: two-layers
    effective-depth: 520
    supports:
      - {at: 0, width: 400, kind: simple}
      - {at: 8000, width: 400, kind: simple}
    loads: {uniform: 45 kN/m}
    bars:
      - {id: a, face: bottom, size: H25, count: 4, from: -160, to: 8160}
      - {id: b, face: bottom, size: H25, count: 2, from: 500, to: 7500, cover: {face: 100}}
    expect:
      source: model-worked
      verdict: pass
      findings: {member/effective-depth: none}
  # XC4 needs 30 + 10 at the ends too.
  - id: flush-and-exposed
    exposure: XC4
    supports:
      - {at: 0, width: 400, kind: simple}
      - {at: 8000, width: 400, kind: simple}
    loads: {uniform: 45 kN/m}
    bars:
      - {id: a, face: bottom, size: H25, count: 4, from: -200, to: 8200}
    expect:
      source: model-worked
      verdict: fail
      findings: {detailing/end-cover: fail, member/bare-end: none}
  # The drawing leaves 40.
  - id: covered-and-exposed
    exposure: XC4
    supports:
      - {at: 0, width: 400, kind: simple}
      - {at: 8000, width: 400, kind: simple}
    loads: {uniform: 45 kN/m}
    bars:
      - {id: a, face: bottom, size: H25, count: 4, from: -160, to: 8160}
    expect:
      source: model-worked
      verdict: pass
      findings: {detailing/end-cover: pass}
  # A 25 mm bar in the weather needs 50.
  - id: flush-and-exposed-aci
    code: aci-318m-19
    bar: {fy: 420}
    cover: {side: 60, face: 60}
    effective-depth: 525
    exposure: weather
    supports:
      - {at: 0, width: 400, kind: simple}
      - {at: 8000, width: 400, kind: simple}
    loads: {uniform: 30 kN/m}
    bars:
      - {id: a, face: bottom, size: H25, count: 4, from: -200, to: 8200}
    expect:
      source: model-worked
      verdict: fail
      findings: {detailing/end-cover: fail}
  # With no exposure, no rule says how much cover an end needs.
  - id: flush
    supports:
      - {at: 0, width: 400, kind: simple}
      - {at: 8000, width: 400, kind: simple}
    loads: {uniform: 45 kN/m}
    bars:
      - {id: a, face: bottom, size: H25, count: 4, from: -200, to: 8200}
    expect:
      source: model-worked
      verdict: pass
      findings: {member/bare-end: warning}
