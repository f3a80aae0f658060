import Papa from 'papaparse';

export type Cell = string | number | null;

/**
 * CSV for spreadsheets: a byte-order mark so that Excel reads UTF-8, and a quote before any text that
 * it would otherwise run as a formula. Numbers keep their full precision; undefined values are blank.
 */
export const toCsv = (rows: Cell[][]): string => `\uFEFF${Papa.unparse(rows, { escapeFormulae: true })}\r\n`;
