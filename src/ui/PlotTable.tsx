import { max, min, pairs } from 'd3-array';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { clamp } from '../physics/vector.ts';
import { decade, formatQuantity } from '../scene/units/format.ts';
import { Dialog } from './Dialog.tsx';
import type { PlotAxis, PlotProps } from './Plot.tsx';
import { plotRows, type PlotRows } from './plotRows.ts';
import './plotTable.css';

const sizeOf = (values: number[]): number => max(values, (value) => Math.abs(value)) ?? 0;

/** Three figures, or as many more as it takes to tell the rows of a close-up apart. */
function figuresFor(places: number[]): number {
  const closest = min(pairs(places), ([a, b]) => Math.abs(b - a) || undefined);
  return closest ? clamp(decade(sizeOf(places)) - decade(closest) + 1, 3, 8) : 3;
}

/** One prefix down a column. What is far below its largest value is rounding error. */
function column(values: number[], { unit, logarithmic }: PlotAxis, figures = 3): string[] {
  const typical = sizeOf(values);
  return values.map((value) =>
    logarithmic
      ? formatQuantity(10 ** value, unit)
      : formatQuantity(Math.abs(value) < 1e-12 * typical ? 0 : value, unit, { typical, figures }),
  );
}

function Table({ names, rows, outOf, x, y }: PlotRows & Pick<PlotProps, 'x' | 'y'>): ReactNode {
  const places = rows.map(([place]) => place);
  const columns = names.map((_, index) =>
    column(
      rows.map((row) => row[index + 1]),
      y,
    ),
  );
  return (
    <table>
      {rows.length < outOf && (
        <caption className="muted">
          {rows.length} of {outOf} points, including the highest and the lowest
        </caption>
      )}
      <thead>
        <tr>
          {[x.name, ...names].map((name, index) => (
            <th key={index} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {column(places, x, rows.length < outOf ? figuresFor(places) : 3).map((place, row) => (
          <tr key={row}>
            <th scope="row">{place}</th>
            {columns.map((cells, index) => (
              <td key={index}>{cells[row]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A graph's numbers. It is outside the graph's panel, whose styles are made for little room. */
export default function PlotTable({
  plot: { label, x, y, series },
  onClose,
}: {
  plot: PlotProps;
  onClose(): void;
}): ReactNode {
  const tables = plotRows(series, y.name);
  return createPortal(
    <Dialog title={y.name} onClose={onClose}>
      <p>{label}</p>
      <div className="plot-tables stack" role="region" aria-label="Values" tabIndex={0}>
        {tables.length === 0 && <p className="muted">The graph has no points yet.</p>}
        {tables.map((table, index) => (
          <Table key={index} {...table} {...{ x, y }} />
        ))}
      </div>
    </Dialog>,
    document.body,
  );
}
