// Marks many students' answers to one step.
import { sum } from 'd3-array';
import { forbiddenChange, type Setup } from '../../scene/access.ts';
import type { Progress } from '../../scene/benchModel.ts';
import { validate } from '../../scene/issues.ts';
import { modelFor } from '../../scene/models.ts';
import type { Responses } from '../attempt.ts';
import { markResponses } from '../mark.ts';
import type { QuestionMark } from '../marks.ts';
import type { Assignment } from '../preset/assignment.ts';
import { poseAssignment } from '../preset/pose.ts';
import { answerTo, isOfType, type Question } from '../questions/index.ts';
import type { Verdict } from '../questions/type.ts';
import { phasesOf, type Step } from '../variant.ts';

/** A mark without the answers, which the sender already has, or the feedback, which is for the student. */
interface BriefMark extends Omit<QuestionMark, 'tries'> {
  /** `response` is a place among the responses to the question. */
  tries: { response: number; verdict: Verdict }[];
}

/** `assignment` has one step, and the students of a group have the same numbers in it. */
export interface StepJob {
  assignment: Assignment;
  groups: { seed: number; students: Responses[] }[];
}

/** By student, and then by question in the step's order. Null where the solver could not judge an answer. */
export interface MarkedGroup {
  step: Step;
  students: (BriefMark | null)[][];
}

/** An arrangement that breaks the step's rules is wrong whatever its readings, and could take any time to solve. */
function screened(question: Question, setup: Setup, answer: unknown): unknown {
  if (!isOfType(question, 'goal')) return answer;
  const { info } = modelFor(setup.scene.bench);
  const scene = validate(info.schema, answerTo(question, answer)?.scene);
  return 'value' in scene && forbiddenChange(info.kinds, setup, scene.value) ? { scene: {} } : answer;
}

function markOne(step: Step, setup: Setup, question: Question, given: Responses[string]): BriefMark | null {
  try {
    const responses = given.map(({ at, answer }) => ({ at, answer: screened(question, setup, answer) }));
    const alone = { ...step, setup, questions: [question], reveal: undefined };
    const { tries, ...mark } = markResponses({ seed: 0, steps: [alone] }, { [question.id]: responses })[
      question.id
    ];
    return {
      ...mark,
      tries: tries.map(({ answer, verdict: { right, said, misconception, confidence } }) => ({
        response: responses.findIndex((response) => response.answer === answer),
        verdict: { right, said, misconception, confidence },
      })),
    };
  } catch {
    return null;
  }
}

export function markStep({ assignment, groups }: StepJob, onProgress?: Progress): MarkedGroup[] {
  const total = sum(groups, ({ students }) => students.length);
  let done = 0;
  return groups.map(({ seed, students }) => {
    const [step] = poseAssignment(assignment, seed).steps;
    const asked = phasesOf(step).flatMap(({ setup, questions }) =>
      questions.map((question) => ({ setup, question, known: new Map<string, BriefMark | null>() })),
    );
    return {
      step,
      students: students.map((responses) => {
        const marks = asked.map(({ setup, question, known }) => {
          const given = responses[question.id] ?? [];
          const key = JSON.stringify(given.map(({ answer }) => answer));
          if (!known.has(key)) known.set(key, markOne(step, setup, question, given));
          return known.get(key) ?? null;
        });
        onProgress?.(++done / total);
        return marks;
      }),
    };
  });
}
