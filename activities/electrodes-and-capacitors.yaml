# yaml-language-server: $schema=./lab.schema.json
format: 1
id: electrodes-and-capacitors
order: 7
title: Electrodes and capacitors
question: You set the voltages on the metal. What decides the potential in between, and the charge that it takes?
minutes: 40
bench: electrodes

objectives:
  - id: mean
    text: Use the rule that the potential in empty space is the mean of its neighbours
  - id: fringe
    text: Predict the field between two plates and beyond their edges
  - id: capacitance
    text: Measure a capacitance, and find what it depends on
  - id: dielectric
    text: Predict what a dielectric does to the field and the capacitance

misconceptions:
  voltages-add: The voltages of nearby electrodes add up
  zero-ignored: A neighbour at 0 V does not count
  all-level: The potential evens out until it is the same everywhere
  peak-in-space: The potential can peak in empty space
  field-stops: The field stops at the edges of the plates
  always-uniform: The field of two plates is straight and uniform everywhere
  along-level: Field lines run along equipotentials
  c-depends-on-v: Capacitance depends on the voltage
  c-is-charge: Capacitance is the charge that a capacitor holds
  more-room: A wider gap has room for more charge
  inverse-square: Capacitance falls as 1/d², like the force between charges
  dielectric-local: A dielectric changes the field only inside itself
  dielectric-boosts: A dielectric strengthens the field inside it
  insulator-inert: An insulator makes no difference to a capacitor

parameters:
  side: { choose: [1, -1] }
  lid: { choose: [80, 96, 112] }
  flank: { choose: [32, 48, 64] }
  volts: { choose: [60, 80, 100, 120] }
  half: { choose: [0.015, 0.02, 0.025] }
  width: { choose: [0.2, 0.24, 0.28] }
  w: width / 2
  kappa: { choose: [3, 4, 5] }
  factor: { choose: [3, 3.5, 4] }
  core: { choose: [0.025, 0.03, 0.035] }
  run: { choose: [4, 5, 8] }

scene:
  box:
    min: [-0.15, -0.1]
    max: [0.15, 0.1]
    walls: { left: insulating, right: insulating, bottom: insulating, top: insulating }
  cells: 96
  lineCount: 28
  equipotentialCount: 9
  probesShow: V

cover:
  scene:
    box:
      min: [-0.24, -0.16]
      max: [0.24, 0.16]
      walls: { left: insulating, right: insulating, bottom: insulating, top: insulating }
    view: { min: [-0.14, -0.08], max: [0.14, 0.08] }
    cells: 192
    lineCount: 36
    equipotentialCount: 13
    electrodes:
      - shape: { kind: polygon, points: [[-0.07, 0.027], [0.07, 0.027], [0.07, 0.035], [-0.07, 0.035]] }
        voltage: 50
      - shape: { kind: polygon, points: [[-0.07, -0.035], [0.07, -0.035], [0.07, -0.027], [-0.07, -0.027]] }
        voltage: -50
  layers: [potentialMap, equipotentials, fieldLines]

notes:
  timing: >-
    About 40 minutes. Steps 1 to 3 take 11, the two on fringing take 6, the two measurements take 10, and the dielectric,
    the challenge and the cable take 13. Step 5 ends a good first half.
  prerequisites: Potential, equipotentials and field lines, and the field as the slope of the potential. No calculus.
  sections: OpenStax University Physics, volume 2, sections 7.5, 8.1 and 8.4
  teaching: |
    Students arrive adding the potentials of point charges, and many add the voltages of electrodes too. An electrode's voltage is
    already the total: its charge adjusts to keep it so. Step 3 is the place to discuss this. Every picture is a slice through
    long bodies, so charge is in C/m and capacitance in F/m. The dashed walls let no flux through. In steps 7 to 9 they remove the
    fringing, so $\varepsilon_0 w/d$ is exact for an empty gap.

    Worked answers: in step 2, P goes to a quarter of the sum of the two live walls, and then to 5/4 of that. The step sets
    α to 0, so each sweep is a plain mean. In step 6 the slope of $Q$ against $V$ is $C$, which fringing makes larger than
    $\varepsilon_0 w/d$. In step 7 the slope of $C$ against $1/d$ is $\varepsilon_0 w$. In step 8 the field at C is about $\kappa$ times
    that at B, and their mean is close to the field at A. In the challenge, a slab that fills half the gap can at most double the
    capacitance. One that fills the gap over a fraction $f$ of the width multiplies it by $1 + f(\kappa - 1)$, and leaves the
    field at $V/d$. The cable has $C = 2\pi\varepsilon_0/\ln(b/a)$, which students do not need.

