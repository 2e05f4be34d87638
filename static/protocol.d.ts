// What Python sends. The sources are lessons/shapes.py, storyboard.py, roles.py and site/record.py.

type XY = [number, number];
type Box = [left: number, bottom: number, right: number, top: number];
/** A box, perhaps measured from an exact origin: two integers in the units of canvas/fine.js. */
type View = [left: number, bottom: number, right: number, top: number, ...origin: string[]];
type FinePoint = [bigint, bigint];
type Params = Record<string, string>;

interface Action {
  /** The page's own actions are functions. */
  run?: () => void;
  params: Params;
  lesson?: string;
  example?: string;
  next_example?: boolean;
  generate?: [family: string, n: number, seed: number];
  back?: boolean;
  step?: number;
  replay?: number;
}

interface Shape {
  kind: "path" | "ring" | "lines" | "dots" | "label" | "text" | "badge";
  role: string;
  points: XY[];
  text?: string;
  beside?: XY;
  tags?: string[];
  side?: boolean;
  hidden?: boolean;
  exact?: string[];
  origin?: [string, string];
  optional?: boolean;
  handle?: string;
  value?: XY;
  grow?: boolean;
  start?: XY[];
  slack?: { first: number; last: number; corner: XY }[];
  action?: Action;
}

interface Span {
  text: string;
  role?: string;
  tag?: string;
  term?: boolean;
}

interface Check {
  name: string;
  text: string;
  holds: boolean;
  shapes: Shape[];
}

interface Choice {
  label: string;
  note?: string;
  tag?: string;
  action?: Action;
  slider?: { param: string; min: number; max: number; value: number };
}

interface Question {
  prompt: Span[];
  options: Shape[];
  answers: number[];
  several: boolean;
  shapes: Shape[];
}

interface Step {
  sources: string[];
  question?: Question;
  put: Record<string, Shape>;
  drop: string[];
  caption: Span[];
  line: number | null;
  facts: [string, string][];
  choices: Choice[];
  camera: View | null;
  banner: string;
  minimap: boolean;
  inset: Box | null;
  loupe?: Box;
  checks: Check[] | null;
}

interface Story {
  steps: Step[];
  phases: [name: string, start: number][];
  code: string[];
  bounds: Box;
  deep: boolean;
  result: object | null;
}

interface Look {
  colour: string;
  width?: number;
  dash?: number[];
  opacity?: number;
  fill?: number;
  offset?: number;
  arrow?: boolean;
  casing?: boolean;
  chevron?: boolean;
  marker?: "dot" | "ring" | "double" | "triangle" | "diamond" | "square" | "cross";
  radius?: number;
  legend?: string;
}

interface Fix {
  label: string;
  s?: string;
  params?: Params;
}

interface ProblemReport {
  message: string;
  segments?: number[];
  points?: XY[];
  fix?: Fix;
}

interface Lesson {
  name: string;
  title: string;
  question: string;
  examples: string[];
  lasting: string[];
  drawing: "free" | "paths" | "gadget" | "graph" | "none";
}

interface Catalogue {
  lessons: Lesson[];
  examples: Record<string, { title: string; s: string; params: Params }>;
  glossary: Record<string, string>;
  roles: Record<string, Look>;
  links: { version: number; longestPlain: number; maxBytes: number };
  limits: { bytes: number; segments: number };
  runtime: Record<string, number>;
}

// The page's own.

type Scene = Map<string, Shape>;

/** A shape at one moment of a transition. `reveal` is how much of each line is drawn. */
interface Pose {
  shape: Shape;
  points: XY[];
  alpha: number;
  reveal: number;
}

/** Everything that a link holds. `s` is always filled in, also for an example. */
interface Place {
  lesson: string;
  example: string | null;
  s: string;
  params: Params;
  step: number;
  view: View | null;
}

/** What follows a pointer from the moment it is pressed. */
interface Drag {
  move(at: XY): void;
  end(): void;
  cancel(): void;
}

/** How a place is shown. These are in the link too, but outlast a change of place. */
interface Modes {
  embed?: string;
  present?: string;
  predict?: string;
  /** `first-last` */
  steps?: string;
}

/** site/build.py writes this at the top of sw.js. */
declare const RELEASE: { version: string; files: string[] };
