# yaml-language-server: $schema=./lab.schema.json
format: 1
id: charges-in-motion
order: 6
title: Charges in motion
question: Let a charge go in an electric field. Where does it go, and how fast?
minutes: 40
bench: motion

objectives:
  - id: path
    text: Predict the path of a charge, and tell it from a field line
  - id: sign
    text: Predict which way a charge of either sign is pushed on a map of potential
  - id: energy
    text: Find speeds and turning points from kinetic and potential energy

misconceptions:
  follows-lines: Charges move along field lines
  one-push: The field gives a charge one push, and then it goes straight
  force-along-motion: The force on a moving charge points the way that it is going
  always-downhill: Every charge falls toward lower potential
  field-decides: The field alone decides a charge's path
  u-is-v: Potential energy rises wherever potential does
  orbit-no-work: The field never does work on an orbiting charge
  mass-matters: The energy gained from a potential difference depends on the mass
  charge-ignored: Every charge gains the same energy from a potential difference
  speed-proportional: Speed is proportional to the potential difference
  friction-slows: Friction always makes a thing slower

parameters:
  side: { choose: [1, -1] }
  flip: { choose: [1, -1] }
  shift: { choose: [0, 0.02, 0.04] }
  Q: { choose: [4e-9, 5e-9, 6e-9] }
  bead: { choose: [1.5e-9, 2e-9, 2.5e-9, 3e-9] }
  speed: { from: 1.3e7, to: 1.8e7, step: 1e6 }
  radius: { choose: [0.6, 0.7, 0.8] }
  alphaMass: 6.645e-27

scene:
  view: { min: [-1.8, -1.3], max: [1.8, 1.3] }
  duration: 4
  playTime: 6
  captureRadius: 0.06
  arrowScale: { velocity: 0.35, force: 6e6 }

cover:
  scene:
    view: { min: [-1.6, -0.9], max: [1.6, 0.9] }
    time: 2.4
    particles:
      - { q: 1e-9, mass: 1e-7, position: [-0.4, 0.5, 0] }
      - { q: 5e-9, mass: 1, position: [-0.8, -0.1, 0], fixed: true }
      - { q: -5e-9, mass: 1, position: [0.3, -0.1, 0], fixed: true }
  layers: [fieldLines, startLines, trails, velocities, forces]

notes:
  timing: >-
    About 40 minutes. Steps 1 to 4, on paths, take 15. Steps 5 to 8, on energy, take 17, and the challenge and the last
    prediction take 8. Step 4 ends a good first half.
  prerequisites: Field lines, potential, Newton's second law, and kinetic energy. The challenge uses circular motion.
  sections: OpenStax University Physics, volume 2, sections 5.4 and 7.1
  teaching: |
    Most students draw the field line in step 2. Let them: the reveal lays the true path over both. A thrown ball is the
    best analogy, since its field lines are vertical and its path is not. Step 4 gives the belief its due, for it is nearly
    right where friction is strong, as for ions in water.

    Worked answers: in step 6, $K = q\,\Delta V$, so the slope is the bead's charge. In step 7, A and C gain the same energy and
    B twice as much, and the speed is $\sqrt{2qV/m}$. In step 8, all the alpha particle's energy is potential at the turning
    point, so $r = kQq/E_\text{total}$. In the challenge, $kQq/r^2 = mv^2/r$ gives $v = \sqrt{kQq/(mr)}$, at right angles to the radius. In
    step 10, a circular orbit has $K = -U/2$, so losing energy means a smaller and faster orbit.

    The beads are 0.1 mg specks with no weight. Charge golf, on the home page, makes a good follow-up.

