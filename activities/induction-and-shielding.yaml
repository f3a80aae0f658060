# yaml-language-server: $schema=./lab.schema.json
format: 1
id: induction-and-shielding
order: 9
title: Induction and shielding
question: Can a metal box keep a field out? Can it keep one in?
minutes: 40
bench: conductors

objectives:
  - id: induce
    text: Predict the charge induced on neutral metal, and the field, force and potential that result
  - id: cavity
    text: Find the charge on each wall of a hollow conductor, and say what it shields from what
  - id: ground
    text: Explain what grounding changes, and use it to shield and to charge

misconceptions:
  neutral-no-force: A neutral object feels no electric force, and exerts none
  takes-same-sign: Metal near a charge takes on charge of the same sign
  induction-creates: A nearby charge gives insulated metal a net charge
  zero-potential: Where the field is zero, the potential is zero
  potential-slopes: The end of a conductor nearer a positive charge is at a higher potential
  metal-transparent: A field passes through neutral metal unchanged
  flows-round: Field lines flow round metal, like water round a rock
  blocks-both-ways: Metal blocks fields in both directions
  outer-only: A conductor's charge is all on the outside, even with a charge in its cavity
  ground-empties: Grounding always leaves a conductor neutral

parameters:
  side: { choose: [1, -1] }
  Q: { choose: [2e-9, 3e-9, 4e-9] }
  tilt: { choose: [-25, -15, 15, 25] }
  E0: { choose: [100, 150, 200] }
  own: { choose: [1e-9, 2e-9, 3e-9] }
  guest: { choose: [-5e-9, -7e-9, -8e-9] }
  noise: { choose: [2e-9, 3e-9, 5e-9] }

scene:
  view: { min: [-0.66, -0.5], max: [0.66, 0.5] }
  lineCount: 32
  probesShow: E

cover:
  scene:
    view: { min: [-0.8, -0.46], max: [0.8, 0.46] }
    lineCount: 44
    uniformField: [100, 0]
    conductors:
      - shape: { kind: circle, center: [0, 0], radius: 0.29, holes: [{ kind: circle, center: [0, 0], radius: 0.21 }] }
        charge: 0
  layers: [fieldLines, surfaceCharge, potentialMap]

notes:
  timing: >-
    About 40 minutes. Steps 1 to 4 take 11, the three on cavities take 12, grounding and the challenge take 9, and the rest take 8.
    Step 7 ends a good first half.
  prerequisites: The lab *Where does the charge go?*, or the fact that settled metal has no field in it. Gauss's law, for step 7.
  sections: OpenStax University Physics, volume 2, sections 5.2 and 6.4
  teaching: |
    Students picture metal as a wall that stops fields. Press for the other account: every charge's field goes everywhere, and the
    induced charge adds a field that cancels it in the metal. The wall picture gets step 5 right and step 6 wrong, so discuss them together.

    Every picture is a slice through very long bodies, so charge is in C/m. With nothing grounded, a line charge's potential is zero at 1 m
    from it. With anything grounded, the whole scene is neutral. So the rod in step 10 takes a charge equal and opposite to the line's,
    where a grounded ball near a point charge would take less.

    Worked answers: in step 6 the outer charge is even, so the field outside points away from the pipe's centre. In step 7 the slope is −1, and
    the outside holds the pipe's own charge plus that in the cavity. In step 8 only the outer charge leaves. In the challenge, put the pipe round
    the wire, and an equal and opposite charge anywhere in the cavity.

