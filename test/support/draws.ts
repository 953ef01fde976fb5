/** Lehmer's generator, with Park and Miller's multiplier. */
export function draws(seed) {
  let state = seed + 123_456_789;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  return { next, oneOf: (choices) => choices[Math.floor(next() * choices.length)] };
}
