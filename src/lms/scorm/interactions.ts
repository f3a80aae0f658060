// A question's tries as the records that an LMS shows its instructor.
import type { Responses } from '../../marking/attempt.ts';
import type { QuestionMark } from '../../marking/marks.ts';
import { answerTo, isOfType, type Question } from '../../marking/questions/index.ts';
import type { Interaction } from './dialects.ts';
import { inPieces, shortened } from './prose.ts';

const DESCRIPTION_LIMIT = 250;

/** One line, with nothing that SCORM 2004 would read as a delimiter. */
const plain = (text: string): string =>
  text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/\[([,.:])\]/g, '($1)')
    .trim()
    .replace(/^\{/, '(');

const withoutMarkup = (markdown: string): string => plain(markdown.replace(/\*\*|\$/g, ''));

/** Those of the tries from `first` on. Writing that is longer than the LMS takes goes on in further records. */
export function interactionsOf(
  question: Question,
  { tries }: QuestionMark,
  responses: Responses[string],
  { first, attempt, limit }: { first: number; attempt: number; limit: number },
): Interaction[] {
  return tries.slice(first).flatMap(({ answer, verdict }, index) => {
    const writing = isOfType(question, 'explain') ? answerTo(question, answer) : null;
    const said = [verdict.said, verdict.misconception && `(${verdict.misconception})`]
      .filter(Boolean)
      .join(' ');
    const pieces = writing ? inPieces(plain(writing.text), limit) : [shortened(withoutMarkup(said), limit)];
    const name = `${question.id}_attempt${attempt}_try${first + index + 1}`;
    return pieces.map((response, piece) => ({
      id: piece === 0 ? name : `${name}_part${piece + 1}`,
      prompt: shortened(withoutMarkup(question.prompt), DESCRIPTION_LIMIT),
      response,
      right: writing ? null : verdict.right,
      points: piece === 0 ? question.points : 0,
      at: responses[first + index].at,
    }));
  });
}