steps:
  - id: explore
    title: Nothing but metal
    text: |
      This is a slice through very long bodies that run straight into the screen, so charge is given **per metre**. The dot is a
      charged thread, or *line charge*. The metal rod is neutral, and touches nothing.

      Drag them about, and add more threads. Does the rod make any difference to the field?
    scene:
      conductors:
        - { shape: { kind: circle, center: [0.25, -0.05], radius: 0.17 }, charge: 0 }
      lineCharges: [{ charge: =Q, position: [-0.35, 0.1] }]
    layers: [fieldLines]
    offer: [vectors, equipotentials]
    tools: [positive, negative, probe]
    move: [conductors]
    edit: [lineCharges]

  - id: force
    title: Push, pull or nothing?
    text: |
      A positively charged thread hangs beside a neutral metal rod. Nothing else is near.
    scene:
      conductors:
        - { shape: { kind: circle, center: [=0.2 * side, 0], radius: 0.22 }, charge: 0 }
      lineCharges: [{ charge: =Q, position: [=(0.2 - 0.46 * cos(tilt)) * side, =0.46 * sin(tilt)] }]
    define:
      T: lineCharges[0].position
      C: conductors[0].center
      # The thread's own field cancels between two points on opposite sides of it.
      pull: Q * (E(T + [0.001, 0]) + E(T - [0.001, 0])) / 2
    questions:
      - id: force-on-thread
        type: arrow
        objective: induce
        prediction: true
        prompt: Draw the direction of the electric force on the thread, or say that it is zero.
        at: T
        answer: pull
        allowZero: true
        mistakes:
          - answer: [0, 0]
            misconception: neutral-no-force
            feedback: Drag the thread close to the rod. The rod's two kinds of charge are equal, but are they equally far from the thread?
          - answer: T - C
            misconception: takes-same-sign
            feedback: Carry the thread round the rod. Which sign always faces it?
        why: >-
          The thread draws the rod's electrons toward it, and leaves the far side positive. This **induced** charge adds up to zero, but
          the negative part is nearer, so attraction wins.
    reveal:
      text: The bands show surface charge, blue for negative and red for positive. Move the thread, and select it to change its charge.
      layers: [surfaceCharge, fieldLines]
      move: [conductors]
      edit: [lineCharges]
      questions:
        - id: flip-sign
          type: choice
          objective: induce
          prompt: What happens if the thread is negative instead?
          options:
            - text: The rod stays neutral, and still attracts it.
              correct: true
            - text: The rod stays neutral, and now repels it.
              misconception: takes-same-sign
              feedback: Select the thread, and type a negative charge. Which sign faces it now?
            - text: The rod gains a net positive charge, and attracts it.
              misconception: induction-creates
              feedback: Make the thread negative, then select the rod and read its net charge. Where could any have come from?
          why: The induced charges swap places, so the unlike kind is again the nearer. Neutral metal attracts either sign.

  - id: potential
    title: No field, no potential?
    text: |
      A and B are in a neutral metal bar, where the field is zero. C is in the air beyond it. With no bar, the thread's potential
      would be positive at all three.
    scene:
      conductors:
        - { shape: { kind: ellipse, center: [0, 0], radii: [0.28, 0.14] }, charge: 0 }
      lineCharges: [{ charge: =Q, position: [=-0.45 * side, 0] }]
      markers:
        - { label: A, position: [=-0.19 * side, 0] }
        - { label: B, position: [=0.19 * side, 0] }
        - { label: C, position: [=0.46 * side, 0] }
      probesShow: V
    layers: [surfaceCharge]
    questions:
      - id: rank-potential
        type: rank
        objective: induce
        prediction: true
        prompt: Rank the three places by potential.
        greatest: highest
        least: lowest
        items:
          - { label: A, value: V(A) }
          - { label: B, value: V(B) }
          - { label: C, value: V(C) }
        mistakes:
          - values: [0, 0, 1]
            misconception: zero-potential
            feedback: Read the probes in the metal. Then drag the thread, and watch them change together.
          - values: [3, 2, 1]
            misconception: potential-slopes
            feedback: Slide a probe from A to B. If $V$ fell along the way, what would the electrons do?
          - values: [1, 3, 2]
            feedback: A is beside negative charge, but it is also nearer the thread. Slide a probe from A to B.
        why: No field means that the potential is level, not that it is zero. The whole bar is at {{ V(A) | V }}.
    reveal:
      text: Move the thread and the probes. Open Layers, and find the bar in the landscape.
      scene:
        probes: [[=A.x, =A.y], [=B.x, =B.y], [=C.x, =C.y]]
      layers: [surfaceCharge, potentialMap, equipotentials]
      offer: [fieldLines, landscape]
      move: [lineCharges, probes]

  - id: bend
    title: A rod in the way
    text: |
      Distant plates make a uniform field that points to the {{ side > 0 ? 'right' : 'left' }}. We have just put a neutral metal rod in it.
    scene:
      conductors:
        - { shape: { kind: circle, center: [0, 0], radius: 0.24 }, charge: 0 }
      uniformField: [=E0 * side, 0]
      markers: [{ label: P, position: [=-0.48 * side, 0.24] }]
    define:
      M: '[0.08 * side, -0.11, 0]'
    questions:
      - id: sketch-line
        type: sketch
        objective: induce
        prediction: true
        prompt: Sketch the field line through P, from the edge of the picture. If it ends, stop there.
        through: P
        answer: fieldLine(P)
        tolerance: 0.05
        mistakes:
          - answer: [[-0.9, 0.245], [0.9, 0.245]]
            misconception: metal-transparent
            feedback: Slide the probe along your line, and watch its arrow turn as it nears the rod.
          - answer: [[-0.9, 0.2], [-0.48, 0.24], [-0.25, 0.31], [0, 0.37], [0.25, 0.31], [0.48, 0.24], [0.9, 0.2]]
            misconception: flows-round
            feedback: Lower the probe onto the top of the rod. A stream would be fastest there. What does the field do?
        why: The line bends toward the induced negative charge, and ends on it at a right angle. A new line starts on the far side.
    reveal:
      text: Carry the probe round the rod, and through it.
      scene:
        markers: [{ label: M, position: [=M.x, =M.y] }]
        probes: [[=P.x, =P.y]]
      layers: [surfaceCharge, fieldLines]
      offer: [equipotentials, potentialMap]
      move: [probes]
      questions:
        - id: induced-field
          type: arrow
          objective: induce
          prompt: Think of the rod's surface charge alone, without the plates. Draw the field that it makes at M.
          at: M
          answer: E(M) - [E0 * side, 0]
          allowZero: true
          mistakes:
            - answer: [0, 0]
              misconception: neutral-no-force
              feedback: The probe reads zero there, but that is the total. The plates still make their field. What must be added to it?
            - answer: [side, 0]
              feedback: Find the red side and the blue side. Which way would they push a positive charge between them?
          why: It is {{ E0 | V/m }}, exactly opposite to the plates' field. Metal does not stop a field; it cancels it.

  - id: keep-out
    title: A thread outside
    text: |
      This metal pipe is neutral. P is in the air inside it, and a charged thread hangs close by, outside.
    scene:
      conductors:
        - shape: &pipe { kind: circle, center: [0, 0], radius: 0.32, holes: [{ kind: circle, center: [0, 0], radius: 0.26 }] }
          charge: 0
      lineCharges: [{ charge: =Q, position: [=-0.5 * side, 0.1] }]
      markers: [{ label: P, position: [=-0.1 * side, 0.02] }]
    questions:
      - id: field-in-cavity
        type: arrow
        objective: cavity
        prediction: true
        prompt: Draw the direction of the field at P, or say that it is zero.
        at: P
        answer: E(P)
        allowZero: true
        mistakes:
          - answer: P - lineCharges[0].position
            misconception: metal-transparent
            feedback: Push the thread right up to the pipe, and search the cavity with the probe.
          - answer: lineCharges[0].position - P
            feedback: That is the field of the induced charge alone. Add the thread's own, and check the sum with the probe.
        why: >-
          In a solid rod, the surface charge cancels the field all through the metal. Scooping out metal that holds no charge changes
          nothing. This is a **Faraday cage**.
    reveal:
      text: Try to disturb the probe from outside. Move the thread, make it stronger, or add more.
      scene:
        markers: []
        probes: [[=P.x, =P.y]]
      layers: [surfaceCharge, fieldLines]
      tools: [positive, negative]
      move: [probes]
      edit: [lineCharges]

  - id: keep-in
    title: A thread inside
    text: |
      A charged thread is inside a neutral metal pipe, well off centre, and P is outside.
    scene:
      conductors:
        - { shape: *pipe, charge: 0 }
      lineCharges: [{ charge: =Q, position: [0, -0.19] }]
      markers: [{ label: P, position: [=0.39 * side, -0.1] }]
    questions:
      - id: field-outside
        type: arrow
        objective: cavity
        prediction: true
        prompt: Draw the direction of the field at P, or say that it is zero.
        at: P
        answer: E(P)
        angle: 12
        allowZero: true
        mistakes:
          - answer: [0, 0]
            misconception: blocks-both-ways
            feedback: Carry the probe round the outside. Then look at the outer surface. What is on it?
          - answer: P - lineCharges[0].position
            misconception: metal-transparent
            feedback: Move the thread round the cavity. Does the probe's arrow turn to follow it?
        why: The field outside points straight away from the centre of the *pipe*, wherever the thread is.
    reveal:
      text: Move the thread about in the cavity. Watch each surface, and the probe.
      scene:
        markers: []
        probes: [[=P.x, =P.y]]
      layers: [surfaceCharge, fieldLines]
      move: [probes]
      edit: [lineCharges]
      questions:
        - id: explain-hidden
          type: explain
          objective: cavity
          prompt: From outside, you can tell how much charge is in the cavity, but not where it is. Explain both facts.
          model: >-
            Negative charge gathers on the inner wall, and shifts to cancel the thread's field in the metal and beyond. The pipe is neutral, so
            as much positive charge is left on the outside. That charge feels nothing from within, so it spreads by the outer shape alone.

  - id: measure
    title: Counting the walls
    text: |
      This pipe has a charge of its own, {{ own | +C/m }}.

      Select the thread to change its charge $\lambda$, and keep it in the cavity. Try both signs. The table reads the charge on the pipe's inner and outer walls.
    scene:
      conductors:
        - shape: &thick { kind: circle, center: [0, 0], radius: 0.33, holes: [{ kind: circle, center: [0, 0], radius: 0.22 }] }
          charge: =own
      lineCharges: [{ charge: 1e-9, position: [=0.05 * side, -0.03] }]
    layers: [surfaceCharge, fieldLines]
    move: [conductors]
    edit: [lineCharges]
    questions:
      - id: inner-against-thread
        type: table
        objective: cavity
        points: 2
        prompt: Record five values of $\lambda$. Plot the charge on the inner wall against it.
        columns:
          - { label: λ, unit: C/m, value: 'lineCharges[0].charge' }
          - { label: Inner, unit: C/m, value: 'conductors[0].innerCharge' }
          - { label: Outer, unit: C/m, value: 'conductors[0].outerCharge' }
        fits:
          - { x: { column: λ }, y: { column: Inner }, slope: -1 }
        otherwise: Those are the right axes, but the thread left the cavity. Put it back, and replace the readings that lie off the line.
        samples:
          - { lineCharges.0.charge: -4e-9 }
          - { lineCharges.0.charge: -2e-9 }
          - { lineCharges.0.charge: 2e-9 }
          - { lineCharges.0.charge: 4e-9 }
          - { lineCharges.0.charge: 6e-9 }
        mistakes:
          - x: { column: λ }
            y: { column: Outer }
            feedback: That is the outer wall. Note where its line crosses $\lambda = 0$, and then plot the inner one.
        why: >-
          The slope is −1, whatever the pipe's own charge. A Gaussian surface drawn in the metal has no field on it, so the charge that it encloses
          must add up to zero.
      - id: outer-charge
        type: number
        objective: cavity
        prompt: Suppose the cavity held just two threads, of {{ 3 * guest | +C/m }} and {{ -guest | +C/m }}. How much charge would be on the outer wall?
        answer: conductors[0].charge + 2 * guest
        unit: C/m
        mistakes:
          - answer: own
            misconception: outer-only
            feedback: That is the total on both walls. Look at the Outer column of your table. Does it stay the same?
          - answer: 2 * guest
            feedback: That would be right for a neutral pipe. Add Inner and Outer in any row of your table.
          - answer: own - 2 * guest
            misconception: takes-same-sign
            feedback: Make the thread negative. Which sign does the inner wall take, and what does that leave outside?
        hints:
          - Find the charge on the inner wall first. The two walls always add up to the pipe's own charge.
        why: The inner wall takes {{ -2 * guest | +C/m }}. The walls add up to {{ own | +C/m }}, so the outer one has {{ own + 2 * guest | +C/m }}.

  - id: ground
    title: A wire to the Earth
    text: |
      To **ground** a conductor is to wire it to the Earth, which gives or takes whatever charge holds it at 0 V. This pipe is neutral,
      and not yet grounded. A positive thread hangs inside it.
    scene:
      conductors:
        - { shape: *thick, charge: 0 }
      lineCharges: [{ charge: =Q, position: [0.07, -0.05] }]
      probes: [[-0.45, 0.24], [-0.08, 0.1]]
    layers: [surfaceCharge, fieldLines]
    questions:
      - id: what-leaves
        type: choice
        objective: ground
        prediction: true
        shuffle: false
        prompt: Which surface charge will vanish when you ground the pipe?
        options:
          - text: None, since the pipe is neutral already
            misconception: zero-potential
            feedback: Select the pipe, and read its potential. Is it at 0 V yet? Now ground it.
          - text: Only that on the outer wall
            correct: true
          - text: Only that on the inner wall
            misconception: outer-only
            feedback: Ground the pipe, and look at the inner wall. The thread's field lines still need somewhere to end.
          - text: All of it, on both walls
            misconception: ground-empties
            feedback: Ground the pipe, and look at the inner wall. What is holding that charge there?
        why: The thread holds the inner charge in place, but nothing holds the outer. A grounded pipe shields in both directions.
    reveal:
      text: Select the pipe, and press **Ground it**. Watch both probes.
      layers: [surfaceCharge, fieldLines]
      offer: [potentialMap]
      move: [lineCharges, probes]
      edit: [conductors]
      questions:
        - id: grounded-charge
          type: number
          objective: ground
          prompt: With the thread inside, what is the net charge of the grounded pipe?
          answer: conductors[0].innerCharge
          unit: C/m
          mistakes:
            - answer: 0
              misconception: ground-empties
              feedback: Ground the pipe, and read its net charge. It is the potential that goes to zero.
          why: Electrons came up from the Earth to cancel the outer charge, leaving the pipe with {{ -Q | C/m }}.

  - id: challenge
    title: 'Challenge: silence without a ground'
    text: |
      A fixed wire with {{ noise | +C/m }} is upsetting three instruments, and there is no ground to be had.

      You can move a neutral pipe and a spare thread, and set the spare's charge. The spare must stay at least 15 cm from the wire.
    scene:
      conductors:
        - shape: { kind: circle, center: [0.36, 0], radius: 0.24, holes: [{ kind: circle, center: [0.36, 0], radius: 0.2 }] }
          charge: 0
      lineCharges:
        - { charge: =noise, position: [-0.25, 0] }
        - { charge: 1e-9, position: [-0.05, -0.32] }
      probes: [[-0.5, 0.24], [-0.5, -0.24], [0.05, 0.3]]
      lineCount: 24
    layers: [surfaceCharge, fieldLines]
    move: [conductors]
    edit: [lineCharges.1]
    questions:
      - id: silence
        type: goal
        objective: cavity
        points: 2
        prompt: Bring all three probes below 1 V/m.
        gauges:
          - { label: Largest E, unit: V/m, value: 'max(norm(probes[0].E), norm(probes[1].E), norm(probes[2].E))' }
          - { label: Spare to wire, unit: m, value: 'distance(lineCharges[0].position, lineCharges[1].position)' }
        conditions:
          - holds: distance(lineCharges[0].position, lineCharges[1].position) > 0.1495
            otherwise: The spare is too near the wire. What could hide the fact that they are in different places?
          - holds: max(norm(probes[0].E), norm(probes[1].E), norm(probes[2].E)) < 1
            otherwise: Some field still reaches a probe. Follow its lines back. Which charge do they start on, and how could you cancel it?
        mistakes:
          - condition: >-
              distance(conductors[0].center, lineCharges[0].position) < 0.2 and distance(conductors[0].center, lineCharges[1].position) > 0.24
            example:
              conductors.0.shape.center: [-0.25, 0]
              conductors.0.shape.holes.0.center: [-0.25, 0]
            misconception: blocks-both-ways
            feedback: The wire is caged, but look at the pipe's outer wall. What would have to be in the cavity to leave that wall bare?
        solution:
          conductors.0.shape.center: [-0.17, 0]
          conductors.0.shape.holes.0.center: [-0.17, 0]
          lineCharges.1.position: [-0.08, 0]
          lineCharges.1.charge: =-noise
        hints:
          - From outside a pipe, only the total charge in its cavity shows.
        why: >-
          With a total of zero in the cavity, the outer wall is bare and there is no field outside. Without the pipe, two opposite
          charges in different places would still make one.

  - id: charge-it
    title: Without touching
    text: |
      A positive thread hangs near a neutral rod, and never touches it. Here is a recipe:

      1. Ground the rod.
      2. Unground it.
      3. Take the thread away.
    scene:
      conductors:
        - { shape: { kind: circle, center: [0.05, 0], radius: 0.2 }, charge: 0 }
      lineCharges: [{ charge: =Q, position: [-0.4, 0] }]
    layers: [surfaceCharge]
    questions:
      - id: final-charge
        type: choice
        objective: ground
        prediction: true
        shuffle: false
        prompt: What is the rod's charge at the end?
        options:
          - text: Positive
            misconception: takes-same-sign
            feedback: Ground the rod, and see which colour is left.
          - text: Zero
            misconception: ground-empties
            feedback: Follow the recipe, and read the rod's net charge after each part.
          - text: Negative
            correct: true
        why: The thread draws electrons up from the Earth, and ungrounding traps them. This is **charging by induction**.
    reveal:
      text: Select the rod to ground and unground it. To take the thread away, select it and set its charge to 0.
      layers: [surfaceCharge, fieldLines]
      edit: [conductors, lineCharges]
      questions:
        - id: explain-order
          type: explain
          objective: ground
          prompt: Reset the scene, and try the recipe with parts 2 and 3 swapped. What is different, and why?
          model: >-
            The rod ends up neutral. Only the thread's pull was keeping the extra electrons there. If it goes while the ground is still connected,
            they repel each other back to the Earth.

  - id: cable
    title: Inside a cable
    text: |
      A signal cable has a positive core inside a metal sheath. This sheath is neutral, and its ground connection has broken. A negative
      power line runs alongside.
    scene:
      conductors:
        - { shape: { kind: circle, center: [=-0.2 * side, 0], radius: 0.07 }, charge: =Q }
        - shape: { kind: circle, center: [=-0.2 * side, 0], radius: 0.3, holes: [{ kind: circle, center: [=-0.2 * side, 0], radius: 0.22 }] }
          charge: 0
      lineCharges: [{ charge: =-2 * Q, position: [=0.45 * side, 0] }]
      markers: [{ label: P, position: [=-0.2 * side, -0.15] }]
    questions:
      - id: cable-claims
        type: choice
        objective: cavity
        several: true
        points: 2
        prompt: Which of these are true?
        options:
          - text: The field at P is the same as it would be with no power line.
            correct: true
            holds: norm(E(P) - [0, -Q / (2 * pi * eps0 * 0.15)]) < 0.01 * norm(E(P))
          - text: The inner wall of the sheath is negative.
            correct: true
            holds: conductors[1].innerCharge < 0
          - text: The sheath's outer wall has no net charge, so the core is hidden.
            holds: abs(conductors[1].outerCharge) < 0.01 * Q
            misconception: blocks-both-ways
            feedback: The sheath is neutral in total. If the core draws charge to the inner wall, what is left on the outer one?
          - text: The sheath must be at 0 V, since there is no field in it.
            holds: abs(conductors[1].voltage) < 0.1
            misconception: zero-potential
            feedback: No field means that the potential is level. With the ground broken, is anything holding that level at 0 V?
          - text: The power line has given the sheath a net positive charge.
            holds: conductors[1].charge > 0.01 * Q
            misconception: induction-creates
            feedback: It can move the sheath's charge about. But the sheath touches nothing, so where would extra charge come from?
        why: The sheath keeps the power line's field out with or without a ground. But the core's charge shows up on its outer wall.
    reveal:
      text: Move the power line round the cable, and watch the probe.
      scene:
        markers: []
        probes: [[=P.x, =P.y]]
      layers: [surfaceCharge, fieldLines]
      offer: [potentialMap, equipotentials]
      move: [conductors, lineCharges, probes]

  - id: free-play
    title: Your turn
    text: |
      The bench is yours. Some things that are worth a try:

      - This cage has a door. How far in does the field reach?
      - Can a few separate rods, joined by wires, shield almost as well as a wall?
      - Wire two neutral rods together beside a thread. What charge does each one take?
    scene:
      conductors:
        - shape:
            kind: polygon
            points:
              [[-0.1, 0.09], [-0.1, 0.26], [0.45, 0.26], [0.45, -0.26], [-0.1, -0.26], [-0.1, -0.09], [-0.04, -0.09], [-0.04, -0.2], [0.39, -0.2], [0.39, 0.2], [-0.04, 0.2], [-0.04, 0.09]]
          charge: 0
      lineCharges: [{ charge: =Q, position: [-0.42, 0.05] }]
      probes: [[0.15, 0]]
      lineCount: 48
    layers: [surfaceCharge, fieldLines]
    offer: [potentialMap, equipotentials, vectors, surfaceGraph, strongest, landscape]
    tools: [positive, negative, circle, draw, wire, probe]
    edit: [conductors, lineCharges, probes]
