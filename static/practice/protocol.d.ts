// What Python sends about exercises. The sources are practice/attempt.py and homework/.

interface Shown {
  words: Say[];
  shapes: Shape[];
  bounds: Box;
  hints: Say[][];
  hintCount: number;
  verdict: { right: boolean; words: Say[]; beat: string } | null;
  answer?: string;
  form?: "one" | "set" | "list";
  buttons?: { label: Say; pick: string; pressed: boolean }[];
  function?: string;
  cases?: unknown[];
}

interface Assignment {
  link: string;
  title: string;
  exercises: string[];
  seed: number;
  own: boolean;
  solutions: boolean;
}

interface GradeRow {
  file: string;
  student: string;
  seed: number;
  answers: Record<string, string>;
  marks: Record<string, "right" | "wrong" | "unanswered" | "not graded">;
  problems: string[];
  counted: boolean;
}

interface Grades extends Assignment {
  rows: GradeRow[];
}
