# yaml-language-server: $schema=./lab.schema.json
format: 1
id: how-fields-travel
order: 10
title: How fields travel
question: You move a charge here. When does its field change over there, and what carries the news?
minutes: 35
bench: radiation

objectives:
  - id: delay
    text: Time a change in the field, and find the speed at which it spreads
  - id: kink
    text: Predict the field lines of a charge that starts, stops or moves steadily
  - id: parts
    text: Tell the velocity field from the acceleration field, and say which motions radiate

misconceptions:
  instant: A field changes everywhere at once
  rides-along: The change spreads at the speed of the charge
  harder-faster: A harder kick makes a faster signal
  no-field-yet: There is no field at a place until the news arrives
  points-to-past: A field always points from where the charge used to be
  moving-radiates: Any moving charge radiates
  speed-only: A charge radiates only if its speed changes
  all-inverse-square: Every field of a point charge falls as 1/r²
  never-fades: A pulse keeps its strength as it spreads
  thrown-forward: Radiation is thrown out along the direction of the push

parameters:
  c: 299792458
  side: { choose: [1, -1] }
  gap: { choose: [3.3, 3.6, 3.9] }
  tilt: { choose: [5, 10, 15] }
  inner: { choose: [1.5, 2] }
  ratio: { choose: [3, 4] }
  outer: inner * ratio
  target: { choose: [1.5, 2, 2.5] }

scene:
  view: { min: [-6, -4], max: [6, 4] }
  probesShow: E
  lineCount: 20

cover:
  scene:
    view: { min: [-5.6, -3.2], max: [5.6, 3.2] }
    charges:
      - q: 1e-9
        path: { kind: kick, position: [-0.4, 0, 0], velocity: [=0.7 * c, 0, 0], acceleration: [=-0.7 * c / 2e-9, 0, 0], duration: 2e-9 }
    time: 9.5e-9
    lineCount: 28
    fieldScale: 4
  layers: [fieldMap, compensate, fieldLines]

notes:
  timing: >-
    About 35 minutes. Steps 1 to 4, on the delay, take 15. The kink and steady motion take 9, and the two parts, the
    challenge and the circle take 11. Step 4 ends a good first half.
  prerequisites: The field of a point charge, field lines, and acceleration in a circle. No magnetism, relativity or calculus.
  sections: OpenStax University Physics, volume 2, sections 16.1 and 16.2
  teaching: |
    Coulomb's law has no time in it, so most students expect the field to follow a charge like spokes on a hub. Step 2 breaks
    that, and step 6 breaks the rule that many then put in its place, that a field points from where the charge was. Both are
    covered by one idea: the field points from where the charge would be by now, had it carried on as it was last seen.
    Steps 5 and 6 are the place to discuss this. The speeds are large only so that the effects can be seen.

    Worked answers: in step 2 the field at P still points from A, and first changes at $r/c$. In step 3 the slope of $t$ against $r$
    is 3.34 ns/m. Readings taken a little late all round shift the line but keep its slope. In step 7 the acceleration part is
    $kqa/(c^2 r)$ at right angles to the push, so it falls by the ratio of the distances. The challenge needs a kick across
    the line to the probe: $0.25\,c$ gained in 0.5 ns gives 3.7 V/m.

