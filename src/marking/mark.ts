// Marks raw responses against a variant.
import type { Responses } from './attempt.ts';
import { contextFor } from './context.ts';
import type { Marks, QuestionMark } from './marks.ts';
import { answerTo, rulesOf, type Question } from './questions/index.ts';
import type { Context, Verdict } from './questions/type.ts';
import { phasesOf, type Variant } from './variant.ts';

/** Null if the data is not an answer that could have been sent. */
export function judge(question: Question, data: unknown, context: Context): Verdict | null {
  const rules = rulesOf(question);
  const answer = answerTo(question, data);
  return answer === null || rules.obstacle?.(question.posed, answer)
    ? null
    : rules.mark(question.posed, answer, context);
}

function markQuestion(
  question: Question,
  responses: Responses[string],
  context: () => Context,
): QuestionMark {
  const tries: QuestionMark['tries'] = [];
  for (const { answer } of responses) {
    if (answer === null && !question.prediction) return { tries, closed: true, right: false, earned: 0 };
    const verdict = judge(question, answer, context());
    if (!verdict) continue;
    const share = rulesOf(question).freeTries ? 1 : 1 - tries.length / question.tries;
    tries.push({ answer, verdict });
    if (verdict.right || tries.length === question.tries) {
      const earned = verdict.right || question.prediction ? share * question.points : 0;
      return { tries, closed: true, right: verdict.right, earned };
    }
  }
  return { tries, closed: false, right: false, earned: 0 };
}

export function markResponses({ seed, steps }: Variant, responses: Responses): Marks {
  const marks: Marks = {};
  for (const step of steps) {
    for (const { setup, questions } of phasesOf(step)) {
      for (const question of questions) {
        const context = (): Context => contextFor(setup, step.variables, seed, question.id);
        marks[question.id] = markQuestion(question, responses[question.id] ?? [], context);
      }
    }
  }
  return marks;
}
