# yaml-language-server: $schema=./lab.schema.json
format: 1
id: point-charge-fields
order: 2
title: Fields of point charges
question: When several charges act at one place, which way does the field point, and can it vanish?
minutes: 35
bench: charges

objectives:
  - id: one-charge
    text: Describe the field of one charge, and tell it apart from the force on a test charge
  - id: superposition
    text: Predict the field of several charges by adding vectors
  - id: null-points
    text: Find the places where the field is zero

misconceptions:
  needs-test-charge: With no test charge there is no field
  adds-as-numbers: Fields add as plain numbers
  blocking: A charge blocks the field of another
  nearest-only: Only the nearest charge counts
  sign-ignored: The field points away from every charge, whatever its sign
  field-reversed: The field points toward positive charge
  inverse-distance: The field falls as 1/r
  null-in-middle: The field always cancels halfway between two charges
  null-near-larger: The field cancels nearer the larger charge

parameters:
  Q: { choose: [2e-9, 3e-9, 4e-9, 5e-9] }
  hidden: { from: 2.5e-9, to: 6.5e-9, step: 0.5e-9 }
  side: { choose: [1, -1] }
  height: { choose: [0.5, 0.6, 0.7] }
  # Two charges at equal distances from P, at right angles.
  legs: { choose: [[3e-9, 4e-9], [4e-9, 3e-9], [2e-9, 3e-9], [3e-9, 2e-9]] }
  ratio: { choose: [4, 6, 9] }
  gap: { choose: [0, 60, 120, 180, 240, 300] }

scene:
  view: { min: [-1.8, -1.3], max: [1.8, 1.3] }
  probesShow: E

cover:
  scene:
    charges:
      - { q: 3e-9, position: [-0.8, -0.3, 0] }
      - { q: -2e-9, position: [0.9, -0.4, 0] }
      - { q: 1e-9, position: [0.2, 0.7, 0] }
  layers: [vectors, potentialMap]

notes:
  timing: >-
    About 35 minutes. Steps 1 to 3 take 10, steps 4 to 7 take 10, and the null points, the challenge and the ring take 15.
  prerequisites: Coulomb's law, and adding vectors head to tail.
  sections: OpenStax University Physics, volume 2, section 5.4
  teaching: |
    Students who can recite superposition often still add strengths as numbers, or let the nearer charge
    decide alone. Steps 4 to 6 separate those habits, and their first predictions make a good opening for a discussion.

    Worked answers: the slope of $E$ against $1/r^2$ is $kQ$. Fields at right angles add to $\sqrt{E_1^2+E_2^2}$.
    Charges in the ratio $n:1$, a distance $d$ apart, cancel at $d/(\sqrt n+1)$ from the smaller one if they are alike,
    and at $d/(\sqrt n-1)$ beyond it if they are opposite. A ring with one charge missing has the field of a full ring,
    which is zero at the centre, plus that of an opposite charge in the gap.

