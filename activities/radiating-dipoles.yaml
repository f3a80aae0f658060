# yaml-language-server: $schema=./lab.schema.json
format: 1
id: radiating-dipoles
order: 11
title: Radiating dipoles
question: Charge sloshes up and down an antenna. Where does the energy go, and how much of it?
minutes: 40
bench: radiation

objectives:
  - id: pattern
    text: Predict the directions in which antennas send their power
  - id: wave
    text: Relate E, B and the flow of energy in a wave
  - id: distance
    text: Measure how a wave weakens with distance, and explain it by energy
  - id: frequency
    text: Measure how the radiated power depends on frequency, and use the law

misconceptions:
  along-axis: Radiation is strongest along the axis of the antenna
  all-directions: An antenna radiates equally in all directions
  field-not-power: Power is in proportion to the field, not to its square
  field-outward: The field of a wave points the way that the wave travels
  copies-antenna: The field of a wave is always parallel to the antenna
  only-on-curve: The field exists only on the drawn curve
  take-turns: E and B take turns, so that one is largest when the other is zero
  equal-numbers: E and B have the same value in a wave
  all-inverse-square: Every field falls as 1/r²
  never-fades: A wave keeps its strength as it spreads
  swing-only: The power depends only on how far the charges swing
  in-proportion: The power is in proportion to the frequency
  longer-stronger: Longer waves are radiated more strongly
  powers-add: Two antennas always give the sum of their powers

parameters:
  c: 299792458
  side: { choose: [1, -1] }
  lean: { choose: [50, 60, 70] }
  broadside: 90 - side * lean
  slant: { choose: [30, 45, 60] }
  swing: { choose: [0.04, 0.05, 0.06] }
  red: { choose: [6.6e-7, 6.8e-7, 7e-7] }
  blue: { choose: [4.4e-7, 4.5e-7, 4.7e-7] }
  # The intensity 4.5 m from one antenna of the challenge.
  alone: eps0 * c / 2 * (k * 2e-10 * (2 * pi * 1e8 / c)^2 / 4.5)^2

scene:
  view: { min: [-6, -4], max: [6, 4] }
  quantity: B
  component: z

cover:
  scene:
    view: { min: [-7, -4], max: [7, 4] }
    charges: [{ q: 1e-9, dipole: true, path: { kind: oscillating, center: [0, 0, 0], amplitude: [0.12, 0.2, 0], omega: =2 * pi * 5.5e7 } }]
    colours: purple-green
    lineCount: 14
    fieldScale: 1
  layers: [fieldMap, compensate, fieldLines]

notes:
  timing: >-
    About 40 minutes. Steps 1 to 3, on the pattern, take 10, and the two on the wave take 8. The two measurements take 13, and the
    challenge and the sky take 9. Step 5 ends a good first half.
  prerequisites: The lab *How fields travel*, the magnetic field, the right-hand rule, and wavelength and phase. Logarithms, for one graph.
  sections: OpenStax University Physics, volume 2, sections 16.2 and 16.3
  teaching: |
    The usual drawing of a wave is a graph of the field along one line, but many students read it as a picture of a thing with
    a height, outside which there is no field. Step 5 is the place to discuss this. The polar pattern invites the same
    mistake: it is a graph too, and not the region that the wave fills.

    Worked answers: the power per solid angle goes as $\sin^2\theta$ from the axis. In step 4, $B = E/c$. In step 6 the slope of
    $E_0$ against $1/r$ is $kp\omega^2/c^2$, where $p$ is twice the charge times the swing. Readings within a wavelength of the
    antenna include its near field, and fall a little off the line. In step 7 the slope of $\log P$ against $\log f$ is 4, since
    $P = kp^2\omega^4/(3c^3)$; it steepens as the charges near $c$. One answer to the challenge puts B a quarter of a wavelength,
    75 cm, toward the town, with a phase of −90°.

