// Icons of the tools that several benches have.
import type { ReactNode } from 'react';

export const icon = (shapes: ReactNode): ReactNode => (
  <svg
    width="22"
    height="22"
    viewBox="0 0 22 22"
    fill="none"
    stroke="currentColor"
    strokeWidth="1.6"
    strokeLinecap="round"
    strokeLinejoin="round"
    aria-hidden
  >
    {shapes}
  </svg>
);

const charge = (ink: string, sign: string): ReactNode =>
  icon(
    <>
      <circle cx="11" cy="11" r="9.5" fill={`var(--ink-${ink})`} stroke="none" />
      <path d={sign} stroke="#fff" strokeWidth="2" />
    </>,
  );

const body = (outline: string): ReactNode =>
  icon(<path d={outline} fill="currentColor" fillOpacity={0.14} />);

export const SHARED_ICONS: Record<string, ReactNode> = {
  positive: charge('positive', 'M6.5 11h9M11 6.5v9'),
  negative: charge('negative', 'M6.5 11h9'),
  probe: icon(
    <>
      <circle cx="7" cy="15" r="4" />
      <path d="M10 12l9-9M13.5 3H19v5.5M7 15h.01" />
    </>,
  ),
  graph: icon(<path d="M3 3v16h16M6.5 4c1 8 4 11 12 11.5" />),
  plate: body('M2 9h18v4H2z'),
  circle: body('M3 11a8 8 0 0 0 16 0a8 8 0 0 0 -16 0'),
  ellipse: body('M1.5 11a9.5 5.5 0 0 0 19 0a9.5 5.5 0 0 0 -19 0'),
  triangle: body('M11 3l9 15H2z'),
  polygon: body('M11 2.5l8.5 6.2-3.2 10H5.7l-3.2-10z'),
  draw: icon(<path d="M9 18C2 20 0 11 5 8c2-1 1-5 5-5M11 15l1-4 7-7 3 3-7 7z" />),
};
