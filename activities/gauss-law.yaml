# yaml-language-server: $schema=./lab.schema.json
format: 1
id: gauss-law
order: 4
title: Gauss's law
question: Can you tell how much charge is inside a closed surface without looking inside?
minutes: 35
bench: charges

objectives:
  - id: flux
    text: Predict the flux through a closed surface, and tell it apart from the field on that surface
  - id: law
    text: Measure how flux depends on the enclosed charge, and use it to find a hidden charge
  - id: symmetry
    text: Decide when the flux is enough to give the field

misconceptions:
  flux-is-field: Flux is just the strength of the field at the surface
  flux-is-area: A larger surface always catches more flux
  outside-flux: A charge outside a closed surface adds to its net flux
  zero-flux-zero-field: Zero flux means zero field
  outside-no-field: Charges outside a surface make no field on it
  sign-ignored: Flux counts charge without its sign
  always-uniform: The field on a sphere is always the flux divided by the area
  nearest-only: Only the nearest charges count

parameters:
  side: { choose: [1, -1] }
  flip: { choose: [1, -1] }
  Q: { choose: [2e-9, 3e-9, 4e-9, 5e-9] }
  R: { choose: [0.35, 0.4] }
  where: { choose: [30, 150, 210, 330] }
  # Four hidden charges. Only the first three together make zero.
  hidden:
    choose: [[3e-9, -1e-9, -2e-9, 5e-9], [5e-9, -2e-9, -3e-9, 4e-9], [4e-9, -3e-9, -1e-9, 6e-9], [7e-9, -4e-9, -3e-9, 2e-9]]
  each: { choose: [1e-9, 1.5e-9, 2e-9, 2.5e-9] }

scene:
  view: { min: [-1.8, -1.3], max: [1.8, 1.3] }
  probesShow: E

cover:
  scene:
    charges:
      - { q: 3e-9, position: [-0.75, 0.15, 0] }
      - { q: -1.5e-9, position: [1.3, -0.3, 0] }
    gaussSpheres: [{ center: [-0.45, 0, 0], radius: 0.85 }]
    lineCount: 18
  layers: [fieldLines, potentialMap]

notes:
  timing: >-
    About 35 minutes. Steps 1 to 3 take 8, the measurement takes 6, steps 5 to 7 take 9, and the challenge and the
    hollow ball take 12.
  prerequisites: The field of a point charge, superposition and field lines. No integrals are worked.
  sections: OpenStax University Physics, volume 2, sections 6.1 to 6.3
  teaching: |
    Students often read Gauss's law as saying that only the enclosed charge makes the field. Steps 5 and 6 set the flux
    beside a probe on the same surface, and step 9 asks what symmetry adds. The bench integrates $\vec E\cdot d\vec A$ over each
    sphere numerically, so the law is found and not assumed. The circle on the stage is the sphere's equator.

    Worked answers: a centred sphere has flux $(kQ/r^2)(4\pi r^2) = 4\pi kQ$ at any radius. The slope of flux against
    charge is $1/\varepsilon_0 = 1.13\times10^{11}\ \mathrm{V\,m/C}$. In step 7 the enclosed charges are $2Q$ for A, $Q$ for B and C, and
    $-Q$ for D. In the challenge, A, B and C add to zero. The twelve charges of step 9 are the corners of an icosahedron,
    and at P their field is within 1% of that of one charge at the centre.

