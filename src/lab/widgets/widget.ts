import type { ReactNode } from 'react';
import type { BenchState } from '../../benches/frame/store.ts';
import type { Rect, Vec2 } from '../../physics/vector.ts';
import type { Variables } from '../../marking/context.ts';
import type { AnswerOf, PosedOf, TypeName } from '../../marking/questions/index.ts';
import type { Verdict } from '../../marking/questions/type.ts';
import type { Scene } from '../../scene/schema.ts';
import type { Annotation } from '../../stage/Annotations.tsx';

export interface InputProps<T extends TypeName> {
  posed: PosedOf<T>;
  draft: AnswerOf<T> | null;
  /** The step's names, for live readings. */
  variables: Variables;
  view: Rect;
  onChange(draft: AnswerOf<T> | null): void;
  onSubmit(): void;
}

/** How a question is answered on the stage. */
export interface StageInput<T extends TypeName> {
  /** Shown on the stage while the question is open. */
  instruction: string;
  /** The answer after a stroke of the pointer, in metres. A tap is a stroke of one point. */
  apply(posed: PosedOf<T>, before: AnswerOf<T> | null, stroke: Vec2[]): AnswerOf<T>;
  /** The handle that does the same from the keyboard. */
  handleName: string;
  handleAt(posed: PosedOf<T>, draft: AnswerOf<T> | null, view: Rect): Vec2;
  /** The handle only aims, and Enter puts a point down. */
  aims?: boolean;
  /** `key` is true once the right answer may be shown. */
  annotate(
    posed: PosedOf<T>,
    answer: AnswerOf<T> | null,
    shown: { key: boolean; verdict?: Verdict },
  ): Annotation[];
}

/** The view of one type of question. */
export interface Widget<T extends TypeName> {
  /** What the question is called when it is not a prediction. */
  badge?: string;
  submitLabel?: string;
  /** The message if it is sent untouched. */
  untouched?: string;
  Input(props: InputProps<T>): ReactNode;
  /** True if `Input` has its own way to send an answer on this stage, so that no button is needed. */
  sendsItself?(state: BenchState): boolean;
  /** For an answer that is the scene itself. */
  fromScene?(scene: Scene): AnswerOf<T>;
  /** A fuller view of a sent answer than its one line of words. */
  Review?(props: { posed: PosedOf<T>; answer: AnswerOf<T> }): ReactNode;
  /** Words add nothing to what the stage shows of the answer. */
  selfEvident?: boolean;
  /** Advice on a near miss is still worth reading when no try is left. */
  adviceLasts?: boolean;
  stage?: StageInput<T>;
}
