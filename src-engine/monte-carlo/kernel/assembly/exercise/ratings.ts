// One step of the chain of ratings, given each path's default intensities.

import { addProduct, all, div, held, mul, VECTOR } from '../simd';

/** Two vectors for each of a market's ratings, of which there are at most 25. */
const SCRATCH: usize = memory.data(2 * 25 * 16, 16);

/** A number for each rating and path, and the step over which it is taken. */
@unmanaged
class RatingStep {
  /** The first rating's first four paths, with the bytes from there to the next rating's, and to the next four paths. */
  values: usize;
  ratingBytes: usize;
  vectorBytes: usize;
  ratings: i32;
  /** The paths, both multiples of 8. */
  from: i32;
  to: i32;
  /** For each four paths, a vector for each rating. */
  intensities: usize;
  halfStep: f32;
  /** A square matrix of chances. It takes values a step back; transposed, it carries chances forward. */
  moves: usize;
}

/** e^(−x) as 1 ÷ (1 + x + x²/2). Over half a month, even an intensity of 100% is off by only x³/6 = 1e-5. */
function survival(x: v128, one: v128, half: v128): v128 {
  return div(one, addProduct(one, x, addProduct(one, x, half)));
}

/** Survival for half the step, the moves, and survival again: Strang's splitting of exp(Λ·dt). */
export function mixRatings(step: RatingStep): void {
  const years = held(step.halfStep);
  const one = held(1);
  const half = held(0.5);
  const next = step.vectorBytes;
  const ratingBytes = step.ratingBytes;
  const stride = <usize>step.ratings * VECTOR;
  const end = SCRATCH + 2 * stride;
  for (let vector = <usize>(step.from >> 2); vector < <usize>(step.to >> 2); vector += 2) {
    const start = step.values + vector * next;
    let intensity = step.intensities + vector * stride;
    for (let at = SCRATCH, own = start; at < end; at += 2 * VECTOR, own += ratingBytes, intensity += VECTOR) {
      const first = survival(mul(years, v128.load(intensity)), one, half);
      const second = survival(mul(years, v128.load(intensity + stride)), one, half);
      v128.store(at, mul(first, v128.load(own)));
      v128.store(at, mul(second, v128.load(own + next)), VECTOR);
      v128.store(own, first);
      v128.store(own + next, second);
    }
    for (let left = step.ratings, own = start, move = step.moves; left > 0; left--, own += ratingBytes) {
      let first = all(0);
      let second = all(0);
      for (let at = SCRATCH; at < end; at += 2 * VECTOR, move += 4) {
        const chance = v128.load32_splat(move);
        first = addProduct(first, chance, v128.load(at));
        second = addProduct(second, chance, v128.load(at, VECTOR));
      }
      v128.store(own, mul(first, v128.load(own)));
      v128.store(own + next, mul(second, v128.load(own + next)));
    }
  }
}
