// Triangle files: one vertex a line, as "voltage x y", and three lines to a triangle.
import { hasArea } from '../../physics/shapes/overlap.ts';
import type { Shape } from '../../physics/shapes/shape.ts';
import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { SCENE_FORMAT } from '../schema.ts';
import type { ElectrodesScene, SceneElectrode } from './schema.ts';

/** Scene data, which `restoreScene` completes with its defaults. */
type TriangleScene = Pick<ElectrodesScene, 'format' | 'bench' | 'box' | 'electrodes'>;

interface Row {
  line: number;
  text: string;
  fields: string[];
}

interface Columns {
  order: number[];
  count: number;
}

interface Vertex {
  line: number;
  voltage: number;
  x: number;
  y: number;
}

const NUMBER = /^[+-]?(\d+[.,]?\d*|\.\d+)(e[+-]?\d+)?$/i;
const COMMA_OUTSIDE_QUOTES = /,(?=(?:[^"]*"[^"]*")*[^"]*$)/;
/** A spreadsheet's #N/A or #DIV/0! is a bad cell, not a comment. */
const COMMENT = /(#(?!N\/A|NV\b|[A-Z/0]+[!?])|\/\/|^\s*%).*/;
const STARTS_AS_NUMBER = /^[+-]?[.,]?\d/;
/** 1,250 or 1.250: the mark may be a decimal one, or may group thousands. */
const MAYBE_GROUPED = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** The names of the voltage, x and y columns, with any unit after them. */
const HEADINGS = [/^(v|u|φ|phi|volts?|voltage|potential)(?![a-z])/i, /^x(?![a-z])/i, /^y(?![a-z])/i];
const SCALED_UNIT = /[([/_ ]\s*([kmµμ]V|[kcmµμn]m|in|inch|inches|ft)(?![a-z])/i;

const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
const fault = ({ line }: { line: number }, message: string): InputError =>
  new InputError(`Line ${line} ${message}.`);

/** Unquoted, and without the empty cells that a spreadsheet leaves at either end. */
function trimmed(cells: string[]): string[] {
  const fields = cells.map((cell) => cell.replace(/["']/g, '').trim());
  return fields.slice(Math.max(0, fields.findIndex(Boolean)), fields.findLastIndex(Boolean) + 1);
}

/** A comma between digits separates only if nothing else in the line does. */
function fieldsOf(text: string): string[] {
  if (/[;|]/.test(text)) return trimmed(text.split(/[;|]/));
  const comma = text.includes('"') ? COMMA_OUTSIDE_QUOTES : ',';
  const cells = trimmed(text.split(text.includes('\t') ? /,?\t+/ : comma));
  const words = trimmed(text.split(/\s*,\s+|\s+|,+$/));
  if (words.length === 3 && words.every((word) => NUMBER.test(word)) && cells.every(Boolean)) return words;
  const isHeader = cells.length > 1 && !STARTS_AS_NUMBER.test(cells[0]);
  return isHeader || !cells.some((cell) => /\s/.test(cell)) ? cells : words;
}

function rowsOf(text: string): Row[] {
  const rows: Row[] = [];
  text.split(/\r\n?|\n/).forEach((raw, index) => {
    if (raw === '') return;
    const row = { line: index + 1, text: '', fields: [] };
    const content = raw
      .replace(COMMENT, '')
      .replace(/[\u200b\ufeff]|\p{Cc}(?<!\t)/gu, '')
      .replace(/[−‐‑‒–—]/g, '-')
      .trim();
    if (content.length > LIMITS.triangleLine) throw fault(row, 'is too long to be "voltage x y"');
    const fields = fieldsOf(content);
    if (fields.length > 0 && rows.push({ ...row, text: content, fields }) > LIMITS.triangleRows)
      throw fault(
        row,
        `goes beyond the limit of ${LIMITS.triangleRows} lines, for ${LIMITS.electrodes} triangles`,
      );
  });
  return rows;
}

/** A title or a header, as opposed to a vertex with a slip in it. */
function isHeading({ fields }: Row): boolean {
  const numbers = fields.filter((field) => STARTS_AS_NUMBER.test(field)).length;
  const opensWithNumbers = fields.length > 1 && NUMBER.test(fields[0]) && NUMBER.test(fields[1]);
  if (opensWithNumbers || (numbers >= 2 && numbers > fields.length / 2)) return false;
  return fields.some((field) => /\p{L}{2}|^\p{L}/u.test(field)) || numbers === 0;
}

/** The columns of voltage, x and y, which a header may put in another order, or among others. */
function columnsOf(headings: Row[]): Columns {
  for (const row of headings.toReversed()) {
    const names = row.fields.filter((field) => !/^[([]/.test(field));
    const order = HEADINGS.map((heading) => names.findIndex((name) => heading.test(name)));
    if (order[1] < 0 || order[2] < 0) continue;
    const unit = SCALED_UNIT.exec(row.text)?.[1];
    if (unit) throw fault(row, `gives a column in ${unit}, but a triangle file is in volts and metres`);
    if (names.length === 3) return { order: [3 - order[1] - order[2], order[1], order[2]], count: 3 };
    // A title can name the columns too, so only a header in cells is trusted to have more than three.
    if (order[0] >= 0 && row.text.split(/[,;|\t]/).length >= names.length)
      return { order, count: names.length };
  }
  return { order: [0, 1, 2], count: 3 };
}

/** Refuses a number whose mark the rest of the file does not show to be a decimal one. */
function checkDecimalMarks(rows: Row[]): void {
  const fields = rows.flatMap((row) => row.fields);
  const isDecimal = (mark: string): boolean =>
    fields.some((field) => field.includes(mark) && !MAYBE_GROUPED.test(field));
  const [comma, point] = [isDecimal(','), isDecimal('.')];
  for (const row of rows) {
    const doubtful = row.fields.find(
      (field) => MAYBE_GROUPED.test(field) && (field.includes(',') ? point || !comma : comma),
    );
    if (doubtful === undefined) continue;
    const [whole, part] = doubtful.split(/[.,]/);
    throw fault(
      row,
      `has ${doubtful}, which can be read two ways. Write ${whole}${part} or ${whole}.${part}0`,
    );
  }
}

/** A row with only its voltage, x and y, in that order; as it is if it does not fit the columns. */
function inOrder(row: Row, { order, count }: Columns): Row {
  const { length } = row.fields;
  // Empty cells are safe to overlook only at the end of a row, where they shift no column.
  const endsEmpty = /^[^,;|].*[,;|]$/.test(row.text) && length > Math.max(...order);
  const fits = length === count || (length < count && endsEmpty);
  if (!fits && count > 3) throw fault(row, `fills ${length} of the header's ${count} columns`);
  return fits ? { ...row, fields: order.map((column) => row.fields[column]) } : row;
}

function vertexOf(row: Row): Vertex {
  const { line, text, fields } = row;
  const wrong = fields.find((field) => !NUMBER.test(field));
  if (wrong === '') throw fault(row, 'has an empty cell');
  if (wrong !== undefined) throw fault(row, `has ${quoted(wrong)}, which is not a number`);
  if (fields.length !== 3)
    throw fault(row, `must have three numbers, "voltage x y", but ${quoted(text)} has ${fields.length}`);
  const [voltage, x, y] = fields.map((field) => Number(field.replace(',', '.')) + 0);
  if (Math.abs(voltage) > LIMITS.voltage || Math.max(Math.abs(x), Math.abs(y)) > LIMITS.coordinate) {
    throw fault(row, 'has a number that is too large');
  }
  return { line, voltage, x, y };
}

function triangleOf(corners: Vertex[]): SceneElectrode {
  const [a, b, c] = corners;
  if (!c) {
    throw fault(
      a,
      `starts a triangle that has only ${corners.length} of its three vertices: the file ends at line ${(b ?? a).line}`,
    );
  }
  const shape: Shape = { kind: 'polygon', points: corners.map(({ x, y }) => [x, y]) };
  if (!hasArea(shape)) throw fault(a, 'starts a triangle with no area: its three vertices are in line');
  const isUniform = a.voltage === b.voltage && a.voltage === c.voltage;
  return { shape, voltage: isUniform ? a.voltage : [a.voltage, b.voltage, c.voltage] };
}

/** One electrode a triangle, in a grounded box. Throws an InputError that names the line at fault. */
export function readTriangleFile(text: string): TriangleScene {
  const rows = rowsOf(text);
  const first = rows.findIndex((row) => !isHeading(row));
  if (first < 0)
    throw new InputError('There are no triangles in this file. Each line must be "voltage x y".');
  const headings = rows.slice(0, first);
  const columns = columnsOf(headings);
  const repeated = new Set(headings.map((heading) => heading.text));
  const data = rows
    .slice(first)
    .filter((row) => !repeated.has(row.text))
    .map((row) => inOrder(row, columns));
  if (data.length > 3 * LIMITS.electrodes) {
    throw fault(data[3 * LIMITS.electrodes], `goes beyond the limit of ${LIMITS.electrodes} triangles`);
  }
  const vertices = data.map(vertexOf);
  checkDecimalMarks(data);
  return {
    format: SCENE_FORMAT,
    bench: 'electrodes',
    box: { min: [-10, -25], max: [40, 25], walls: { left: 0, right: 0, bottom: 0, top: 0 } },
    electrodes: Array.from({ length: Math.ceil(vertices.length / 3) }, (_, i) =>
      triangleOf(vertices.slice(3 * i, 3 * i + 3)),
    ),
  };
}