steps:
  - id: explore
    title: Give it a shake
    text: |
      This charge follows your hand. Everything is slowed down so much that a few **nanoseconds** take a second.

      Drag it, or select it and use the arrow keys. Try one sharp move, a slow glide and a steady wiggle. What reaches the probe, and when?
    scene:
      charges: [{ q: 1e-9, path: { kind: fixed, position: [-1.5, 0, 0] }, shake: { smoothing: 2.5e-9 } }]
      probes: [[3, 0, 0]]
      paused: true
    layers: [fieldLines, fieldMap, compensate]
    offer: [graphs, vectors]
    move: [charges, probes]

  - id: news
    title: Has P heard?
    text: |
      This charge sat at A for a very long time. At $t = 0$ it was kicked upward, and now, 10 ns later, it is here.

      P is {{ gap | m }} from A.
    scene:
      charges:
        - q: 1e-9
          path: { kind: kick, position: [=-2 * side, -1, 0], velocity: [0, 0, 0], acceleration: [0, =0.75 * c / 1e-9, 0], duration: 1e-9 }
      time: 1e-8
      paused: true
      markers:
        - { label: A, position: [=-2 * side, -1] }
        - { label: P, position: [=(gap - 2) * side, -1] }
    questions:
      - id: field-now
        type: arrow
        objective: delay
        prediction: true
        prompt: Draw the direction of the field at P at this moment.
        at: P
        answer: E(P)
        angle: 12
        allowZero: true
        mistakes:
          - answer: P - charges[0].position
            misconception: instant
            feedback: That points from where the charge is now. Follow the lines near P back inward. Where do they seem to come from?
          - answer: [0, 0]
            misconception: no-field-yet
            feedback: Drag the slider back to the start, before the kick. The charge has had a field at P all along.
        why: The field at P still points straight from A. Nothing there has changed, because news of the kick has not arrived.
    reveal:
      text: Inside a growing circle the lines come from the charge. Outside it they still come from A. Press **Play**, or drag the slider.
      scene:
        probes: [=P]
      layers: [fieldLines, fieldMap, compensate]
      move: [probes]
      questions:
        - id: arrival
          type: number
          objective: delay
          prompt: Use the slider and **One step**. At what time does the field at P first change?
          answer: gap / c
          unit: s
          tolerance: 0.05
          mistakes:
            - answer: gap / (0.75 * c)
              misconception: rides-along
              feedback: That is how long the charge itself would take to go so far. Watch the circle. Does it keep pace with the charge, or outrun it?
          hints:
            - Start from 10 ns, and step on until the probe's reading jumps. Then read the time beside the slider.
          why: It changes at {{ gap / c | s }}, when the edge of the circle reaches P.

  - id: timing
    title: Time the news
    text: |
      This charge is kicked at $t = 0$, and news of the kick spreads out in a circle. How fast?

      Put the probe at some distance $r$, level with the charge's starting place. Then set the clock to the moment when the probe's
      graph first jumps, and record that.
    scene:
      view: { min: [-1.5, -2.6], max: [8.5, 2.6] }
      charges:
        - q: 1e-9
          path: { kind: kick, position: [0, 0, 0], velocity: [0, 0, 0], acceleration: [0, =0.3 * c / 1e-9, 0], duration: 1e-9 }
      probes: [[2, 0, 0]]
      paused: true
    layers: [fieldLines, graphs, grid]
    offer: [fieldMap, compensate]
    move: [probes]
    questions:
      - id: arrival-times
        type: table
        objective: delay
        points: 2
        prompt: Record the time of arrival at five distances, from 1 m to 7 m. Find axes that give a straight line.
        columns:
          - { label: r, unit: m, value: 'norm(probes[0].position)' }
          - { label: t, unit: s, value: time }
        fits:
          - { x: { column: r }, y: { column: t }, slope: 1 / c }
        tolerance: 0.08
        otherwise: Those are the right axes, but some times are off. Replace the readings that lie off the line, setting the clock anew for each distance.
        samples:
          - { probes.0: [1, 0, 0], time: 3.4e-9 }
          - { probes.0: [2.5, 0, 0], time: 8.4e-9 }
          - { probes.0: [4, 0, 0], time: 1.34e-8 }
          - { probes.0: [5.5, 0, 0], time: 1.84e-8 }
          - { probes.0: [7, 0, 0], time: 2.34e-8 }
        hints:
          - The upright line on the graph is the clock's time. Drag the slider until it meets the start of the jump.
        why: Twice as far takes twice as long, so the news travels at a steady speed.
      - id: speed
        type: number
        objective: delay
        prompt: From your slope, how fast does the news travel?
        answer: c
        unit: m/s
        tolerance: 0.08
        mistakes:
          - answer: 0.3 * c
            misconception: rides-along
            feedback: That is the speed of the charge. Play it again, and compare how far the charge and the circle go.
        hints:
          - The slope is the time for each metre. Speed is the metres for each second.
        why: It is $3.00 \times 10^8$ m/s, the speed of light, $c$. That is no coincidence. Light *is* a travelling change in the field.

  - id: race
    title: A race
    text: |
      Two equal charges are kicked upward at the same instant. A is only nudged, to $0.1\,c$, a tenth of the speed of light.
      B is kicked six times as hard, to $0.6\,c$.

      Each kick sends out news, as a change in the field. P is midway between them.
    scene:
      charges:
        - q: 1e-9
          label: A
          path: { kind: kick, position: [=-3 * side, -0.5, 0], velocity: [0, 0, 0], acceleration: [0, =0.1 * c / 1e-9, 0], duration: 1e-9 }
        - q: 1e-9
          label: B
          path: { kind: kick, position: [=3 * side, -0.5, 0], velocity: [0, 0, 0], acceleration: [0, =0.6 * c / 1e-9, 0], duration: 1e-9 }
      paused: true
      markers:
        - { label: P, position: [0, -0.5] }
    questions:
      - id: first-to-arrive
        type: choice
        objective: delay
        prediction: true
        shuffle: false
        prompt: Whose news reaches P first?
        options:
          - text: B's, in a sixth of the time
            misconception: rides-along
            feedback: Step on to 10 ns, and compare how far the two pulses have spread.
          - text: B's, by a little
            misconception: harder-faster
            feedback: Step on to 10 ns, and see where the two pulses touch. Then make B's kick harder still.
          - text: Both together, after a delay
            correct: true
          - text: Both are there at once, with no delay
            misconception: instant
            feedback: Set the clock to 5 ns. Both charges are moving. Has either pulse reached P?
        why: A harder kick makes a stronger pulse, but not a faster one. Both take {{ 3 / c | s }}.
    reveal:
      text: The colours now show only the pulses. Press **Play**. Select the small ring at A or B to change its kick. Can you make one pulse win?
      scene:
        time: 7e-9
        fieldScale: 2
      layers: [fieldMap, accelerationPart]
      edit: [charges]

  - id: stop
    title: A sudden stop
    text: |
      This charge was moving steadily upward, and stopped here 8 ns ago. Had it carried on, it would now be at G.

      Only places inside the dashed circle know that it has stopped.
    scene:
      charges:
        - q: 1e-9
          path: { kind: kick, position: [=-2.5 * side, -1.09, 0], velocity: [0, =0.6 * c, 0], acceleration: [0, =-0.6 * c / 1e-9, 0], duration: 1e-9 }
      time: 8.5e-9
      paused: true
      markers:
        - { label: G, position: [=-2.5 * side, =-1.09 + 0.6 * c * 8.5e-9] }
        - { label: P, position: [=(1.3 * cos(tilt) - 2.5) * side, =1.3 * sin(tilt) - 1] }
    layers: [retarded]
    questions:
      - id: kinked-line
        type: sketch
        objective: kink
        prediction: true
        prompt: Sketch the field line through P, from the charge to the edge of the stage.
        through: P
        answer: fieldLine(90 - side * (90 - tilt))
        tolerance: 0.06
        mistakes:
          - answer: '[charges[0].position, charges[0].position + polar(12, 90 - side * (90 - tilt))]'
            misconception: instant
            feedback: That is the line of a charge that has always been at rest. Follow any line outside the circle back inward. Where does it aim?
        why: >-
          Inside the circle the line comes from the charge. Outside, it comes from G, as though nothing had happened. A field line
          cannot end in empty space, so a sideways **kink** joins the two.
    reveal:
      text: Press **Play**, and watch the kink pass the probe.
      scene:
        probes: [[=1.5 * side, -1, 0]]
      layers: [fieldLines, fieldMap, compensate]
      offer: [graphs, vectors]
      move: [probes]
      questions:
        - id: in-the-kink
          type: choice
          objective: kink
          prompt: While the kink is passing the probe, which way does the field there point?
          options:
            - text: Mostly across the line from the charge
              correct: true
              holds: abs(E(probes[0].position, 1.39e-8).y) > 2 * abs(E(probes[0].position, 1.39e-8).x)
            - text: Straight away from the charge, only more strongly
              holds: abs(E(probes[0].position, 1.39e-8).y) < 0.3 * abs(E(probes[0].position, 1.39e-8).x)
              misconception: instant
              feedback: Pause near 14 ns, with the probe in the bright ring, and look at its arrow.
            - text: Nowhere, as there is a gap between the old field and the new
              holds: norm(E(probes[0].position, 1.39e-8)) < 0.1
              misconception: no-field-yet
              feedback: Pause near 14 ns, with the probe in the bright ring. Are the lines there far apart, or crowded?
          why: The kink is a pulse of strong, *sideways* field that moves outward at $c$. This is **radiation**.

  - id: steady
    title: Just passing
    text: |
      This charge has always moved steadily, at 0.7 times the speed of light. The news now reaching P left it when it was back at R.
    scene:
      charges: [{ q: 1e-9, path: { kind: uniform, position: [=0.5 * side, -0.8, 0], velocity: [=0.7 * c * side, 0, 0] } }]
      paused: true
      markers:
        - { label: P, position: [=0.5 * side, 1.6] }
        - { label: R, position: [=(0.5 - 2.4 * 0.7 / sqrt(0.51)) * side, -0.8] }
    questions:
      - id: steady-field
        type: arrow
        objective: kink
        prediction: true
        prompt: Draw the direction of the field at P at this moment.
        at: P
        answer: E(P)
        mistakes:
          - answer: P - R
            misconception: points-to-past
            feedback: The dashed line shows the way that the news came. Move the probe about. Does its arrow follow that line, or point from the charge?
        why: >-
          It points from where the charge is *now*. The news from R includes the velocity, and the field points from where
          the charge would be if it kept that velocity. This one did keep it.
    reveal:
      text: The lines crowd together at right angles to the motion, but they are straight. Press **Play**, and look for a kink in one.
      scene:
        probes: [=P]
        fieldScale: 2
      layers: [fieldLines, fieldMap, retarded]
      move: [probes]
      questions:
        - id: steady-radiates
          type: choice
          objective: parts
          prompt: Does this charge radiate, sending energy away for good?
          options:
            - text: No. It carries its field along, and nothing breaks away.
              correct: true
              holds: power() == 0
            - text: Yes, because the field at the probe keeps changing.
              holds: power() > 0
              misconception: moving-radiates
              feedback: Play it again. The field would change in just this way if you ran past a charge at rest. Does any ring spread out?
            - text: Yes, but only because it is so fast.
              holds: power() > 0
              misconception: moving-radiates
              feedback: Speed only crowds the lines. Radiation would show as a kink that runs outward along them. Play it again, and look for one.
          why: A kink records a *change* of velocity. With no acceleration there is no kink, at any speed.

  - id: two-parts
    title: Which part gets far?
    text: |
      The field has two parts. The **velocity part** is Coulomb's field, carried along, and falls as $1/r^2$. The **acceleration part** is the
      kink that a change of velocity sends out along the field lines.

      This charge is about to be kicked upward. As the kink passes P, the acceleration part there will be {{ atP | V/m }}.
      Q is {{ ratio }} times as far away.
    scene:
      view: { min: [-3, -2.6], max: [9.5, 2.6] }
      charges:
        - q: 1e-9
          path: { kind: kick, position: [0, 0, 0], velocity: [0, 0, 0], acceleration: [0, =0.15 * c / 1.5e-9, 0], duration: 1.5e-9 }
      paused: true
      markers:
        - { label: P, position: [=inner, 0] }
        - { label: Q, position: [=outer, 0] }
    define:
      atP: norm(Eacceleration(P, inner / c + 5e-10))
      atQ: norm(Eacceleration(Q, outer / c + 5e-10))
      ahead: norm(E(P))
    questions:
      - id: far-kink
        type: number
        objective: parts
        prediction: true
        prompt: How strong will the acceleration part be as the kink passes Q?
        answer: atQ
        unit: V/m
        tolerance: 0.1
        mistakes:
          - answer: atP / ratio^2
            misconception: all-inverse-square
            feedback: Select each probe in turn, and compare the heights of their pulses. Is one {{ ratio^2 }} times the other?
          - answer: atP
            misconception: never-fades
            feedback: Select each probe in turn, and read the scales of their graphs.
        why: It is {{ atQ | V/m }}, which is only {{ ratio }} times weaker. The acceleration part falls as $1/r$.
    reveal:
      text: The probes now read only the acceleration part. Select one to graph it. Open Layers to see the velocity part instead.
      scene:
        probes: [=P, =Q]
        time: =inner / c + 5e-10
        fieldScale: 1
      layers: [fieldMap, accelerationPart, graphs]
      offer: [velocityPart, fieldLines]
      move: [probes]
      questions:
        - id: very-far
          type: number
          objective: parts
          prompt: At P, the velocity part is {{ ahead | V/m }} before the kick. Now go 1000 times as far from the charge. There, the kink is how many times as strong as the velocity part?
          answer: 1000 * atP / ahead
          tolerance: 0.05
          mistakes:
            - answer: atP / ahead
              misconception: all-inverse-square
              feedback: That is the ratio at P. Switch between the two parts at Q. Is their ratio the same there?
          hints:
            - At P the kink is {{ atP | V/m }}. One part gets 1000 times weaker, and the other a million times.
          why: About {{ 1000 * atP / ahead }} times. Far away only the radiation is left, which is why you can see the stars.

  - id: signal
    title: 'Challenge: send a signal'
    text: |
      A receiver sits at the probe. This charge is kicked straight at it, and yet it picks up no pulse at all.

      Select the small ring at the charge's starting place, and design a better kick. Leave its charge and its place as they are, and keep its speed under $0.3\,c$.
    scene:
      charges:
        - q: 1e-9
          path: { kind: kick, position: [-3, 0, 0], velocity: [0, 0, 0], acceleration: [=0.25 * c / 3e-9, 0, 0], duration: 3e-9 }
      probes: [[1, 0, 0]]
      time: 1.45e-8
      fieldScale: 1
    layers: [fieldMap, compensate, accelerationPart]
    offer: [fieldLines, graphs]
    edit: [charges]
    questions:
      - id: strong-pulse
        type: goal
        objective: parts
        points: 2
        prompt: Make a pulse of at least {{ target | V/m }} at the receiver.
        gauges:
          - { label: Pulse, unit: V/m, value: 'norm(Eacceleration([1, 0], distance(charges[0].center, [1, 0]) / c + charges[0].duration / 2))' }
          - { label: Top speed / c, unit: '', value: 'charges[0].topSpeed / c' }
        conditions:
          - holds: near(charges[0].q, 1e-9) and distance(charges[0].center, [-3, 0]) < 0.1
            otherwise: The charge must stay +1 nC, and start from $x = -3$ m, $y = 0$. Change only its kick.
          - holds: charges[0].topSpeed < 0.3001 * c
            otherwise: Too fast. The pulse depends on the acceleration. How else can you make that large?
          - holds: norm(Eacceleration([1, 0], distance(charges[0].center, [1, 0]) / c + charges[0].duration / 2)) >= target
            otherwise: Not strong enough yet. Where round the circle is the pulse brightest? And what does a shorter kick do?
        solution:
          charges.0.path.acceleration: [0, =0.25 * c / 5e-10, 0]
          charges.0.path.duration: 5e-10
        mistakes:
          - condition: abs(charges[0].velocity.y) < 0.01 * c and charges[0].duration < 2e-9 and charges[0].topSpeed < 0.3001 * c
            example: { charges.0.path.acceleration: [=0.25 * c / 5e-10, 0, 0], charges.0.path.duration: 5e-10 }
            misconception: thrown-forward
            feedback: The pulse is stronger now, but look at the gap in the circle. Which way does the gap face?
        hints:
          - The circle has two gaps. Compare their directions with that of the kick.
          - Set the end velocity along $y$ instead of $x$. Then reach the same speed in less time.
        why: >-
          The pulse is $kqa_\perp/(c^2 r)$, where $a_\perp$ is the part of the acceleration that lies across the line of sight. Seen
          end on, a kick makes no kink at all.

  - id: circle
    title: Round and round
    text: |
      A magnet steers this charge round a circle, as in a particle accelerator. Its speed never changes.
    scene:
      charges: [{ q: 1e-9, path: { kind: circular, center: [0, 0, 0], radius: 0.6, omega: =side * 0.65 * c / 0.6 } }]
      lineCount: 12
    questions:
      - id: circle-radiates
        type: choice
        objective: parts
        prediction: true
        shuffle: false
        prompt: Does it radiate?
        options:
          - text: No, because its speed is steady
            holds: power() == 0
            misconception: speed-only
            feedback: Open Layers, and show only the acceleration part. Is anything left?
          - text: Yes, because it is moving
            misconception: moving-radiates
            feedback: It does radiate, but a charge that moves steadily in a straight line does not, however fast it goes. What is different here?
          - text: Yes, because it is turning
            correct: true
            holds: power() > 0
        why: Turning is an acceleration too. This charge sends out one endless kink, wound into a spiral, that carries {{ power() | W }}.
    reveal:
      text: This is **synchrotron radiation**. Select the small ring at the centre, and try other frequencies.
      layers: [fieldLines, fieldMap, compensate]
      offer: [accelerationPart, velocityPart]
      edit: [charges]
      questions:
        - id: explain-mast
          type: explain
          objective: parts
          prompt: >-
            Electrons drift steadily along a straight wire from a battery, and rush up and down a radio mast. Explain why only the mast can be
            picked up 100 km away, and whether it is heard at once.
          model: >-
            Electrons in steady, straight motion do not accelerate, so they have only a velocity field, which dies away as $1/r^2$. Those in the mast
            keep accelerating, so they send out kinks, which fall only as $1/r$. The kinks travel at $c$, and take a third of a
            millisecond to go 100 km.

  - id: play
    title: Your turn
    text: |
      Add any charges you like. Can you shake one so that the probe's graph is a smooth wave? Can you make two pulses cancel at the probe?
    scene:
      charges: [{ q: 1e-9, path: { kind: fixed, position: [-2, 0, 0] }, shake: { smoothing: 2.5e-9 } }]
      probes: [[2.5, 0, 0]]
      paused: true
    layers: [fieldLines, fieldMap, compensate, graphs]
    offer: [vectors, velocityPart, accelerationPart, retarded, grid]
    tools: [hand, uniform, kick, oscillating, circular, probe]
    edit: [charges, probes]
