# yaml-language-server: $schema=./lab.schema.json
format: 1
id: coupled-dipoles
order: 12
title: Coupled dipoles
question: An atom fades as it shines. Can a neighbour make it fade faster, or keep it from fading at all?
minutes: 35
bench: dipoles

objectives:
  - id: decay
    text: Explain why an oscillating dipole fades, and measure how fast
  - id: exchange
    text: Predict how energy passes between two dipoles
  - id: resonance
    text: Explain why only a dipole that is in tune takes much energy
  - id: together
    text: Use interference to predict the decay rate of a pair

misconceptions:
  needs-friction: Without friction, an oscillator keeps its energy for ever
  steady-loss: An oscillator loses the same energy in every second
  rate-from-size: A larger swing dies away in a shorter time
  rate-from-cycles: The same share of the energy is lost in each cycle, whatever the frequency
  needs-contact: Energy passes only between things that touch
  evens-out: Energy flows from more to less, and stops when the two are level
  any-frequency: Energy passes equally well off resonance
  downhill: Energy passes more easily to a lower frequency
  right-way-up: A dipole takes up energy only if it points the same way as the source
  distance-free: Dipoles in tune trade energy equally fast at any distance
  travel-time: Energy takes only as long to cross as light does
  ignores-neighbours: An atom's decay rate ignores its neighbours
  powers-add: Two sources always radiate twice the power of one
  cancelled-energy: Waves that cancel still carry their energy away

parameters:
  f: { choose: [90e12, 100e12, 110e12] }
  omega: 2 * pi * f
  period: 1 / f
  wave: 299792458 / f
  q: 500 * e
  stretch: 1e-10
  close: { choose: [0.038, 0.04, 0.042] }
  gap: { choose: [0.05, 0.055, 0.06] }
  off: { choose: [0.1, 0.12] }
  hidden: { choose: [0.88, 0.92, 1.08, 1.12] }
  crowd: { choose: [4, 5, 6] }

scene:
  duration: =60 * period
  view: { min: [=-0.45 * wave, =-0.25 * wave], max: [=0.45 * wave, =0.25 * wave] }
  graphs: [energy]

cover:
  scene:
    duration: =12 * period
    time: =10.06 * period
    view: { min: [=-2.6 * wave, =-1.5 * wave], max: [=2.6 * wave, =1.5 * wave] }
    dipoles:
      - { omega0: =omega, axis: [0, 1, 0], displacement: =stretch, origin: { kind: fixed, position: [=-0.5 * wave, 0, 0] } }
      - { omega0: =omega, axis: [0, 1, 0], displacement: =stretch, origin: { kind: fixed, position: [=0.5 * wave, 0, 0] } }
  layers: [fieldMap]

notes:
  timing: >-
    About 35 minutes. Steps 1 to 3, on one dipole, take 11. Exchange and resonance take 13 with the challenge, and the
    bright and dark pairs take 11. Step 3 or step 6 is a good place to stop.
  prerequisites: The field of an oscillating dipole, superposition of waves, and exponential decay. No quantum mechanics.
  sections: Beyond OpenStax University Physics, volume 2. It builds on sections 16.2 and 16.3.
  teaching: |
    Each dipole is a Lorentz oscillator with 500 times an electron's charge, so that it fades in about 80 periods and not
    twenty million. Nothing else is exaggerated, and every graph but the Lifetimes tab comes from integrating the motion in
    the retarded fields. Students tend to treat a decay rate as a fixed property of an atom. Steps 7 and 8 are the place to
    discuss that: fields add, and power goes as the square of the sum.

    Worked answers: in step 2 the energy halves in equal times, so a quarter is left after two halvings. In step 3 the slope
    of the rate against $f^2$ is $2\pi q^2/(3\varepsilon_0 c^3 m)$, where $m$ is half an electron's mass. In step 4 the pair has two
    modes, at $\omega_0 \pm \delta$, and the energy crosses in $\pi/(2\delta)$. In step 5 a detuning $\Delta$ limits the share that crosses
    to $4\delta^2/(4\delta^2 + \Delta^2)$. The challenge needs the hidden frequency, to about 1%, and an axis that is not crossed.
    In steps 7 and 8 the rates are close to $2\gamma_0$ and to a tenth of $\gamma_0$. In step 9, $N$ dipoles in step radiate $N^2$
    times the power from $N$ times the energy, so they fade $N$ times as fast.

