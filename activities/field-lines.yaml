# yaml-language-server: $schema=./lab.schema.json
format: 1
id: field-lines
order: 3
title: Field lines
question: How can a few curves show a whole field, and what do they leave out?
minutes: 40
bench: charges

objectives:
  - id: shape
    text: Predict the field lines of a set of charges
  - id: reading
    text: Read direction, strength and the charges themselves from a picture of field lines
  - id: limits
    text: Say what a flat picture of field lines leaves out

misconceptions:
  lines-cross: Field lines can cross
  lines-kink: A field line can turn a sharp corner in empty space
  nearest-only: A line runs straight from the nearest charge, whatever else is there
  joins-any-charges: Field lines join any two charges, whatever their signs
  nothing-between: There is no field between the lines
  same-along-line: The field is equally strong all along a line
  flat-density: In a flat picture, the field is proportional to how closely the lines are packed
  field-reversed: Field lines run from negative to positive
  count-ignored: The number of lines on a charge says nothing about its size
  sign-ignored: Every charge is pushed the way the lines point

parameters:
  side: { choose: [1, -1] }
  flip: { choose: [1, -1] }
  Q: { choose: [2e-9, 3e-9, 4e-9] }
  height: { choose: [0.6, 0.7] }
  turn: { choose: [0, 45, 135, 180] }
  # Only some ratios give a flat picture whose line counts are in that ratio.
  share: { choose: [1 / 3, 1 / 2, 2 / 3] }
  known: { choose: [6e-9, 12e-9, 18e-9] }

scene:
  view: { min: [-1.8, -1.3], max: [1.8, 1.3] }
  probesShow: E

cover:
  scene:
    charges:
      - { q: 3e-9, position: [-1.1, 0.3, 0] }
      - { q: -3e-9, position: [0.1, -0.4, 0] }
      - { q: 2e-9, position: [1.2, 0.4, 0] }
    lineCount: 30
  layers: [fieldLines]

notes:
  timing: >-
    About 40 minutes. The three sketches in steps 2 to 4 take 12, steps 5 and 6 take 7, the measurement and the view in
    space take 11, and the challenge and the deflector take 8.
  prerequisites: The field of a point charge, and superposition.
  sections: OpenStax University Physics, volume 2, sections 5.6 and 5.7
  teaching: |
    The sketches of steps 3 and 4 show who still lets each charge keep its own straight lines. Steps 7 and 8 go beyond the
    usual rule that line density measures strength: it is true in space, but not in a flat slice, where the density round one
    charge falls as $1/r$ while $E$ falls as $1/r^2$. This prepares for flux. For the same reason, counting lines in a flat picture
    gives only a rough ratio of charges. The ratios in step 6 are ones for which it is exact.

    Worked answers: in step 5 only distance matters. In step 6, B is to A as their line counts are, with the opposite sign.
    With 12 lines the gap is $s = 2\pi r/12$, so the slope of $E$ against $1/s^2$ is $kQ(\pi/6)^2$. In the challenge, the line that
    runs into the null point between B and C has to pass between the two pins. The rows of step 10 are thin, so their
    lines look parallel in the plane while they fan out above and below it. Whether a moving charge follows a line is left to the lab on charges in motion.