steps:
  - id: explore
    title: The simplest antenna
    text: |
      Two opposite charges swing past each other, millions of times a second. This is an **oscillating dipole**. The lines are its
      electric field, E. The colours are its magnetic field, B, which is orange out of the screen and blue into it.

      Watch a loop break away. Then carry the probe round, or select the dipole and change it. Where is the wave strong?
    scene:
      charges: [{ q: 1e-9, dipole: true, path: { kind: oscillating, center: [0, 0, 0], amplitude: [0, 0.2, 0], omega: =2 * pi * 7e7 } }]
      probes: [[3, -1, 0]]
    layers: [fieldMap, compensate, fieldLines]
    offer: [graphs, vectors]
    edit: [charges, probes]

  - id: reception
    title: Where to listen
    text: |
      This dipole swings along the dashed line. Three receivers are equally far from it.
    scene:
      charges: [{ q: 1e-9, dipole: true, path: { kind: oscillating, center: [0, 0, 0], amplitude: [=0.14 * side, 0, 0], omega: =2 * pi * 9e7 } }]
      markers:
        - { label: P, position: [=2.6 * side, 0] }
        - { label: Q, position: [=2.6 * cos(45) * side, =2.6 * sin(45)] }
        - { label: R, position: [0, 2.6] }
    questions:
      - id: rank-receivers
        type: rank
        objective: pattern
        prediction: true
        prompt: Rank the receivers by the energy that reaches them.
        greatest: most
        least: least
        items:
          - { label: P, value: powerToward(P) }
          - { label: Q, value: powerToward(Q) }
          - { label: R, value: powerToward(R) }
        mistakes:
          - values: [3, 2, 1]
            misconception: along-axis
            feedback: Look along the axis for the colours of the wave. Then put the probe at P, and read its magnetic field.
          - values: [1, 1, 1]
            misconception: all-directions
            feedback: Follow one crest all the way round the dipole. Does it keep its colour?
        why: >-
          Only acceleration *across* the line of sight makes a wave. R sees all of the motion, Q sees part of it, and P sees it end on,
          and gets no wave at all.
    reveal:
      text: Carry the probe from R round to P. Close in, some E is left on the axis, but with no B it carries no energy.
      scene:
        probes: [=R]
      layers: [fieldMap, compensate]
      offer: [fieldLines, graphs]
      move: [probes]

  - id: pattern
    title: Draw the pattern
    text: |
      A **radiation pattern** is a graph drawn round the source. In each direction, its distance from the centre shows the power sent that way.

      This dipole is tilted. P marks the pattern's farthest point.
    scene:
      charges:
        - q: 1e-9
          dipole: true
          path: { kind: oscillating, center: [0, 0, 0], amplitude: [=0.14 * cos(broadside - side * 90), =0.14 * sin(broadside - side * 90), 0], omega: =2 * pi * 6e7 }
      markers: [{ label: P, position: [=2.8 * cos(broadside), =2.8 * sin(broadside)] }]
    questions:
      - id: two-lobes
        type: sketch
        objective: pattern
        prediction: true
        prompt: Sketch the whole pattern, all the way round.
        through: P
        answer: pattern(2.8)
        mistakes:
          - answer: circle([0, 0], 2.8)
            misconception: all-directions
            feedback: A circle means the same power every way. Follow the dashed axis outward. What wave is there?
        why: There are two lobes, at right angles to the axis. At an angle $\theta$ from the axis the field goes as $\sin\theta$, and so the power as $\sin^2\theta$.
    reveal:
      text: The curve is only a graph, and the wave goes on far beyond it. Open Layers and choose **3D** to see the whole doughnut.
      layers: [pattern, fieldMap, compensate]
      offer: [space]
      questions:
        - id: off-axis
          type: number
          objective: pattern
          prompt: What fraction of the greatest power is sent at {{ slant }}° from the axis?
          answer: powerToward(polar(1, broadside - side * (90 - slant))) / powerToward(P)
          tolerance: 0.07
          mistakes:
            - answer: sin(slant)
              misconception: field-not-power
              feedback: That is the fraction of the *field*. Compare the curve with the inner ring, which marks half the power.
          hints:
            - The power goes as the square of the field.
          why: $\sin^2 {{ slant }}° =$ {{ sin(slant)^2 }}.

  - id: across
    title: Which way is E?
    text: |
      This dipole swings up and down, and its wave is passing P. At this moment the field there is at its strongest, and
      points more up than down.
    scene:
      charges: [{ q: 1e-9, dipole: true, path: { kind: oscillating, center: [=-2 * side, -1.5, 0], amplitude: [0, 0.1, 0], omega: =2 * pi * 1e8 } }]
      time: =4.5 / c
      paused: true
      markers: [{ label: P, position: [=(4.5 * cos(40) - 2) * side, =4.5 * sin(40) - 1.5] }]
    questions:
      - id: wave-field
        type: arrow
        objective: wave
        prediction: true
        prompt: Draw the direction of the electric field at P.
        at: P
        answer: E(P)
        angle: 20
        mistakes:
          - answer: P - charges[0].center
            misconception: field-outward
            feedback: That is the way the wave travels. Press Play, and watch the line along which the probe's arrow swings.
          - answer: [0, 1]
            misconception: copies-antenna
            feedback: That is right only level with the antenna. Carry the probe along one crest, and watch its arrow turn.
        why: E lies along the crest, at right angles to the way that the wave is going. The magnetic field B is at right angles to both, in or out of the screen.
    reveal:
      text: |
        Energy flows along the **Poynting vector**, $\vec S = \vec E \times \vec B / \mu_0$. Try the right-hand rule on an
        orange crest, where B is out of the screen, and on a blue one. Then open Layers, and check with **Energy flow instead**.
      scene:
        probes: [=P]
      layers: [fieldMap, compensate, vectors]
      offer: [poynting, fieldLines, graphs]
      move: [probes]
      questions:
        - id: b-from-e
          type: number
          objective: wave
          prompt: Divide the probe's E by its B, at a few places far from the dipole. In a wave whose E is {{ 6 | V/m }}, what is B?
          answer: 6 / c
          unit: T
          tolerance: 0.06
          mistakes:
            - answer: 6
              misconception: equal-numbers
              feedback: Read the probe again, and mind the prefix on B.
          hints:
            - 1 nT is $10^{-9}$ T. The ratio is a well-known speed.
          why: In a wave $E/B = c$, so B is {{ 6 / c | T }}.

  - id: curve
    title: The picture in the book
    text: |
      Books draw a wave like this, with arrows for E and a curve through their tips. P is on the line, and Q is well above the curve.
    scene:
      charges: [{ q: 1e-9, dipole: true, path: { kind: oscillating, center: [-5, 0, 0], amplitude: [0, 0.1, 0], omega: =2 * pi * 1e8 } }]
      markers:
        - { label: P, position: [2, 0] }
        - { label: Q, position: [1.65, 2.2] }
      fieldScale: 4
    layers: [wave]
    define:
      share: amplitude(Q) / amplitude(P)
    questions:
      - id: off-the-curve
        type: choice
        objective: wave
        prediction: true
        shuffle: false
        prompt: As the wave goes by, what will a probe at Q read?
        options:
          - text: Nothing, since the wave passes below it
            holds: share < 0.02
            misconception: only-on-curve
            feedback: Select the probe at Q, and look at its graph.
          - text: A faint trace, since the crests only come near it
            holds: share >= 0.02 and share < 0.3
            misconception: only-on-curve
            feedback: Select each probe in turn, and compare the heights of their graphs.
          - text: Nearly as much as at P, since it is no farther out
            correct: true
            holds: share > 0.8
        why: >-
          It is {{ round(100 * share) }}% as strong. An arrow's length is a field, not a distance, and each belongs to one point
          *on the line*. The wave fills all the space around.
    reveal:
      text: Drag the probe from P, and the line goes with it. Every line has such a curve. Open Layers and choose **3D** to see B as well.
      scene:
        probes: [=P, =Q]
      layers: [wave, fieldMap, compensate, graphs]
      offer: [space]
      move: [probes]
      questions:
        - id: in-step
          type: choice
          objective: wave
          prompt: Compare the graphs of E and B. When E at a probe passes through zero, what is B doing?
          options:
            - text: Passing through zero too
              correct: true
              holds: norm(B(P, 7 / c + 2.5e-9)) < 0.15 * norm(B(P, 7 / c))
            - text: It is at its largest
              misconception: take-turns
              feedback: Drag the slider until the upright line meets a zero of E. Where is that line on the graph of B?
            - text: It stays the same all the time
              misconception: take-turns
              feedback: Look at the graph of B. Does it lie flat?
          why: E and B rise and fall together. They also reverse together, so $\vec E \times \vec B$ always points outward.

  - id: distance
    title: Farther off
    text: |
      The wave's field swings between $+E_0$ and $-E_0$. At P, that amplitude is {{ amplitude(P) | V/m }}. Q is twice as far away.
    scene:
      view: { min: [-1.2, -3], max: [10.8, 3] }
      charges: [{ q: 1e-9, dipole: true, path: { kind: oscillating, center: [0, 0, 0], amplitude: [0, =swing, 0], omega: =2 * pi * 1.5e8 } }]
      markers:
        - { label: P, position: [4, 0] }
        - { label: Q, position: [8, 0] }
    questions:
      - id: twice-as-far
        type: choice
        objective: distance
        prediction: true
        shuffle: false
        prompt: What is the amplitude at Q?
        options:
          - text: The same
            holds: near(amplitude(Q), amplitude(P), 0.1)
            misconception: never-fades
            feedback: Carry the probe from P to Q, and watch $E_0$. Pictures of waves are often brightened with distance, but this one is not.
          - text: Half as much
            correct: true
            holds: near(amplitude(Q), amplitude(P) / 2, 0.05)
          - text: A quarter as much
            holds: near(amplitude(Q), amplitude(P) / 4, 0.1)
            misconception: all-inverse-square
            feedback: Record $E_0$ at P and at Q, and divide one by the other.
        why: It is {{ amplitude(Q) | V/m }}.
    reveal:
      text: Find the law. Keep the probe level with the dipole, and at least 2 m from it.
      scene:
        probes: [=P]
        probesShow: E
      layers: [fieldMap, grid]
      move: [probes]
      questions:
        - id: fall-off
          type: table
          objective: distance
          points: 2
          prompt: Record $E_0$ at five distances. Find axes that give a straight line through the origin.
          columns:
            - { label: r, unit: m, value: 'norm(probes[0].position)' }
            - { label: E₀, unit: V/m, value: 'amplitude(probes[0].position)' }
          fits:
            - { x: { column: r, as: inverse }, y: { column: E₀ }, slope: 4 * amplitude(P) }
            - { x: { column: r }, y: { column: E₀, as: inverse }, slope: 1 / (4 * amplitude(P)) }
          otherwise: Those are the right axes, but some readings were too close in, or not level with the dipole. Replace those that lie off the line.
          samples:
            - { probes.0: [2, 0, 0] }
            - { probes.0: [3, 0, 0] }
            - { probes.0: [4.5, 0, 0] }
            - { probes.0: [6, 0, 0] }
            - { probes.0: [9, 0, 0] }
          mistakes:
            - x: { column: r, as: inverseSquare }
              y: { column: E₀ }
              misconception: all-inverse-square
              feedback: These points curve. Compare two readings, one twice as far away as the other.
            - x: { column: r, as: log }
              y: { column: E₀, as: log }
              feedback: That is straight, and its slope is the power of $r$. Use it to find axes whose line goes through the origin.
          why: The amplitude falls as $1/r$.
        - id: explain-fall
          type: explain
          objective: distance
          prompt: The energy flow $S$ goes as $E_0^2$. Think of spheres round the antenna, and explain why $E_0$ has to fall as $1/r$.
          model: >-
            No energy is lost on the way, so the same power crosses every sphere. A sphere's area grows as $r^2$, so the power on
            each square metre falls as $1/r^2$. That goes as $E_0^2$, so $E_0$ falls as $1/r$.

  - id: frequency
    title: Shake it faster
    text: |
      At 80 MHz this dipole radiates {{ power() | W }} in all. You double its frequency, and keep its swing the same.
    scene:
      charges: [{ q: 1e-9, dipole: true, path: { kind: oscillating, center: [0, 0, 0], amplitude: [0, =swing, 0], omega: =2 * pi * 8e7 } }]
      fieldScale: 2
    questions:
      - id: double-frequency
        type: choice
        objective: frequency
        prediction: true
        shuffle: false
        prompt: What happens to the power?
        options:
          - text: It stays the same
            misconception: swing-only
            feedback: Set the frequency to 160 MHz, and watch the colours.
          - text: It doubles
            misconception: in-proportion
            feedback: Record the power at 80 MHz and at 160 MHz, and divide one by the other.
          - text: It is 4 times as large
            misconception: field-not-power
            feedback: That is what happens to the acceleration, and so to the field. Record the power at 80 MHz and at 160 MHz.
          - text: It is 16 times as large
            correct: true
        why: The acceleration goes as $f^2$, and so does the field. The power goes as the square of that.
    reveal:
      text: Select the dipole, and change only its frequency. Stay below 250 MHz, where the charges are still well below the speed of light.
      layers: [fieldMap, compensate]
      offer: [fieldLines, pattern]
      edit: [charges]
      questions:
        - id: power-law
          type: table
          objective: frequency
          points: 2
          prompt: Record the power $P$ at five frequencies $f$. If $P \propto f^n$, which axes give a straight line whose slope is $n$?
          columns:
            - { label: f, unit: Hz, value: 'charges[0].frequency' }
            - { label: P, unit: W, value: power() }
          fits:
            - { x: { column: f, as: log }, y: { column: P, as: log }, slope: 4 }
          otherwise: Those are the right axes, but something else was changed, or a frequency was too high. Reset the scene, and replace the readings that lie off the line.
          samples:
            - { charges.0.path.omega: =2 * pi * 4e7 }
            - { charges.0.path.omega: =2 * pi * 6e7 }
            - { charges.0.path.omega: =2 * pi * 9e7 }
            - { charges.0.path.omega: =2 * pi * 1.3e8 }
            - { charges.0.path.omega: =2 * pi * 2e8 }
          mistakes:
            - x: { column: f }
              y: { column: P }
              misconception: in-proportion
              feedback: These points curve steeply upward. Take the logarithm of both sides of $P = Cf^n$.
            - x: { column: f, as: square }
              y: { column: P }
              misconception: field-not-power
              feedback: They still curve upward, so $n$ is more than 2. Take the logarithm of both sides of $P = Cf^n$.
          hints:
            - $\log P = n \log f + \log C$.
          why: The slope is 4, so $P \propto f^4$, or $\omega^4$.

  - id: beam
    title: 'Challenge: aim the broadcast'
    text: |
      Your station has two antennas, with a wavelength of 3 m. It must reach the town at T, and spare the radio telescope at R.

      Move antenna B, and change its phase. Leave its other values as they are.
    scene:
      charges:
        - { q: 1e-9, dipole: true, label: A, path: { kind: oscillating, center: [0, 0, 0], amplitude: [0, 0.1, 0], omega: =2 * pi * 1e8 } }
        - { q: 1e-9, dipole: true, label: B, path: { kind: oscillating, center: [=1.5 * side, 0, 0], amplitude: [0, 0.1, 0], omega: =2 * pi * 1e8 } }
      markers:
        - { label: T, position: [=4.5 * side, 0] }
        - { label: R, position: [=-4.5 * side, 0] }
    layers: [fieldMap, compensate]
    offer: [pattern, grid]
    edit: [charges.1]
    questions:
      - id: one-way
        type: goal
        objective: pattern
        points: 2
        prompt: Get more than {{ 3 * alone | W/m² }} to T, and less than {{ 0.1 * alone | W/m² }} to R.
        gauges:
          - { label: At T, unit: W/m², value: intensity(T) }
          - { label: At R, unit: W/m², value: intensity(R) }
        conditions:
          - holds: near(charges[1].q, 1e-9) and near(charges[1].frequency, 1e8) and near(norm(charges[1].amplitude), 0.1, 0.01)
            otherwise: B must keep its charge, its frequency and its swing. Change only its place and its phase.
          - holds: intensity(T) > 3 * alone
            otherwise: The town needs more. The two waves must arrive there crest on crest.
          - holds: intensity(R) < 0.1 * alone
            otherwise: The town is happy, but the telescope is not. There the two waves must arrive crest on trough.
        solution:
          charges.1.path.center: [=0.75 * side, 0, 0]
          charges.1.path.phase: =-pi / 2
        mistakes:
          - condition: distance(charges[1].center, [0, 0]) < 0.2
            example: { charges.1.path.center: [=0.1 * side, 0, 0] }
            misconception: powers-add
            feedback: So close together they act as one antenna, which treats both sides alike. Move B out, and watch the two gauges.
        hints:
          - Put B a quarter of a wavelength from A. How far behind is A's wave when it passes B? And B's when it passes A?
          - With B 75 cm from A, try a phase of 90°, and then −90°.
        why: >-
          Put B a quarter of a wave nearer the town, and a quarter of a cycle late. Toward T its head start makes up for its delay, and the waves add, to
          about four times the power of one. Toward R the extra distance and the delay make half a cycle, and the waves cancel. Radar and 5G masts steer their beams this way.

  - id: sky
    title: The colour of the sky
    text: |
      Sunlight shakes the electrons in air, and each molecule becomes a tiny dipole. Light of any colour swings them about equally far.

      These two stand for a molecule in red light and one in blue light. Their swings are equal.
    scene:
      charges:
        - { q: 1e-9, dipole: true, label: red, path: { kind: oscillating, center: [-3, 0, 0], amplitude: [0, 0.1, 0], omega: =2 * pi * 8e7 } }
        - { q: 1e-9, dipole: true, label: blue, path: { kind: oscillating, center: [3, 0, 0], amplitude: [0, 0.1, 0], omega: =2 * pi * 8e7 * red / blue } }
      fieldScale: 1
    layers: [fieldMap]
    questions:
      - id: blue-sky
        type: number
        objective: frequency
        prompt: Red light has a wavelength of {{ red | m }}, and blue light {{ blue | m }}. How many times more power does a molecule radiate in blue?
        answer: (red / blue)^4
        mistakes:
          - answer: red / blue
            misconception: in-proportion
            feedback: That is the ratio of the frequencies. The radiated power grows much faster than the frequency does.
          - answer: (red / blue)^2
            misconception: field-not-power
            feedback: That is the ratio of the fields. How does the power depend on the field?
          - answer: (blue / red)^4
            misconception: longer-stronger
            feedback: Compare the two on the stage. Is it the long waves or the short ones that are stronger?
        hints:
          - A shorter wavelength means a higher frequency, as $f = c/\lambda$.
          - For a given swing, the field goes as $f^2$, and the power as the square of the field.
        why: It is {{ (red / blue)^4 }} times. So the light that air sends to you from all over the sky is blue, and what is left in a low Sun is red.

  - id: play
    title: Your turn
    text: |
      Build an array. Can three antennas in a row make a narrower beam than two? What pattern do two crossed dipoles make, a quarter of a cycle apart?
    scene:
      charges:
        - { q: 1e-9, dipole: true, path: { kind: oscillating, center: [0, 0.75, 0], amplitude: [0, 0.1, 0], omega: =2 * pi * 1e8 } }
        - { q: 1e-9, dipole: true, path: { kind: oscillating, center: [0, -0.75, 0], amplitude: [0, 0.1, 0], omega: =2 * pi * 1e8 } }
    layers: [fieldMap, compensate, pattern]
    offer: [fieldLines, vectors, poynting, graphs, wave, grid, space]
    tools: [dipole, oscillating, circular, probe]
    edit: [charges]
