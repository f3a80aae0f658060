# yaml-language-server: $schema=./lab.schema.json
format: 1
id: coulombs-law
order: 1
title: Coulomb's law
question: How hard does one charge push on another, and which of the two pushes harder?
minutes: 35
bench: charges

objectives:
  - id: pairs
    text: Predict the directions of the two forces between a pair of charges, and compare their sizes
  - id: law
    text: Find from your own data how the force depends on distance and charge, and measure k
  - id: several
    text: Find the total force on a charge from several others

misconceptions:
  larger-pushes-harder: The larger charge pushes harder
  larger-feels-more: The larger charge feels the larger force
  inverse-distance: Twice as far is half the force
  distance-ignored: Only the charges matter, not how far apart they are
  charges-add: The force depends on the sum of the charges
  one-charge-counts: Only one of the two charges sets the force
  signs-confused: Like charges attract, and opposite charges repel
  adds-as-numbers: Forces add as plain numbers
  nearest-only: Only the nearest charge counts
  neutral-no-force: A neutral object feels no electric force

parameters:
  side: { choose: [1, -1] }
  ratio: { choose: [3, 4, 5] }
  Q: { choose: [2e-9, 3e-9, 4e-9] }
  qA: { from: 5e-9, to: 9e-9, step: 1e-9 }
  apart: { choose: [0.6, 0.7, 0.8] }
  height: { choose: [0.2, 0.3, 0.4] }
  # The challenge: these put the balance on the grid, at a round charge.
  third: { choose: [0.6, 0.7, 0.8] }
  small: { choose: [4.5e-9, 9e-9] }
  comb: { choose: [80e-9, 100e-9, 120e-9] }

scene:
  view: { min: [-1.8, -1.3], max: [1.8, 1.3] }

cover:
  scene:
    view: { min: [-1.5, -1], max: [1.5, 1] }
    charges:
      - { q: 9e-9, position: [0, 0, 0] }
      - { q: 1e-9, position: '=polar(0.5, 20)' }
      - { q: 1e-9, position: '=polar(0.56, 145)' }
      - { q: 1e-9, position: '=polar(0.62, 215)' }
      - { q: -3e-9, position: '=polar(1.3, -25)' }
      - { q: -3e-9, position: '=polar(1.4, 180)' }
    arrowScale: { force: 2.4e6 }
  layers: [forces, grid, potentialMap]

notes:
  timing: >-
    About 35 minutes. Steps 1 to 3 take 7, the two measurements take 12, and steps 6 to 9 take 16.
  prerequisites: Newton's third law, adding vectors head to tail, and the slope of a straight line. Fields are not needed.
  sections: OpenStax University Physics, volume 2, section 5.3
  teaching: |
    Students who can state Newton's third law often still expect the larger charge to push harder, so the predictions of
    step 2 make a good opening for a discussion. Step 4 hands them the product $q_Aq_B$, so that they can find $k$; step 5
    tests it, and only then is the law written down. Their value of $k$ is only as independent as the simulation is: it shows the method, not the constant.

    Worked answers: the slope of $F$ against $1/r^2$ is $kq_Aq_B$, and that of $F$ against $q_B$ is $kq_A/r^2$. In step 7 the
    forces on A, B and C are 1.5, 1 and 2.5 times the force between A and B. In the challenge, C goes two thirds of the way
    from A to B, with $q_C = -\tfrac49 q_B$; the balance is unstable. In step 9 the total force is
    $kQq\,(1/r_1^2 - 1/r_2^2)$, toward the comb. The strip's charges are fixed, and the last question asks what
    changes when they can shift.

