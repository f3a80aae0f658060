import { parse, printParseErrorCode, visit, type ParseError } from 'jsonc-parser';
import { InputError } from './errors.ts';
import { LIMITS } from './limits.ts';

const FAULTS: Record<string, string> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  ValueExpected: 'a value is missing',
  PropertyNameExpected: 'a field name in double quotes is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  UnexpectedEndOfString: 'a closing quote is missing',
  EndOfFileExpected: 'there is more after the end',
};

function checkNesting(text: string): void {
  let depth = 0;
  const open = (): void => {
    if (++depth > LIMITS.nesting) throw new InputError(`The brackets nest more than ${LIMITS.nesting} deep.`);
  };
  const close = (): void => void depth--;
  visit(text, { onArrayBegin: open, onObjectBegin: open, onArrayEnd: close, onObjectEnd: close });
}

/** Parses JSON as people write it, comments and trailing commas included. A fault is reported by line. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('The file is empty.');
  checkNesting(text);
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors.length === 0) return value;

  const [{ error, offset, length }] = errors;
  const line = text.slice(0, offset).split('\n').length;
  const fault =
    FAULTS[printParseErrorCode(error)] ??
    `${JSON.stringify(text.slice(offset, offset + Math.min(length, 20)))} is not understood`;
  throw new InputError(`This is not valid JSON: on line ${line}, ${fault}.`);
}
