import { test } from './fixture.ts';
import { Wanderer } from './wanderer.ts';

const SEEDS = process.env.LOANWRIGHT_SEEDS?.split(',').map(Number) ?? [1, 2];

/** How often each kind of step is taken. */
const STEPS = { roam: 6, edit: 8, compare: 2, undo: 5, redo: 2, importAgain: 2, saveQuote: 1, reload: 2 };

for (const seed of SEEDS) {
  test(`the loan typed is the one priced, printed and stored, on a random walk with seed ${seed}`, async ({ app }) => {
    const user = new Wanderer(app, seed);
    await user.begin();
    const left = Object.entries(STEPS).flatMap(([step, times]) => Array(times).fill(step));
    for (let count = 1; left.length > 0; count++) {
      const [step] = left.splice(Math.floor(user.random.next() * left.length), 1);
      await test.step(`${count}: ${step}`, async () => {
        await user[step]();
        await user.check();
      });
    }
  });
}