steps:
  - id: explore
    title: Push and pull
    text: |
      Charges push and pull without touching. Each arrow is the electric force on the charge that it starts from.

      Drag the charges, and select one to change its value. What makes a push turn into a pull? How many ways can you
      find to make an arrow longer?
    scene:
      charges:
        - { q: 3e-9, position: [-0.6, -0.2, 0] }
        - { q: 3e-9, position: [0.6, 0.2, 0] }
      arrowScale: { force: 6e6 }
    layers: [forces]
    offer: [grid]
    tools: [positive, negative, ruler]
    edit: [charges]

  - id: unequal-pair
    title: An unfair fight?
    text: |
      Both charges are positive, and one is {{ ratio }} times the other. They push each other apart.
    scene:
      charges:
        - { q: =ratio * Q, position: [=-0.5 * side, 0, 0] }
        - { q: =Q, position: [=0.5 * side, 0, 0] }
      arrowScale: { force: =0.45 / (k * ratio * Q^2) }
    define:
      onLarge: norm(charges[0].force)
      onSmall: norm(charges[1].force)
    questions:
      - id: who-feels-more
        type: choice
        objective: pairs
        prediction: true
        prompt: Which charge feels the larger force?
        options:
          - text: The small one, because the large one pushes harder.
            holds: onSmall > 1.01 * onLarge
            misconception: larger-pushes-harder
            feedback: >-
              Select the large charge and make it larger still. It does push harder than before, but watch what happens to
              its own arrow.
          - text: The large one, because it has more charge to be pushed.
            holds: onLarge > 1.01 * onSmall
            misconception: larger-feels-more
            feedback: >-
              Select the large charge and make it larger still. It does feel more than before, but watch what happens to
              the other arrow.
          - text: Neither, because each pushes as hard as it is pushed.
            correct: true
            holds: near(onLarge, onSmall)
        why: >-
          Each feels {{ onSmall | N }}. The two forces are one interaction seen from its two ends, so they are equal and
          opposite, as Newton's third law says.
    reveal:
      text: Change the values, the signs and the places. Can you make the two forces differ?
      layers: [forces]
      edit: [charges]
      questions:
        - id: explain-pair
          type: explain
          objective: pairs
          prompt: A classmate insists, “{{ ratio }} times the charge must give {{ ratio }} times the push.” What is right in that, and what have they missed?
          model: >-
            The large charge does push {{ ratio }} times as hard as a small one would in its place. But it also has
            {{ ratio }} times as much charge for the other to push on. Both charges count in both forces, so the forces
            grow together and stay equal.

  - id: twice-as-far
    title: Twice as far
    text: |
      These charges are {{ apart | m }} apart, and each pushes the other with {{ before | N }}.
      We are about to move B to P, which is twice as far from A.
    scene:
      charges:
        - { q: =qA, position: [-0.7, 0, 0], label: A }
        - { q: =Q, position: [=apart - 0.7, 0, 0], label: B }
      markers: [{ label: P, position: [=2 * apart - 0.7, 0] }]
      arrowScale: { force: =0.8 * apart^2 / (k * qA * Q) }
    layers: [grid]
    define:
      before: norm(charges[1].force)
      after: Q * norm(E(P, [0]))
    questions:
      - id: force-at-double
        type: number
        objective: law
        prediction: true
        prompt: What will the force on B be there? Type a unit too, such as nN.
        answer: after
        unit: N
        tolerance: 0.08
        mistakes:
          - answer: before / 2
            misconception: inverse-distance
            feedback: >-
              It falls faster than that. Drag B back until the force is your {{ before / 2 | N }}, and count the
              squares between the charges.
          - answer: before
            misconception: distance-ignored
            feedback: The charges are the same, but the force is not. Drag B toward A, and watch its arrow.
        why: Twice the distance gives a *quarter* of the force, {{ after | N }}.
    reveal:
      text: B is now {{ 2 * apart | m }} from A. Is it a quarter every time you double the distance, wherever you start?
      scene:
        charges:
          - { q: =qA, position: [-0.7, 0, 0], label: A }
          - { q: =Q, position: =P, label: B }
        markers: []
      layers: [forces, grid]
      tools: [ruler]
      move: [charges]

  - id: measure-distance
    title: Find the law
    text: |
      How exactly does the force depend on distance? Here $q_A =$ {{ qA | +C }} and $q_B =$ {{ Q | +C }}, and you can move B.
    scene:
      charges:
        - { q: =qA, position: [-0.9, 0, 0], label: A }
        - { q: =Q, position: [-0.1, 0, 0], label: B }
      arrowScale: { force: =0.32 / (k * qA * Q) }
    layers: [forces, grid]
    move: [charges.1]
    questions:
      - id: force-against-distance
        type: table
        objective: law
        points: 2
        prompt: >-
          Record the force $F$ at five distances $r$, from near to far. Then find axes on which your points lie on a
          straight line through the origin.
        columns:
          - { label: r, unit: m, value: 'distance(charges[0].position, charges[1].position)' }
          - { label: F, unit: N, value: 'norm(charges[1].force)' }
        fits:
          - { x: { column: r, as: inverseSquare }, y: { column: F }, slope: k * qA * Q }
          - { x: { column: r, as: square }, y: { column: F, as: inverse }, slope: 1 / (k * qA * Q) }
        samples:
          - { charges.1.position: [-0.3, 0, 0] }
          - { charges.1.position: [-0.1, 0, 0] }
          - { charges.1.position: [0.2, 0, 0] }
          - { charges.1.position: [0.7, 0, 0] }
          - { charges.1.position: [1.4, 0, 0] }
        mistakes:
          - x: { column: r, as: inverse }
            y: { column: F }
            misconception: inverse-distance
            feedback: >-
              That would be straight if twice as far gave half the force. Record a pair of readings, one twice as far
              as the other, and compare them.
          - x: { column: r, as: log }
            y: { column: F, as: log }
            feedback: >-
              That is straight, and its slope is the power of $r$ in the law. Use that power to find axes whose line goes
              through the origin.
        hints:
          - When $r$ doubles, $F$ falls to a quarter. Which of $1/r$, $1/r^2$ and $r^2$ does the same?
        why: $F$ is proportional to $1/r^2$. This is an **inverse-square law**.
      - id: find-k
        type: number
        objective: law
        prompt: >-
          The slope of $F$ against $1/r^2$ can be written $k\,q_A q_B$, where $k$ is a constant of nature. Find $k$ from your slope.
        answer: norm(charges[1].force) * distance(charges[0].position, charges[1].position)^2 / (qA * Q)
        unit: N·m²/C²
        tolerance: 0.05
        mistakes:
          - answer: k * qA * Q
            feedback: That is the slope itself. Divide it by both charges, in coulombs.
          - answer: k * qA * Q / (qA + Q)
            misconception: charges-add
            feedback: Divide by the product of the two charges, not by their sum.
        hints:
          - 'Put everything in newtons, metres and coulombs: 1 nC is $10^{-9}$ C.'
          - If you plotted $1/F$ against $r^2$, take one over your slope first.
        why: >-
          The slope is {{ k * qA * Q | N·m² }}, so $k =$ {{ k | N·m²/C² }}. It is huge: two charges of one coulomb, a kilometre
          apart, would push with about the weight of a small car.

  - id: measure-charge
    title: More charge
    text: |
      How does the force depend on charge? These two stay {{ 1 | m }} apart, and each pushes the other with {{ before | N }}.
    scene:
      charges:
        - { q: =qA, position: [-0.5, 0, 0] }
        - { q: 1e-9, position: [0.5, 0, 0] }
      arrowScale: { force: =0.15 / (k * qA * 1e-9) }
    define:
      before: norm(charges[1].force)
      after: 3e-9 * norm(E(charges[1].position, [0]))
    questions:
      - id: triple-the-small
        type: choice
        objective: law
        prediction: true
        shuffle: false
        prompt: We triple the small charge, to {{ 3e-9 | +C }}. What is the force on the *large* one then?
        options:
          - text: Still {{ before | N }}, since that charge has not changed
            holds: near(after, before)
            misconception: one-charge-counts
            feedback: Select the small charge, raise its value, and watch the arrow on the other.
          - text: '{{ before * (qA + 3e-9) / (qA + 1e-9) | N }}, since the total charge is only a little larger'
            holds: near(after, before * (qA + 3e-9) / (qA + 1e-9))
            misconception: charges-add
            feedback: Set the small charge to zero. Most of the total is still there, but how much of the force is?
          - text: '{{ 3 * before | N }}, since the other charge has tripled'
            correct: true
            holds: near(after, 3 * before)
        why: Three times the charge is like three charges in one place, and each pushes as hard as the first did.
    reveal:
      text: The small charge is tripled. Select it to try other values $q$, but leave it where it is, so that only one thing varies.
      scene:
        charges:
          - { q: =qA, position: [-0.5, 0, 0] }
          - { q: 3e-9, position: [0.5, 0, 0] }
      layers: [forces]
      edit: [charges.1]
      questions:
        - id: force-against-charge
          type: table
          objective: law
          points: 2
          prompt: >-
            Record $F$ for five values of $q$, and find axes that give a straight line. Try a negative $q$ too: a push counts
            as positive here, and a pull as negative.
          columns:
            - { label: q, unit: C, value: 'charges[1].q' }
            - { label: F, unit: N, value: 'dot(charges[1].force, unit(charges[1].position - charges[0].position))' }
          fits:
            - { x: { column: q }, y: { column: F }, slope: before / 1e-9 }
          otherwise: >-
            Those are the right axes, but the charge was moved for some readings. Press Reset, delete those rows, and
            change only its value.
          samples:
            - { charges.1.q: -2e-9 }
            - { charges.1.q: 1e-9 }
            - { charges.1.q: 2e-9 }
            - { charges.1.q: 3e-9 }
            - { charges.1.q: 5e-9 }
          hints:
            - When $q$ doubles, what does $F$ do? Try the simplest axes first.
          why: >-
            The line goes through the origin, so $F$ is proportional to $q$. Neither charge is special, so the same holds for
            the other. With the inverse square, that is **Coulomb's law**: $F = k\,q_A q_B/r^2$.

  - id: third-charge
    title: A third charge
    text: |
      A and B are equal and opposite, and A is the positive one. C is positive too.
    scene:
      charges:
        - { q: =qA, position: [=-1 * side, -0.6, 0], label: A }
        - { q: =-qA, position: [=0.4 * side, -0.6, 0], label: B }
        - { q: =qA, position: [=-0.2 * side, =height, 0], label: C }
      arrowScale: { force: =0.55 / (k * qA^2) }
    define:
      C: charges[2].position
      fromA: qA * E(C, [0])
      fromB: qA * E(C, [1])
    questions:
      - id: total-direction
        type: arrow
        objective: several
        prediction: true
        prompt: Draw the direction of the total force on C.
        at: C
        answer: charges[2].force
        allowZero: true
        mistakes:
          - answer: fromB
            misconception: nearest-only
            feedback: That is the pull of B alone. Set A to zero to see it, then press Reset and watch the arrow swing.
          - answer: [0, 0]
            misconception: adds-as-numbers
            feedback: A and B add to zero, but their forces on C are not opposite. Set each to zero in turn, to see the other's alone.
          - answer: -charges[2].force
            misconception: signs-confused
            feedback: That is just backwards. Drag C close to A, which has the same sign, and see which way it is sent.
        why: >-
          A pushes C directly away, and B pulls C directly toward it, each as if the other were not there. Put those two
          arrows head to tail to get the total.
    reveal:
      text: Every arrow is now a total of two forces. Set A or B to zero to see one force alone.
      layers: [forces]
      edit: [charges]
      questions:
        - id: explain-totals
          type: explain
          objective: pairs
          prompt: >-
            In the starting arrangement, no two of these three arrows are equal and opposite. Has Newton's third law failed?
            Say why, or why not.
          model: >-
            No. The law is about one pair at a time: A's force on C is still equal and opposite to C's force on A. Each arrow
            is the sum of forces from two different pairs. All six forces cancel in pairs, so the three arrows put head to
            tail make a closed triangle.

  - id: in-a-row
    title: Three in a row
    text: |
      These positive charges are evenly spaced. A and B are {{ Q | +C }} each, and C is twice that.
      Work this one out before you look.
    scene:
      charges:
        - { q: =Q, position: [=-0.8 * side, 0, 0], label: A }
        - { q: =Q, position: [0, 0, 0], label: B }
        - { q: =2 * Q, position: [=0.8 * side, 0, 0], label: C }
      arrowScale: { force: =0.3 * 0.8^2 / (k * Q^2) }
    layers: [grid]
    questions:
      - id: rank-totals
        type: rank
        objective: several
        points: 2
        prompt: Rank the charges by the size of the total force on each.
        greatest: largest
        least: smallest
        items:
          - { label: A, value: 'norm(charges[0].force)' }
          - { label: B, value: 'norm(charges[1].force)' }
          - { label: C, value: 'norm(charges[2].force)' }
        mistakes:
          - values: [1 + 2 / 4, 1 + 2, 2 + 2 / 4]
            misconception: adds-as-numbers
            feedback: Look at B on the stage. Which way does A push it, and which way does C?
          - values: [1, 2 - 1, 2]
            misconception: nearest-only
            feedback: A also feels C, right through B. Count the squares between them to see how much weaker that push is.
          - values: [1, 1, 1]
            misconception: distance-ignored
            feedback: The two forces of one pair are equal, but there are three different pairs on the stage. Work out each.
        hints:
          - Call the force between A and B one unit. How many units act between B and C? Between A and C?
        why: >-
          If A and B push with 1 unit, B and C push with 2, and A and C with $2/2^2 = 0.5$. So C feels $2 + 0.5$, A feels
          $1 + 0.5$, and B, pushed from both sides, feels $2 - 1$.
    reveal:
      text: Slide B along the line. Is there a place where it feels nothing at all?
      layers: [forces, grid]
      move: [charges.1]

  - id: challenge
    title: 'Challenge: perfect balance'
    text: |
      A is {{ 4 * small | +C }} and B is {{ small | +C }}, and they push each other apart. The third charge, C, is yours:
      move it, and select it to change its value.
    scene:
      charges:
        - { q: =4 * small, position: [=-(third + 0.3) * side, -0.2, 0], label: A }
        - { q: =small, position: [=(2 * third - 0.3) * side, -0.2, 0], label: B }
        - { q: 2e-9, position: [0, 0.7, 0], label: C }
      arrowScale: { force: =0.3 * (3 * third)^2 / (4 * k * small^2) }
    layers: [forces, grid]
    edit: [charges.2]
    define:
      limit: 0.1 * small * norm(E(charges[1].position, [0]))
    questions:
      - id: balance-all
        type: goal
        objective: several
        points: 2
        prompt: Make the force on *all three* charges vanish at once. Anything under {{ limit | N }} counts.
        gauges:
          - { label: On A, unit: N, value: 'norm(charges[0].force)' }
          - { label: On B, unit: N, value: 'norm(charges[1].force)' }
          - { label: On C, unit: N, value: 'norm(charges[2].force)' }
        conditions:
          - holds: charges[2].q < 0
            otherwise: C has to hold A and B together. What sign does that take?
          # A tiny C feels little anywhere, so its place is tested by the field too.
          - holds: norm(charges[2].force) < limit and norm(E(charges[2].position, [0, 1])) * small / 3 < limit
            otherwise: Balance C first. Move it to where the pulls of A and B are opposite and equal.
          - holds: norm(charges[0].force) < limit and norm(charges[1].force) < limit
            otherwise: C is balanced. Leave it there, and change its value until the other two arrows shrink away.
        solution:
          charges.2.position: [=(third - 0.3) * side, -0.2, 0]
          charges.2.q: =-4 * small / 9
        hints:
          - The place where C feels nothing does not depend on its value, so find that first.
          - A is 4 times B, so C must be twice as far from A as from B.
        why: >-
          C balances two thirds of the way from A to B. Seen from B, it is a third as far away as A, so it needs a ninth of
          A's charge to cancel A's push: {{ -4 * small / 9 | C }}. Nudge it along the line, though, and it is pulled farther off.

  - id: comb
    title: The comb and the paper
    text: |
      A charged comb picks up scraps of paper, although paper is neutral. Here is a giant model: a comb of {{ comb | +C }}, and
      a stiff strip whose two ends carry {{ -1e-9 | C }} and {{ 1e-9 | +C }}. The near end is {{ 1.2 | m }} from the comb, and
      the far end {{ 1.8 | m }}.
    scene:
      charges:
        - { q: =comb, position: [=-1.1 * side, 0, 0], label: comb }
        - { q: -1e-9, position: [=0.1 * side, 0, 0], label: near end }
        - { q: 1e-9, position: [=0.7 * side, 0, 0], label: far end }
      arrowScale: { force: =0.75 / (k * comb * 1e-9) }
    define:
      total: charges[1].force + charges[2].force
      pull: 1e-9 * norm(E(charges[1].position, [0]))
      push: 1e-9 * norm(E(charges[2].position, [0]))
    questions:
      - id: strip-direction
        type: choice
        objective: several
        prompt: Which way is the total force on the strip?
        options:
          - text: Toward the comb
            correct: true
            holds: total.x * side < 0
          - text: Away from the comb
            holds: total.x * side > 0
            misconception: signs-confused
            feedback: Look at the sign of the end that is nearer the comb. Is that end pushed or pulled?
          - text: There is none, because its charges add to zero
            holds: norm(total) < 0.01 * pull
            misconception: neutral-no-force
            feedback: One end is pulled and the other is pushed. Look at their distances from the comb. Are the two forces equal?
        why: The end that is pulled is nearer than the end that is pushed, so the pull wins.
      - id: strip-force
        type: number
        objective: law
        prompt: How large is it? Use $k = 8.99\times10^9\ \mathrm{N\,m^2/C^2}$.
        answer: norm(total)
        unit: N
        mistakes:
          - answer: pull + push
            misconception: adds-as-numbers
            feedback: One of those forces is a pull and the other a push. Do they help each other?
          - answer: pull
            misconception: nearest-only
            feedback: That is the pull on the near end. The far end is part of the strip too.
          - answer: pull * 1.2 - push * 1.8
            misconception: inverse-distance
            feedback: Look again at the power of $r$ in Coulomb's law.
        hints:
          - Find the comb's force on each end. The ends also pull on each other, but those two forces cancel in the total.
        why: A pull of {{ pull | N }} less a push of {{ push | N }} leaves {{ norm(total) | N }}.
    reveal:
      text: |
        Each end's reading includes the pull of the other end, but the two still differ by {{ norm(total) | N }}.
        Now make the comb negative. Which way is the strip sent?
      layers: [forces]
      edit: [charges]
      questions:
        - id: explain-paper
          type: explain
          objective: several
          prompt: >-
            This strip's charges are fixed. In real paper they can shift a little, and a comb of *either* sign picks it up.
            Why is real paper not pushed away?
          model: >-
            The comb itself does the sorting. Whatever its sign, it draws the opposite charge a little nearer and pushes the
            like charge a little farther off. The force falls with distance, so the pull always beats the push.

  - id: free-play
    title: Your turn
    text: |
      The bench is yours. Some things that are worth a try:

      - What charge at the centre of this square holds all four corners still?
      - Can you arrange positive charges alone so that none feels a force?
      - Can you make all the arrows point the same way? Why, or why not?
    scene:
      charges:
        - { q: 3e-9, position: [-0.5, -0.5, 0] }
        - { q: 3e-9, position: [0.5, -0.5, 0] }
        - { q: 3e-9, position: [0.5, 0.5, 0] }
        - { q: 3e-9, position: [-0.5, 0.5, 0] }
      arrowScale: { force: 3e6 }
    layers: [forces]
    offer: [grid, space]
    tools: [positive, negative, ruler]
    edit: [charges]
