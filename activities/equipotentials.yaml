# yaml-language-server: $schema=./lab.schema.json
format: 1
id: equipotentials
order: 5
title: Potential and equipotentials
question: If potential is a landscape, what do its height and its slope tell you?
minutes: 40
bench: charges

objectives:
  - id: potential
    text: Find the potential of one charge and of several
  - id: shape
    text: Predict the shape of equipotentials, and relate them to field lines
  - id: slope
    text: Find the field from the slope of the potential
  - id: work
    text: Find the work to move a charge from the potential at the two ends

misconceptions:
  inverse-square: Potential falls as 1/r², like the field
  zero-v-zero-e: Where V is zero, E is zero
  higher-v-stronger-e: A higher potential means a stronger field
  sign-ignored: The sign of a charge makes no difference
  always-circles: Equipotentials are circles round the nearest charge
  always-straight: Every equipotential between opposite charges is straight
  along-field: Equipotentials run along the field
  uphill: The field points toward higher potential
  path-matters: The work depends on the path
  end-only: The work depends only on the potential where you finish

parameters:
  side: { choose: [1, -1] }
  flip: { choose: [1, -1] }
  Q: { choose: [2e-9, 3e-9, 4e-9] }
  hidden: { from: 2.5e-9, to: 6.5e-9, step: 0.5e-9 }
  shift: { choose: [0, 0.02, 0.04] }
  bead: { choose: [2e-12, 3e-12, 5e-12] }
  small: { choose: [1e-9, 1.5e-9, 2e-9] }

scene:
  view: { min: [-1.8, -1.3], max: [1.8, 1.3] }
  probesShow: V

cover:
  scene:
    charges:
      - { q: 3e-9, position: [-1.3, -0.35, 0] }
      - { q: 2e-9, position: [-0.5, 0.5, 0] }
      - { q: -3e-9, position: [0.6, -0.45, 0] }
      - { q: -2e-9, position: [1.4, 0.45, 0] }
  layers: [potentialMap, equipotentials]

notes:
  timing: >-
    About 40 minutes. Steps 1 to 3 take 10, the three sketches take 9, steps 7 and 8 take 8, and the routes, the
    challenge and the map take 13. Step 6 ends a good first half.
  prerequisites: The field of point charges, field lines, and work as force times distance along the force.
  sections: OpenStax University Physics, volume 2, sections 7.2 to 7.5
  teaching: |
    Students tend to treat $V$ and $E$ as two names for the same thing. Step 3 has a field at zero potential, step 7 has a
    high potential with a weak field, and the challenge asks for both to vanish. The landscape view helps: $V$ is height and $E$ is steepness.

    Worked answers: the slope of $V$ against $1/r$ is $kQ$. In step 7, A is beside the saddle between the positive charges,
    and has the highest $V$ but the weakest $E$. In step 8 the four charges are placed so that the field along the axis is nearly uniform, and
    $E_x$ is minus the slope. The work in step 9 is $q(V_B - V_A)$ by either route. In the challenge, A and B make a potential
    $V$ and a field $E$ at the probe, so C belongs a distance $V/E = 1.2$ m away, on their side, with $q_C = -4q_A$.

