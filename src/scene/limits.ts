/** Every limit on input. Files, links, the command line and the stage all enforce these, and docs/scenes.md lists them. */
export const LIMITS = {
  fileBytes: 5_000_000,
  /** Levels of brackets in a scene file. */
  nesting: 32,
  charges: 1000,
  probes: 10_000,
  /** Of each other kind of instrument, and of markers and listed equipotentials. */
  instruments: 100,
  lineCount: 360,
  polygonPoints: 5000,
  /** In one shape. */
  holes: 100,
  conductors: 50,
  /** Rims and holes of all the conductors together. */
  outlines: 150,
  lineCharges: 100,
  /** In all the conductors together. */
  carriers: 5000,
  /** Field lines round conductors. */
  conductorLines: 1000,

  /** On the motion bench, fixed and free together. */
  particles: 2000,
  /** On the charges bench, with every one of a grid counted. */
  testCharges: 1000,
  /** kg */
  particleMass: 1e42,
  /** kg/s */
  drag: 1e30,
  walls: 200,
  /** Real seconds that a run takes to play. */
  playTime: 600,
  /** A motion's steps times the cost of one, in pairs of charges. */
  motionWork: 2e8,
  /** Steps times particles that the stage keeps, at some 300 bytes each. */
  motionSteps: 400_000,

  dipoles: 32,
  /** Charges on given paths, among dipoles. */
  drivingCharges: 32,
  /** kg */
  leastMass: 1e-40,
  mass: 1e12,
  /** rad/s, of a dipole or a plane wave. */
  leastAngularFrequency: 1e-3,
  /** γ0/ω0, beyond which radiation is no longer a weak damping. */
  damping: 0.1,
  /** A run's steps times the cost of one, in fields of point dipoles. */
  runWork: 6e8,
  /** Steps that the longest delay spans, times the dipoles. */
  delaySteps: 100_000,
  savedRuns: 12,
  runNameLength: 60,
  sweepPoints: 200,
  /** Wavelengths between the dipoles of a sweep. */
  leastSweep: 0.005,
  sweep: 50,

  pictureBytes: 70_000_000,
  picturePixels: 17_000_000,
  /** Pixels of edge, beyond which a picture is a photograph or noise. */
  pictureEdge: 400_000,
  /** Characters in a line of a triangle file. */
  triangleLine: 1000,
  /** Its lines, without comments and blank ones. */
  triangleRows: 10_000,
  /** In one scene's readings; beyond this every charge gets proportionally fewer. */
  fieldLines: 6000,
  /** m */
  coordinate: 1e15,
  /** m: the least width of a view, and the least radius. */
  leastLength: 1e-18,
  /** A view's longer side over its shorter. */
  viewAspect: 10_000,
  /** C */
  charge: 1e12,
  /** C: the least size of a charge that is not zero. */
  leastCharge: 1e-40,
  electrodes: 1000,
  dielectrics: 100,
  /** Along the longer side of a box. */
  leastCells: 4,
  cells: 2048,
  /** A box's longer side over its shorter. */
  boxAspect: 1000,
  /** V, and V/m. */
  voltage: 1e12,
  leastVoltage: 1e-40,
  /** Relative to the vacuum. */
  permittivity: 1e6,
  sweepsPerFrame: 10_000,
  movingCharges: 100,
  /** In the record of one charge's shaking. Older points are forgotten. */
  trailPoints: 1000,
  /** s, either side of zero. */
  time: 1e9,
  /** rad/s */
  angularFrequency: 1e27,
  /** rad/s: the least size of a path's that is not zero. */
  leastPathFrequency: 1e-27,
  /** rad */
  phase: 1e6,
  /** m/s² */
  acceleration: 1e40,
  labelLength: 24,
  titleLength: 200,
  /** Characters beyond which some mail programs and course systems cut a link. */
  safeLinkLength: 2000,
  labBytes: 500_000,
  formulaLength: 1000,
  labSteps: 40,
  /** In a step, and again in what it reveals. */
  stepQuestions: 8,
  /** Of one question. */
  points: 100,
  tries: 50,
  /** Of a lab, a step, a question or a preset. */
  idLength: 60,
  /** In the range of one parameter. */
  parameterValues: 1e6,
  /** That `fieldwork check` solves. */
  checkedVariants: 10_000,
  typedAnswerLength: 200,
  explanationLength: 4000,
  sketchPoints: 2000,
  notebookRows: 100,
  /** A preset's instructions, and each question or model answer that it adds to a scene. */
  instructionsLength: 4000,
  sceneQuestions: 8,
  presets: 500,
  /** Of each kind in one preset: points, and locks on objects and layers. */
  presetRules: 20_000,
  seed: 2 ** 32 - 1,
  /** In one class's results. */
  handIns: 10_000,
  /** A zip of hand-ins, and all that it unpacks to. */
  classZipBytes: 500_000_000,
  /** Each hand-in may come with a folder, and macOS adds a hidden twin of both. */
  zipEntries: 50_000,
  /** Zips inside one another. */
  zipLevels: 3,
  /** Unpacked size over packed. Hand-ins pack to about a fifth of their size, and a bomb to a thousandth. */
  zipRatio: 200,
  /** In what one student sent to an LMS, so that they cannot use up the room of the whole class. */
  handInsFromOne: 100,
  /** That are read of one question in a hand-in: twice the most tries. */
  responses: 100,
} as const;
