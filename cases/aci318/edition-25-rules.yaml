# What ACI 318-25 changes. A model worked each length and outcome from the clause that the rule cites.
code: aci-318-25
units: us
defaults:
  provided: 120
  bar: {size: "#8", fy: 60000, count: 3, position: other}
  concrete: {strength: 5000}
  cover: 3
  spacing: {clear: 6}
details:
  - id: hook-of-no-9
    end: hook-90
    group: none
    bar: {size: "#9"}
    expect:
      source: model-worked
      verdict: pass
      methods:
        hook: {required: [19.138, 19.148]}
  - id: hook-of-no-10-in-ties
    end: hook-90
    group: none
    bar: {size: "#10"}
    ties: {size: "#4", spacing: 3}
    expect:
      source: model-worked
      verdict: pass
      methods:
        hook: {required: [19.823, 19.833]}
      not-checked: [not-checked/hook-ties]
  - id: hook-of-no-14
    end: hook-90
    group: none
    bar: {size: "#14", demand: 0.5}
    discontinuous-end: false
    expect:
      source: model-worked
      verdict: pass
      methods:
        hook: {required: [37.346, 37.356]}
  - id: hook-of-no-18
    end: hook-90
    group: none
    bar: {size: "#18"}
    expect:
      source: model-worked
      verdict: pass
      methods:
        hook: {required: [57.449, 57.459]}
  - id: hook-at-overstrength
    end: hook-90
    group: none
    overstrength: true
    cover: {end: 2}
    expect:
      source: model-worked
      verdict: pass
      methods:
        hook: {required: [14.844, 14.854]}
  - id: overstrength-keeps-the-least-length
    group: none
    overstrength: true
    bar: {size: "#3"}
    expect:
      source: model-worked
      verdict: pass
      methods:
        straight: {required: [11.995, 12.005]}
  - id: compression-lap-takes-no-overstrength
    type: lap
    force: compression
    overstrength: true
    expect:
      source: model-worked
      verdict: pass
      methods:
        lap-compression: {required: [29.995, 30.005]}
  - id: joint-hook-is-not-raised
    end: hook-90
    seismic: special-frame
    location: joint
    expect:
      source: model-worked
      verdict: pass
      methods:
        joint-hook: {required: [13.049, 13.059]}
      not-checked: [not-checked/joint]
  - id: compression-in-the-metric-book
    code: aci-318m-25
    force: compression
    bar: {fy: 420 MPa}
    concrete: {strength: 25 MPa}
    expect:
      source: model-worked
      verdict: pass
      methods:
        compression: {required: [19.995, 20.005]}
  - id: heads-at-three-diameters
    end: head
    group: none
    head: {net-area: 6 Ab, class: HA}
    spacing: {centre: 3}
    expect:
      source: model-worked
      verdict: pass
      methods:
        headed: {required: [17.594, 17.604]}
      findings:
        headed/head-area: pass
  - id: heads-at-seven-diameters
    end: head
    group: none
    head: {net-area: 6 Ab, class: HA}
    expect:
      source: model-worked
      verdict: pass
      methods:
        headed: {required: [12.369, 12.379]}
  - id: heads-at-nine-diameters
    end: head
    group: none
    head: {net-area: 6 Ab, class: HA}
    spacing: {centre: 9}
    bar: {fy: 80000}
    expect:
      source: model-worked
      verdict: pass
      methods:
        headed: {required: [14.661, 14.671]}
  - id: head-in-a-seismic-joint
    end: head
    group: none
    head: {net-area: 6 Ab, class: HA}
    seismic: intermediate-frame
    location: joint
    expect:
      source: model-worked
      verdict: pass
      methods:
        joint-headed: {required: [12.369, 12.379]}
  - id: small-head-of-grade-80
    end: head
    group: none
    head: {net-area: 5.9 Ab, class: HA}
    bar: {fy: 80000}
    expect:
      source: model-worked
      findings:
        headed/head-area: fail
  - id: head-of-no-size
    end: head
    group: none
    expect:
      source: model-worked
      findings:
        headed/head-area: unknown
  - id: class-l
    type: mechanical
    splice: {class: L}
    expect:
      source: model-worked
      verdict: pass
      findings:
        mechanical/class: pass
        mechanical/low-ductility: pass
      not-checked: [not-checked/splice-ductility]
  - id: class-l-where-bars-yield
    type: mechanical
    splice: {class: L}
    yielding: true
    expect:
      source: model-worked
      verdict: fail
      findings:
        mechanical/low-ductility: fail
  - id: class-l-in-a-special-frame
    type: mechanical
    splice: {class: L}
    seismic: special-frame
    location: other
    yielding: false
    expect:
      source: model-worked
      verdict: fail
      findings:
        mechanical/low-ductility: fail
  - id: class-l-in-an-ordinary-system
    type: mechanical
    splice: {class: L}
    seismic: ordinary
    expect:
      source: model-worked
      verdict: incomplete
      findings:
        mechanical/low-ductility: unknown
  - id: class-g-clear-of-the-hinge
    type: mechanical
    splice: {class: G}
    seismic: special-frame
    location: other
    yielding: false
    expect:
      source: model-worked
      verdict: pass
      findings:
        mechanical/yielding: pass
  - id: class-g-at-the-hinge
    type: mechanical
    splice: {class: G}
    seismic: special-frame
    location: other
    yielding: true
    expect:
      source: model-worked
      verdict: fail
      findings:
        mechanical/yielding: fail
  - id: class-g-anywhere
    type: mechanical
    splice: {class: G}
    seismic: special-frame
    location: other
    expect:
      source: model-worked
      verdict: incomplete
      findings:
        mechanical/yielding: unknown
  - id: class-s-at-the-hinge
    type: mechanical
    splice: {class: S}
    seismic: special-frame
    location: other
    yielding: true
    bar: {fy: 80000}
    expect:
      source: model-worked
      verdict: pass
      not-checked: [not-checked/class-s]
  - id: type-2
    type: mechanical
    splice: {class: type-2}
    expect:
      source: model-worked
      verdict: incomplete
      findings:
        mechanical/class: unknown
  - id: weld
    type: welded
    expect:
      source: model-worked
      verdict: pass
      findings:
        welded/yielding: pass
  - id: weld-in-a-special-wall
    type: welded
    seismic: special-wall
    yielding: false
    expect:
      source: model-worked
      verdict: fail
      findings:
        welded/yielding: fail
  - id: weld-in-an-ordinary-system
    type: welded
    seismic: ordinary
    expect:
      source: model-worked
      verdict: incomplete
      findings:
        welded/yielding: unknown
  - id: group-that-holds
    member: footing
    end: hook-90
    provided: 30
    group: {bars: 8, width: 16, length: 16, spacing: 8, edge-left: none, edge-right: none, edge-front: none, edge-back: none, leg-size: 0.5 in, leg-spacing: 12}
    expect:
      source: model-worked
      verdict: pass
      findings:
        detailing/breakout: pass
      not-checked: [not-checked/eccentric-group, not-checked/group-legs]
  - id: group-that-breaks-out
    member: footing
    end: hook-90
    provided: 20
    group: {bars: 8, width: 16, length: 16, spacing: 8, edge-left: none, edge-right: none, edge-front: none, edge-back: none}
    expect:
      source: model-worked
      verdict: fail
      findings:
        detailing/breakout: fail
  - id: group-under-19
    code: aci-318-19
    member: footing
    end: hook-90
    provided: 20
    group: {bars: 8, width: 16, length: 16, spacing: 8, edge-left: none, edge-right: none, edge-front: none, edge-back: none}
    expect:
      source: model-worked
      verdict: pass
      findings:
        detailing/group-advice: warning
      not-checked: [not-checked/group]
  - id: group-under-11
    code: aci-318-11
    member: footing
    end: hook-90
    provided: 20
    group: {bars: 8, width: 16, length: 16, spacing: 8, edge-left: none, edge-right: none, edge-front: none, edge-back: none}
    expect:
      source: model-worked
      verdict: pass
      not-checked: [not-checked/group]
  - id: group-under-the-eurocode
    code: ec2-2004
    group: {bars: 8, width: 16, length: 16, spacing: 8, edge-left: none, edge-right: none, edge-front: none, edge-back: none}
    expect:
      source: model-worked
      not-checked: [not-checked/group]
  - id: group-spread-out
    member: footing
    end: hook-90
    provided: 20
    group: {bars: 3, width: 122, length: 0, spacing: 61}
    expect:
      source: model-worked
      verdict: incomplete
      findings:
        detailing/group-spacing: unknown
  - id: dowels-too-short-to-be-straight
    member: footing
    end: hook-90
    provided: 20
    expect:
      source: model-worked
      verdict: incomplete
      findings:
        detailing/breakout: unknown
  - id: dowels-long-enough-to-be-straight
    member: footing
    end: hook-90
    provided: 26
    expect:
      source: model-worked
      verdict: pass
      findings:
        detailing/connection: warning
      not-checked: [not-checked/group]
  - id: straight-bars-in-a-joint
    location: joint
    expect:
      source: model-worked
      verdict: incomplete
      findings:
        detailing/breakout: unknown
  - id: shallow-heads-in-a-joint
    location: joint
    end: head
    head: {net-area: 4 Ab, class: HA}
    provided: 14
    effective-depth: 21.1
    expect:
      source: model-worked
      verdict: incomplete
      findings:
        detailing/breakout: unknown
  - id: deep-heads-in-a-joint
    location: joint
    end: head
    head: {net-area: 4 Ab, class: HA}
    provided: 14
    effective-depth: 21
    expect:
      source: model-worked
      verdict: pass
      findings:
        detailing/breakout: none
      not-checked: [not-checked/joint]
  - id: dowels-in-compression
    member: footing
    end: hook-90
    force: compression
    provided: 22
    expect:
      source: model-worked
      verdict: pass
      findings:
        detailing/breakout: none
