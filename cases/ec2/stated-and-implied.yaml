# One input that implies another. A model worked each outcome from the clause that the rule cites.
code: ec2-2004
units: si
defaults:
  bar: {size: H20, fy: 500, position: other}
  concrete: {strength: C30/37}
  cover: 60
  spacing: {clear: 120}
details:
  # lbd = 20/4 × 434.8 / 3.041 = 714.8 mm. The least bend takes 3.5 φ + φ = 90 mm more.
  - id: dowel-long-enough-only-with-its-bend
    force: compression
    end: hook-90
    provided: 800
    expect: {source: model-worked, verdict: fail, findings: {detailing/straight-part: fail}}
  - id: dowel-long-enough-before-its-bend
    force: compression
    end: hook-90
    provided: 810
    expect: {source: model-worked, verdict: pass, findings: {detailing/straight-part: pass}}
  - id: direct-support-in-a-footing
    code: ec2-2004-de
    member: footing
    support: direct
    provided: 900
    expect: {source: model-worked, findings: {straight/direct-support: warning}}
  - id: low-density-under-bs-8110
    code: bs-8110
    concrete: {density: 1800}
    provided: 2500
    expect: {source: model-worked, verdict: incomplete, findings: {detailing/concrete-type: unknown}}