steps:
  - id: explore
    title: Metal at a voltage
    text: |
      An **electrode** is a piece of metal that a power supply holds at one voltage. These are long bars, seen end on, in a
      box whose walls are at 0 V.

      Drag them about, and select one to change its voltage or its shape. Where can the probe find the highest potential?
    scene:
      box: { min: [-0.15, -0.1], max: [0.15, 0.1] }
      electrodes:
        - { shape: { kind: circle, center: [-0.06, 0.015], radius: 0.025 }, voltage: 100 }
        - shape: { kind: polygon, points: [[0.03, -0.015], [0.095, -0.05], [0.095, 0.035]] }
          voltage: -60
      probes: [[-0.05, -0.05]]
    layers: [potentialMap, equipotentials]
    offer: [fieldLines, landscape]
    tools: [plate, circle, draw]
    edit: [electrodes, probes]

  - id: average
    title: Ask the neighbours
    text: |
      In empty space, one rule fixes the potential: **$V$ at each point is the mean of $V$ at its neighbours.**

      Try it on a coarse grid of points. The walls are held at their voltages, and every point inside starts at a guess of 0 V. In one
      *sweep*, each takes the mean of the four points above, below, left and right of it.
    scene:
      box: { min: [-0.15, -0.1], max: [0.15, 0.1], walls: { top: =lid, left: =flank } }
      cells: 6
      relaxation: { alpha: 0, coarse: true }
      markers:
        - { label: P, position: [-0.1, 0.05] }
        - { label: A, position: [-0.1, 0.1] }
        - { label: B, position: [-0.15, 0.05] }
        - { label: C, position: [-0.1, 0] }
        - { label: D, position: [-0.05, 0.05] }
    questions:
      - id: first-sweep
        type: number
        objective: mean
        prompt: >-
          P's neighbours are A and B on the walls, and C and D inside.
          What is $V$ at P after one sweep?
        answer: (lid + flank) / 4
        unit: V
        tolerance: 0.01
        mistakes:
          - answer: lid + flank
            misconception: voltages-add
            feedback: That is the sum, and it is higher than either wall. A mean lies among the numbers that it comes from.
          - answer: (lid + flank) / 2
            misconception: zero-ignored
            feedback: That is the mean of the two walls. Find all four neighbours in the picture. What are C and D at the start?
        hints:
          - Write down four numbers. Two of them are still 0 V.
        why: ({{ lid }} + {{ flank }} + 0 + 0) / 4 = {{ (lid + flank) / 4 }} V. But two of its neighbours change too, so P is not done yet.
    reveal:
      text: |
        P is now ringed. Press **One step**, just left of the slider, and check your number. Work out P's next value, and step again.
        Then press **Play**. This way of finding $V$ is called *relaxation*.
      scene:
        markers: []
      layers: [relaxation, potentialMap]
      questions:
        - id: settled
          type: choice
          objective: mean
          prompt: When the numbers have stopped changing, what is true of every point inside?
          options:
            - text: It equals the mean of its four neighbours.
              correct: true
              holds: near(V([-0.1, 0.05]), (lid + flank + V([-0.1, 0]) + V([-0.05, 0.05])) / 4, 0.001)
            - text: It has the same potential as all the others.
              holds: near(V([-0.1, 0.05]), V([0.1, -0.05]), 0.05)
              misconception: all-level
              feedback: Play to the end, and compare the top left with the bottom right. The walls never let it level out.
            - text: It equals the sum of its four neighbours.
              holds: near(V([-0.1, 0.05]), lid + flank + V([-0.1, 0]) + V([-0.05, 0.05]), 0.05)
              misconception: voltages-add
              feedback: Play to the end, and add up the four numbers round the ring. Is that the number inside it?
          why: >-
            A sweep changes nothing only when every point already obeys the rule. Whatever the first guess, it ends at the
            same numbers. The smooth maps in this lab obey the same rule, on a finer grid.

  - id: no-peak
    title: A hill with nothing on it?
    text: |
      Three rods, each at {{ volts }} V, crowd round P. The walls are at 0 V.
    scene:
      box: { min: [-0.15, -0.1], max: [0.15, 0.1] }
      electrodes:
        - { shape: { kind: circle, center: [=0.058 * side, 0], radius: 0.017 }, voltage: =volts }
        - { shape: { kind: circle, center: [=-0.029 * side, 0.05], radius: 0.017 }, voltage: =volts }
        - { shape: { kind: circle, center: [=-0.029 * side, -0.05], radius: 0.017 }, voltage: =volts }
      markers: [{ label: P, position: [0, 0] }]
    questions:
      - id: between-rods
        type: choice
        objective: mean
        prediction: true
        shuffle: false
        prompt: What will a probe read at P?
        options:
          - text: About {{ 3 * volts }} V, since each rod gives its share
            holds: near(V(P), 3 * volts, 0.2)
            misconception: voltages-add
            feedback: Carry the probe from a rod toward P. Does the reading ever climb above that of the rod?
          - text: A little over {{ volts }} V, at the top of a gentle hill
            holds: V(P) > 1.01 * volts and V(P) < 2 * volts
            misconception: peak-in-space
            feedback: Hunt for that hilltop with the probe. Then push the rods closer together, and hunt again.
          - text: Exactly {{ volts }} V
            holds: near(V(P), volts, 0.01)
            misconception: all-level
            feedback: Carry the probe out between two rods. The walls pull $V$ down through the gaps.
          - text: Less than {{ volts }} V
            correct: true
            holds: V(P) < 0.99 * volts
        why: P is at {{ V(P) | V }}. The potential is like a tent on three poles, which sags between them and never rises above them.
    reveal:
      text: Move the rods and add more. Can you get the probe to read more than the highest voltage on any rod? Open Layers to see the landscape.
      scene:
        probes: [[=P.x, =P.y]]
      layers: [potentialMap, equipotentials]
      offer: [landscape]
      tools: [circle]
      move: [electrodes, probes]
      questions:
        - id: explain-no-peak
          type: explain
          objective: mean
          prompt: In empty space, $V$ at each point is the mean of its neighbours. Use that to explain why it can never peak there.
          model: >-
            A peak would be higher than all its neighbours. But it has to be their mean, and a mean cannot be higher than every
            number in it. The same goes for a pit, so the highest and lowest potentials are always on the metal.

  - id: edge
    title: Past the edge
    text: |
      Two electrodes with a gap between them make a **capacitor**. At A, deep in this gap, the field is the voltage
      divided by the gap, $V/d =$ {{ norm(E(A)) | V/m }}. B is just outside.

      The dashed walls are not metal. They mark the end of the map, and no field crosses them.
    scene:
      electrodes:
        - shape: { kind: polygon, points: [[-0.07, 0.02], [0.07, 0.02], [0.07, 0.026], [-0.07, 0.026]] }
          voltage: =volts / 2
        - shape: { kind: polygon, points: [[-0.07, -0.026], [0.07, -0.026], [0.07, -0.02], [-0.07, -0.02]] }
          voltage: =-volts / 2
      markers:
        - { label: A, position: [=-0.025 * side, 0] }
        - { label: B, position: [=0.085 * side, 0] }
      probesShow: both
    define:
      share: norm(E(B)) / norm(E(A))
    questions:
      - id: field-outside
        type: choice
        objective: fringe
        prediction: true
        shuffle: false
        prompt: How strong is the field at B?
        options:
          - text: Zero, or very nearly
            holds: share < 0.1
            misconception: field-stops
            feedback: Slide the probe slowly out of the gap. Is there any place where the reading suddenly drops?
          - text: Roughly half as strong as at A
            correct: true
            holds: share > 0.35 and share < 0.65
          - text: As strong as at A
            holds: share > 0.9
            misconception: always-uniform
            feedback: Slide the probe from A toward B. The reading starts to fall even before the plates end.
        why: >-
          It is {{ round(100 * share) }}% as strong. Above B the potential is positive and below it is negative, so there has to be
          a slope. This spill past the edge is the **fringing field**.
    reveal:
      text: How far out must the probe go for the field to fall to a tenth of that at A?
      scene:
        probes: [[=B.x, =B.y]]
      layers: [strengthMap]
      move: [probes]

  - id: fringe
    title: The long way round
    text: |
      Here is one end of a capacitor, with P well outside the gap. Between the plates, the field lines run straight from
      positive to negative.
    scene:
      electrodes:
        - shape:
            kind: polygon
            points: [[=-0.15 * side, 0.02], [0, 0.02], [0, 0.026], [=-0.15 * side, 0.026]]
          voltage: =volts / 2
        - shape:
            kind: polygon
            points: [[=-0.15 * side, -0.026], [0, -0.026], [0, -0.02], [=-0.15 * side, -0.02]]
          voltage: =-volts / 2
      markers: [{ label: P, position: [=0.06 * side, 0] }]
      cells: 128
      lineCount: 36
    questions:
      - id: fringe-line
        type: sketch
        objective: fringe
        prediction: true
        prompt: Sketch the whole field line through P.
        through: P
        answer: fieldLine(P)
        tolerance: 0.07
        mistakes:
          - answer: [[P.x, 0.09], [P.x, -0.09]]
            misconception: always-uniform
            feedback: Move the probe straight up from P, and watch its arrow turn. Where does the line have to begin?
          - answer: [[-0.14 * side, 0], [0.14 * side, 0]]
            misconception: along-level
            feedback: Slide the probe along your line. It reads 0 V all the way, and its arrow points across.
        why: >-
          The line leaves the positive plate at a right angle, swings out through P, and lands on the negative one. It starts
          on the *back* of the plate, so there is charge there too.
    reveal:
      text: Follow a line with the probe. At what angle do the lines meet the metal?
      scene:
        probes: [[=P.x, =P.y]]
        probesShow: both
      layers: [potentialMap, fieldLines]
      offer: [equipotentials, strengthMap]
      move: [probes]
      questions:
        - id: strongest-field
          type: choice
          objective: fringe
          prompt: Where is the field strongest?
          options:
            - text: Right beside the corners of the plates
              correct: true
              holds: norm(E([-0.001 * side, 0.019])) > 1.1 * norm(E([-0.1 * side, 0]))
            - text: Deep in the gap, because it only fades toward the edge
              holds: norm(E([-0.1 * side, 0])) > norm(E([-0.001 * side, 0.019]))
              misconception: field-stops
              feedback: It fades along the middle. Now run the probe just under the top plate, out to its corner.
            - text: It is equally strong all along the plates' inner faces
              holds: near(norm(E([-0.001 * side, 0.019])), norm(E([-0.1 * side, 0.019])), 0.05)
              misconception: always-uniform
              feedback: Open Layers, and switch on the field strength map. Look at the ends of the plates.
          why: Charge crowds onto the corners, and the field is strongest there. That is where a spark would start.
        - id: explain-fringe
          type: explain
          objective: fringe
          prompt: >-
            Carry a charge from one plate to the other, first across the gap and then round the outside. Why does this show
            that the field cannot stop at the edge?
          model: >-
            Both routes have the same change in potential, so the field does the same work on each. With no field outside, it
            would do none on the outer route. That route is longer, so its field is weaker, but it cannot be zero.

  - id: charge-and-voltage
    title: Turn up the voltage
    text: |
      The supply has put a charge $+Q$ on the top plate and $-Q$ on the bottom one. With a voltage $V$ between them, the
      **capacitance** is $C = Q/V$, in farads (F).

      The plates run a long way into the screen, so we count $Q$ and $C$ for each metre of that length.
    scene:
      electrodes:
        - shape:
            kind: polygon
            points: [[-0.08, =half], [0.08, =half], [0.08, =half + 0.006], [-0.08, =half + 0.006]]
          voltage: 40
        - shape:
            kind: polygon
            points: [[-0.08, =-half - 0.006], [0.08, =-half - 0.006], [0.08, =-half], [-0.08, =-half]]
          voltage: 0
      cells: 64
    questions:
      - id: double-voltage
        type: choice
        objective: capacitance
        prediction: true
        shuffle: false
        prompt: You double the voltage. What happens to the capacitance?
        options:
          - text: It doubles, because the plates hold more.
            misconception: c-is-charge
            feedback: They do hold more. Record $Q$ at 40 V and at 80 V, and work out $Q/V$ for each.
          - text: It stays the same, because $Q$ changes too.
            correct: true
          - text: It halves, because $V$ is on the bottom of $Q/V$.
            misconception: c-depends-on-v
            feedback: That needs $Q$ to stay put. Record it at 40 V and at 80 V. Does it?
        why: Twice the voltage makes twice the field everywhere, and that takes twice the charge. The ratio does not change.
    reveal:
      text: Select the top plate to change its voltage. Leave its place and size alone.
      layers: [potentialMap, fieldLines]
      edit: [electrodes.0]
      questions:
        - id: charge-against-voltage
          type: table
          objective: capacitance
          points: 2
          prompt: Record $Q$ at five voltages, and find axes that give a straight line.
          columns:
            - { label: V, unit: V, value: 'electrodes[0].voltage' }
            - { label: Q, unit: C/m, value: 'electrodes[0].charge' }
          fits:
            - { x: { column: V }, y: { column: Q }, slope: capacitance }
          otherwise: Those are the right axes, but the plate was moved or reshaped. Reset the scene, and replace the readings taken since.
          samples:
            - { electrodes.0.voltage: 20 }
            - { electrodes.0.voltage: 40 }
            - { electrodes.0.voltage: 60 }
            - { electrodes.0.voltage: 80 }
            - { electrodes.0.voltage: 100 }
          why: The line goes through the origin, so $Q/V$ is the same at every voltage.
        - id: read-capacitance
          type: number
          objective: capacitance
          prompt: From your graph, what would the capacitance per metre be at 400 V?
          answer: capacitance
          unit: F/m
          mistakes:
            - answer: 10 * capacitance
              misconception: c-depends-on-v
              feedback: Set the plate to 400 V, and divide the new $Q$ by the new $V$.
            - answer: capacitance / 10
              misconception: c-depends-on-v
              feedback: Set the plate to 400 V. $Q$ has grown too, so divide the new $Q$ by the new $V$.
          hints:
            - A farad is a coulomb for each volt, and 1 pF is $10^{-12}$ F. What does the slope of your line measure?
          why: It is the slope, {{ capacitance | F/m }}, at 400 V or at any other voltage.

  - id: gap
    title: Mind the gap
    text: |
      Voltage does not set the capacitance $C = Q/V$, so what does? These plates are {{ width | m }} wide and reach from wall to wall. No field
      gets through a dashed wall, so there is no fringing.

      Drag the top plate straight up or down to change the gap $d$, or select it and type its $y$.
    scene:
      box:
        min: [=-w, -0.035]
        max: [=w, 0.15]
        walls: { left: insulating, right: insulating, bottom: insulating, top: insulating }
      view: { min: [-0.186, -0.075], max: [0.186, 0.19] }
      electrodes:
        - shape: { kind: polygon, points: [[=-w, 0.07], [=w, 0.07], [=w, 0.08], [=-w, 0.08]] }
          voltage: =volts
        - shape: { kind: polygon, points: [[=-w, -0.01], [=w, -0.01], [=w, 0], [=-w, 0]] }
          voltage: 0
      cells: 64
      lineCount: 14
    layers: [strengthMap, fieldLines]
    offer: [equipotentials, grid]
    move: [electrodes.0]
    questions:
      - id: capacitance-against-gap
        type: table
        objective: capacitance
        points: 2
        prompt: Record $C$ for five gaps, from narrow to wide. Find axes that give a straight line through the origin.
        columns:
          - { label: d, unit: m, value: 'electrodes[0].center.y - 0.005' }
          - { label: C, unit: F/m, value: capacitance }
        fits:
          - { x: { column: d, as: inverse }, y: { column: C }, slope: eps0 * width }
          - { x: { column: d }, y: { column: C, as: inverse }, slope: 1 / (eps0 * width) }
        otherwise: Those are the right axes, but the plate slipped sideways. Set its $x$ to 0, and replace the readings that lie off the line.
        samples:
          - { electrodes.0.shape.points: [[=-w, 0.035], [=w, 0.035], [=w, 0.045], [=-w, 0.045]] }
          - { electrodes.0.shape.points: [[=-w, 0.05], [=w, 0.05], [=w, 0.06], [=-w, 0.06]] }
          - { electrodes.0.shape.points: [[=-w, 0.07], [=w, 0.07], [=w, 0.08], [=-w, 0.08]] }
          - { electrodes.0.shape.points: [[=-w, 0.095], [=w, 0.095], [=w, 0.105], [=-w, 0.105]] }
          - { electrodes.0.shape.points: [[=-w, 0.115], [=w, 0.115], [=w, 0.125], [=-w, 0.125]] }
        mistakes:
          - x: { column: d }
            y: { column: C }
            misconception: more-room
            feedback: These points curve, and they fall. Halve the gap. What happens to $C$?
          - x: { column: d, as: inverseSquare }
            y: { column: C }
            misconception: inverse-square
            feedback: Compare two readings, one with half the gap of the other. Is $C$ four times as large?
          - x: { column: d, as: log }
            y: { column: C, as: log }
            feedback: That is straight, and its slope is the power of $d$. Use it to find axes whose line goes through the origin.
        hints:
          - Halve $d$. By what factor does $C$ change?
        why: >-
          Half the gap makes the field $V/d$ twice as strong, which takes twice the charge. For plates of width $w$, each metre has
          $C = \varepsilon_0 w/d$. Divide the slope of $C$ against $1/d$ by {{ width | m }}, and you have measured $\varepsilon_0$.

  - id: slab
    title: A slab in the gap
    text: |
      A **dielectric** is an insulator whose molecules stretch or turn in a field, leaving a little charge on its faces. Its
      relative permittivity $\kappa$ says how strongly it responds; air has $\kappa = 1$.

      The top and bottom walls are the plates of a capacitor, and a slab lies on the lower one. A and C are in air, and B is in the slab.
    scene:
      box: &flat
        min: [-0.15, -0.06]
        max: [0.15, 0.06]
        walls: { left: insulating, right: insulating, bottom: 0, top: =volts }
      view: &room { min: [-0.195, -0.12], max: [0.195, 0.12] }
      dielectrics:
        - shape:
            kind: polygon
            points: [[=0.075 * side - 0.075, -0.06], [=0.075 * side + 0.075, -0.06], [=0.075 * side + 0.075, 0], [=0.075 * side - 0.075, 0]]
          permittivity: =kappa
      markers:
        - { label: A, position: [=-0.1 * side, 0.03] }
        - { label: B, position: [=0.12 * side, -0.03] }
        - { label: C, position: [=0.12 * side, 0.03] }
      cells: 80
      probesShow: E
      lineCount: 20
    define:
      empty: eps0 * 0.3 / 0.12
    questions:
      - id: rank-slab
        type: rank
        objective: dielectric
        prediction: true
        prompt: Rank the three places by the strength of the field.
        greatest: strongest
        least: weakest
        items:
          - { label: A, value: norm(E(A)) }
          - { label: B, value: norm(E(B)) }
          - { label: C, value: norm(E(C)) }
        mistakes:
          - values: [2, 1, 2]
            misconception: dielectric-local
            feedback: B is the weakest. But count the equipotentials that are left for the air above the slab, and compare A with C.
          - values: [1, 2, 1]
            misconception: dielectric-boosts
            feedback: Look at the equipotentials inside the slab. Are they crowded, or spread out?
          - values: [1, 1, 1]
            misconception: insulator-inert
            feedback: They are equal only if $\kappa = 1$. Select the slab, set it to 1, and then raise it again.
        why: >-
          The charge on the slab's faces weakens the field inside it. But the plates are still {{ volts }} V apart, so the air above
          has to take more of the drop.
    reveal:
      text: Select the slab, and change its relative permittivity. Watch the probes and the capacitance.
      scene:
        probes: [[=A.x, =A.y], [=B.x, =B.y], [=C.x, =C.y]]
      layers: [potentialMap, equipotentials, charge]
      offer: [fieldLines, strengthMap, landscape]
      move: [probes]
      edit: [dielectrics]
      questions:
        - id: slab-charge
          type: choice
          objective: dielectric
          prompt: The supply keeps the voltage fixed. Compared with an empty gap, how much charge do the plates hold with the slab in?
          shuffle: false
          options:
            - text: More, since the slab's faces attract charge
              correct: true
              holds: walls.top.charge > 1.05 * empty * volts
            - text: The same, since no charge can cross an insulator
              holds: near(walls.top.charge, empty * volts, 0.05)
              misconception: insulator-inert
              feedback: Set $\kappa$ to 1, which is an empty gap, and watch the capacitance. Charge can come from the supply.
            - text: Less, since the slab weakens the field
              holds: walls.top.charge < 0.95 * empty * volts
              misconception: dielectric-local
              feedback: It is weaker only in the slab. Raise $\kappa$, and watch the probe at C, in the air above it.
          why: >-
            The slab's faces cancel some of the plates' field, so the supply sends more charge to keep up the voltage. The capacitance
            rises from {{ empty | F/m }} to {{ capacitance | F/m }}.

  - id: challenge
    title: 'Challenge: more charge, no sparks'
    text: |
      With an empty gap, this capacitor has {{ empty | F/m }}. You need {{ factor }} times as much, but too strong a field will
      make a spark. A probe keeps watch beside each plate.

      The slab is yours. Move it, and select it to change its size and its relative permittivity $\kappa$.
    scene:
      box: *flat
      view: *room
      dielectrics:
        - shape: { kind: polygon, points: [[-0.1, -0.03], [0.1, -0.03], [0.1, 0.03], [-0.1, 0.03]] }
          permittivity: 2
      probes: [[=0.05 * side, 0.045], [=-0.05 * side, -0.045]]
      cells: 80
      probesShow: both
    define:
      empty: eps0 * 0.3 / 0.12
      target: factor * empty
      limit: 1.1 * volts / 0.12
    layers: [potentialMap, equipotentials]
    offer: [fieldLines, strengthMap, grid]
    edit: [dielectrics]
    questions:
      - id: build-capacitor
        type: goal
        objective: dielectric
        points: 2
        prompt: Get within 5% of {{ target | F/m }}, with less than {{ limit | V/m }} at both probes.
        gauges:
          - { label: C, unit: F/m, value: capacitance }
          - { label: Larger E, unit: V/m, value: 'max(norm(probes[0].E), norm(probes[1].E))' }
        conditions:
          - holds: norm(probes[0].E) < limit and norm(probes[1].E) < limit
            otherwise: Spark! A layer of air above or below the slab takes most of the voltage. Can you do without one?
          - holds: capacitance > 0.95 * target
            otherwise: No spark, but too little capacitance. Fill more of the gap, or raise $\kappa$.
          - holds: capacitance < 1.05 * target
            otherwise: No spark, but too much capacitance. Lower $\kappa$, or shorten the slab.
        solution:
          dielectrics.0.shape.points: [[-0.1, -0.06], [0.1, -0.06], [0.1, 0.06], [-0.1, 0.06]]
          dielectrics.0.permittivity: =1 + 1.5 * (factor - 1)
        hints:
          - Try $\kappa = 100$. Why does the capacitance stop growing?
          - The gap is 12 cm. What is the field in a slab that touches both plates?
        why: >-
          A slab that reaches from plate to plate leaves the field at $V/d$, and the part that it fills holds $\kappa$ times the
          charge. That is why real capacitors are made with no air between the foil and the dielectric.

  - id: cable
    title: A cable is a capacitor
    text: |
      This is a slice through a coaxial cable: a core inside a metal tube. At {{ volts }} V, each metre of the core holds
      {{ electrodes[0].charge | C }}.
    scene:
      electrodes:
        - { shape: { kind: circle, center: [0, 0], radius: =core }, voltage: =volts }
        - shape: { kind: circle, center: [0, 0], radius: 0.085, holes: [{ kind: circle, center: [0, 0], radius: 0.075 }] }
          voltage: 0
      lineCount: 20
    layers: [potentialMap, fieldLines]
    questions:
      - id: cable-capacitance
        type: number
        objective: capacitance
        prompt: You cut off {{ run }} m of this cable, and use it at {{ volts / 2 | V }}. What is the capacitance of your piece?
        answer: run * capacitance
        unit: F
        mistakes:
          - answer: 2 * run * capacitance
            misconception: c-depends-on-v
            feedback: That keeps the same charge. At half the voltage the field is half as strong, so how much charge is left?
          - answer: run * capacitance / 2
            misconception: c-is-charge
            feedback: The charge does halve, but so does the voltage. What does that do to $Q/V$?
          - answer: capacitance
            feedback: That is for one metre. Each further metre adds the same amount.
        hints:
          - Find $Q/V$ for one metre, from a charge and a voltage that belong together.
        why: Each metre has {{ capacitance | F }} at any voltage, so {{ run }} m has {{ run * capacitance | F }}.
      - id: cable-changes
        type: choice
        objective: capacitance
        several: true
        prompt: Which changes would raise the capacitance of each metre?
        options:
          - text: A thicker core
            correct: true
          - text: Plastic in place of the air
            correct: true
          - text: A wider tube
            misconception: more-room
            feedback: That widens the gap, so the same voltage makes a weaker field. Does a weaker field take more charge, or less?
          - text: A higher voltage
            misconception: c-depends-on-v
            feedback: Twice the voltage puts twice the charge on the core. What does that do to $Q/V$?
        why: A thicker core has more surface and a narrower gap, and plastic is a dielectric. Only shape and material set $C$.
    reveal:
      text: Select the core, and try its voltage and its radius. What happens if you push it off centre?
      layers: [potentialMap, fieldLines, charge]
      offer: [equipotentials, strengthMap, landscape]
      tools: [dielectric]
      edit: [electrodes]

  - id: free-play
    title: Your turn
    text: |
      The bench is yours. Some things that are worth a try:

      - Where is the field strongest on a pointed electrode? Try the field strength map.
      - Add a hole to an electrode. What is the potential inside it, and why?
      - Draw two electrodes with as much capacitance as you can, keeping them a finger's width apart.
    scene:
      box:
        min: [-0.15, -0.1]
        max: [0.15, 0.1]
        walls: { left: insulating, right: insulating, bottom: 0, top: insulating }
      electrodes:
        - shape: { kind: polygon, points: [[0, -0.03], [0.035, 0.07], [-0.035, 0.07]] }
          voltage: 100
      probes: [[0.07, -0.05]]
      probesShow: both
      cells: 128
    layers: [potentialMap, fieldLines, charge]
    offer: [equipotentials, strengthMap, vectors, grid, relaxation, landscape]
    tools: [plate, circle, draw, dielectric, probe, graph]
    edit: [electrodes, walls, probes]