steps:
  - id: explore
    title: Hills and hollows
    text: |
      Pushing one positive charge toward a second takes work, like pushing it uphill. The **potential** $V$ at a place is the
      work that you would do, per coulomb, to bring a small charge there from far away. Its unit is the volt.

      The dashed curve joins places of equal $V$: it is an **equipotential**. Drag its pin and add more. Then open
      Layers, and try the landscape view.
    scene:
      charges:
        - { q: 3e-9, position: [-0.8, -0.2, 0] }
        - { q: -2e-9, position: [0.9, 0.2, 0] }
      probes: [[-0.1, -0.6, 0]]
      pinnedEquipotentials: [[-0.8, 0.4]]
    layers: [potentialMap]
    offer: [potentialGrid, landscape]
    tools: [equipotential, positive, negative]
    edit: [charges, probes, pinnedEquipotentials]

  - id: measure
    title: The shape of one hill
    text: |
      The field of a point charge falls as $1/r^2$. Does its potential do the same?
    scene:
      charges: [{ q: =hidden, position: [-1.2, 0, 0], mystery: true, label: Q }]
      probes: [[-0.7, 0, 0]]
    layers: [grid]
    offer: [potentialMap, landscape]
    move: [probes]
    questions:
      - id: potential-against-distance
        type: table
        objective: potential
        points: 2
        prompt: Record $V$ at five distances $r$, from near to far. Find axes that give a straight line through the origin.
        columns:
          - { label: r, unit: m, value: 'distance(probes[0].position, charges[0].position)' }
          - { label: V, unit: V, value: 'probes[0].V' }
        fits:
          - { x: { column: r, as: inverse }, y: { column: V }, slope: k * hidden }
          - { x: { column: r }, y: { column: V, as: inverse }, slope: 1 / (k * hidden) }
        samples:
          - { probes.0: [-0.9, 0, 0] }
          - { probes.0: [-0.7, 0, 0] }
          - { probes.0: [-0.4, 0, 0] }
          - { probes.0: [0.2, 0, 0] }
          - { probes.0: [1, 0, 0] }
        mistakes:
          - x: { column: r, as: inverseSquare }
            y: { column: V }
            misconception: inverse-square
            feedback: That worked for the field, but these points curve. Compare two readings, one twice as far away as the other.
          - x: { column: r, as: log }
            y: { column: V, as: log }
            feedback: That is straight, and its slope is the power of $r$. Use it to find axes whose line goes through the origin.
        hints:
          - Double $r$. By what factor does $V$ fall?
        why: >-
          $V = kQ/r$, and the slope $kQ$ shows that this charge is {{ hidden | +C }}. Potential has a sign but no direction, so
          the potentials of several charges add as plain numbers.

  - id: sea-level
    title: Halfway
    text: |
      P is midway between two equal and opposite charges.
    scene:
      charges:
        - { q: =side * Q, position: [-0.9, 0, 0] }
        - { q: =-side * Q, position: [0.9, 0, 0] }
      markers: [{ label: P, position: [0, 0] }]
      arrowScale: { field: =0.18 / (k * Q) }
    questions:
      - id: midpoint
        type: choice
        objective: potential
        prediction: true
        shuffle: false
        prompt: What will a probe find at P?
        options:
          - text: $V$ and $E$ are both zero.
            holds: V(P) == 0 and norm(E(P)) == 0
            misconception: zero-v-zero-e
            feedback: $V$ is zero, but look at the probe's arrow. Move the probe a little left and right. Does $V$ stay at zero?
          - text: $V$ is zero, but $E$ is not.
            correct: true
            holds: V(P) == 0 and norm(E(P)) > 0
          - text: $E$ is zero, but $V$ is not.
            holds: V(P) != 0 and norm(E(P)) == 0
            misconception: sign-ignored
            feedback: That is so for two *like* charges. Select the negative one, make it positive, and compare.
          - text: Neither is zero.
            holds: V(P) != 0 and norm(E(P)) > 0
            misconception: sign-ignored
            feedback: A negative charge makes a negative potential. Carry the probe from one charge to the other, and watch the sign.
        why: >-
          The potentials, {{ V(P, [0]) | +V }} and {{ V(P, [1]) | +V }}, cancel. The fields both point toward the negative charge,
          and add to {{ norm(E(P)) | V/m }}. A volt per metre is the same as a newton per coulomb.
    reveal:
      text: The graphs show $V$ and $E$ along the line through P. What is $V$ doing as it passes through zero?
      scene:
        probes: [=P]
        probesShow: both
        lineGraphs: [{ from: [-0.6, 0], to: [0.6, 0] }]
      layers: [potentialMap]
      offer: [landscape]
      move: [probes, lineGraphs]
      edit: [charges]
      questions:
        - id: explain-zero
          type: explain
          objective: slope
          prompt: Think of $V$ as height. How can there be a strong field at a place where the potential is zero?
          model: >-
            The field is the steepness of the landscape, not its height. P is on the slope from the positive hill down into
            the negative hollow, and just happens to be at sea level. A ball there would still roll.

  - id: dipole-contour
    title: Walk on the level
    text: |
      Round a lone charge, every equipotential is a sphere, seen in this plane as a circle. Here an equal and opposite charge is nearby.
    scene:
      charges:
        - { q: =Q, position: [=-0.3 * side, 0, 0] }
        - { q: =-Q, position: [=0.5 * side, 0, 0] }
      markers: [{ label: P, position: [=(0.04 + shift / 2) * side, 0] }]
    questions:
      - id: dipole-equipotential
        type: sketch
        objective: shape
        prediction: true
        prompt: Sketch the whole equipotential through P.
        through: P
        answer: equipotential(P)
        tolerance: 0.07
        mistakes:
          - answer: circle(charges[0].position, distance(P, charges[0].position))
            misconception: always-circles
            feedback: >-
              Carry the probe round your circle. The positive charge gives the same all the way, but the negative one
              takes more away on the near side.
          - answer: fieldLine(P)
            misconception: along-field
            feedback: That is the field line. Slide the probe along it, and $V$ changes as fast as it possibly can.
          - answer: [[P.x, -1.3], [P.x, 1.3]]
            misconception: always-straight
            feedback: Only the equipotential at 0 V is straight. Move the probe straight up from P, and watch $V$ fade.
        why: >-
          On the far side, the negative charge takes less away, so you can go farther from the positive one before $V$ falls
          to {{ V(P) | V }}. The loop is squeezed between the charges and bulges behind.
    reveal:
      text: Drag the pin toward the midpoint. What becomes of the loop as $V$ nears zero?
      scene:
        pinnedEquipotentials: [[=P.x, =P.y]]
        probes: [[=-0.3 * side, -0.8, 0]]
      layers: [potentialMap]
      offer: [equipotentials, landscape]
      move: [pinnedEquipotentials, probes, charges]

  - id: twin-peaks
    title: Twin peaks
    text: |
      These charges are equal, and both are positive. The potential at P is {{ V(P) | V }}, and at the midpoint M it is {{ V(M) | V }}.
    scene:
      charges:
        - { q: =Q, position: [-0.7, 0, 0] }
        - { q: =Q, position: [0.7, 0, 0] }
      markers:
        - { label: P, position: [=0.7 * side, =(0.52 + shift) * flip] }
        - { label: M, position: [0, 0] }
    questions:
      - id: twin-equipotential
        type: sketch
        objective: shape
        prediction: true
        prompt: Sketch the whole equipotential through P.
        through: P
        answer: equipotential(P)
        mistakes:
          - answer: circle([P.x, 0], abs(P.y))
            misconception: always-circles
            feedback: Carry the probe round your circle. On the side toward the other charge, $V$ is too high.
          - answer: fieldLine(P)
            misconception: along-field
            feedback: That is the field line, which runs downhill. Slide the probe along it, and then across it.
        why: >-
          The whole ridge from one charge to the other is higher than P, even the pass at M. A level path cannot cross it,
          so it goes round both peaks, with a waist in the middle.
    reveal:
      text: Drag the pin toward a charge. At what potential does the curve split in two?
      scene:
        pinnedEquipotentials: [[=P.x, =P.y]]
        probes: [[=-0.7 * side, -0.8, 0]]
      layers: [potentialMap]
      offer: [equipotentials, fieldLines, landscape]
      move: [pinnedEquipotentials, probes]

  - id: across-the-lines
    title: Across the lines
    text: |
      These are field lines. Moving along one changes $V$ fastest, and moving straight across one does not change it at all.
    scene:
      charges:
        - { q: =flip * 4e-9, position: [=-0.8 * side, -0.3, 0], mystery: true }
        - { q: =flip * 2e-9, position: [=-0.1 * side, 0.4, 0], mystery: true }
        - { q: =-flip * 4e-9, position: [=0.9 * side, -0.4, 0], mystery: true }
      markers: [{ label: P, position: [=(shift - 0.2) * side, -0.4] }]
      lineCount: 24
    layers: [fieldLines]
    questions:
      - id: cross-lines
        type: sketch
        objective: shape
        points: 2
        prompt: Draw the whole equipotential through P.
        through: P
        answer: equipotential(P)
        tolerance: 0.07
        mistakes:
          - answer: fieldLine(P)
            misconception: along-field
            feedback: That runs along the lines, which is straight downhill. Set off from P at right angles to them.
          - answer: circle(charges[0].position, distance(P, charges[0].position))
            misconception: always-circles
            feedback: Look at where your circle meets the lines of the upper charge. Does it cross them squarely?
        hints:
          - Cross every line at a right angle, and keep going until you are back at P.
        why: An equipotential crosses every field line at a right angle. This one has to go round both like charges to do so.
    reveal:
      text: Move the charges. Can you make the two kinds of curve meet at any other angle?
      scene:
        pinnedEquipotentials: [[=P.x, =P.y]]
      layers: [fieldLines, equipotentials]
      offer: [potentialMap]
      move: [charges, pinnedEquipotentials]
      questions:
        - id: explain-right-angle
          type: explain
          objective: shape
          prompt: Suppose that the field leaned a little along an equipotential. What would go wrong?
          model: >-
            Part of the force would then lie along the curve, so moving a charge along it would take work. But work changes
            the potential, and on an equipotential it does not change. So the field can have no part along the curve.

  - id: high-or-steep
    title: High, or steep?
    text: |
      The equipotentials on this map are equal steps of $V$ apart. The potential is {{ V(A) | V }} at A, {{ V(B) | V }} at B and
      {{ V(C) | V }} at C.
    scene:
      charges:
        - { q: 4e-9, position: [=-0.7 * side, 0.55, 0] }
        - { q: 4e-9, position: [=-0.7 * side, -0.55, 0] }
        - { q: -4e-9, position: [=0.8 * side, 0, 0] }
      markers:
        - { label: A, position: [=-0.8 * side, 0] }
        - { label: B, position: [=0.1 * side, 0.7] }
        - { label: C, position: [=0.3 * side, 0] }
      arrowScale: { field: 0.002 }
    layers: [potentialMap, equipotentials]
    questions:
      - id: rank-field
        type: rank
        objective: slope
        prediction: true
        prompt: Rank the three places by the strength of the *field*.
        greatest: strongest
        least: weakest
        items:
          - { label: A, value: norm(E(A)) }
          - { label: B, value: norm(E(B)) }
          - { label: C, value: norm(E(C)) }
        mistakes:
          - values: [V(A), V(B), V(C)]
            misconception: higher-v-stronger-e
            feedback: That is the order of height. Move each probe one small step, and see whose $V$ changes most.
        why: >-
          The field is strong where the equipotentials crowd, because $V$ changes quickly there. A is high but nearly level,
          like a mountain pass, and C is low but steep.
    reveal:
      text: Open Layers and look at the landscape. On which of the three places would a ball start to roll fastest?
      scene:
        probes: [=A, =B, =C]
        probesShow: both
      layers: [potentialMap, equipotentials]
      offer: [landscape, vectors]
      move: [probes]

  - id: measure-slope
    title: A field from a voltmeter
    text: |
      These four charges make a nearly uniform field between A and B. The probe reads only $V$, but that is enough to find $E$.
    scene:
      charges:
        - { q: =flip * hidden, position: [-1.1, 0.9, 0], mystery: true }
        - { q: =flip * hidden, position: [-1.1, -0.9, 0], mystery: true }
        - { q: =-flip * hidden, position: [1.1, 0.9, 0], mystery: true }
        - { q: =-flip * hidden, position: [1.1, -0.9, 0], mystery: true }
      markers: [{ label: A, position: [-0.5, 0] }, { label: B, position: [0.5, 0] }]
      probes: [[-0.3, 0, 0]]
    layers: [grid]
    offer: [equipotentials, landscape]
    move: [probes]
    questions:
      - id: potential-along-line
        type: table
        objective: slope
        prompt: Record $V$ at five places on the straight line from A to B, and plot it against $x$.
        columns:
          - { label: x, unit: m, value: 'probes[0].position.x' }
          - { label: V, unit: V, value: 'probes[0].V' }
        fits:
          - { x: { column: x }, y: { column: V }, slope: '-E([0, 0]).x' }
        otherwise: Those are the right axes, but the field is uniform only between A and B. Delete any readings from off that line.
        samples:
          - { probes.0: [-0.5, 0, 0] }
          - { probes.0: [-0.2, 0, 0] }
          - { probes.0: [0.1, 0, 0] }
          - { probes.0: [0.3, 0, 0] }
          - { probes.0: [0.5, 0, 0] }
        why: A uniform field is a ramp. Each metre changes $V$ by the same amount.
      - id: field-from-slope
        type: number
        objective: slope
        prompt: What is the field midway between A and B, where $V = 0$? Count right as positive.
        answer: E([0, 0]).x
        unit: V/m
        tolerance: 0.06
        mistakes:
          - answer: -E([0, 0]).x
            misconception: uphill
            feedback: That is the slope. Move the probe to find which way $V$ falls. Is a positive charge pushed uphill, or down?
          - answer: 0
            misconception: zero-v-zero-e
            feedback: Move the probe from the middle toward B. $V$ changes, so a charge gains or loses energy. What does that take?
        hints:
          - The field does work $qE_x\,\Delta x$ on a charge, whose potential energy $qV$ falls by as much.
        why: $E_x = -\Delta V/\Delta x =$ {{ E([0, 0]).x | +V/m }}. The field is minus the slope of the potential, so it points downhill.

  - id: two-routes
    title: Two routes
    text: |
      You carry a bead of {{ bead | +C }} slowly from A to B. You can go straight, or take the long way through C, which
      passes close to the positive charge.
    scene:
      charges: [{ q: =Q, position: [=0.4 * side, 0.8, 0] }]
      markers:
        - { label: A, position: [=-1.3 * side, -0.6] }
        - { label: B, position: [=1 * side, -0.2] }
        - { label: C, position: [=0.2 * side, 0.4] }
      rulers:
        - { from: [=-1.3 * side, -0.6], to: [=1 * side, -0.2] }
        - { from: [=-1.3 * side, -0.6], to: [=0.2 * side, 0.4] }
        - { from: [=0.2 * side, 0.4], to: [=1 * side, -0.2] }
    define:
      direct: bead * (V(B) - V(A))
      detour: bead * (V(C) - V(A)) + bead * (V(B) - V(C))
    questions:
      - id: which-route
        type: choice
        objective: work
        prediction: true
        prompt: On which route do you do more work in total against the electric force?
        options:
          - text: Through C, because it is longer and the force is stronger there
            holds: detour > 1.01 * direct
            misconception: path-matters
            feedback: The climb to C does cost more. But read the probes at C and B. What happens on the second leg?
          - text: Straight, because the other route ends with a helping push
            holds: direct > 1.01 * detour
            misconception: path-matters
            feedback: The push does help. But read the probes at A and C. What did it cost to get up there?
          - text: Neither, because the extra climb is paid back later
            correct: true
            holds: near(direct, detour)
        why: >-
          Through C you climb {{ V(C) - V(A) | V }} and come down {{ V(C) - V(B) | V }}. That leaves
          {{ V(B) - V(A) | V }}, just as on the straight route.
    reveal:
      text: Move the probe at C to try other detours, and add up the changes in $V$ on the two legs.
      scene:
        rulers: []
        probes: [=A, =B, =C]
      layers: [potentialMap, equipotentials]
      offer: [landscape]
      move: [probes.2]
      questions:
        - id: work-done
          type: number
          objective: work
          prompt: How much work do you do, carrying the bead of {{ bead | +C }} from A to B?
          answer: direct
          unit: J
          mistakes:
            - answer: bead * V(B)
              misconception: end-only
              feedback: That is the work to bring it from far away. Read the probe at A. The bead starts partway up the hill.
            - answer: bead * (2 * V(C) - V(A) - V(B))
              misconception: path-matters
              feedback: Compare the probes at C and B. That leg is downhill, so your work on it is negative.
          hints:
            - A volt is a joule for each coulomb, and 1 pC is $10^{-12}$ C.
          why: $W = q\,(V_B - V_A) =$ {{ direct | J }}.
        - id: explain-routes
          type: explain
          objective: work
          prompt: Suppose that one route did cost less than the other. How could you get energy for nothing?
          model: >-
            I would carry the bead up by the cheap route and let the field push it back by the costly one, gaining more than
            I paid. Everything would be as it was, so I could repeat it for ever. The work round a loop must be zero, which is
            why each place can have a single potential.

  - id: challenge
    title: 'Challenge: flat, at sea level'
    text: |
      $V$ can vanish where $E$ does not. Can both vanish at once? A and B are {{ small | +C }} each, and fixed.
      C is yours: move it, and select it to change its value.
    scene:
      charges:
        - { q: =small, position: '=[-0.3 * side, 0] + polar(0.6, 90 - 30 * side)', label: A }
        - { q: =small, position: '=[-0.3 * side, 0] + polar(0.6, 30 * side - 90)', label: B }
        - { q: -1e-9, position: [=-1.3 * side, 0.6, 0], label: C }
      probes: [[=-0.3 * side, 0, 0]]
      probesShow: both
      arrowScale: { field: =0.15 / (k * small) }
    layers: [potentialMap]
    offer: [equipotentials, grid, landscape]
    edit: [charges.2]
    define:
      height: V(probes[0].position, [0, 1])
      given: E(probes[0].position, [0, 1])
    questions:
      - id: flat-and-zero
        type: goal
        objective: slope
        points: 2
        prompt: Make both vanish at the probe. Under {{ 0.06 * height | V }} and {{ 0.12 * norm(given) | V/m }} counts.
        gauges:
          - { label: V, unit: V, value: 'probes[0].V' }
          - { label: E, unit: V/m, value: 'norm(probes[0].E)' }
        conditions:
          - holds: charges[2].q < 0
            otherwise: A and B both raise the potential. What sign must C have to bring it down?
          - holds: angle(E(probes[0].position, [2]), -given) < 10
            otherwise: C's field has to point exactly against that of A and B. Move C round the probe first.
          - holds: abs(probes[0].V) < 0.06 * height
            otherwise: The direction is good. Now change C's value until $V$ is zero.
          - holds: norm(probes[0].E) < 0.12 * norm(given)
            otherwise: >-
              $V$ is zero, but the ground still slopes. A larger charge farther away gives the same $V$ with less field, and a
              smaller one nearer gives more.
        solution:
          charges.2.position: =probes[0].position - unit(given) * height / norm(given)
          charges.2.q: =-(height^2) / (k * norm(given))
        hints:
          - Set C to zero, and note the $V$ and $E$ that you have to cancel.
          - For one charge, $V = kq/r$ and $E = kq/r^2$. So what does $V/E$ tell you?
        why: >-
          C has to cancel {{ height | V }} and {{ norm(given) | V/m }}. Their ratio gives its distance, {{ height / norm(given) | m }},
          and then $V = kq/r$ gives {{ -(height^2) / (k * norm(given)) | C }}. Height and slope are separate things to set.

  - id: read-the-map
    title: Only a map
    text: |
      In a real laboratory you seldom know the charges, but a voltmeter can give you a map like this one.
      An electron is let go at P.
    scene:
      charges:
        - { q: =flip * 4e-9, position: [=-1.2 * side, 0.5, 0], mystery: true }
        - { q: =flip * 3e-9, position: [=-0.3 * side, -0.8, 0], mystery: true }
        - { q: =-flip * 4e-9, position: [=0.9 * side, 0.6, 0], mystery: true }
      markers: [{ label: P, position: [=-0.4 * side, =0.1 + shift] }]
      arrowScale: { field: 0.006 }
    layers: [equipotentials]
    questions:
      - id: electron-direction
        type: arrow
        objective: slope
        points: 2
        prompt: Which way does it start to move?
        at: P
        answer: -e * E(P)
        angle: 20
        mistakes:
          - answer: E(P)
            misconception: sign-ignored
            feedback: Check the labels on each side of P. That way is downhill, as a *positive* charge would go.
          - answer: rotate(E(P), 90)
            misconception: along-field
            feedback: That runs along the curves, where $V$ does not change. Look for the way in which it changes fastest.
          - answer: rotate(E(P), -90)
            misconception: along-field
            feedback: That runs along the curves, where $V$ does not change. Look for the way in which it changes fastest.
        hints:
          - The field crosses the curves at right angles, from high $V$ to low. What is the sign of an electron?
        why: The field points straight downhill, so an electron is pushed *uphill*. A higher $V$ is a lower energy $qV$ for it.
    reveal:
      text: The probe shows the field, which is opposite to the force on the electron.
      scene:
        probes: [=P]
        probesShow: both
      layers: [equipotentials, potentialMap]
      offer: [fieldLines, landscape]
      move: [probes]

  - id: free-play
    title: Your turn
    text: |
      The bench is yours. Some things that are worth a try:

      - What shape is the 0 V equipotential of two opposite charges of different sizes?
      - Can an equipotential cross itself? What is the field there?
      - Can you make a hilltop with no charge on it? If one appears in this plane, what does $V$ do in front of the plane and behind it?
    scene:
      charges:
        - { q: 4e-9, position: [-0.7, 0, 0] }
        - { q: -2e-9, position: [0.4, 0, 0] }
      probes: [[-0.2, -0.7, 0]]
      probesShow: both
    layers: [potentialMap, equipotentials]
    offer: [fieldLines, vectors, potentialGrid, grid, landscape, space]
    tools: [positive, negative, probe, equipotential, voltmeter, graph]
    edit: [charges, probes]
