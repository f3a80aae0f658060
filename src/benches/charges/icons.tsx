import type { ReactNode } from 'react';

const icon = (shapes: ReactNode): ReactNode => (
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

export const TOOL_ICONS: Record<string, ReactNode> = {
  positive: charge('positive', 'M6.5 11h9M11 6.5v9'),
  negative: charge('negative', 'M6.5 11h9'),
  probe: icon(
    <>
      <circle cx="7" cy="15" r="4" />
      <path d="M10 12l9-9M13.5 3H19v5.5M7 15h.01" />
    </>,
  ),
  voltmeter: icon(
    <>
      <rect x="5" y="2" width="12" height="11" rx="2.5" />
      <path d="M8.8 5.2 11 10l2.2-4.8M8 13c0 4-4 2-4 6M14 13c0 4 4 2 4 6" />
      <circle cx="4" cy="19.5" r="2" fill="var(--ink-positive)" stroke="none" />
      <circle cx="18" cy="19.5" r="2" fill="currentColor" stroke="none" />
    </>,
  ),
  equipotential: icon(
    <g stroke="var(--ink-equipotential)">
      <ellipse cx="11" cy="11" rx="9" ry="7.5" strokeDasharray="3 3.5" />
      <ellipse cx="10" cy="11" rx="4" ry="3.3" strokeDasharray="2.5 3.2" />
    </g>,
  ),
  fieldLine: icon(<path d="M2 19C3 10 7 6 12 6c3 0 6 1.5 8 5M9.5 3l3.5 3-3.2 3.3" />),
  ruler: icon(<path d="M2 7h18v8H2zM6 7v3M9.5 7v4.5M13 7v3M16.5 7v3" />),
  graph: icon(<path d="M3 3v16h16M6.5 4c1 8 4 11 12 11.5" />),
  gaussSphere: icon(
    <>
      <circle cx="11" cy="11" r="9" />
      <path d="M2 11c2 4.5 16 4.5 18 0" />
      <path d="M2 11c2-4.5 16-4.5 18 0" strokeDasharray="1 3" />
    </>,
  ),
};
