# yaml-language-server: $schema=./lab.schema.json
format: 1
id: conductor-redistribution
order: 8
title: Where does the charge go?
question: Put extra charge deep inside a piece of metal, and let go. Where does it end up, and why there?
minutes: 35
bench: conductors

objectives:
  - id: surface
    text: Predict where excess charge settles in solid and hollow conductors
  - id: balance
    text: Use the rule that charge moves until there is no field in the metal or along its surface
  - id: density
    text: Measure the surface charge density, and relate it to the field just outside
  - id: shape
    text: Predict how a conductor's shape sets where its charge and field are greatest

misconceptions:
  stays-put: Charge stays where it is put
  fills-volume: Charge spreads through the whole volume, like a gas
  always-even: Charge spreads evenly over any surface
  nearest-wins: Inside a conductor, the nearest surface charge sets the field
  zero-potential: Where there is no field there is no potential
  potential-follows-charge: The potential is highest where the charge is densest
  any-repulsion: Any repulsion would drive all the charge to the surface
  like-a-sphere: Charge on a rod thins out as 1/r², as it does on a sphere
  flat-holds-more: Charge gathers on broad, flat parts, where there is most room
  from-centre: Field lines point straight out from the centre of any body
  dents-collect: Charge collects in dents, like water

parameters:
  side: { choose: [1, -1] }
  Q: { choose: [2e-9, 3e-9, 4e-9] }
  R: { choose: [0.28, 0.3, 0.32] }
  a: { choose: [0.45, 0.48, 0.5] }
  b: { choose: [0.14, 0.15, 0.16] }
  aimLong: { choose: [0.4, 0.45, 0.5] }
  aimWide: { choose: [0.06, 0.08, 0.1] }
  cable: { choose: [2e-6, 2.5e-6, 3e-6, 4e-6] }

scene:
  view: { min: [-0.75, -0.56], max: [0.75, 0.56] }
  lineCount: 40
  probesShow: E

cover:
  scene:
    view: { min: [-0.8, -0.46], max: [0.8, 0.46] }
    lineCount: 90
    conductors:
      - shape:
          kind: polygon
          points:
            [[0.07, 0.36], [-0.07, 0.13], [-0.33, 0.17], [-0.15, -0.03], [-0.27, -0.26], [-0.03, -0.16], [0.16, -0.34], [0.14, -0.08], [0.37, 0.04], [0.11, 0.1]]
        charge: -1e-9
  layers: [fieldLines, potentialMap]

notes:
  timing: >-
    About 35 minutes. Steps 1 to 4 take 11, the measurement takes 6, the three on shape take 9, and the challenge and the
    power line take 9. Step 5 ends a good first half.
  prerequisites: The electric field, field lines and potential. Gauss's law helps, but is not assumed. No calculus.
  sections: OpenStax University Physics, volume 2, sections 6.4 and 7.5
  teaching: |
    Most students say that like charges "get as far apart as they can", which suggests a filled volume or an even coat. Steps 3, 4 and 6
    replace that with a rule that works: charge moves until nothing pushes it. Every picture is a slice through a very long body,
    so charge is in C/m, each carrier is a line, and the force between two falls as $1/r$. Only the carriers' final state is physical. In
    real metal the whole sea of electrons shifts by far less than the width of an atom.

    Worked answers: in step 5, $\sigma = \lambda/(2\pi r)$, so the slope against $1/r$ is $\lambda/(2\pi)$, and $E = \sigma/\varepsilon_0$.
    An elliptical bar with half length $a$ and half width $b$ has $E = \lambda/(2\pi\varepsilon_0 b)$ at its tips and
    $\lambda/(2\pi\varepsilon_0 a)$ at the middle of its sides. So the ratio in step 6 is $a/b$, and in the challenge each size controls one
    reading. An ellipsoid has the same ratio, but only in a long bar do the two sizes act separately. The power line needs
    $r = \lambda/(2\pi\varepsilon_0 E)$, with $E = 3$ MV/m.