steps:
  - id: explore
    title: Join the arrows
    text: |
      Start anywhere, take a tiny step the way the field points, and repeat. The curve that you trace is a **field line**.

      Drag the pin to move this one, and add more. Where do lines begin and end? Slide the probe along a line: how does
      its arrow lie?
    scene:
      charges:
        - { q: 2e-9, position: [-0.9, -0.4, 0] }
        - { q: -1e-9, position: [0.7, -0.1, 0] }
      pinnedLines: [[0, 0.2, 0]]
      probes: [[-0.3, -0.7, 0]]
    layers: [vectors]
    offer: [directionOnly]
    tools: [fieldLine, positive, negative]
    edit: [charges, probes, pinnedLines]

  - id: follow-arrows
    title: Trace one yourself
    text: |
      The small arrows show which way the field points. A field line runs along them everywhere.
    scene:
      charges:
        - { q: 3e-9, position: [=-1.2 * side, -0.5, 0] }
        - { q: 2e-9, position: [=0.1 * side, -0.7, 0] }
        - { q: -4e-9, position: [=1.1 * side, 0.3, 0] }
      markers: [{ label: P, position: [=-0.5 * side, =height - 0.4] }]
    layers: [vectors, directionOnly]
    questions:
      - id: trace-line
        type: sketch
        objective: shape
        points: 2
        prompt: Draw the whole field line through P, from where it begins to where it ends.
        through: P
        answer: fieldLine(P)
        tolerance: 0.045
        mistakes:
          - answer: fieldLine(P, [0])
            misconception: nearest-only
            feedback: That is the line of one charge alone. Look at the arrows beyond P. Do they run along your line, or across it?
        hints:
          - Start at P and follow the arrows to a charge. Then go back to P and follow them backwards.
        why: The line leaves a positive charge and ends on a negative one, and the field is **tangent** to it all the way.
    reveal:
      text: Drag the pin. Can you find a place where a small move makes the line start on the other positive charge?
      scene:
        pinnedLines: [=P]
      layers: [vectors, directionOnly]
      offer: [fieldLines]
      move: [pinnedLines, charges]

  - id: opposite-charges
    title: Opposite charges
    text: |
      These charges are equal and opposite, and there are no arrows to help.
    scene:
      charges:
        - { q: =side * Q, position: [-0.8, -0.6, 0] }
        - { q: =-side * Q, position: [0.8, -0.6, 0] }
      markers: [{ label: P, position: [0, =height] }]
    questions:
      - id: dipole-line
        type: sketch
        objective: shape
        prediction: true
        prompt: Sketch the whole field line through P.
        through: P
        answer: fieldLine(P)
        tolerance: 0.065
        mistakes:
          - answer: ['charges[0].position', P, 'charges[1].position']
            misconception: lines-kink
            feedback: >-
              At a corner, the field would have to swing round all at once. Slide the probe through P, and watch how
              gently its arrow turns.
          - answer: 'fieldLine(P, [side > 0 ? 0 : 1])'
            misconception: nearest-only
            feedback: That is the line of the positive charge alone. Drag the negative one far away and back, and watch the line bend.
        why: >-
          Close to either charge, its own field wins and the line is nearly straight. In between, one field fades as the
          other grows, so the line turns smoothly. At P it is level.
    reveal:
      text: Move the charges as you like. Can you put a corner in a line?
      scene:
        pinnedLines: [=P]
        probes: [[-0.4, 0.1, 0]]
      layers: [fieldLines]
      offer: [vectors]
      move: [charges, probes, pinnedLines]

  - id: like-charges
    title: Like charges
    text: |
      These charges are equal, and both are positive.
    scene:
      charges:
        - { q: =Q, position: [-0.8, -0.6, 0] }
        - { q: =Q, position: [0.8, -0.6, 0] }
      markers: [{ label: P, position: [=-0.3 * side, =height - 0.9] }]
    define:
      own: 'side > 0 ? 0 : 1'
      start: charges[own].position
    questions:
      - id: like-line
        type: sketch
        objective: shape
        prediction: true
        prompt: Sketch the field line through P, as far as it goes on the stage.
        through: P
        answer: fieldLine(P)
        tolerance: 0.065
        mistakes:
          - answer: fieldLine(P, [own])
            misconception: lines-cross
            feedback: >-
              The other charge would send out a mirror image of your line, and the two would cross in the middle. Put the
              probe at that crossing. How many arrows does it show?
          - answer: [start, P, '[0, P.y + 0.07]', '[-P.x, P.y]', 'charges[1 - own].position']
            misconception: joins-any-charges
            feedback: >-
              To end on the other charge, the field would have to point into it. Put the probe beside that charge and see.
        why: >-
          Near the middle, the sideways parts of the two fields cancel, and their upward parts add. The line turns away, and
          with no negative charge to end on, it goes on for ever.
    reveal:
      text: Drag the two pins toward each other, and try to make their lines cross.
      scene:
        pinnedLines: [=P, [=-P.x, =P.y, 0]]
        probes: [[0, 0.6, 0]]
      layers: [fieldLines]
      offer: [vectors]
      move: [pinnedLines, probes, charges]
      questions:
        - id: explain-crossing
          type: explain
          objective: shape
          prompt: >-
            Each charge alone has straight lines, and those would cross each other's. Why do the lines of the two
            together never cross?
          model: >-
            A line follows the total field, and at each point the two fields add to a single vector with a single direction.
            A crossing would need two directions at once. Lines can meet only where there is no direction: on a charge, or
            where the field is zero, as it is midway between these two.

  - id: between-lines
    title: Mind the gap
    text: |
      A and B are on the same line, and C and D are in the gaps. A and C are equally far from the charge.
    scene:
      charges: [{ q: =Q, position: [0, 0, 0] }]
      lineCount: 8
      markers:
        - { label: A, position: '=[polar(0.55, 22.5 + turn).x, polar(0.55, 22.5 + turn).y]' }
        - { label: B, position: '=[polar(0.95, 22.5 + turn).x, polar(0.95, 22.5 + turn).y]' }
        - { label: C, position: '=[polar(0.55, 135 + turn).x, polar(0.55, 135 + turn).y]' }
        - { label: D, position: '=[polar(0.35, 270 + turn).x, polar(0.35, 270 + turn).y]' }
      arrowScale: { field: =0.055 / (k * Q) }
    layers: [fieldLines]
    questions:
      - id: rank-strength
        type: rank
        objective: limits
        prediction: true
        prompt: Rank the four places by the strength of the field.
        greatest: strongest
        least: weakest
        items:
          - { label: A, value: norm(E(A)) }
          - { label: B, value: norm(E(B)) }
          - { label: C, value: norm(E(C)) }
          - { label: D, value: norm(E(D)) }
        mistakes:
          - values: [norm(E(A)), norm(E(B)), 0, 0]
            misconception: nothing-between
            feedback: Carry the probe from A round to C. Does its reading drop when it leaves a line?
          - values: [norm(E(A)), norm(E(B)), norm(E(C)) / 100, norm(E(D)) / 100]
            misconception: nothing-between
            feedback: The field is no weaker in a gap. Carry the probe from A round to C, and watch its reading.
          - values: [1, 1, 0, 0]
            misconception: nothing-between
            feedback: Put the probe on C, then on A, then on B. Which matters, being on a line or being near the charge?
          - values: [norm(E(A)), norm(E(A)), norm(E(C)), norm(E(D))]
            misconception: same-along-line
            feedback: Slide the probe along the line from A to B. The line looks the same, but its neighbours draw away.
        why: >-
          Only the distance matters here. A line passes through every point, and we draw just a few. The field is
          strong where those few crowd together, whether or not you stand on one.
    reveal:
      text: Visit all four places with the probe. Then add a field line of your own through C.
      scene:
        probes: [=A]
      layers: [fieldLines]
      offer: [vectors]
      tools: [fieldLine]
      move: [probes]

  - id: read-the-picture
    title: Read the picture
    text: |
      These charges have lost their labels. The picture follows the usual rule: each charge gets a number of lines in
      proportion to its size.
    scene:
      charges:
        - { q: =flip * known, position: [=-0.6 * side, 0, 0], mystery: true, label: A }
        - { q: =-flip * known * share, position: [=0.6 * side, 0, 0], mystery: true, label: B }
    layers: [fieldLines]
    questions:
      - id: what-lines-say
        type: choice
        objective: reading
        several: true
        shuffle: false
        prompt: Pick everything that the lines tell you.
        options:
          - text: A is positive.
            correct: flip > 0
            holds: charges[0].q > 0
            misconception: field-reversed
            feedback: Look at the arrowheads beside A. Lines point the way that a positive charge would be pushed.
          - text: B is positive.
            correct: flip < 0
            holds: charges[1].q > 0
            misconception: field-reversed
            feedback: Look at the arrowheads beside B. Lines leave a positive charge, and end on a negative one.
          - text: A is the larger in size.
            correct: true
            holds: abs(charges[0].q) > abs(charges[1].q) and near(linesOn(1) / linesOn(0), share)
            misconception: count-ignored
            feedback: Count the lines that touch each charge.
          - text: The two charges add to zero.
            holds: charges[0].q + charges[1].q == 0
            misconception: count-ignored
            feedback: Then every line of one would belong to the other too. Count the lines that touch each.
        why: Lines leave positive charge and end on negative charge. A has more lines than B, and the spare ones reach to infinity.
      - id: count-lines
        type: number
        objective: reading
        prompt: The size of A is {{ known | C }}. What is B, with its sign?
        answer: charges[1].q
        unit: C
        mistakes:
          - answer: -charges[0].q
            misconception: count-ignored
            feedback: Count the lines right beside each charge. Are there as many on B as on A?
        hints:
          - How much charge does each of A's lines stand for?
        why: A has {{ linesOn(0) }} lines and B has {{ linesOn(1) }}, running the other way, so B is {{ charges[1].q | +C }}.
    reveal:
      text: Here are their values. Change B, and see how many lines it can capture.
      scene:
        charges:
          - { q: '=charges[0].q', position: '=charges[0].position' }
          - { q: '=charges[1].q', position: '=charges[1].position' }
      layers: [fieldLines]
      edit: [charges]

  - id: spacing
    title: How crowded, how strong?
    text: |
      Crowded lines mean a strong field. Can we make that exact? The gap between neighbouring lines is twice as wide at B
      as at A.
    scene:
      charges: [{ q: =Q, position: [-0.9, 0, 0] }]
      markers: [{ label: A, position: [-0.1, 0] }, { label: B, position: [0.7, 0] }]
      arrowScale: { field: =0.4 / (k * Q) }
    layers: [fieldLines]
    define:
      wedge: 2 * pi / linesOn(0)
    questions:
      - id: double-the-gap
        type: choice
        objective: limits
        prediction: true
        shuffle: false
        prompt: The field at A is {{ norm(E(A)) | N/C }}. What is it at B?
        options:
          - text: The same, since both lie between the same two lines
            holds: near(norm(E(B)), norm(E(A)))
            misconception: same-along-line
            feedback: Slide the probe from A to B. The lines spread, and the reading falls.
          - text: Half as much, since the lines are half as crowded
            holds: near(norm(E(B)), norm(E(A)) / 2)
            misconception: flat-density
            feedback: That is what the picture suggests. Put the probe on B, and see whether the picture is telling the truth.
          - text: A quarter as much, since B is twice as far out
            correct: true
            holds: near(norm(E(B)), norm(E(A)) / 4)
        why: B is twice as far from the charge, so the field is a quarter as strong, although the gap has only doubled.
    reveal:
      text: The table measures the gap $s$ between neighbouring lines, along an arc through the probe.
      scene:
        probes: [=A]
      layers: [fieldLines]
      move: [probes]
      questions:
        - id: field-against-gap
          type: table
          objective: limits
          points: 2
          prompt: Record $E$ at five gaps, from narrow to wide. Find axes that give a straight line through the origin.
          columns:
            - { label: s, unit: m, value: 'wedge * distance(probes[0].position, charges[0].position)' }
            - { label: E, unit: N/C, value: 'norm(probes[0].E)' }
          fits:
            - { x: { column: s, as: inverseSquare }, y: { column: E }, slope: k * Q * wedge^2 }
            - { x: { column: s, as: square }, y: { column: E, as: inverse }, slope: 1 / (k * Q * wedge^2) }
          samples:
            - { probes.0: [-0.3, 0, 0] }
            - { probes.0: [-0.1, 0, 0] }
            - { probes.0: [0.2, 0, 0] }
            - { probes.0: [0.7, 0, 0] }
            - { probes.0: [1.4, 0, 0] }
          mistakes:
            - x: { column: s, as: inverse }
              y: { column: E }
              misconception: flat-density
              feedback: $1/s$ is the number of lines in each metre, and the points curve. Compare the readings at A and at B.
            - x: { column: s, as: log }
              y: { column: E, as: log }
              feedback: That is straight, and its slope is the power of $s$. Use it to find axes whose line goes through the origin.
          hints:
            - From A to B, $s$ doubles. By what factor does $E$ fall?
          why: $E$ goes as $1/s^2$, not as $1/s$. A length squared is an area, which is a clue to what the picture has left out.

  - id: in-space
    title: The missing dimension
    text: |
      A flat picture is only a slice. Here is one charge with its lines going out in every direction. Turn the view, and
      imagine two spheres round the charge, one twice as wide as the other. Then add a negative charge, to see its lines in space.
    scene:
      projection: space
      charges: [{ q: =Q, position: [0, 0, 0] }]
      lineCount: 16
    layers: [fieldLines]
    offer: [flat]
    tools: [positive, negative]
    move: [charges]
    questions:
      - id: explain-slice
        type: explain
        objective: limits
        prompt: Why does the crowding of lines give the true strength in space, but not in a flat picture?
        model: >-
          The same lines pierce both spheres, and the larger has four times the area. So the lines per square metre fall as
          $1/r^2$, just as $E$ does. In a flat picture they spread only round a circle, which is twice as long, so they
          thin out as $1/r$. The picture misses their spreading out of the page.

  - id: challenge
    title: 'Challenge: split the pair'
    text: |
      The two pinned lines leave A side by side, and both end on B. Everything is fixed but C, which you can move.
    scene:
      charges:
        - { q: 4e-9, position: [=-1.3 * side, 0, 0], label: A }
        - { q: -3e-9, position: [=0.9 * side, =-0.5 * flip, 0], label: B }
        - { q: -2e-9, position: [=-1.2 * side, =0.9 * flip, 0], label: C }
      pinnedLines: [[=-0.5 * side, =0.1 * flip, 0], [=-0.5 * side, =-0.1 * flip, 0]]
    offer: [fieldLines, vectors]
    move: [charges.2]
    define:
      first: '[-0.5 * side, 0.1 * flip]'
      second: '[-0.5 * side, -0.1 * flip]'
    questions:
      - id: split-lines
        type: goal
        objective: shape
        points: 2
        prompt: Make one line end on B and the other on C, with C at least {{ 1 | m }} from both pins.
        gauges:
          - label: C to the nearer pin
            unit: m
            value: min(distance(charges[2].position, first), distance(charges[2].position, second))
        conditions:
          - holds: min(distance(charges[2].position, first), distance(charges[2].position, second)) > 0.995
            otherwise: C is too close to the pins. Take it farther away.
          - holds: >-
              min(distance(fieldLine(first)[count(fieldLine(first)) - 1], charges[2].position),
              distance(fieldLine(second)[count(fieldLine(second)) - 1], charges[2].position)) < 0.03
            otherwise: Neither line ends on C yet. Bring C nearer to the way that they are heading.
          - holds: >-
              min(distance(fieldLine(first)[count(fieldLine(first)) - 1], charges[1].position),
              distance(fieldLine(second)[count(fieldLine(second)) - 1], charges[1].position)) < 0.03
            otherwise: Now neither ends on B. Ease C aside, until it lets one of them go.
        solution:
          charges.2.position: [=0.7 * side, =0.5 * flip, 0]
        hints:
          - Switch on the field lines, under Layers. Where is the border between those that go to B and those that go to C?
          - That border has to pass between the two pins.
        why: >-
          Between B and C lies a null point, where the field is zero, and one line from A runs straight into it. Lines on its two sides go to different
          charges, however close together they start.

  - id: deflector
    title: Inside a deflector
    text: |
      Two charged rows like these can steer a beam of electrons. An electron has strayed to P, near the open end, where
      no line happens to be drawn.
    scene:
      charges:
        - { q: =flip * 1e-9, position: [-0.9, 0.5, 0] }
        - { q: =flip * 1e-9, position: [-0.6, 0.5, 0] }
        - { q: =flip * 1e-9, position: [-0.3, 0.5, 0] }
        - { q: =flip * 1e-9, position: [0, 0.5, 0] }
        - { q: =flip * 1e-9, position: [0.3, 0.5, 0] }
        - { q: =flip * 1e-9, position: [0.6, 0.5, 0] }
        - { q: =flip * 1e-9, position: [0.9, 0.5, 0] }
        - { q: =-flip * 1e-9, position: [-0.9, -0.5, 0] }
        - { q: =-flip * 1e-9, position: [-0.6, -0.5, 0] }
        - { q: =-flip * 1e-9, position: [-0.3, -0.5, 0] }
        - { q: =-flip * 1e-9, position: [0, -0.5, 0] }
        - { q: =-flip * 1e-9, position: [0.3, -0.5, 0] }
        - { q: =-flip * 1e-9, position: [0.6, -0.5, 0] }
        - { q: =-flip * 1e-9, position: [0.9, -0.5, 0] }
      lineCount: 8
      markers: [{ label: P, position: [=1.3 * side, 0.3] }]
      arrowScale: { field: 0.003 }
    layers: [fieldLines]
    questions:
      - id: electron-force
        type: arrow
        objective: reading
        points: 2
        prompt: Draw the direction of the force on the electron.
        at: P
        answer: -e * E(P)
        angle: 18
        allowZero: true
        mistakes:
          - answer: E(P)
            misconception: sign-ignored
            feedback: That is the field. The arrowheads show the push on a *positive* charge, and an electron is negative.
          - answer: [0, 0]
            misconception: nothing-between
            feedback: There is a line through P too, though it is not drawn. Imagine it curving between its two neighbours.
        hints:
          - Picture the line through P, running alongside its neighbours. The force lies along its tangent.
        why: The field is tangent to the line through P, and the force on a negative charge is the opposite way.
    reveal:
      text: Here is the line through P. Carry the probe from side to side between the rows, and then up toward one of them.
      scene:
        pinnedLines: [=P]
        probes: [[0, 0, 0]]
      layers: [fieldLines]
      offer: [vectors, space]
      move: [probes, pinnedLines]
      questions:
        - id: explain-thin-rows
          type: explain
          objective: limits
          prompt: >-
            The middle lines look parallel. Yet the field is {{ norm(E([0, 0])) | N/C }} at the centre, and
            {{ norm(E([0, 0.25])) | N/C }} halfway from there to a row. What does the flat picture hide?
          model: >-
            The spreading out of the page. Each row is thin, so its lines fan out in front of the page and behind it. They
            are most crowded near the rows, and least midway. Between two wide plates the lines would be parallel in
            space too, and the field would be uniform.

  - id: free-play
    title: Your turn
    text: |
      The bench is yours. Some things that are worth a try:

      - Can you make a field line that closes on itself in a loop?
      - How many null points can you spot from the lines alone?
      - Make one charge larger than all the rest. What do the lines look like from far away?
    scene:
      charges:
        - { q: 2e-9, position: [-0.7, 0.6, 0] }
        - { q: -2e-9, position: [0.7, 0.6, 0] }
        - { q: 2e-9, position: [0.7, -0.6, 0] }
        - { q: -2e-9, position: [-0.7, -0.6, 0] }
      lineCount: 16
    layers: [fieldLines]
    offer: [vectors, directionOnly, grid, space]
    tools: [positive, negative, fieldLine, probe]
    edit: [charges]
