# yaml-language-server: $schema=./lab.schema.json
format: 1
id: charge-golf
order: 50
game: true
title: Charge golf
question: You may not touch the ball. Can you steer it home with charges alone?
minutes: 25
bench: motion

objectives:
  - id: force
    text: Aim the electric force by the sign and place of a charge, and add the forces of several
  - id: turning
    text: Use a force to change a velocity
  - id: energy
    text: Judge whether a charge has the energy to get somewhere

scene:
  view: { min: [-1.7, -1.25], max: [1.7, 1.35] }
  arena: { min: [-1.6, -0.9], max: [1.6, 0.9] }
  stock: { q: 5e-9, count: 1 }
  duration: 8
  playTime: 7
  captureRadius: 0.08
  arrowScale: { velocity: 0.25, force: 1.5e6 }

cover:
  scene:
    view: { min: [-1.7, -1], max: [1.7, 1] }
    particles: [{ q: 1e-9, mass: 1e-7, position: [-1.3, -0.55, 0], velocity: [0.55, 0, 0] }]
    pieces: [{ sign: -1, position: [0.05, 0] }]
    walls: [{ from: [-1.6, -0.05], to: [-0.2, 0.05] }]
    targets: [{ center: [-0.9, 0.5], radius: 0.27 }]
    time: 2.1
  layers: [trails, fieldLines]

notes:
  timing: About 25 minutes for all ten levels. The first five take 10, and make a good warm-up.
  prerequisites: Like charges repel and opposite ones attract; Newton's second law.
  sections: OpenStax University Physics, volume 2, sections 5.3, 5.4 and 7.1
  teaching: |
    A level earns its point when the ball reaches the target, however many shots that takes. Each has many solutions.

    The ideas, in order: repulsion, attraction, a force turns a velocity, forces add, the sign of the moving charge, a hill of
    potential energy, back-scattering, orbits, motion with strong friction, and all of them together. Level 3 is where
    students find that the ball does not go the way that the force points. Ask why it does so in level 9.