steps:
  - id: explore
    title: Feel out a field
    text: |
      A charge changes the space around it. The **electric field** $\vec E$ at a place is the force that each
      coulomb of positive charge would feel there.

      The ring on the stage is a **probe**, and its arrow is $\vec E$. Move it around. Where is the arrow longest?
      What changes near a negative charge? What if there are two charges?
    scene:
      charges: [{ q: 2e-9, position: [-0.4, -0.2, 0] }]
      probes: [[0.2, 0.2, 0]]
      arrowScale: { field: 0.01 }
    offer: [vectors, directionOnly, grid]
    tools: [positive, negative, probe]
    edit: [charges, probes]

  - id: test-charge
    title: Is anything there?
    text: |
      A tiny test charge of {{ 1e-12 | +C }} sits at P. The large charge pushes it away.
    scene:
      charges:
        - { q: =Q, position: [-0.8, 0, 0] }
        - { q: 1e-12, position: [0.4, 0, 0], label: test charge at P }
      arrowScale: { field: 0.02 }
    questions:
      - id: remove-test-charge
        type: choice
        objective: one-charge
        prediction: true
        prompt: We take the test charge away, and leave P empty. What happens to the field that the large charge makes at P?
        options:
          - text: It stays exactly as it was.
            correct: true
          - text: It vanishes, because there is nothing left to push.
            misconception: needs-test-charge
            feedback: >-
              The *force* vanishes, but the field does not. P is empty now, and the probe still has a reading.
              Move it to any other empty place.
          - text: It gets weaker, but does not vanish.
            misconception: needs-test-charge
            feedback: >-
              The test charge only sampled the field. Select the large charge and change its value: that, and the
              distance, are all that set the probe's reading.
        why: The large charge makes the field, and it is there at every point whether or not anything feels it.
    reveal:
      text: The test charge is gone, and a probe is at P. Every small arrow is the field at an empty place.
      scene:
        charges: [{ q: =Q, position: [-0.8, 0, 0] }]
        probes: [[0.4, 0, 0]]
        markers: [{ label: P, position: [0.4, 0] }]
      layers: [vectors]
      move: [probes]
      edit: [charges]
      questions:
        - id: force-from-field
          type: number
          objective: one-charge
          prompt: >-
            At the start, the field at P is {{ norm(probes[0].E) | N/C }}, to the right. What force would it put on a bead of
            {{ -3e-9 | C }}? Count right as positive, and type a unit.
          answer: -3e-9 * probes[0].E.x
          unit: N
          hints:
            - The field is the force on each coulomb, so $\vec F = q\vec E$.
            - The bead is negative. Is it pushed along the field, or against it?
          why: >-
            $F = qE =$ {{ -3e-9 * probes[0].E.x | N }}. A negative charge is pulled *against* the field, here toward the
            positive charge.

  - id: measure
    title: Weigh a charge from afar
    text: |
      This charge has lost its label. You cannot touch it, but you can measure its field.
    scene:
      charges: [{ q: =hidden, position: [-1.2, 0, 0], mystery: true, label: Q }]
      probes: [[-0.5, 0, 0]]
      arrowScale: { field: 0.004 }
    layers: [grid]
    move: [probes]
    questions:
      - id: field-against-distance
        type: table
        objective: one-charge
        points: 2
        prompt: >-
          Move the probe and record $E$ at five distances $r$, from near to far. Then find axes on which your points lie
          on a straight line through the origin.
        columns:
          - { label: r, unit: m, value: 'distance(probes[0].position, charges[0].position)' }
          - { label: E, unit: N/C, value: 'norm(probes[0].E)' }
        fits:
          - { x: { column: r, as: inverseSquare }, y: { column: E }, slope: k * hidden }
          - { x: { column: r, as: square }, y: { column: E, as: inverse }, slope: 1 / (k * hidden) }
        samples:
          - { probes.0: [-0.7, 0, 0] }
          - { probes.0: [-0.5, 0, 0] }
          - { probes.0: [-0.2, 0, 0] }
          - { probes.0: [0.3, 0, 0] }
          - { probes.0: [1, 0, 0] }
        mistakes:
          - x: { column: r, as: inverse }
            y: { column: E }
            misconception: inverse-distance
            feedback: >-
              Against $1/r$ the points still curve, so the field falls faster than that. Compare two readings, one twice as
              far away as the other.
          - x: { column: r, as: log }
            y: { column: E, as: log }
            feedback: >-
              That is straight, and its slope is the power of $r$ in the law. Use that power to find axes whose line goes
              through the origin.
        hints:
          - Double $r$. By what factor does $E$ fall?
        why: $E$ is proportional to $1/r^2$. The field of a point charge has strength $E = k|Q|/r^2$.
      - id: find-charge
        type: number
        objective: one-charge
        prompt: Use your slope, with $k = 8.99\times10^9\ \mathrm{N\,m^2/C^2}$, to find $Q$.
        answer: charges[0].q
        unit: C
        tolerance: 0.05
        mistakes:
          - answer: k * hidden
            feedback: That is the slope itself, which is $kQ$.
        hints:
          - Write the law as $E = (kQ)\times(1/r^2)$. Which part is the slope?
          - If you plotted $1/E$ against $r^2$, take one over your slope first.
          - The arrow points away from the charge, which tells you its sign.
        why: >-
          The slope of $E$ against $1/r^2$ is $kQ =$ {{ k * hidden | N·m²/C }}, so $Q =$ {{ hidden | +C }}.

  - id: two-charges
    title: Two at once
    text: |
      These charges are equal and opposite, and P is the same distance from each.
    scene:
      charges:
        - { q: =side * Q, position: [-0.8, -0.4, 0] }
        - { q: =-side * Q, position: [0.8, -0.4, 0] }
      markers: [{ label: P, position: [0, =height - 0.2] }]
    questions:
      - id: dipole-direction
        type: arrow
        objective: superposition
        prediction: true
        prompt: Draw the direction of the field at P.
        at: P
        answer: E(P)
        allowZero: true
        mistakes:
          - answer: [0, 0]
            misconception: adds-as-numbers
            feedback: >-
              The charges add to zero, but their fields at P are not opposite. Drag one charge far away to see the
              other's arrow alone, and then swap.
          - answer: [0, 1]
            misconception: sign-ignored
            feedback: >-
              That would be right for two positive charges. Put the probe next to the negative one, and see which way it
              points there.
          - answer: -E(P)
            misconception: field-reversed
            feedback: >-
              That is the way an electron would go. The field is the push on a *positive* charge. Put the probe next to
              the positive one to check.
        why: >-
          One field points away from the positive charge and the other toward the negative one. Their upward and downward
          parts cancel, and their sideways parts add.
    reveal:
      text: Slide the probe up and down the line midway between the charges. What stays the same?
      scene:
        probes: [[0, =height - 0.2, 0]]
      layers: [vectors]
      offer: [directionOnly]
      move: [probes, charges]
      questions:
        - id: explain-dipole
          type: explain
          objective: superposition
          prompt: A classmate says, “The charges are equal and opposite, so at P their fields must cancel.” What would you tell them?
          model: >-
            The two fields at P are equally strong, but to cancel they would have to point in opposite directions. One points
            away from the positive charge and the other toward the negative one, so both lean the same way. Only their
            vertical parts cancel.

  - id: right-angle
    title: Adding strengths
    text: |
      On its own, charge A would make a field of {{ norm(E(P, [0])) | N/C }} at P. On its own, B would make
      {{ norm(E(P, [1])) | N/C }}.
    scene:
      charges:
        - { q: '=legs[0]', position: [-1.1, 0.2, 0], label: A }
        - { q: '=legs[1]', position: [-0.1, -0.8, 0], label: B }
      markers: [{ label: P, position: [-0.1, 0.2] }]
      arrowScale: { field: 0.02 }
    layers: [grid]
    questions:
      - id: total-strength
        type: number
        objective: superposition
        prediction: true
        prompt: Both are there together. How strong is the field at P?
        answer: norm(E(P))
        unit: N/C
        mistakes:
          - answer: norm(E(P, [0])) + norm(E(P, [1]))
            misconception: adds-as-numbers
            feedback: >-
              Strengths add like that only when the fields point the same way. Drag B round P until it is right beside A,
              and watch the reading climb toward your number.
          - answer: abs(norm(E(P, [0])) - norm(E(P, [1])))
            misconception: adds-as-numbers
            feedback: >-
              Strengths subtract like that only when the fields are opposite. Drag B round P, keeping its distance,
              and find where the probe gives your number.
        why: >-
          The fields are at right angles, so they are the sides of a rectangle and the total is its diagonal:
          $\sqrt{E_A^2 + E_B^2} =$ {{ norm(E(P)) | N/C }}.
    reveal:
      text: Drag B in a circle round P. How large can the total get, and how small?
      scene:
        probes: [[-0.1, 0.2, 0]]
      layers: [grid]
      move: [charges]

  - id: in-the-way
    title: In the way
    text: |
      On its own, A would make a field of {{ norm(E(P, [0])) | N/C }} at P. But B sits exactly in between.
      On its own, B would make {{ norm(E(P, [1])) | N/C }} there.
    scene:
      charges:
        - { q: =2 * Q, position: [-1.3, 0, 0], label: A }
        - { q: =Q, position: [-0.3, 0, 0], label: B }
      markers: [{ label: P, position: [0.7, 0] }]
      arrowScale: { field: 0.012 }
    questions:
      - id: blocked-or-not
        type: choice
        objective: superposition
        prediction: true
        shuffle: false
        prompt: How strong is the field at P?
        options:
          - text: '{{ norm(E(P, [1])) | N/C }}, because B shields P from A'
            holds: near(norm(E(P)), norm(E(P, [1])))
            misconception: blocking
            feedback: >-
              If B hid A, then A could make no difference at P. Slide A along the line, and watch the probe.
          - text: In between, because only part of A's field gets past B
            holds: norm(E(P)) < 0.99 * (norm(E(P, [0])) + norm(E(P, [1])))
            misconception: blocking
            feedback: >-
              Nothing is lost on the way. Lift B a little out of the line: the reading does not jump up when A comes into view.
          - text: '{{ norm(E(P, [0])) + norm(E(P, [1])) | N/C }}, because the two fields add'
            correct: true
            holds: near(norm(E(P)), norm(E(P, [0])) + norm(E(P, [1])))
        why: >-
          Each charge makes the same field as if it were alone, and the total is their vector sum. This is
          **superposition**. Here both point right, so the strengths simply add.
    reveal:
      text: Can you find any place for B at which it casts a shadow?
      scene:
        probes: [[0.7, 0, 0]]
      layers: [vectors]
      move: [charges, probes]

  - id: head-to-tail
    title: Build the total
    text: |
      Fields add as vectors. The two thin arrows are the fields at P of A on its own, and of B on its own.
    scene:
      charges:
        - { q: 4e-9, position: [=-1.2 * side, -0.7, 0], label: A }
        - { q: -2e-9, position: [=0.3 * side, -0.8, 0], label: B }
      markers: [{ label: P, position: [=-0.2 * side, =height - 0.5] }]
      arrowScale: { field: 0.028 }
    questions:
      - id: draw-sum
        type: arrow
        objective: superposition
        points: 2
        prompt: Draw the total field at P, to the same scale. Both its direction and its length count.
        at: P
        answer: E(P)
        scale: 0.028
        given:
          - { at: P, vector: 'E(P, [0])', label: from A }
          - { at: P, vector: 'E(P, [1])', label: from B }
        mistakes:
          - answer: E(P, [1])
            misconception: nearest-only
            feedback: That is B's field alone. B is nearer, but A still counts. Imagine sliding A's arrow to the tip of B's.
          - answer: unit(E(P)) * (norm(E(P, [0])) + norm(E(P, [1])))
            misconception: adds-as-numbers
            feedback: >-
              The direction is right, but you added the two lengths. The arrows point different ways, so put them head
              to tail and see where you end up.
        hints:
          - Imagine sliding one arrow, without turning it, until its tail is at the tip of the other. Where is its tip then?
        why: The total is the diagonal of the parallelogram that the two arrows make.
    reveal:
      text: The probe adds them the same way. Move the charges and watch.
      scene:
        probes: [[=-0.2 * side, =height - 0.5, 0]]
      offer: [vectors]
      move: [charges]

  - id: null-between
    title: A place with no field
    text: |
      Both charges are positive, and one is {{ ratio }} times the other. Somewhere their fields cancel exactly.
      Such a place is a **null point**.
    scene:
      charges:
        - { q: =ratio * 1e-9, position: [=-1.2 * side, 0, 0] }
        - { q: 1e-9, position: [=1.2 * side, 0, 0] }
      arrowScale: { field: 0.012 }
    layers: [grid]
    define:
      N: nullPoint([0.5 * side, 0])
    questions:
      - id: like-null
        type: point
        objective: null-points
        prediction: true
        prompt: Mark the null point.
        answer: N
        condition: distance(point, N) < 0.13
        otherwise: Bring the probe along the line between the charges, and watch where its arrow shrinks and turns round.
        mistakes:
          - answer: [0, 0]
            misconception: null-in-middle
            feedback: Put the probe in the middle. Both charges are equally far from there, so the larger one wins.
          - answer: -N
            condition: point.x * side < -0.15 and abs(point.x) < 1.2 and abs(point.y) < 0.2
            misconception: null-near-larger
            feedback: >-
              Put the probe on your mark. There the larger charge is also the nearer one, so it wins twice over.
          - answer: '[side * 1.2 * (ratio - 1) / (ratio + 1), 0]'
            condition: point.x * side > abs(N.x) and point.x * side < 1.2 and abs(point.y) < 0.2
            misconception: inverse-distance
            feedback: >-
              It is nearer the small charge, but not that near. Fields fall as $1/r^2$, so the distances are in the ratio
              $\sqrt{ {{ ratio }} }$, not {{ ratio }}. Slide the probe back toward the middle.
        why: >-
          The fields must be opposite, which happens only between the charges, and equal, which needs the large charge to be
          $\sqrt{ {{ ratio }} } =$ {{ sqrt(ratio) }} times as far away.
    reveal:
      text: Carry the probe through the null point, and watch its arrow. Shift with the arrow keys takes fine steps.
      scene:
        probes: [[0, 0.5, 0]]
      layers: [vectors]
      offer: [directionOnly, grid]
      move: [probes]
      edit: [charges]
      questions:
        - id: explain-null
          type: explain
          objective: null-points
          prompt: Why can the null point not be above or below the line that joins the charges?
          model: >-
            Two vectors cancel only if they point in exactly opposite directions. Each field lies along the line from its own
            charge. Off the joining line those two directions make an angle, and both have a part pointing away from the line, so
            something is always left over.

  - id: null-outside
    title: Opposite charges
    text: |
      These charges are opposite, and the negative one is the smaller. Their fields cancel at one place, the **null point**.
      Work this one out before you look.
    scene:
      charges:
        - { q: 4e-9, position: [=-0.7 * side, 0, 0] }
        - { q: -1e-9, position: [=(height - 0.4) * side, 0, 0] }
      arrowScale: { field: 0.012 }
    layers: [grid]
    define:
      N: nullPoint([1.1 * side, 0])
    questions:
      - id: opposite-null
        type: point
        objective: null-points
        points: 2
        prompt: Mark the null point. The small squares are {{ 0.1 | m }} wide.
        answer: N
        condition: distance(point, N) < 0.13
        otherwise: Where are the two fields opposite? Of those places, where are they also equally strong?
        mistakes:
          - answer: (charges[0].position + charges[1].position) / 2
            condition: (point.x - charges[0].position.x) * (point.x - charges[1].position.x) < 0 and abs(point.y) < 0.25
            misconception: sign-ignored
            feedback: >-
              Imagine a positive test charge at your mark. One charge pushes it and the other pulls it. Are those the
              same way, or opposite?
          - answer: '[-1.4 * side, 0]'
            condition: point.x * side < -0.7 and abs(point.y) < 0.25
            misconception: null-near-larger
            feedback: The fields are opposite there, but the larger charge is also the nearer. Can the small one ever catch up on that side?
        hints:
          - The charges cut the line through them into three parts. In each part, which way does each charge's field point?
          - A charge 4 times as large makes the same field at twice the distance.
        why: >-
          The fields are opposite only outside the pair, and can be equal only on the small charge's side. The large charge
          must be twice as far away, so the null is as far beyond the small charge as the charges are apart.
    reveal:
      text: Select the negative charge, and try {{ -1.5e-9 | C }}, then {{ -2e-9 | C }}. Where does the null point go? Zoom out to follow it.
      scene:
        probes: [[0, 0.6, 0]]
      layers: [vectors, directionOnly]
      offer: [grid]
      move: [probes]
      edit: [charges]

  - id: challenge
    title: 'Challenge: silence the probe'
    text: |
      A and B are fixed, and so is the probe. Charge C is yours: move it, and select it to change its value.
    scene:
      charges:
        - { q: =Q, position: [=-1.1 * side, 0.6, 0], label: A }
        - { q: -2e-9, position: [=-0.7 * side, -0.8, 0], label: B }
        - { q: 2e-9, position: [=1.3 * side, 0.6, 0], label: C }
      probes: [[0, 0, 0]]
      arrowScale: { field: 0.018 }
    offer: [vectors, grid]
    edit: [charges.2]
    define:
      given: E([0, 0], [0, 1])
    questions:
      - id: cancel-field
        type: goal
        objective: null-points
        points: 2
        prompt: Make the field at the probe vanish. Anything under {{ 0.08 * norm(given) | N/C }} counts.
        gauges:
          - { label: E, unit: N/C, value: 'norm(probes[0].E)' }
        conditions:
          - holds: angle(E([0, 0], [2]), -given) < 10
            otherwise: C's field has to point exactly against the field of A and B. Move C round the probe first.
          - holds: norm(probes[0].E) < 0.08 * norm(given)
            otherwise: The direction is good. Now move C straight toward the probe, or away from it.
        solution:
          charges.2.position: =unit(given) * sqrt(k * 2e-9 / norm(given))
        hints:
          - Select C and set it to zero. The arrow that is left is what you have to cancel.
          - The field of a positive charge points away from it. So make C positive again, and put it where that arrow pointed.
        why: >-
          A and B together make a single vector of {{ norm(given) | N/C }}, so one charge can cancel both. For example,
          {{ 2e-9 | +C }} does it from {{ sqrt(k * 2e-9 / norm(given)) | m }} away, in the direction that vector points.

  - id: broken-ring
    title: A ring with a gap
    text: |
      Six charges of {{ Q | +C }} once sat evenly in a ring, each {{ 0.8 | m }} from its centre P. One has fallen off.
      You could add five vectors, but there is a quicker way.
    scene:
      charges:
        - { q: =Q, position: '=polar(0.8, gap + 60)' }
        - { q: =Q, position: '=polar(0.8, gap + 120)' }
        - { q: =Q, position: '=polar(0.8, gap + 180)' }
        - { q: =Q, position: '=polar(0.8, gap + 240)' }
        - { q: =Q, position: '=polar(0.8, gap + 300)' }
      markers: [{ label: P, position: [0, 0] }]
      arrowScale: { field: 0.008 }
    questions:
      - id: ring-direction
        type: arrow
        objective: superposition
        prompt: Which way does the field at P point?
        at: P
        answer: E(P)
        allowZero: true
        mistakes:
          - answer: [0, 0]
            misconception: null-in-middle
            feedback: It was zero with all six, when each charge had a partner straight across. Does each still have one?
          - answer: -E(P)
            misconception: field-reversed
            feedback: You found the charge with no partner. It is positive, so does its field point toward it or away?
        hints:
          - Pair each charge with the one straight across from it.
        why: Two pairs cancel. The charge opposite the gap has no partner, and its field points away from it, toward the gap.
      - id: ring-strength
        type: number
        objective: superposition
        prompt: How strong is it? Use $k = 8.99\times10^9\ \mathrm{N\,m^2/C^2}$.
        answer: norm(E(P))
        unit: N/C
        mistakes:
          - answer: 5 * norm(E(P))
            misconception: adds-as-numbers
            feedback: That adds five strengths, but the five fields point five ways. How many are left after the pairs cancel?
          - answer: k * Q / 0.8
            misconception: inverse-distance
            feedback: Only one charge counts, as you found. But look at the power of $r$ in the field of a point charge.
        hints:
          - Once the pairs have cancelled, how many charges are left, and how far from P?
        why: >-
          It is the field of the one unpaired charge: $kQ/r^2 =$ {{ norm(E(P)) | N/C }}.
    reveal:
      text: Add a positive charge, and drag it into the gap at G. Set it to {{ Q | +C }}, and watch the probe.
      scene:
        markers: [{ label: P, position: [0, 0] }, { label: G, position: '=[0.8 * cos(gap), 0.8 * sin(gap)]' }]
        probes: [[0, 0, 0]]
      layers: [vectors]
      tools: [positive]
      move: [probes]

  - id: free-play
    title: Your turn
    text: |
      The bench is yours. Some things that are worth a try:

      - How many null points can three positive charges have?
      - Is there any null point near two equal and opposite charges?
      - From far away, what does a tight cluster of charges look like?
    scene:
      charges:
        - { q: 2e-9, position: [-0.7, -0.4, 0] }
        - { q: 2e-9, position: [0.7, -0.4, 0] }
        - { q: 2e-9, position: [0, 0.8, 0] }
      probes: [[0.9, 0.4, 0]]
      arrowScale: { field: 0.01 }
    layers: [vectors]
    offer: [directionOnly, fieldLines, forces, grid, space]
    tools: [positive, negative, probe, ruler]
    edit: [charges, probes]