steps:
  - id: explore
    title: An atom on a spring
    text: |
      Here is a simple model of an atom: a **dipole**, made of two opposite charges on a spring. It is stretched, and let go at time zero.
      The colours show the field that it sends out. The graphs show its *dipole moment*, the charge times the stretch.

      Select the ring at its centre, and try another **frequency** or **axis**. In which directions do the waves go?
    scene:
      duration: =20 * period
      view: &wide { min: [=-2 * wave, =-1.1 * wave], max: [=2 * wave, =1.1 * wave] }
      graphs: [motion]
      dipoles:
        - &lone { omega0: =omega, q: =q, axis: [0, 1, 0], displacement: =stretch, origin: { kind: fixed, position: [0, 0, 0] } }
    layers: [fieldMap]
    offer: [strengthMap, vectors]
    tools: [probe]
    edit: [dipoles]

  - id: fading
    title: No friction at all
    text: |
      This dipole is alone in empty space, and its spring is perfect. It is about to be let go, and left for 250 periods.
    scene:
      duration: =250 * period
      view: *wide
      dipoles: [*lone]
    define:
      start: dipoles[0].startEnergy
      halving: ln(2) / dipoles[0].naturalRate
    questions:
      - id: lone-energy
        type: choice
        objective: decay
        prediction: true
        prompt: What will happen to the energy of its oscillation?
        shuffle: false
        options:
          - text: It will stay the same.
            holds: near(dipoles[0].energy, start, 0.05)
            misconception: needs-friction
            feedback: Watch the waves leave, and then drag the clock to the end. What has paid for them?
          - text: It will fall at a steady rate, until none is left.
            holds: near(energyAt(0, 1.5 * halving), 0.25 * start, 0.05)
            misconception: steady-loss
            feedback: Compare the slope of the graph early and late. Are the late waves as strong as the early ones?
          - text: It will fall quickly at first, and then ever more slowly.
            correct: true
            holds: near(energyAt(0, 2 * halving), 0.25 * start, 0.05)
        why: >-
          The waves carry energy away. Their power is in proportion to the energy that is left, so the fall is exponential:
          $U = U_0 e^{-\gamma_0 t}$. The constant $\gamma_0$ is the **decay rate**.
    reveal:
      text: Drag the clock along, and watch the waves weaken. Then select the dipole, and double its **stretch**.
      layers: [fieldMap]
      edit: [dipoles]
      questions:
        - id: double-stretch
          type: number
          objective: decay
          prompt: Half the energy is gone after {{ halving | s }}. With twice the stretch, how long does it take to lose three quarters?
          answer: 2 * halving
          unit: s
          mistakes:
            - answer: 1.5 * halving
              misconception: steady-loss
              feedback: That needs a straight line. Find the half on the graph, and then half of that.
            - answer: halving / 2
              misconception: rate-from-size
              feedback: It does radiate four times the power. Double the stretch, and read how much energy it starts with.
            - answer: halving
              misconception: rate-from-size
              feedback: Double the stretch. The numbers up the side change, but does the shape of the curve?
          hints:
            - A quarter is a half of a half.
          why: Twice the stretch gives four times the energy and four times the power. Each halving still takes {{ halving | s }}.

  - id: rate
    title: Quick atoms, short lives
    text: |
      A dipole's energy fades as $e^{-\gamma t}$. The size of the swing does not set the decay rate $\gamma$. Does the frequency?

      Select the dipole, and type frequencies from about 40 THz to 160 THz. The rate is measured from its motion.
    scene:
      duration: 4e-13
      view: *wide
      dipoles: [*lone]
    layers: [fieldMap]
    edit: [dipoles]
    questions:
      - id: rate-against-frequency
        type: table
        objective: decay
        points: 2
        prompt: Record the decay rate at five frequencies. Find axes that give a straight line through the origin.
        columns:
          - { label: f, unit: Hz, value: 'dipoles[0].frequency' }
          - { label: γ, unit: s⁻¹, value: 'dipoles[0].decayRate' }
        fits:
          - { x: { column: f, as: square }, y: { column: γ }, slope: 'dipoles[0].naturalRate / f^2' }
        otherwise: Those are the right axes, but a reading is off the line. Reset the scene, and take it again.
        samples:
          - { dipoles.0.omega0: =2 * pi * 40e12 }
          - { dipoles.0.omega0: =2 * pi * 70e12 }
          - { dipoles.0.omega0: =2 * pi * 105e12 }
          - { dipoles.0.omega0: =2 * pi * 130e12 }
          - { dipoles.0.omega0: =2 * pi * 160e12 }
        mistakes:
          - x: { column: f }
            y: { column: γ }
            misconception: rate-from-cycles
            feedback: These points curve upward. Try 50 THz and then 100 THz. Is the rate only doubled?
          - x: { column: f, as: log }
            y: { column: γ, as: log }
            feedback: That is straight, and its slope is the power of $f$. Use it to find axes whose line goes through the origin.
        hints:
          - Double the frequency. By what factor does the rate change?
        why: For a given swing the radiated power goes as $f^4$, and the stored energy as $f^2$. The decay rate is their ratio, so it goes as $f^2$.

  - id: neighbour
    title: A silent twin
    text: |
      Dipole 1 is stretched, and ready to swing. Dipole 2 is its twin, {{ 2 * close * wave | m }} away and at rest. Nothing joins them.
    scene:
      duration: =120 * period
      dipoles:
        - &left { <<: *lone, origin: { kind: fixed, position: [=-close * wave, 0, 0] } }
        - &right { <<: *lone, displacement: 0, origin: { kind: fixed, position: [=close * wave, 0, 0] } }
    define:
      start: dipoles[0].startEnergy
      left: energyAt(0, dipoles[1].peakTime)
    questions:
      - id: twin
        type: choice
        objective: exchange
        prediction: true
        prompt: Dipole 1 is let go. What will dipole 2 do?
        shuffle: false
        options:
          - text: Stay almost still
            holds: dipoles[1].peakEnergy < 0.1 * start
            misconception: needs-contact
            feedback: Watch the colours reach dipole 2. What does an electric field do to its charges?
          - text: Gain energy until the two are level, and then fade with it
            holds: near(left, dipoles[1].peakEnergy, 0.2)
            misconception: evens-out
            feedback: Find where the two curves first cross. Does the flow stop there?
          - text: Take nearly all that dipole 1 has, and then hand it back
            correct: true
            holds: left < 0.1 * dipoles[1].peakEnergy
        why: >-
          The field of dipole 1 pushes dipole 2 in time with its own swing. The direction of the flow depends on which is ahead in
          phase, not on which has more, so it goes on until one is nearly empty.
    reveal:
      text: Watch the coloured bars, which show how far each one swings. Then drag dipole 2 nearer, farther, and all round dipole 1.
      layers: [fieldMap]
      offer: [vectors]
      move: [dipoles.1]
      questions:
        - id: distance
          type: choice
          objective: exchange
          prompt: Put the twin 1.5 times as far from dipole 1, still side by side. How long does the energy now take to cross?
          shuffle: false
          options:
            - text: The same time, since the frequency is the same
              misconception: distance-free
              feedback: Drag it out, and count the humps on the graph before and after.
            - text: About 1.5 times as long, since the signal has farther to go
              misconception: travel-time
              feedback: A signal crosses in a tenth of a period. Drag it out, and compare the times of dipole 2's first peak.
            - text: Three or four times as long, since the field is weaker
              correct: true
          why: This close, a dipole's field falls nearly as $1/r^3$. A weaker push needs more cycles to build up the same swing.

  - id: tuning
    title: In tune, out of tune
    text: |
      Dipole 1 rings at {{ f | Hz }}. Dipole 2 starts at rest, so close that a twin in its place would take most of the energy.
      But it is not a twin.
    scene:
      dipoles:
        - *left
        - { <<: *right, omega0: =omega * (1 - off) }
    questions:
      - id: best-listener
        type: choice
        objective: resonance
        prediction: true
        prompt: Its spring is softer, so that its own frequency is {{ f * (1 - off) | Hz }}. How much of the energy will it take at most?
        shuffle: false
        options:
          - text: More than a twin would, since a softer spring is easier to drive
            holds: dipoles[1].peakEnergy > 0.9 * dipoles[0].startEnergy
            misconception: downhill
            feedback: Try a frequency as far above {{ f | Hz }} as this one is below. Does that take a very different share?
          - text: About as much as a twin, since the field is just as strong
            holds: near(dipoles[1].peakEnergy, 0.8 * dipoles[0].startEnergy, 0.2)
            misconception: any-frequency
            feedback: Open **Motion**, and watch the two slip out of step. Then type {{ f | Hz }} for dipole 2.
          - text: Only a small part, since it swings at a different pace
            correct: true
            holds: dipoles[1].peakEnergy < 0.2 * dipoles[0].startEnergy
        why: Out of tune, the pushes soon fall out of step with the swing, and take back what they gave. Only at **resonance** do they keep adding up.
    reveal:
      text: Select dipole 2, and try frequencies on both sides of {{ f | Hz }}. Then put it in tune, and turn its **axis**.
      scene:
        graphs: [energy, motion]
      layers: [fieldMap]
      offer: [vectors]
      edit: [dipoles.1]
      questions:
        - id: blockers
          type: choice
          objective: resonance
          several: true
          prompt: Start from a twin that is in tune. Which changes leave it with almost no energy?
          options:
            - text: Raising its frequency by 20%
              correct: true
            - text: Lowering its frequency by 20%
              correct: true
            - text: Turning its axis through a right angle
              correct: true
            - text: Turning its axis through 180°
              misconception: right-way-up
              feedback: Try an axis of −90°. Only the field along the axis can move the charges. Does it matter which end is which?
          why: A dipole responds to the field along its axis, and builds up a large swing only near its own frequency.
        - id: explain-resonance
          type: explain
          objective: resonance
          prompt: The field that reaches dipole 2 is just as strong when it is out of tune. Why does so little energy cross?
          model: >-
            The field does work only while it pushes the way the charges are moving. Out of tune, the push drifts through the
            cycle, so it soon opposes the motion and takes the energy back. In tune, it helps on every cycle.

  - id: challenge
    title: 'Challenge: tune in'
    text: |
      The frequency of dipole 1 is a secret. Dipole 2 is your receiver, and at present it picks up nothing.

      Select it, and set it up. The **Motion** and **Rates** tabs hold clues.
    scene:
      graphs: [energy, motion, rates]
      dipoles:
        - { <<: *left, omega0: =omega * hidden, mystery: true }
        - { <<: *right, axis: [1, 0, 0] }
    define:
      start: dipoles[0].startEnergy
      place: dipoles[1].position
    layers: [fieldMap]
    offer: [vectors]
    edit: [dipoles.1]
    questions:
      - id: receive
        type: goal
        objective: resonance
        points: 2
        prompt: Make dipole 2 hold over half of the starting energy at some moment, without moving it.
        gauges:
          - { label: Best share, unit: '', value: 'dipoles[1].peakEnergy / start' }
        conditions:
          - holds: dipoles[1].displacement == 0
            otherwise: The receiver has to start at rest. Set its stretch back to 0.
          - holds: distance(dipoles[1].position, place) < 0.008 * wave
            otherwise: The receiver has moved. Set its $x$ to {{ place.x | m }} and its $y$ to 0.
          - holds: abs(dipoles[1].axis.y) > 0.5
            otherwise: Switch on the field vectors. Which way does the field point at dipole 2, and which way can its charges move?
          - holds: dipoles[1].peakEnergy > 0.5 * start
            otherwise: It is picking something up. Find the peak of dipole 1's spectrum under **Rates**, and match it.
        solution:
          dipoles.1.omega0: =omega * hidden
          dipoles.1.axis: [0, 1, 0]
        hints:
          - Two things are wrong. One of them makes the energy exactly zero.
          - A spectrum peaks at the frequency of the oscillation.
        why: The secret frequency was {{ f * hidden | Hz }}. A radio does the same two things, with its antenna and its dial.

  - id: in-step
    title: Two at once
    text: |
      Two identical dipoles are stretched the same way, and let go together. They are {{ 2 * gap }} wavelengths apart. Alone, each
      would decay at the rate $\gamma_0$.
    scene:
      duration: =150 * period
      view: &middle { min: [=-0.8 * wave, =-0.42 * wave], max: [=0.8 * wave, =0.42 * wave] }
      graphs: [lifetimes]
      dipoles:
        - &first { <<: *lone, origin: { kind: fixed, position: [=-gap * wave, 0, 0] } }
        - &second { <<: *lone, origin: { kind: fixed, position: [=gap * wave, 0, 0] } }
    define:
      ratio: dipoles[0].decayRate / dipoles[0].naturalRate
    questions:
      - id: bright
        type: choice
        objective: together
        prediction: true
        prompt: How fast will each one lose its energy?
        shuffle: false
        options:
          - text: More slowly than alone, since each absorbs the other's light
            holds: ratio < 0.9
            misconception: powers-add
            feedback: Compare the total with the dashed curve. Outside the pair, do the two fields add or cancel?
          - text: At the same rate as alone
            holds: near(ratio, 1, 0.1)
            misconception: ignores-neighbours
            feedback: The dashed curve is what that would give. Drag dipole 2 a wavelength away, and then bring it back.
          - text: Nearly twice as fast as alone
            correct: true
            holds: ratio > 1.7 and ratio < 2.1
        why: >-
          Their fields add to nearly twice the size, which carries four times the power. Two dipoles share that bill, so each
          pays double: here {{ ratio }} $\gamma_0$. This is **superradiance**.
    reveal:
      text: The dashed curve is what the two would do if each were alone. Drag them apart, and see how far the effect reaches.
      layers: [fieldMap]
      offer: [strengthMap]
      move: [dipoles]

  - id: opposed
    title: Back to back
    text: |
      These identical dipoles are {{ 2 * gap }} wavelengths apart, and are stretched opposite ways. Compare them with the same pair
      swinging in step, and with one dipole alone. Every dipole starts with the same energy.
    scene:
      duration: =150 * period
      view: *middle
      graphs: [lifetimes]
      dipoles:
        - *first
        - { <<: *second, displacement: =-stretch }
    define:
      ratio: dipoles[0].decayRate / dipoles[0].naturalRate
    questions:
      - id: rank-lives
        type: rank
        objective: together
        prediction: true
        prompt: Rank them by how long they keep their energy.
        greatest: longest
        least: shortest
        items:
          - { label: One alone, value: 1 }
          - { label: Two in step, value: 1 / (2 - ratio) }
          - { label: Two opposed, value: 1 / ratio }
        mistakes:
          - values: [2, 1, 2]
            misconception: cancelled-energy
            feedback: Compare the total with the dashed curve. How strong are the waves that leave the pair?
          - values: [2, 1, 1]
            misconception: powers-add
            feedback: Change dipole 2's stretch from −100 pm to +100 pm and back, and watch the graph.
          - values: [1, 1, 1]
            misconception: ignores-neighbours
            feedback: The dashed curve is for dipoles alone. Try both signs of dipole 2's stretch against it.
        why: Opposed, their waves nearly cancel in every direction, so little energy leaves. The rate falls to {{ ratio }} $\gamma_0$. This is **subradiance**.
    reveal:
      text: Select dipole 2, and change the sign of its **stretch**. Then try it farther away.
      layers: [fieldMap]
      offer: [strengthMap]
      edit: [dipoles.1]
      questions:
        - id: explain-dark
          type: explain
          objective: together
          prompt: Each of the opposed dipoles swings as hard as a lone one. Why does it lose so little energy?
          model: >-
            Energy leaves in the total field, and far away the two fields nearly cancel. Seen from close by, each dipole's field does
            work on the other, and pays back nearly all that the other radiates.

  - id: crowd
    title: A crowd of atoms
    text: |
      An atom on its own has a lifetime $1/\gamma_0$ of {{ life | s }}. Here {{ crowd }} of them are packed into a space far smaller than
      their wavelength, and all swing in step. The stage shows two of them.
    scene:
      duration: =40 * period
      view: { min: [=-0.06 * wave, =-0.035 * wave], max: [=0.06 * wave, =0.035 * wave] }
      graphs: [lifetimes]
      dipoles:
        - { <<: *lone, q: =e, origin: { kind: fixed, position: [=-0.012 * wave, 0, 0] } }
        - { <<: *lone, q: =e, origin: { kind: fixed, position: [=0.012 * wave, 0, 0] } }
    define:
      life: 1 / dipoles[0].naturalRate
    questions:
      - id: crowd-life
        type: number
        objective: together
        prompt: What is the lifetime of the energy of all {{ crowd }} together?
        answer: life / crowd
        unit: s
        mistakes:
          - answer: life
            misconception: ignores-neighbours
            feedback: That is for an atom on its own. In step, their fields add. Does the power then grow only as fast as their number?
          - answer: life / crowd^2
            misconception: rate-from-size
            feedback: The power does grow by that factor. But how much more energy is there to spend?
          - answer: life * crowd
            misconception: powers-add
            feedback: There is more energy to spend, but the total field is larger too. Which grows more, the energy or the power?
        hints:
          - Fields add. By what factor does the field grow, and so the power?
          - A lifetime is the stored energy divided by the power.
        why: The field is {{ crowd }} times as large, so the power is {{ crowd^2 }} times, from only {{ crowd }} times the energy. That leaves {{ life / crowd | s }}.
    reveal:
      text: These two have an electron's true charge, so they last for millions of periods. The other dipoles in this lab have 500 times as much, to make them fade quickly.
      layers: [fieldMap]
      edit: [dipoles]

  - id: free-play
    title: Your turn
    text: |
      The bench is yours. Some things that are worth a try:

      - Can a third dipole carry energy between two that are far apart?
      - Turn both axes to 0°, end to end. Does the energy cross sooner, or later?
      - Under **Sweep**, find a distance at which a pair in step fades more slowly than one alone.
    scene:
      duration: =100 * period
      graphs: [energy, motion, rates, lifetimes, sweep]
      dipoles: [*left, *right]
    layers: [fieldMap]
    offer: [strengthMap, vectors, grid]
    tools: [dipole, positive, probe]
    edit: [dipoles]