steps:
  - id: push
    title: A push
    text: |
      The ball is positive. Add a charge, drag it where you like, and take the shot. Your charge stays put, and the amber arrow is its force on the ball.

      Miss as often as you like. With a keyboard, the arrow keys move a charge and Space shoots.
    scene:
      particles: [{ q: 1e-9, mass: 1e-7, position: [-0.8, -0.2, 0], label: ball }]
      targets: [{ center: [1.1, 0.4], radius: 0.25 }]
    layers: &layers [trails, forces, velocities, fieldLines]
    offer: &offer [potentialMap, grid]
    tools: [positive]
    questions:
      - &shot
        id: push
        type: goal
        objective: force
        tries: 50
        prompt: Get the ball to the target.
        conditions:
          - holds: count(pieces) > 0
            otherwise: The ball needs your help. Add a charge from the bar at the top of the stage.
          - holds: particles[0].fate != 'capture'
            otherwise: The ball fell onto an opposite charge. Move your charge farther from the ball's path.
          - holds: particles[0].fate != 'free'
            otherwise: The ball ran out of time. A nearer charge pushes harder, and gives it more energy.
          - holds: particles[0].fate == 'target'
            otherwise: >-
              Drag the time slider back to where the path first goes wrong, and look at the amber force arrow there. Then move one
              charge a little, and compare the new path with the dashed one.
        solution: { pieces: [{ sign: 1, position: [-1.4, -0.4] }] }
        hints:
          - Like charges repel along the line that joins them. Line up your charge, the ball and the target.
        why: Like charges repel, straight along the line between them. A ball at rest sets off along the force.

  - id: pull
    title: A pull
    text: |
      This time you have a negative charge. Walls stop the ball, but not the field.
    scene:
      particles: [{ q: 1e-9, mass: 1e-7, position: [-1.1, 0.5, 0], label: ball }]
      targets: [{ center: [0.7, -0.3], radius: 0.2 }]
      walls: [{ from: [-0.3, 0.4], to: [-0.2, 0.9] }, { from: [-0.3, -0.9], to: [-0.2, -0.15] }]
    layers: *layers
    offer: *offer
    tools: [negative]
    questions:
      - <<: *shot
        id: pull
        solution: { pieces: [{ sign: -1, position: [1, -0.45] }] }
        hints:
          - The ball will fall straight toward your charge. Put the target in its way.
        why: Opposite charges attract. The force grows as the distance shrinks, so the ball creeps at first and then rushes in.

  - id: bend
    title: A moving ball
    text: |
      Now the ball starts with a velocity, the green arrow. Take one shot with no charge, to see.
    scene:
      particles: [{ q: 1e-9, mass: 1e-7, position: [-1.3, -0.25, 0], velocity: [1.3, 0, 0], label: ball }]
      targets: [{ center: [1, 0.55], radius: 0.27 }]
      walls: [{ from: [-0.5, 0.25], to: [-0.4, 0.9] }]
    layers: *layers
    offer: *offer
    tools: [positive]
    questions:
      - <<: *shot
        id: bend
        objective: turning
        solution: { pieces: [{ sign: 1, position: [0.5, -0.75] }] }
        hints:
          - The ball already goes right. It needs only a nudge upward as it passes.
          - Put your charge below its path, about as low as it can go.
        why: A force does not set the direction of travel. It adds to the velocity that the ball already has, so the path curves.

  - id: balance
    title: A rival
    text: |
      The ball is aimed straight at the target, but a charge that you cannot move will spoil the shot.
    scene:
      particles:
        - { q: 1e-9, mass: 1e-7, position: [-1.3, 0, 0], velocity: [1.5, 0, 0], label: ball }
        - { q: 5e-9, mass: 1, position: [-0.2, 0.5, 0], fixed: true, label: rival }
      targets: [{ center: [1.2, 0], radius: 0.24 }]
      walls: [{ from: [0.5, 0.28], to: [0.9, 0.9] }, { from: [0.5, -0.9], to: [0.9, -0.28] }]
    layers: *layers
    offer: *offer
    tools: [positive]
    questions:
      - <<: *shot
        id: balance
        solution: { pieces: [{ sign: 1, position: [-0.15, -0.6] }] }
        hints:
          - Your charge is as large as the rival. Where would its sideways push cancel the rival's all along the way?
        why: Forces add as vectors. With a charge on each side the sideways parts cancel, and the ball only slows and speeds up again.

  - id: flip
    title: A negative ball
    text: |
      Look at the ball's sign. The arrows on the field lines show the force on a *positive* charge.
    scene:
      particles: [{ q: -1e-9, mass: 1e-7, position: [1.3, 0.25, 0], velocity: [-1.3, 0, 0], label: ball }]
      targets: [{ center: [-0.9, -0.55], radius: 0.27 }]
      walls: [{ from: [0.4, -0.9], to: [0.5, -0.15] }]
    layers: *layers
    offer: *offer
    tools: [negative]
    questions:
      - <<: *shot
        id: flip
        solution: { pieces: [{ sign: -1, position: [-0.6, 0.7] }] }
        hints:
          - Two negative charges repel. On which side of the path must yours be, to push the ball down?
        why: The force is $q\vec E$. With $q$ negative it points against the field, so this ball is pushed against the arrows on the lines.

  - id: hill
    title: Over the hill
    text: |
      Two guards make a ridge of high potential, shown in orange. After too gentle a push, the ball rolls back.
    scene:
      particles:
        - { q: 1e-9, mass: 1e-7, position: [-0.4, 0, 0], label: ball }
        - { q: 4e-9, mass: 1, position: [0.5, 0.6, 0], fixed: true, label: guard }
        - { q: 4e-9, mass: 1, position: [0.5, -0.6, 0], fixed: true, label: guard }
      targets: [{ center: [0.85, 0], radius: 0.3 }]
    layers: [trails, forces, velocities, potentialMap, equipotentials]
    offer: [fieldLines, grid]
    tools: [positive]
    questions:
      - <<: *shot
        id: hill
        objective: energy
        solution: { pieces: [{ sign: 1, position: [-0.7, 0] }] }
        hints:
          - A ball that starts at rest can never climb higher than it began. Make its start the highest ground on the way.
        why: The ball crosses only if its potential energy $qV$ at the start is more than on the ridge. A close charge raises the start.

  - id: bounce
    title: The rebound
    text: |
      The target is behind the ball. There is nothing solid to bounce off, but you do not need anything.
    scene:
      particles: [{ q: 1e-9, mass: 1e-7, position: [-1.2, -0.4, 0], velocity: [1.2, 0, 0], label: ball }]
      targets: [{ center: [-0.7, 0.55], radius: 0.27 }]
      walls: [{ from: [-1.6, -0.1], to: [-0.7, 0] }]
    layers: *layers
    offer: *offer
    tools: [positive]
    questions:
      - <<: *shot
        id: bounce
        objective: energy
        solution: { pieces: [{ sign: 1, position: [-0.3, -0.6] }] }
        hints:
          - A charge dead ahead sends the ball straight back. What does one a little below its path do?
        why: >-
          The ball trades kinetic energy for potential energy, and gets it back on the way out. The nearer to head-on, the sharper
          the turn. Rebounds like this one revealed the atomic nucleus.

  - id: swing
    title: Swing round
    text: |
      Make a U-turn round the end of the wall, with one negative charge.
    scene:
      particles: [{ q: 1e-9, mass: 1e-7, position: [-1.3, -0.55, 0], velocity: [0.55, 0, 0], label: ball }]
      targets: [{ center: [-0.9, 0.5], radius: 0.27 }]
      walls: [{ from: [-1.6, -0.05], to: [-0.2, 0.05] }]
    layers: *layers
    offer: *offer
    tools: [negative]
    questions:
      - <<: *shot
        id: swing
        objective: turning
        solution: { pieces: [{ sign: -1, position: [0.05, 0] }] }
        hints:
          - A ball with sideways speed misses the charge that pulls it, and swings round like a comet. Put yours inside the turn.
        why: A pull toward the inside of a curve keeps turning the velocity. That is all that an orbit is.

  - id: syrup
    title: Through syrup
    text: |
      The course is flooded with syrup, so the ball cannot coast. You have two strong charges.
    scene:
      drag: 1.2e-6
      duration: 12
      stock: { q: 4e-8, count: 2 }
      arrowScale: { velocity: 0.25, force: 3e5 }
      particles: [{ q: 1e-9, mass: 1e-7, position: [-0.7, -0.3, 0], label: ball }]
      targets: [{ center: [0.7, -0.3], radius: 0.2 }]
      walls: [{ from: [-0.05, -0.9], to: [0.05, 0] }]
    layers: [trails, forces, velocities, fieldLines, startLines]
    offer: *offer
    tools: [positive, negative]
    questions:
      - <<: *shot
        id: syrup
        objective: turning
        solution: { pieces: [{ sign: 1, position: [-0.9, -0.65] }, { sign: -1, position: [0.8, -0.4] }] }
        hints:
          - The thick line is the field line through the ball. Make it arch over the wall and come down through the target.
          - Put a positive charge below the ball and a little to its left, and a negative one at the target.
        why: Friction takes away the ball's momentum, so it moves nearly along the force. Only then does a charge keep close to a curved field line.

  - id: slalom
    title: The slalom
    text: |
      Over one wall and under the next, with up to three charges of either sign.
    scene:
      stock: { q: 5e-9, count: 3 }
      particles: [{ q: 1e-9, mass: 1e-7, position: [-1.35, -0.4, 0], velocity: [0.6, 0.5, 0], label: ball }]
      targets: [{ center: [1.2, 0.1], radius: 0.32 }]
      walls: [{ from: [-0.6, -0.9], to: [-0.5, -0.05] }, { from: [0.45, 0.05], to: [0.55, 0.9] }]
    layers: *layers
    offer: *offer
    tools: [positive, negative]
    questions:
      - <<: *shot
        id: slalom
        objective: turning
        solution:
          pieces:
            - { sign: -1, position: [-0.05, -0.65] }
            - { sign: -1, position: [0.5, -0.6] }
            - { sign: -1, position: [0.75, 0.15] }
        hints:
          - Get the first turn right with one charge before you add the next.
          - Pull the ball down between the walls, and then swing it round the tip of the second.
        why: Every charge acts along the whole path, but most strongly where the ball passes close. So you can work on one turn at a time.
