# yaml-language-server: $schema=../activities/lab.schema.json
format: 1
id: example-lab
order: 100
title: Halfway between
question: What is the field midway between two opposite charges?
minutes: 5
bench: charges

objectives:
  - { id: add-fields, text: Add the fields of two charges }

misconceptions:
  charges-cancel: Opposite charges make fields that cancel

parameters:
  Q: { choose: [2e-9, 3e-9, 4e-9] }
  d: { from: 0.6, to: 0.9, step: 0.1 }

scene:
  view: { min: [-1.8, -1.3], max: [1.8, 1.3] }
  probesShow: E

steps:
  - id: midpoint
    title: Equal and opposite
    text: P is {{ d | m }} from each charge.
    scene:
      charges:
        - { q: =Q, position: [=-d, 0, 0] }
        - { q: =-Q, position: [=d, 0, 0] }
      markers: [{ label: P, position: [0, 0] }]
    questions:
      - id: direction
        type: arrow
        objective: add-fields
        prediction: true
        prompt: Draw the direction of the field at P.
        at: P
        answer: E(P)
        allowZero: true
        mistakes:
          - answer: [0, 0]
            misconception: charges-cancel
            feedback: Drag one charge far away, then the other. Which way does each field point?
        why: One charge pushes and the other pulls, and both do so to the right.
    reveal:
      text: Move the charges, and watch the probe.
      scene:
        probes: [=P]
      layers: [vectors]
      move: [charges]
      questions:
        - id: one-alone
          type: number
          objective: add-fields
          prompt: At the start, the field at P is {{ norm(E(P)) | N/C }}. How much of it is from the positive charge?
          answer: norm(E(P, [0]))
          unit: N/C
          hints:
            - The two fields are equally strong, and point the same way.
          why: Half of it, $kQ/d^2 =$ {{ k * Q / d^2 | N/C }}.