steps:
  - id: explore
    title: Catch the field
    text: |
      The circle is the rim of an imaginary sphere. Its **flux** $\Phi$ adds up the field that crosses the surface: area
      times the part of $\vec E$ that points out, with inward counted as negative. Its unit, V·m, is the same as N·m²/C.

      The short arrows on the rim show where the field goes out and where it comes in. Drag the sphere by its centre,
      and resize it by the dot on its rim. What changes the flux, and what does not?
    scene:
      charges:
        - { q: 2e-9, position: [-0.8, 0.1, 0] }
        - { q: -1e-9, position: [0.9, -0.2, 0] }
      gaussSpheres: [{ center: [-0.6, -0.1, 0], radius: 0.55 }]
    layers: [fieldLines]
    offer: [vectors, space]
    edit: [charges, gaussSpheres]

  - id: bigger-sphere
    title: A bigger net
    text: |
      Two spheres are centred on one charge. The flux through the inner one is {{ inner | V·m }}, and the outer one has
      twice its radius.
    scene:
      charges: [{ q: =Q, position: [0, -0.1, 0] }]
      gaussSpheres: [{ center: [0, -0.1, 0], radius: =R }, { center: [0, -0.1, 0], radius: =2 * R }]
      arrowScale: { field: =0.5 * R^2 / (k * Q) }
    define:
      inner: gaussSpheres[0].flux
    questions:
      - id: outer-flux
        type: number
        objective: flux
        prediction: true
        prompt: What is the flux through the outer sphere?
        answer: gaussSpheres[1].flux
        unit: V·m
        mistakes:
          - answer: inner / 4
            misconception: flux-is-field
            feedback: The *field* is a quarter as strong there, as the probe will show. But count the lines that cross each sphere.
          - answer: inner / 2
            misconception: flux-is-field
            feedback: The field does weaken. But resize the outer sphere, and look for a line that fails to reach it.
          - answer: 4 * inner
            misconception: flux-is-area
            feedback: The *area* is four times as large. But put the probe on each sphere in turn, and compare the fields.
          - answer: 2 * inner
            misconception: flux-is-area
            feedback: The sphere is larger, but does it catch any new lines? Resize it and count them.
        why: It is the same, {{ gaussSpheres[1].flux | V·m }}. Every line that crosses one sphere crosses the other.
    reveal:
      text: |
        Resize the outer sphere by the dot on its rim. Then drag its centre, which is on the charge, to one side.
        Use the probe to compare the field on the two.
      scene:
        probes: [[=-2 * R, -0.1, 0]]
      layers: [fieldLines]
      offer: [space]
      move: [gaussSpheres.1, probes]
      questions:
        - id: explain-radius
          type: explain
          objective: flux
          prompt: Why does the radius make no difference? Would that still be so if the field fell as $1/r^3$?
          model: >-
            Doubling the radius makes the field a quarter as strong and the area four times as large, so their product stays
            the same. That needs an inverse square exactly. With $1/r^3$ the field would fall to an eighth, and the larger
            sphere would have half the flux.

  - id: charge-outside
    title: Just outside
    text: |
      This sphere is empty. The charge is close to one side of it, where the field is far stronger than on the other.
    scene:
      charges: [{ q: =Q, position: [=-0.7 * side, 0, 0] }]
      gaussSpheres: [{ center: [=0.3 * side, 0, 0], radius: 0.65 }]
      lineCount: 24
      arrowScale: { field: =0.3 / (k * Q) }
    questions:
      - id: empty-sphere
        type: choice
        objective: flux
        prediction: true
        shuffle: false
        prompt: What is the net flux through the sphere?
        options:
          - text: Negative, because the field going in is stronger than the field coming out
            holds: gaussSpheres[0].flux < 0
            misconception: flux-is-field
            feedback: It is stronger, but look at the small arrows on the rim. How much of the rim has them pointing in, and how much out?
          - text: Zero, because as much goes out as comes in
            correct: true
            holds: gaussSpheres[0].flux == 0
          - text: Zero, because an outside charge makes no field on the sphere
            holds: norm(E([-0.35 * side, 0])) == 0
            misconception: outside-no-field
            feedback: The flux is zero, but not for that reason. Put the probe anywhere on the rim.
          - text: Positive, because the charge is positive
            holds: gaussSpheres[0].flux > 0
            misconception: outside-flux
            feedback: Follow any line that enters the sphere. Then drag the charge as close as you can without crossing.
        why: >-
          Every line that enters leaves again. A strong field going in through a small patch exactly balances a weak one
          coming out through a large patch.
    reveal:
      text: Bring the charge slowly up to the sphere, and then through it. Does the flux change gradually?
      scene:
        probes: [[=0.3 * side, -0.65, 0]]
      layers: [fieldLines]
      offer: [space]
      move: [charges, probes]

  - id: measure
    title: Flux and charge
    text: |
      How does the flux depend on the charge inside the sphere? Select a charge to change its value, or drag it in or out.
    scene:
      charges:
        - { q: 1e-9, position: [-0.7, 0.2, 0] }
        - { q: =-Q, position: [1.1, -0.3, 0] }
      gaussSpheres: [{ center: [-0.4, -0.1, 0], radius: 0.75 }]
    layers: [fieldLines]
    tools: [positive, negative]
    move: [gaussSpheres]
    edit: [charges]
    questions:
      - id: flux-against-charge
        type: table
        objective: law
        points: 2
        prompt: >-
          Record the flux $\Phi$ for five values of $Q$, the total charge inside. Make one of them negative, and one a mixture of
          charges. Then find axes that give a straight line.
        columns:
          - { label: Q, unit: C, value: 'gaussSpheres[0].enclosedCharge' }
          - { label: Φ, unit: V·m, value: 'gaussSpheres[0].flux' }
        fits:
          - { x: { column: Q }, y: { column: Φ }, slope: 1 / eps0 }
        samples:
          - { charges.0.q: 1e-9 }
          - { charges.0.q: 3e-9 }
          - { charges.0.q: 6e-9 }
          - { charges.0.q: -7e-9 }
          - { charges.1.position: [-0.2, -0.4, 0] }
        hints:
          - When $Q$ doubles, what does $\Phi$ do? Try the simplest axes first.
        why: One line through the origin fits every reading, wherever the charges were and whatever was outside.
      - id: find-eps0
        type: number
        objective: law
        prompt: Your line is **Gauss's law**, $\Phi = Q/\varepsilon_0$. Find the constant $\varepsilon_0$ from your slope.
        answer: gaussSpheres[0].enclosedCharge / gaussSpheres[0].flux
        unit: C²/(N·m²)
        tolerance: 0.05
        mistakes:
          - answer: 1 / eps0
            feedback: That is the slope itself, which is $1/\varepsilon_0$.
        hints:
          - Write the law as $\Phi = (1/\varepsilon_0)\times Q$, with $Q$ in coulombs. Which part is the slope?
        why: >-
          The slope is {{ 1 / eps0 | V·m/C }}, so $\varepsilon_0 =$ {{ eps0 | C²/(N·m²) }}. That slope is also $4\pi k$:
          this is Coulomb's law in another form.

  - id: neighbour
    title: A new neighbour
    text: |
      With this charge alone at its centre, the field is {{ norm(E(A)) | N/C }} all over the sphere. We are about to put
      a second charge of {{ 2 * Q | +C }} outside, at N.
    scene:
      charges: [{ q: =Q, position: [=-0.3 * side, 0, 0] }]
      gaussSpheres: [{ center: [=-0.3 * side, 0, 0], radius: 0.6 }]
      markers:
        - { label: A, position: [=0.3 * side, 0] }
        - { label: B, position: [=-0.9 * side, 0] }
        - { label: N, position: [=1.3 * side, 0] }
      arrowScale: { field: =0.16 / (k * Q) }
    define:
      newA: E(A) + unit(A - N) * k * 2 * Q / distance(A, N)^2
      newB: E(B) + unit(B - N) * k * 2 * Q / distance(B, N)^2
    questions:
      - id: what-changes
        type: choice
        objective: symmetry
        prediction: true
        several: true
        shuffle: false
        prompt: Pick everything that will be true afterwards.
        options:
          - text: The flux through the sphere is larger.
            misconception: outside-flux
            feedback: Drag the new charge all round the outside of the sphere, and watch the flux.
          - text: The field at A has changed.
            correct: true
            holds: not near(norm(newA), norm(E(A)))
            misconception: outside-no-field
            feedback: An imaginary surface stops nothing. Drag the new charge, and watch the probe at A.
          - text: The field at B, on the far side, has changed.
            correct: true
            holds: not near(norm(newB), norm(E(B)))
            misconception: outside-no-field
            feedback: The new field reaches B too, right through the sphere. Drag the new charge, and watch the probe there.
          - text: The field at A is still the flux divided by the sphere's area.
            holds: near(norm(newA), gaussSpheres[0].flux / (4 * pi * 0.6^2))
            misconception: always-uniform
            feedback: That division still gives {{ norm(E(A)) | N/C }}. Compare it with the two probes.
        why: >-
          The field changes all over the sphere, to {{ norm(newA) | N/C }} at A and {{ norm(newB) | N/C }} at B.
          The changes cancel in the total, so the flux stays at {{ gaussSpheres[0].flux | V·m }}.
    reveal:
      text: Drag the new charge round the sphere. Which numbers move, and which one never does?
      scene:
        charges:
          - { q: =Q, position: [=-0.3 * side, 0, 0] }
          - { q: =2 * Q, position: =N }
        probes: [=A, =B]
        markers: [{ label: A, position: [=A.x, 0] }, { label: B, position: [=B.x, 0] }]
      offer: [fieldLines]
      move: [charges.1, probes]
      questions:
        - id: explain-neighbour
          type: explain
          objective: symmetry
          prompt: A classmate says, “Gauss's law has only the enclosed charge in it, so only that charge makes the field.” What would you tell them?
          model: >-
            Every charge, inside or outside, adds to the field at each point of the surface. The law is only about the total
            flux. An outside charge sends as much in as out, so it drops out of the total while changing the field everywhere.
            Flux divided by area gives only the average of the outward part of the field.

  - id: zero-flux
    title: Nothing in total
    text: |
      The charges inside this sphere add to zero, and so does the flux. P is on the surface.
    scene:
      charges:
        - { q: =flip * Q, position: [-0.4, -0.1, 0] }
        - { q: =-flip * Q, position: [0.4, -0.1, 0] }
      gaussSpheres: [{ center: [0, -0.1, 0], radius: 0.75 }]
      markers: [{ label: P, position: '=[0.75 * cos(where), 0.75 * sin(where) - 0.1]' }]
      arrowScale: { field: =0.12 / (k * Q) }
    questions:
      - id: field-on-surface
        type: arrow
        objective: flux
        prediction: true
        prompt: Draw the direction of the field at P, or say that there is none.
        at: P
        answer: E(P)
        angle: 25
        allowZero: true
        mistakes:
          - answer: [0, 0]
            misconception: zero-flux-zero-field
            feedback: The total is zero, but its parts are not. Carry the probe round the rim, and look for any place with no field.
        why: >-
          The field at P is {{ norm(E(P)) | N/C }}. Field goes out through one half of the sphere and comes in through the
          other, and only the *sum* is zero.
    reveal:
      text: Carry the probe round the rim. Where does the field run along the surface, adding nothing to the flux?
      scene:
        probes: [=P]
      layers: [fieldLines]
      offer: [space]
      move: [probes, charges]

  - id: rank-spheres
    title: Four spheres
    text: |
      Each letter names the sphere whose rim it is on. Work this one out before you look.
    scene:
      charges:
        - { q: =2 * Q, position: [=-1.25 * side, 0.3, 0] }
        - { q: =Q, position: [=-0.75 * side, -0.6, 0] }
        - { q: =2 * Q, position: [=0.15 * side, 0.2, 0] }
        - { q: =-Q, position: [=0.85 * side, -0.25, 0] }
      gaussSpheres:
        - { center: [=-1.3 * side, 0.45, 0], radius: 0.35 }
        - { center: [=-0.9 * side, -0.5, 0], radius: 0.38 }
        - { center: [=0.6 * side, 0, 0], radius: 0.85 }
        - { center: [=0.95 * side, -0.15, 0], radius: 0.38 }
      markers:
        - { label: A, position: '=[-1.3 * side + 0.35 * cos(45), 0.45 + 0.35 * sin(45)]' }
        - { label: B, position: '=[-0.9 * side + 0.38 * cos(45), -0.5 + 0.38 * sin(45)]' }
        - { label: C, position: '=[0.6 * side + 0.85 * cos(45), 0.85 * sin(45)]' }
        - { label: D, position: '=[0.95 * side + 0.38 * cos(45), -0.15 + 0.38 * sin(45)]' }
    questions:
      - id: rank-flux
        type: rank
        objective: law
        points: 2
        prompt: Rank the spheres by their net flux. A negative flux comes below a positive one.
        greatest: most positive
        least: most negative
        items:
          - { label: A, value: 'gaussSpheres[0].flux' }
          - { label: B, value: 'gaussSpheres[1].flux' }
          - { label: C, value: 'gaussSpheres[2].flux' }
          - { label: D, value: 'gaussSpheres[3].flux' }
        mistakes:
          - values: [2, 1, 3, 1]
            misconception: sign-ignored
            feedback: Look at the signs inside C and D. Lines go *in* to a negative charge, and inward flux counts as negative.
          - values: [2, 1, 3, -1]
            misconception: flux-is-area
            feedback: C is the largest and holds the most charges, but add up what is inside it, with signs.
          - values: [2, 1, 0.5, -1]
            misconception: flux-is-field
            feedback: C's flux is spread over more area than B's, but that need not make it less. Add up the charge inside each.
        hints:
          - Add up the charge inside each sphere, with its sign. Nothing else matters.
        why: >-
          In order, A to D hold {{ gaussSpheres[0].enclosedCharge | +C }}, {{ gaussSpheres[1].enclosedCharge | +C }},
          {{ gaussSpheres[2].enclosedCharge | +C }} and {{ gaussSpheres[3].enclosedCharge | +C }}. B and C tie, whatever their sizes.
    reveal:
      text: Move and resize C, the largest sphere. How many different fluxes can you give it?
      scene:
        # C's letter would be left behind when the sphere moves.
        markers:
          - { label: A, position: [=A.x, =A.y] }
          - { label: B, position: [=B.x, =B.y] }
          - { label: D, position: [=D.x, =D.y] }
      offer: [fieldLines]
      move: [gaussSpheres.2]

  - id: challenge
    title: 'Challenge: the neutral cluster'
    text: |
      Four charges are sealed in grey cases, and none is zero. Your only instrument is the sphere, which you can move and resize.
    scene:
      charges:
        - { q: '=flip * hidden[0]', position: [=-0.2 * side, 0.6, 0], mystery: true, label: A }
        - { q: '=flip * hidden[1]', position: [=-1 * side, -0.1, 0], mystery: true, label: B }
        - { q: '=flip * hidden[2]', position: [=-0.1 * side, -0.6, 0], mystery: true, label: C }
        - { q: '=flip * hidden[3]', position: [=0.6 * side, 0.1, 0], mystery: true, label: D }
      gaussSpheres: [{ center: [=1.2 * side, -0.5, 0], radius: 0.35 }]
    move: [gaussSpheres]
    questions:
      - id: weigh-charge
        type: number
        objective: law
        prompt: What is charge D, with its sign? Use $\varepsilon_0 = 8.85\times10^{-12}\ \mathrm{C^2/(N\,m^2)}$.
        answer: eps0 * flux(charges[3].position, 0.3)
        unit: C
        mistakes:
          - answer: flux(charges[3].position, 0.3)
            feedback: That is the flux round D. Gauss's law turns it into a charge.
          - answer: flux(charges[3].position, 0.3) / eps0
            feedback: You divided by $\varepsilon_0$. Solve $\Phi = Q/\varepsilon_0$ for $Q$ again.
        hints:
          - Put the sphere round D alone. The other three then add nothing to its flux.
          - Read the flux, and solve $\Phi = Q/\varepsilon_0$ for $Q$.
        why: Round D alone the flux is {{ flux(charges[3].position, 0.3) | V·m }}, so $Q = \varepsilon_0\Phi =$ {{ charges[3].q | +C }}.
      - id: enclose-zero
        type: goal
        objective: law
        points: 2
        prompt: Now make the flux zero with a sphere that is *not* empty.
        gauges:
          - { label: Flux, unit: V·m, value: 'gaussSpheres[0].flux' }
        conditions:
          - holds: >-
              min(distance(gaussSpheres[0].center, charges[0].position), distance(gaussSpheres[0].center, charges[1].position),
              distance(gaussSpheres[0].center, charges[2].position), distance(gaussSpheres[0].center, charges[3].position))
              < gaussSpheres[0].radius
            otherwise: An empty sphere is too easy. Get some charges inside.
          - holds: abs(gaussSpheres[0].flux) < 1
            otherwise: The charges inside do not add to zero. Measure each alone, and look for a set whose fluxes cancel.
        solution:
          gaussSpheres.0.center: [=-0.4 * side, 0, 0]
          gaussSpheres.0.radius: 0.85
        hints:
          - Fluxes add just as charges do, so there is no need to convert them.
          - It takes three of the four.
        why: >-
          A, B and C are {{ charges[0].q | +C }}, {{ charges[1].q | +C }} and {{ charges[2].q | +C }}. The small arrows
          on the rim show that there is still plenty of field.

  - id: hollow-ball
    title: A hollow ball
    text: |
      Twelve charges of {{ each | +C }} are spread evenly over a hollow ball of radius {{ 0.6 | m }}. P is {{ 1.5 | m }} from its
      centre, and C is inside. You could add twelve vectors, or you could imagine a sphere.
    scene:
      projection: space
      # The corners of an icosahedron, turned so that none hides another in the opening view.
      charges:
        - { q: =each, position: [-0.2964, -0.1079, 0.5104] }
        - { q: =each, position: [0.2964, 0.1079, 0.5104] }
        - { q: =each, position: [-0.2964, -0.1079, -0.5104] }
        - { q: =each, position: [0.2964, 0.1079, -0.5104] }
        - { q: =each, position: [-0.5875, 0.1218, 0] }
        - { q: =each, position: [-0.3717, -0.4709, 0] }
        - { q: =each, position: [0.3717, 0.4709, 0] }
        - { q: =each, position: [0.5875, -0.1218, 0] }
        - { q: =each, position: [-0.1746, 0.4796, 0.3154] }
        - { q: =each, position: [0.1746, -0.4796, 0.3154] }
        - { q: =each, position: [-0.1746, 0.4796, -0.3154] }
        - { q: =each, position: [0.1746, -0.4796, -0.3154] }
      # Drawn only to show the ball.
      gaussSpheres: [{ center: [0, 0, 0], radius: 0.6 }]
      markers: [{ label: P, position: [1.5, 0] }, { label: C, position: [-0.15, 0] }]
      lineCount: 3
      arrowScale: { field: =0.06 / (k * each) }
    questions:
      - id: outside-ball
        type: number
        objective: symmetry
        prompt: Estimate the strength of the field at P. Use $\varepsilon_0 = 8.85\times10^{-12}\ \mathrm{C^2/(N\,m^2)}$.
        answer: norm(E(P))
        unit: N/C
        tolerance: 0.05
        mistakes:
          - answer: flux([0, 0], 1.5)
            misconception: flux-is-field
            feedback: That is the flux through a sphere that passes through P. Over how much area is it spread?
          - answer: 12 * k * each / 0.9^2
            misconception: nearest-only
            feedback: That puts all the charge at the near side of the ball. Centre your sphere on the ball. What is its radius?
          - answer: 12 * k * each / 0.6^2
            feedback: That uses the ball's own area. Your sphere has to pass through P.
        hints:
          - Imagine a sphere through P, centred on the ball. The ball looks nearly the same from every point of it.
          - So the flux is $E \times 4\pi r^2$, and it is also $Q/\varepsilon_0$.
        why: >-
          $E = Q/(4\pi\varepsilon_0 r^2) =$ {{ 12 * k * each / 1.5^2 | N/C }}, as if all the charge were at the centre.
          Adding the twelve vectors gives {{ norm(E(P)) | N/C }}.
    reveal:
      text: |
        The probe at C reads almost nothing. Move it outward: the field grows only as it nears single charges.
        If the charge were spread smoothly over the ball, the field would be zero everywhere inside.
      scene:
        gaussSpheres: []
        probes: [=P, =C]
      offer: [fieldLines, flat]
      tools: [gaussSphere]
      move: [probes, charges]
      questions:
        - id: explain-symmetry
          type: explain
          objective: symmetry
          prompt: >-
            Picture a small sphere at the centre of the ball. It has zero flux, and almost no field on it. A sphere round two equal and
            opposite charges also has zero flux, but a strong field. What makes the difference?
          model: >-
            Symmetry. A smooth ball looks the same in every direction, so the field on a centred sphere must be the same
            everywhere, all outward or all inward. Nothing can cancel, so zero flux forces it to be zero, and twelve charges
            come close to that. With two opposite charges the field can go out on one side and in on the other.

  - id: free-play
    title: Your turn
    text: |
      The bench is yours. Some things that are worth a try:

      - Can you make the flux positive while the field points inward on part of the sphere?
      - Can two very different sets of charges give the same flux?
      - A trap for a positive charge would need the field to point inward all round an empty sphere. Can you build one?
    scene:
      charges:
        - { q: 3e-9, position: [-0.8, 0.1, 0] }
        - { q: -1e-9, position: [0.2, -0.4, 0] }
        - { q: -2e-9, position: [1.1, 0.5, 0] }
      gaussSpheres: [{ center: [-0.3, -0.1, 0], radius: 0.75 }]
    layers: [fieldLines]
    offer: [vectors, directionOnly, grid, space]
    tools: [positive, negative, gaussSphere, probe]
    edit: [charges, gaussSpheres]