steps:
  - id: explore
    title: A slice of metal
    text: |
      This is a slice through a very long metal rod, which runs straight into the screen. So its charge is given **per metre**
      of length.

      Select the rod to change its charge and size, and carry the probe round it. What changes the reading, and what does not?
    scene:
      conductors:
        - { shape: { kind: circle, center: [-0.15, 0], radius: 0.16 }, charge: =Q }
      probes: [[0.3, 0.12]]
      lineCount: 24
    layers: [fieldLines]
    offer: [vectors, potentialMap]
    tools: [probe]
    edit: [conductors, probes]

  - id: release
    title: Let go
    text: |
      We have packed some extra charge into one spot inside a long metal rod. Each dot is a **carrier**: a thin line of positive charge, seen end on.

      Carriers repel each other. They can move anywhere in the metal, but cannot leave it.
    scene:
      view: &close { min: [-0.5, -0.42], max: [0.5, 0.42] }
      conductors:
        - { shape: { kind: circle, center: [0, 0], radius: =R }, charge: =Q, carriers: 100, start: [=0.14 * side, 0.11] }
    define:
      nearSide: sigma([0.28 * side, 0.18])
      farSide: sigma([-0.28 * side, -0.18])
    layers: [carriers]
    questions:
      - id: where-settled
        type: choice
        objective: surface
        prediction: true
        shuffle: false
        prompt: Where will the carriers be when they stop moving?
        options:
          - text: About where they are now
            holds: conductors[0].outerCharge < 0.1 * Q
            misconception: stays-put
            feedback: That is what charge does in plastic. Press Play, and see what it does in metal.
          - text: Spread evenly through all the metal
            holds: norm(E([0.15, 0])) > 1
            misconception: fills-volume
            feedback: Press Play. They do fill the metal for a moment, but do they stop there?
          - text: On the surface, mostly on the side where they began
            holds: nearSide > 1.2 * farSide
            misconception: stays-put
            feedback: They reach that side first. Play to the end, and compare it with the far side.
          - text: On the surface, evenly all the way round
            correct: true
            holds: near(nearSide, farSide, 0.01) and near(conductors[0].outerCharge, Q)
        why: All of them end on the surface, with no memory of where they began.
    reveal:
      text: |
        Press **Play**, then drag the slider back to any moment. Which carriers reach the surface last?

        Only the final state is physical. Real electrons barely move: they all shift a tiny bit, and that leaves the same surface charge.
      layers: [carriers, fieldLines]
      questions:
        - id: why-stop
          type: choice
          objective: balance
          prompt: The carriers still repel each other at the end. Why has everything stopped?
          options:
            - text: The only push left on each one is straight out of the metal.
              correct: true
              holds: angle(E([R + 0.002, 0]), [1, 0]) < 1
            - text: Each one sticks at the place where it first meets the surface.
              misconception: stays-put
              feedback: Drag the slider slowly through the middle of the run. Do the first arrivals stay there, or slide?
            - text: They are now as far from their neighbours as they can get.
              misconception: fills-volume
              feedback: Look at the gaps between neighbours at the end, and at all the empty metal. They could have far more room.
          why: >-
            A carrier in the metal moves if it feels any field, and one on the surface slides if it feels a field along it. When neither is
            left, the conductor is in **equilibrium**.

  - id: inside
    title: Just under the skin
    text: |
      The extra charge on this metal rod has settled, and the red band shows where it lies. P is in the metal, very near the charge on one side and far from that on the other.
    scene:
      view: *close
      conductors:
        - { shape: { kind: circle, center: [0, 0], radius: =R }, charge: =Q }
      markers: [{ label: P, position: [0, =(R - 0.07) * side] }]
      probesShow: both
    layers: [surfaceCharge]
    questions:
      - id: field-inside
        type: arrow
        objective: balance
        prediction: true
        prompt: Draw the direction of the field at P, or say that it is zero.
        at: P
        answer: E(P)
        allowZero: true
        mistakes:
          - answer: [0, -side]
            misconception: nearest-wins
            feedback: Carry the probe right up to the surface from inside. The near charge is closer, but how much more lies on the other side?
          - answer: [0, side]
            misconception: fills-volume
            feedback: It would point outward if charge filled the rod. Carry the probe from the centre outward. Where does the field begin?
        why: A little charge nearby and a lot of charge far away cancel exactly. If they did not, the metal's own electrons would still be moving.
    reveal:
      text: Hunt for any field in the metal, and then cross the surface. Watch $V$ as well.
      scene:
        markers: []
        probes: [[=P.x, =P.y]]
      layers: [surfaceCharge, fieldLines, potentialMap]
      offer: [equipotentials, landscape]
      move: [probes]
      questions:
        - id: potential-inside
          type: choice
          objective: balance
          prompt: What is the potential like in the metal?
          options:
            - text: The same everywhere, and equal to that at the surface
              correct: true
              holds: near(V([0, 0]), V([R + 0.0005, 0]), 0.01)
            - text: Zero, like the field
              holds: abs(V([0, 0])) < 0.1
              misconception: zero-potential
              feedback: Put the probe in the metal, and read both lines. Then open Layers, and look at the landscape.
            - text: Highest near the surface, where the charge is
              holds: V([R - 0.01, 0]) > 1.01 * V([0, 0])
              misconception: potential-follows-charge
              feedback: Carry the probe from the centre to just under the surface. Does $V$ change?
          why: The field is the slope of the potential, so no field means level ground. The whole rod is a plateau at {{ conductors[0].voltage | V }}.

  - id: what-if
    title: What if the law were different?
    text: |
      These carriers are long lines of charge, so Coulomb's law makes them repel as $1/r$. Imagine a world where they repel as $1/r^2$
      instead, so that near neighbours count for more and distant ones for less.
    scene:
      view: *close
      conductors:
        - { shape: { kind: circle, center: [0, 0], radius: =R }, charge: =Q, carriers: 100, start: [=0.14 * side, 0.11] }
      forceExponent: 2
    layers: [carriers]
    questions:
      - id: other-law
        type: choice
        objective: surface
        prediction: true
        shuffle: false
        prompt: Where would the carriers stop in that world?
        options:
          - text: All on the surface, since they still repel
            misconception: any-repulsion
            feedback: Play to the end. Does the middle ever empty?
          - text: Some on the surface, and some inside
            correct: true
          - text: In a clump, about where they began
            misconception: stays-put
            feedback: Press Play. Nothing holds the clump together.
        why: Repulsion alone does not empty the inside, since a steeper law leaves charge there. That is why a search for charge inside metal is such a sharp test of Coulomb's law.
    reveal:
      text: Press **Play**, and watch the middle of the rod.
      layers: [carriers]
      questions:
        - id: explain-law
          type: explain
          objective: surface
          prompt: Think of a carrier just under the surface. Why can the surface charge hold it inside under this law, but not under the real one?
          hints:
            - Under the real law, the near and far sides of the surface push on it equally hard. Which side gains from the new law?
          model: >-
            Under the real law the pushes of the near and far surface cancel, so nothing stops the other inside carriers from driving it out.
            Under the steeper law the near surface wins and pushes it back inward. That can balance the outward push of the carriers inside, so some stay.

  - id: measure
    title: Spread thin
    text: |
      The **surface charge density** $\sigma$ is the charge on each square metre of surface.

      Select the rod, and type its radius $r$ or drag the grip on its edge. Keep its charge per metre at $\lambda =$ {{ Q | C/m }}.
    scene:
      conductors:
        - { shape: { kind: circle, center: [0, 0], radius: 0.2 }, charge: =Q }
      probes: [[0.42, 0.12]]
      lineCount: 24
    layers: [surfaceCharge, fieldLines]
    edit: [conductors]
    move: [probes]
    questions:
      - id: sigma-against-radius
        type: table
        objective: density
        points: 2
        prompt: Record $\sigma$ for five radii, from thin to thick. Find axes that give a straight line through the origin.
        columns:
          - { label: r, unit: m, value: 'distance(conductors[0].maxFieldAt, conductors[0].center)' }
          - { label: σ, unit: C/m², value: 'sigma(conductors[0].maxFieldAt)' }
        fits:
          - { x: { column: r, as: inverse }, y: { column: σ }, slope: Q / (2 * pi) }
          - { x: { column: r }, y: { column: σ, as: inverse }, slope: 2 * pi / Q }
        otherwise: Those are the right axes, but the charge changed. Set it back to {{ Q | C/m }}, and replace the readings taken since.
        samples:
          - { conductors.0.shape.radius: 0.08 }
          - { conductors.0.shape.radius: 0.12 }
          - { conductors.0.shape.radius: 0.16 }
          - { conductors.0.shape.radius: 0.24 }
          - { conductors.0.shape.radius: 0.32 }
        mistakes:
          - x: { column: r, as: inverseSquare }
            y: { column: σ }
            misconception: like-a-sphere
            feedback: Compare two readings, one with twice the radius of the other. Does $\sigma$ fall to a quarter?
          - x: { column: r, as: log }
            y: { column: σ, as: log }
            feedback: That is straight, and its slope is the power of $r$. Use it to find axes whose line goes through the origin.
        hints:
          - Double $r$. By what factor does $\sigma$ change?
        why: One metre of rod has an area of $2\pi r$, so $\sigma = \lambda/(2\pi r)$. Charge that filled the volume would thin out as $1/r^2$.
      - id: field-over-sigma
        type: number
        objective: density
        prompt: >-
          The field just outside is proportional to $\sigma$. Select the rod to read its strongest field, and compare that with $\sigma$.
          What field would there be just outside metal with $\sigma =$ {{ 5 * Q | C/m² }}?
        answer: 5 * Q * conductors[0].maxField / sigma([0.2, 0])
        unit: V/m
        mistakes:
          - answer: 2.5 * Q / eps0
            feedback: That is the field of a lone sheet, which sends half its flux each way. Divide the rod's field by its $\sigma$, and see.
        hints:
          - Find $E/\sigma$ for any one radius. It is the same for all of them.
        why: $E = \sigma/\varepsilon_0 =$ {{ 5 * Q / eps0 | V/m }}. This holds beside every conductor, so dense charge always means a strong field.

  - id: ellipse
    title: Not so round
    text: |
      This long metal bar has an oval section. The carriers start near A.
    scene:
      view: { min: [-0.62, -0.34], max: [0.62, 0.34] }
      conductors:
        - { shape: { kind: ellipse, center: [0, 0], radii: [=a, =b] }, charge: =Q, carriers: 70, start: [=-0.26 * side, 0] }
      markers:
        - { label: A, position: [=-a * side, 0] }
        - { label: B, position: [0, =b] }
        - { label: C, position: [=a * side, 0] }
    layers: [carriers]
    questions:
      - id: rank-density
        type: rank
        objective: shape
        prediction: true
        prompt: Rank the three places by how crowded the carriers will be when they settle.
        greatest: most crowded
        least: least crowded
        items:
          - { label: A, value: sigma(A) }
          - { label: B, value: sigma(B) }
          - { label: C, value: sigma(C) }
        mistakes:
          - values: [1, 1, 1]
            misconception: always-even
            feedback: Play to the end, and compare the gaps between carriers at B with those at a tip.
          - values: [3, 2, 1]
            misconception: stays-put
            feedback: That is true early on. Play to the end, and compare the two tips.
          - values: [1, 2, 1]
            misconception: flat-holds-more
            feedback: Play to the end. Where is the red band widest, and where do the field lines crowd?
        why: Both tips have {{ sigma(A) / sigma(B) }} times the density at B. That is the oval's length divided by its width.
    reveal:
      text: Press **Play**. When the carriers settle, a band shows $\sigma$ by its width.
      layers: [carriers, surfaceCharge, fieldLines]
      questions:
        - id: explain-tips
          type: explain
          objective: shape
          prompt: Suppose the carriers were spaced evenly round this outline. Why would one halfway between B and C start to slide, and which way?
          hints:
            - Count the carriers on each side of it, toward A and toward C.
          model: >-
            Most of the other carriers lie on the side toward A, so their push along the surface is toward C. Carriers slide that way until
            the crowd at the tip pushes back equally hard. Equilibrium needs balanced forces, not equal spacing.

  - id: line
    title: Leaving the metal
    text: |
      The charge on this oval bar has settled. One of its field lines passes through P.
    scene:
      conductors:
        - { shape: { kind: ellipse, center: [=-0.2 * side, -0.22], radii: [=a, =b] }, charge: =Q }
      markers: [{ label: P, position: [=0.14 * side, 0.02] }]
    define:
      C: conductors[0].center
      ray: unit(P - C)
    layers: [surfaceCharge]
    questions:
      - id: sketch-line
        type: sketch
        objective: balance
        prediction: true
        prompt: Sketch that line, from the metal to the edge of the picture.
        through: P
        answer: fieldLine(P)
        mistakes:
          - answer: [C + 0.21 * ray, C + 1.5 * ray]
            misconception: from-centre
            feedback: Slide the probe down your line to the metal. Does its arrow stay along your line?
        why: >-
          It leaves at a right angle, and only far away does it point straight out from the centre. From there, any bar looks like a
          thin line of charge.
    reveal:
      text: Run the probe round the bar, just outside the metal.
      scene:
        markers: []
        probes: [[=P.x, =P.y]]
      layers: [surfaceCharge, fieldLines]
      offer: [equipotentials, potentialMap]
      move: [probes]
      questions:
        - id: why-square
          type: choice
          objective: balance
          prompt: Every line meets the metal at a right angle. Why must it?
          options:
            - text: A slanting field would still push charge along the surface.
              correct: true
            - text: Each line points straight away from the centre of the charge.
              holds: angle(E(P), P - C) < 5
              misconception: from-centre
              feedback: Put the probe just above the bar, halfway to a tip. Follow its arrow backward. Does it reach the centre?
            - text: The charge is spread evenly, so its sideways pushes cancel.
              holds: near(sigma(C + [a, 0]), sigma(C + [0, b]), 0.1)
              misconception: always-even
              feedback: Compare the probe's reading at a tip with that at the middle of a side. Is $\sigma$ the same?
          why: The charge is uneven in just the way that cancels every push along the surface.

  - id: pipe
    title: Two surfaces to choose from
    text: |
      A pipe has an inner surface as well as an outer one. The hole is empty, and the carriers start in the wall.
    scene:
      view: *close
      conductors:
        - shape: { kind: circle, center: [0, 0], radius: 0.34, holes: [{ kind: circle, center: [0, 0], radius: 0.17 }] }
          charge: =Q
          carriers: 100
          start: [=0.18 * side, 0.18]
    define:
      share: conductors[0].innerCharge / Q
    layers: [carriers]
    questions:
      - id: inner-share
        type: choice
        objective: surface
        prediction: true
        shuffle: false
        prompt: How much of the charge will end up on the inner surface?
        options:
          - text: None, since the carriers there repel each other
            correct: true
            holds: abs(share) < 0.01
          - text: A third, since it has a third of the area
            holds: near(share, 1 / 3, 0.1)
            misconception: always-even
            feedback: Press Play, and follow the carriers that reach the inner surface. Do they stay?
          - text: Half, since the cloud bursts both ways
            holds: near(share, 0.5, 0.1)
            misconception: stays-put
            feedback: It does burst both ways. Play to the end, and count those that are left round the hole.
        why: >-
          Carriers round the hole push each other outward, back into the metal, and the outer ring makes no field in there to stop them.
          An empty cavity has no charge on its wall, and no field in it.
    reveal:
      text: Press **Play**, and keep your eye on the hole. Drag the slider back to see it slowly.
      layers: [carriers, fieldLines]

  - id: challenge
    title: 'Challenge: a blade to order'
    text: |
      A dust filter needs a charged blade with a fierce field at its tips and a gentle one on its sides.

      Select the bar, and drag its grips or type its sizes. Its charge must stay at {{ Q | C/m }}.
    scene:
      conductors:
        - { shape: { kind: ellipse, center: [-0.2, -0.12], radii: [0.26, 0.2] }, charge: =Q }
    define:
      tip: Q / (2 * pi * eps0 * aimWide)
      flank: Q / (2 * pi * eps0 * aimLong)
    layers: [surfaceCharge, fieldLines]
    offer: [grid, strongest]
    edit: [conductors]
    questions:
      - id: shape-blade
        type: goal
        objective: shape
        points: 2
        prompt: Get {{ tip | V/m }} at the tips and {{ flank | V/m }} at the middle of the sides, each within 5%.
        gauges:
          - { label: E at the tips, unit: V/m, value: 'conductors[0].maxField' }
          - { label: E at the sides, unit: V/m, value: 'sigma(conductors[0].center) / eps0' }
        conditions:
          - holds: near(conductors[0].charge, Q, 0.01)
            otherwise: The charge has changed. Reset the scene, and change only the shape.
          - holds: near(conductors[0].maxField, tip, 0.05)
            otherwise: The tips are not there yet. Change the length alone, and then the width alone. Which one do the tips respond to?
          - holds: near(sigma(conductors[0].center) / eps0, flank, 0.05)
            otherwise: The tips are right. Now find the change that moves the field at the sides and leaves the tips alone.
        solution:
          conductors.0.shape.radii: [=aimLong, =aimWide]
        hints:
          - Change one size at a time, and watch both readings.
          - Halve the width. By what factor does the field at the tips change?
        why: >-
          A thinner bar has sharper tips, where charge crowds. A longer one spreads the charge more thinly along its sides. Yours is about
          {{ aimLong / aimWide }} times as long as it is wide, and its two fields are in the same ratio.

  - id: power-line
    title: A damaged power line
    text: |
      This cable was once round, but a clamp has left a gouge and a burr. It carries {{ cable | C/m }}. Air breaks down and glows wherever the field
      passes 3 MV/m.
    scene:
      view: { min: [-0.07, -0.052], max: [0.07, 0.052] }
      conductors:
        - shape:
            kind: polygon
            points:
              [
                [=0.03637 * side, 0.02100], [=0.01932 * side, 0.01740], [=0.01528 * side, 0.02103], [=0.01058 * side, 0.02375],
                [=0.00541 * side, 0.02543], [=0 * side, 0.02600], [=-0.00541 * side, 0.02543], [=-0.01058 * side, 0.02375],
                [=-0.01528 * side, 0.02103], [=-0.01932 * side, 0.01740], [=-0.02252 * side, 0.01300], [=-0.02473 * side, 0.00803],
                [=-0.00900 * side, 0], [=-0.02473 * side, -0.00803], [=-0.02252 * side, -0.01300], [=-0.01932 * side, -0.01740],
                [=-0.01528 * side, -0.02103], [=-0.01058 * side, -0.02375], [=-0.00541 * side, -0.02543], [=0 * side, -0.02600],
                [=0.00541 * side, -0.02543], [=0.01058 * side, -0.02375], [=0.01528 * side, -0.02103], [=0.01932 * side, -0.01740],
                [=0.02252 * side, -0.01300], [=0.02473 * side, -0.00803], [=0.02586 * side, -0.00272], [=0.02586 * side, 0.00272],
                [=0.02473 * side, 0.00803],
              ]
          charge: =cable
    define:
      burr: conductors[0].maxFieldAt
      gouge: '[-0.009 * side, 0, 0]'
    questions:
      - id: first-glow
        type: point
        objective: shape
        tries: 2
        prompt: Mark the place on the surface where the air will glow first.
        answer: burr
        condition: distance(point, burr) < 0.008
        otherwise: The field is strongest where the charge is densest. Does charge crowd onto the smooth parts of an outline, or the sharp ones?
        mistakes:
          - answer: gouge
            condition: distance(point, gouge) < 0.014
            misconception: dents-collect
            feedback: A deep dent is nearly a cavity. How much charge stays on the wall of an empty cavity?
          - answer: '[-0.0247 * side, 0.008, 0]'
            condition: point.x * side < -0.019 and abs(point.y) < 0.014 and abs(point.y) > 0.003
            feedback: The lips of the gouge do stick out, and gather some charge. Is there a place that is sharper still?
        why: Charge crowds onto whatever sticks out most sharply. The gouge is sharp too, but it points inward, and is almost bare.
      - id: least-radius
        type: number
        objective: density
        prompt: The new cable will be smooth and round, with the same charge. What is the smallest radius at which it will not glow?
        answer: cable / (2 * pi * eps0 * 3e6)
        unit: m
        mistakes:
          - answer: sqrt(k * cable / 3e6)
            misconception: like-a-sphere
            feedback: That is for a ball. How does $\sigma$ on a rod depend on $r$?
        hints:
          - What $\sigma$ makes a field of 3 MV/m? Use $\varepsilon_0 = 8.85 \times 10^{-12}$ F/m.
          - Each metre of cable has an area of $2\pi r$.
        why: $r = \lambda/(2\pi\varepsilon_0 E) =$ {{ cable / (2 * pi * eps0 * 3e6) | m }}. That is why high-voltage fittings are fat and smooth.
    reveal:
      text: Push the probe deep into the gouge, and then bring it up to the burr. Where does it pass 3 MV/m?
      scene:
        probes: [[=-0.02 * side, 0]]
        lineCount: 70
      layers: [surfaceCharge, fieldLines, strongest]
      move: [probes]

  - id: free-play
    title: Your turn
    text: |
      The bench is yours. Some things that are worth a try:

      - Draw a shape of your own. Guess where its field will be strongest, and then press Play.
      - Can you make a piece of outer surface that gets no carriers at all?
      - Bring a second charged bar close. What happens on the sides that face each other?
    scene:
      conductors:
        - shape: { kind: polygon, points: [[-0.42, -0.24], [0.1, -0.24], [0.45, 0.2], [-0.05, 0], [-0.3, 0.24]] }
          charge: =Q
          carriers: 200
          start: [-0.22, -0.06]
      lineCount: 60
      probesShow: both
    layers: [carriers, surfaceCharge, fieldLines, strongest]
    offer: [potentialMap, equipotentials, vectors, landscape]
    tools: [draw, circle, ellipse, triangle, probe]
    edit: [conductors]
