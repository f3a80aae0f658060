// Plays a lab through the page, as a student would. The answers come from solving the page's own variant in Node.
import { readdirSync, readFileSync } from 'node:fs';
import { readLab } from '../../src/marking/check/readLab.ts';
import { contextFor } from '../../src/marking/context.ts';
import { axisName } from '../../src/marking/notebook.ts';
import { poseLab } from '../../src/marking/pose.ts';
import { changedScene } from '../../src/marking/questions/changes.ts';
import { rulesOf } from '../../src/marking/questions/index.ts';
import { phasesOf } from '../../src/marking/variant.ts';
import { pathLength, resample } from '../../src/physics/numerics/polyline.ts';
import { modelFor } from '../../src/scene/models.ts';
import { arrange, dragThrough, pixelsFor, sharpPicture } from './stage.ts';

export const LAB_IDS = readdirSync('activities').flatMap((name) =>
  name.endsWith('.yaml') ? name.slice(0, -5) : [],
);

export const storedAttempts = (page, id) =>
  page.evaluate((key) => JSON.parse(localStorage.getItem(key)).attempts, `fieldwork:lab:${id}`);

/** To run before the page loads, so that its variants are the same on every run. */
export const seeded = (seed) =>
  `{ let next = ${seed}; crypto.getRandomValues = (array) => array.fill(next++); }`;

const SEND = /^(Lock in prediction|Check|Send|Take the shot)/;

export class Student {
  static async join(page, id) {
    await page.locator('.guide').waitFor();
    const { lab } = readLab(readFileSync(`activities/${id}.yaml`), 1);
    const { seed } = (await storedAttempts(page, id)).at(-1);
    return new Student(page, lab, poseLab(lab, seed));
  }

  constructor(page, lab, variant) {
    this.page = page;
    this.lab = lab;
    this.variant = variant;
    this.info = modelFor(lab.bench).info;
    /** The scene on the stage, where the student has changed it. */
    this.scenes = new Map();
  }

  /** A step's questions in order, each with its right answer and the wrong ones that the lab foresees. */
  tasksOf(step) {
    return phasesOf(step).flatMap(({ setup, questions }) =>
      questions.map((question) => {
        const context = contextFor(setup, step.variables, this.variant.seed, question.id);
        const rules = rulesOf(question);
        const card = this.page.locator(`[data-question=${question.id}]`);
        return {
          question,
          context,
          card,
          right: rules.ideal(question.posed, context),
          traps: rules.traps(question.posed, context),
        };
      }),
    );
  }

  async arrange({ setup }, scene) {
    await arrange(this.page, this.info, setup, this.scenes.get(setup) ?? setup.scene, scene);
    this.scenes.set(setup, scene);
  }

  async record({ question, context, card }) {
    const written = this.lab.steps
      .flatMap(phasesOf)
      .flatMap(({ questions }) => questions)
      .find(({ id }) => id === question.id);
    const rows = card.getByRole('button', { name: /^Delete reading/ });
    if ((await rows.count()) > 0) return;
    for (const [index, sample] of written.samples.entries()) {
      await this.arrange(context, changedScene(sample, context.scope, context));
      await card.getByRole('button', { name: 'Record' }).click();
      await rows.nth(index).waitFor();
    }
  }

  async enter(task, answer) {
    const { question, context, card } = task;
    const { page } = this;
    await card.waitFor();
    await sharpPicture(page);
    const pixel = await pixelsFor(page, context.view);
    const entries = {
      async choice() {
        for (const { index } of question.posed.options) {
          const option = card.locator(`.option input[value="${index}"]`);
          if (question.posed.several || answer.picked.includes(index))
            await option.setChecked(answer.picked.includes(index));
        }
        await card.getByRole('radio', { name: answer.confidence }).check();
      },
      number: () => card.getByRole('textbox').fill(answer.text),
      explain: () => card.getByRole('textbox').fill(answer.text),
      async rank() {
        for (const [item, place] of answer.places.entries())
          await card
            .getByRole('radiogroup')
            .nth(item)
            .getByRole('radio')
            .nth(place - 1)
            .check();
      },
      async arrow() {
        const { at } = question.posed;
        if (Math.hypot(...answer.vector) === 0)
          return card.getByRole('button', { name: 'It is zero there' }).click();
        return dragThrough(
          page,
          [
            at.map((value, axis) => value + answer.vector[axis] / 2),
            at.map((value, axis) => value + answer.vector[axis]),
          ].map(pixel),
        );
      },
      point: () => page.mouse.click(...pixel(answer.point)),
      async sketch() {
        const clear = card.getByRole('button', { name: 'Clear' });
        if (await clear.isEnabled()) await clear.click();
        // From the marked point outwards each way, because a curve's ends may lie under the stage's controls.
        const [curve] = answer.strokes.map((stroke) => resample(stroke, pathLength(stroke) / 24));
        const middle = Math.floor(curve.length * 0.4);
        for (const half of [curve.slice(middle), curve.slice(0, middle + 1).toReversed()]) {
          await dragThrough(
            page,
            half.map(pixel).map(([x, y], i) => [x + 2 * Math.sin(2.1 * i), y + 2 * Math.cos(1.3 * i)]),
          );
        }
      },
      table: async () => {
        await this.record(task);
        await card.getByLabel('Along the bottom').selectOption({ label: axisName(answer.x) });
        await card.getByLabel('Up the side').selectOption({ label: axisName(answer.y) });
      },
      goal: () => this.arrange(context, answer.scene),
    };
    await entries[question.type]();
  }

  async send({ card }) {
    const before = await card.locator('.outcome, .feedback').allTextContents();
    await card.getByRole('button', { name: SEND }).click();
    await card
      .locator('.outcome, .feedback')
      .filter(before.length > 0 ? { hasNotText: before[0] } : {})
      .first()
      .waitFor();
  }

  async answer(task, answer = task.right) {
    await this.enter(task, answer);
    await this.send(task);
  }

  next() {
    return this.page.getByRole('button', { name: /^(Next|See your report)$/ }).click();
  }

  async finish(steps) {
    for (const step of steps) {
      for (const task of this.tasksOf(step)) await this.answer(task);
      await this.next();
    }
  }
}