steps:
  - id: explore
    title: Let it go
    text: |
      The two large charges are fixed. The small bead is free, and starts from the dashed ring. Green is its velocity, and amber is the force on it.

      Drag the ring to start it somewhere else. Select it, and drag the **v** to throw it. Can you make it loop round a charge?
    scene:
      duration: 8
      playTime: 8
      particles:
        - { q: 1e-9, mass: 1e-7, position: [-0.7, 0.6, 0], velocity: [0.6, 0, 0], label: bead }
        - { q: 2e-9, mass: 1, position: [-1.1, -0.2, 0], fixed: true }
        - { q: -5e-9, mass: 1, position: [0.6, 0, 0], fixed: true }
    layers: [trails, velocities, forces]
    offer: [path, values]
    tools: [bead, fixedPositive, fixedNegative]
    edit: [particles]

  - id: release
    title: From rest
    text: |
      A positive bead is held at rest on the thick field line. There is no friction and no gravity.
    scene:
      particles:
        - { q: 1e-9, mass: 1e-7, position: [=-0.4 * side, =(0.5 - shift) * flip, 0], label: bead }
        - { q: 5e-9, mass: 1, position: [=-0.8 * side, =-0.1 * flip, 0], fixed: true }
        - { q: -5e-9, mass: 1, position: [=0.3 * side, =-0.1 * flip, 0], fixed: true }
      duration: 4.5
    define:
      start: particles[0].position
    layers: [fieldLines, startLines]
    questions:
      - id: path-from-rest
        type: sketch
        objective: path
        prediction: true
        prompt: Sketch its path after it is let go, until it stops or leaves the stage.
        through: start
        answer: path(0)
        tolerance: 0.1
        mistakes:
          - answer: fieldLineFrom(start)
            misconception: follows-lines
            feedback: >-
              That is the field line. Drag the time slider to where the bead leaves it, and compare the green arrow with the
              amber one.
          - answer: '[start, start + 4 * unit(E(start))]'
            misconception: one-push
            feedback: It does set off that way. Step through the run and watch the amber arrow. Does the force ever stop?
        why: >-
          The bead sets off along the line, but by the time the line bends, the bead has momentum. The force can only turn its
          velocity gradually, so it swings wide and misses the negative charge.
    reveal:
      text: Start the bead from other places. Is there anywhere that it does keep to its field line?
      layers: [fieldLines, startLines, trails, velocities, forces]
      offer: [path, values]
      move: [particles.0]
      questions:
        - id: explain-leaving
          type: explain
          objective: path
          prompt: The force on the bead is always along the field line that it is on. Why is its path not?
          model: >-
            The force sets the acceleration, not the velocity. To follow a curve, the bead would need a force across the curve,
            toward the inside. The field has no part across its own line, so the bead runs wide. It keeps to a field line
            only if that line is straight.

  - id: plates
    title: Fired across
    text: |
      Between these two rows of charges the field is nearly uniform. A positive bead is fired in along the green arrow.
    scene:
      duration: 2.2
      lineCount: 4
      arrowScale: { velocity: 0.25, force: 4e6 }
      particles:
        - { q: 1e-9, mass: 1e-7, position: [=-1.4 * side, =(0.4 + shift) * flip, 0], velocity: [=1.6 * side, 0, 0], label: bead }
        - { q: =flip * 5e-10, mass: 1, position: [-0.9, 0.7, 0], fixed: true }
        - { q: =flip * 5e-10, mass: 1, position: [-0.6, 0.7, 0], fixed: true }
        - { q: =flip * 5e-10, mass: 1, position: [-0.3, 0.7, 0], fixed: true }
        - { q: =flip * 5e-10, mass: 1, position: [0, 0.7, 0], fixed: true }
        - { q: =flip * 5e-10, mass: 1, position: [0.3, 0.7, 0], fixed: true }
        - { q: =flip * 5e-10, mass: 1, position: [0.6, 0.7, 0], fixed: true }
        - { q: =flip * 5e-10, mass: 1, position: [0.9, 0.7, 0], fixed: true }
        - { q: =-flip * 5e-10, mass: 1, position: [-0.9, -0.7, 0], fixed: true }
        - { q: =-flip * 5e-10, mass: 1, position: [-0.6, -0.7, 0], fixed: true }
        - { q: =-flip * 5e-10, mass: 1, position: [-0.3, -0.7, 0], fixed: true }
        - { q: =-flip * 5e-10, mass: 1, position: [0, -0.7, 0], fixed: true }
        - { q: =-flip * 5e-10, mass: 1, position: [0.3, -0.7, 0], fixed: true }
        - { q: =-flip * 5e-10, mass: 1, position: [0.6, -0.7, 0], fixed: true }
        - { q: =-flip * 5e-10, mass: 1, position: [0.9, -0.7, 0], fixed: true }
    define:
      start: particles[0].position
      later: stateAt(0, 1.25)
    layers: [fieldLines, velocities]
    questions:
      - id: path-across
        type: sketch
        objective: path
        prediction: true
        prompt: Sketch its path, all the way to the edge of the stage.
        through: start
        answer: path(0)
        tolerance: 0.08
        mistakes:
          - answer: '[start, [-0.75 * side, start.y], [-0.6 * side, 0.2 * flip], [-0.6 * side, -0.7 * flip]]'
            misconception: follows-lines
            feedback: Step through the run and watch the green arrow. Does anything take away its motion along the rows?
          - answer: '[start, [2 * side, start.y]]'
            feedback: A force at right angles to the motion still acts. Watch the green arrow tilt as the bead crosses.
        why: >-
          The bead keeps its speed along the rows, and steadily gains speed across them. It is like a thrown ball: the path is
          close to a parabola, and cuts across the field lines.
    reveal:
      text: Select the bead and change its speed, its mass or its sign. What makes it turn more?
      scene:
        markers: [{ label: P, position: [=later.position.x, =later.position.y] }]
      layers: [fieldLines, trails, velocities]
      offer: [path, values]
      edit: [particles.0]
      questions:
        - id: acceleration
          type: arrow
          objective: path
          prompt: On its first path the bead passes P. Draw the direction of its *acceleration* there.
          at: P
          answer: later.acceleration
          angle: 20
          mistakes:
            - answer: later.velocity
              misconception: force-along-motion
              feedback: That is its velocity. Step past P, and look at how the tip of the green arrow *changes*.
          hints:
            - $\vec a = q\vec E/m$, whatever the bead happens to be doing.
          why: The field line gives the direction of the acceleration. The path gives the direction of the velocity.

  - id: oil
    title: In thick oil
    text: |
      A positive bead is held at rest on the thick field line, in oil that drags on anything that moves.
    scene:
      particles:
        - { q: 1e-9, mass: 1e-7, position: [=-0.4 * side, =(0.5 - shift) * flip, 0], label: bead }
        - { q: 5e-9, mass: 1, position: [=-0.8 * side, =-0.1 * flip, 0], fixed: true }
        - { q: -5e-9, mass: 1, position: [=0.3 * side, =-0.1 * flip, 0], fixed: true }
      drag: 2e-6
      duration: 20
      playTime: 8
      arrowScale: { velocity: 3, force: 6e6 }
    layers: [fieldLines, startLines]
    questions:
      - id: path-in-oil
        type: choice
        objective: path
        prediction: true
        prompt: What does it do when it is let go?
        options:
          - text: It keeps close to the field line, and reaches the negative charge.
            correct: true
            holds: particles[0].fate == 'capture'
          - text: It swings wide, as it would with no oil, only more slowly.
            holds: particles[0].fate != 'capture'
            misconception: field-decides
            feedback: Swinging wide takes momentum. Compare the green and amber arrows now. How much does it coast?
          - text: It moves a little way, and then the oil stops it for good.
            holds: particles[0].fate == 'free' and particles[0].end.speed == 0
            misconception: one-push
            feedback: Pause anywhere and look at the amber arrow. The field is still pushing, and oil does not drag on a bead at rest.
        why: >-
          The oil takes away momentum as fast as the bead gains it, so its velocity is nearly along the force. Charges follow
          field lines only when they cannot coast.
    reveal:
      text: Select the bead and make it 30 times heavier. Does it still keep to the line?
      layers: [fieldLines, startLines, trails, velocities, forces]
      offer: [path, values]
      edit: [particles.0]

  - id: uphill
    title: Which way is down?
    text: |
      On this map, orange is high potential and blue is low. The bead is **negative**, and is held at rest.
    scene:
      particles:
        - { q: -1e-9, mass: 1e-7, position: [=-0.3 * side, =0.35 * flip, 0], label: bead }
        - { q: =Q, mass: 1, position: [=-1.1 * side, =-0.3 * flip, 0], fixed: true }
        - { q: =-Q, mass: 1, position: [=1.1 * side, =-0.3 * flip, 0], fixed: true }
      duration: 1.4
    define:
      start: particles[0].position
      later: stateAt(0, 1)
    layers: [potentialMap, equipotentials]
    questions:
      - id: sets-off
        type: arrow
        objective: sign
        prediction: true
        prompt: Draw the direction in which it sets off.
        at: start
        answer: -E(start)
        angle: 25
        mistakes:
          - answer: E(start)
            misconception: always-downhill
            feedback: That is downhill, where a positive bead would go. Select the bead, make it positive, and compare.
        why: The force is $q\vec E$. The field points toward lower potential, so a negative charge is pushed toward *higher* potential.
    reveal:
      text: The graph shows the bead's energy. Try it with each sign.
      layers: [potentialMap, equipotentials, trails, forces, energy]
      offer: [values, fieldLines]
      edit: [particles.0]
      questions:
        - id: what-falls
          type: choice
          objective: sign
          shuffle: false
          prompt: As the *negative* bead speeds up, what happens to the potential $V$ where it is, and to its potential energy $U$?
          options:
            - text: Both fall.
              holds: V(later.position) < V(start) and energyAt(1).potential < energyAt(0).potential
              misconception: always-downhill
              feedback: Read the labels on the equipotentials that the bead crosses.
            - text: $V$ rises and $U$ falls.
              correct: true
              holds: V(later.position) > V(start) and energyAt(1).potential < energyAt(0).potential
            - text: Both rise.
              holds: V(later.position) > V(start) and energyAt(1).potential > energyAt(0).potential
              misconception: u-is-v
              feedback: Look at the graph. If $U$ rose too, where would the kinetic energy come from?
            - text: $V$ falls and $U$ rises.
              holds: V(later.position) < V(start) and energyAt(1).potential > energyAt(0).potential
              misconception: always-downhill
              feedback: Follow the bead across the colours, and the blue curve across the graph.
          why: $U = qV$, and $q$ is negative. Any charge let go from rest moves toward lower potential *energy*.

  - id: measure
    title: What a volt is worth
    text: |
      A bead of unknown charge is pushed away from rest. $\Delta V$ is how far the potential has dropped since its start, and $K$ is its kinetic energy.
    scene:
      particles:
        - { q: =bead, mass: 2e-7, position: [-0.9, 0, 0], label: bead, mystery: true }
        - { q: =Q, mass: 1, position: [-1.4, 0, 0], fixed: true }
      duration: 2
      paused: true
    layers: [potentialMap, equipotentials, trails, velocities]
    questions:
      - id: energy-against-drop
        type: table
        objective: energy
        points: 2
        prompt: Use the time slider to record five moments, early and late. Find axes that give a straight line through the origin.
        columns:
          - { label: ΔV, unit: V, value: 'V(particles[0].position) - V(particles[0].now.position)' }
          - { label: v, unit: m/s, value: 'particles[0].now.speed' }
          - { label: K, unit: J, value: 'particles[0].now.kinetic' }
        fits:
          - { x: { column: ΔV }, y: { column: K }, slope: bead }
          - { x: { column: ΔV }, y: { column: v, as: square }, slope: 2 * bead / 2e-7 }
        samples: [{ time: 0.2 }, { time: 0.4 }, { time: 0.6 }, { time: 1 }, { time: 1.8 }]
        mistakes:
          - x: { column: ΔV }
            y: { column: v }
            misconception: speed-proportional
            feedback: These points curve. Find two readings with one $\Delta V$ about four times the other, and compare their speeds.
        hints:
          - What the bead loses in potential energy, it gains in kinetic energy.
        why: Each volt of drop gives the same kinetic energy, so $K$ and $v^2$ grow in proportion to $\Delta V$.
      - id: bead-charge
        type: number
        objective: energy
        prompt: What is the bead's charge?
        answer: bead
        unit: C
        tolerance: 0.05
        hints:
          - A volt is a joule per coulomb. Divide any $K$ in your table by its $\Delta V$.
        why: $K = q\,\Delta V$, so $q = K/\Delta V =$ {{ bead | +C }}.

  - id: race
    title: Three beads
    text: |
      Three beads start from rest at {{ V(particles[0].position) | V }}, and fly far away. They do not feel each other.

      B has twice the charge of A. C has the charge of A, and four times its mass.
    scene:
      independent: true
      duration: 3
      particles:
        - { q: 1e-9, mass: 1e-7, position: [-0.9, 0.14, 0], label: A }
        - { q: 2e-9, mass: 1e-7, position: [-0.9, -0.14, 0], label: B }
        - { q: 1e-9, mass: 4e-7, position: [-1.24, 0.48, 0], label: C }
        - { q: =Q, mass: 1, position: [-1.38, 0, 0], fixed: true }
    define:
      drop: V(particles[0].position)
    layers: [potentialMap, equipotentials]
    questions:
      - id: rank-energy
        type: rank
        objective: energy
        prediction: true
        prompt: Rank them by the kinetic energy that they have once they are far away.
        greatest: most
        least: least
        items:
          - { label: A, value: 'particles[0].q * V(particles[0].position)' }
          - { label: B, value: 'particles[1].q * V(particles[1].position)' }
          - { label: C, value: 'particles[2].q * V(particles[2].position)' }
        mistakes:
          - values: [2, 3, 1]
            misconception: mass-matters
            feedback: You have ranked them by speed. C is slower, but heavier. Select A and then C as each crosses the same equipotential.
          - values: [1, 2, 3]
            misconception: mass-matters
            feedback: C is heavier, but slower. Select A and then C as each crosses the same equipotential.
          - values: [1, 1, 1]
            misconception: charge-ignored
            feedback: They fall through the same volts, but a volt is a joule *per coulomb*. Select A and then B.
        why: Each gains $q\,\Delta V$. The mass decides how fast that makes it, but not how much energy it gets.
    reveal:
      text: Select a bead's ring to read its speed and kinetic energy.
      layers: [potentialMap, equipotentials, trails, velocities]
      offer: [values]
      move: [particles.0, particles.1, particles.2]
      questions:
        - id: final-speed
          type: number
          objective: energy
          prompt: A has a charge of {{ 1e-9 | C }} and a mass of $1.00\times10^{-7}$ kg. From {{ drop | V }}, what speed does it reach very far away?
          answer: sqrt(2 * 1e-9 * drop / 1e-7)
          unit: m/s
          mistakes:
            - answer: sqrt(1e-9 * drop / 1e-7)
              feedback: Nearly. Kinetic energy is *half* of $mv^2$.
          hints:
            - Far away, $V = 0$. Set $\tfrac12 mv^2$ equal to $q\,\Delta V$.
          why: $v = \sqrt{2q\,\Delta V/m} =$ {{ sqrt(2 * 1e-9 * drop / 1e-7) | m/s }}. No forces or times were needed.

  - id: nucleus
    title: How close?
    text: |
      The same ideas work inside an atom. An alpha particle ($+2e$) heads straight for a gold nucleus ($+79e$), which is too heavy to move much.
      Its kinetic and potential energy add up to {{ total | J }}.
    scene:
      view: { min: [-3.2e-13, -1.4e-13], max: [0.8e-13, 1.4e-13] }
      duration: 3e-20
      captureRadius: 1e-15
      arrowScale: { velocity: 3e-21, force: 1.5e-15 }
      particles:
        - { q: =2 * e, mass: =alphaMass, position: [-2.6e-13, 0, 0], velocity: [=speed, 0, 0], label: alpha }
        - { q: =79 * e, mass: 3.27e-25, position: [0, 0, 0], fixed: true, label: gold nucleus }
    define:
      total: energyAt(0).total
    layers: [velocities]
    questions:
      - id: turning-point
        type: number
        objective: energy
        points: 2
        prompt: How close to the centre of the nucleus does it get?
        answer: closest(0, 1)
        unit: m
        mistakes:
          - answer: closest(0, 1) / 2
            misconception: charge-ignored
            feedback: The potential energy is $qV$, and this particle carries two elementary charges.
          - answer: sqrt(closest(0, 1))
            feedback: Force falls as $1/r^2$, but potential energy falls as $1/r$.
        hints:
          - At the turning point it is at rest for an instant, so all its energy is potential.
          - Solve $kQq/r = E_\text{total}$ for $r$, with $e = 1.60\times10^{-19}$ C.
        why: $r = kQq/E =$ {{ closest(0, 1) | m }}. A whole atom is thousands of times wider, so a rebound shows how small the nucleus is.
    reveal:
      text: Find the turning point on the graph. Then move the start a little off the axis, and see the alpha particle scatter.
      layers: [trails, velocities, forces, values, energy]
      offer: [potentialMap, path]
      edit: [particles.0]

  - id: orbit
    title: 'Challenge: a perfect circle'
    text: |
      Every field line here runs straight in to the centre. The bead has a charge of {{ 1e-9 | +C }} and a mass of $1.00\times10^{-7}$ kg,
      and starts {{ radius | m }} from the centre.
    scene:
      duration: 12
      playTime: 8
      arrowScale: { velocity: 0.6, force: 3e6 }
      particles:
        - { q: 1e-9, mass: 1e-7, position: [=radius, 0, 0], velocity: [0, 0.4, 0], label: bead }
        - { q: =-Q, mass: 1, position: [0, 0, 0], fixed: true }
    layers: [fieldLines, trails, path, forces]
    offer: [energy, values, velocities, equipotentials]
    edit: [particles.0]
    questions:
      - id: circular-orbit
        type: goal
        objective: path
        points: 2
        prompt: Select the bead, and set its velocity so that it goes round in a circle. Its nearest and farthest distances must agree to 10%.
        gauges:
          - { label: Nearest, unit: m, value: 'closest(0, 1)' }
          - { label: Farthest, unit: m, value: 'farthest(0, 1)' }
        conditions:
          - holds: particles[0].fate == 'free'
            otherwise: The bead falls in. It needs more speed *across* the field lines.
          - holds: closest(0, 1) > 0.9 * farthest(0, 1)
            otherwise: Not round yet. If it dips inward from its start, it is too slow. If it swings outward, it is too fast.
          - holds: norm(particles[0].velocity) * duration > 2 * pi * closest(0, 1)
            otherwise: It has to go all the way round before the run ends.
        solution: { particles.0.velocity: [0, '=sqrt(k * Q * 1e-9 / (1e-7 * radius))', 0] }
        mistakes:
          - condition: abs(dot(unit(particles[0].velocity), unit(particles[0].position))) > 0.7
            example: { particles.0.velocity: [-0.5, 0, 0] }
            misconception: force-along-motion
            feedback: You are throwing it along the field line. In a circle, what is the angle between the velocity and the force?
        hints:
          - Start it at right angles to the field line.
          - The electric force must be just what a circle needs, $kQq/r^2 = mv^2/r$.
        why: >-
          From the first start it needs {{ sqrt(k * Q * 1e-9 / (1e-7 * radius)) | m/s }}, across the field line. It then crosses every
          line at a right angle, and stays on one equipotential. The force turns it without doing any work, so its speed never changes.

  - id: decay
    title: A little friction
    text: |
      This bead starts in a circular orbit. But there is a thin gas here, which drags on it gently.
    scene:
      drag: 3e-9
      duration: 16
      playTime: 14
      arrowScale: { velocity: 0.4, force: 1e6 }
      particles:
        - { q: 1e-9, mass: 1e-7, position: [0.9, 0, 0], velocity: [0, '=sqrt(k * Q * 1e-9 / (1e-7 * 0.9))', 0], label: bead }
        - { q: =-Q, mass: 1, position: [0, 0, 0], fixed: true }
    define:
      gain: particles[0].end.speed / norm(particles[0].velocity)
    layers: [velocities]
    questions:
      - id: friction-orbit
        type: choice
        objective: energy
        prediction: true
        shuffle: false
        prompt: After several turns, how does its speed compare with that at the start?
        options:
          - text: It is slower.
            holds: gain < 0.95
            misconception: friction-slows
            feedback: Watch the kinetic energy on the graph. Friction is not the only force that does work here.
          - text: It is the same.
            holds: gain >= 0.95 and gain <= 1.05
            misconception: orbit-no-work
            feedback: That held on a circle, where the field did no work. Does the bead stay at the same potential now?
          - text: It is faster.
            correct: true
            holds: gain > 1.05
        why: It spirals in, and ends {{ gain }} times as fast as it began.
    reveal:
      text: Compare the curves on the energy graph. Afterwards, change anything that you like, and add charges of your own.
      layers: [trails, velocities, energy]
      offer: [forces, values, path, fieldLines, potentialMap]
      tools: [bead, fixedPositive, fixedNegative]
      edit: [particles]
      questions:
        - id: explain-faster
          type: explain
          objective: energy
          prompt: Friction took energy away, and yet the bead sped up. Use the graph to say where each part of the energy went.
          model: >-
            As the bead sinks toward the opposite charge, its potential energy falls. About half of that loss is dissipated by
            friction, and the other half becomes kinetic energy. The total falls, by just the amount that is dissipated.
