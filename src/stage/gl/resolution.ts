// How many of the canvas's pixels to draw. Without a graphics processor a frame costs in proportion to them.

/** Milliseconds without a frame after which the stage is at rest. */
export const REST = 250;
/** A click draws a frame or two, which stay sharp. */
const SHARP_FRAMES = 2;
/** Milliseconds. Just over two and one refreshes at 60 Hz, so that a screen that is held to 30 Hz counts as neither. */
const SLOW = 36;
const QUICK = 18;
/** Frames to judge by. Growing finer waits longer, since a wrong guess there is felt as a jerk. */
const TO_COARSEN = 5;
const TO_REFINE = 30;
/** Canvas pixels to a CSS pixel, below which lines run together. */
const COARSEST = 0.5;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Chooses the density of each frame from the times of the last ones. What it learns in one drag serves the next. */
export class Resolution {
  /** How many times the pixels are halved while things move. */
  private halvings = 0;
  private framesSinceRest = 0;
  private times: number[] = [];
  private canCoarsen = true;

  /** Canvas pixels to a CSS pixel for the frame about to be drawn. `sharp` is that of the screen. */
  next(sharp: number): number {
    if (++this.framesSinceRest <= SHARP_FRAMES) return sharp;
    const density = sharp / 2 ** (this.halvings / 2);
    this.canCoarsen = density > COARSEST;
    return Math.max(density, Math.min(sharp, COARSEST));
  }

  /** Milliseconds from the last frame's start until the browser was ready for another. */
  took(time: number): void {
    if (this.framesSinceRest <= SHARP_FRAMES) return;
    const times = (this.times = [...this.times.slice(1 - TO_REFINE), time]);
    if (this.canCoarsen && times.length >= TO_COARSEN && median(times.slice(-TO_COARSEN)) > SLOW)
      this.halvings++;
    else if (this.halvings > 0 && times.length === TO_REFINE && median(times) < QUICK) this.halvings--;
    else return;
    this.times = [];
  }

  rest(): void {
    this.framesSinceRest = 0;
  }
}
