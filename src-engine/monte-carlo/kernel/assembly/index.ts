export { addRateCoefficients, setCreditCoefficients, setRatingCoefficients } from './exercise/coefficients';
export { recordOnExercise, removeExercised } from './exercise/exercise';
export { readGains } from './exercise/gains';
export { decide, endInduction, inductionBytes, startInduction } from './exercise/longstaff-schwartz';
export { mixRatings } from './exercise/ratings';
export { jumpDrift, moveRate, moveSpread } from './jumps';
export { evolveForward } from './log-euler';
export { addRow, discountRow, meanProduct, multiplyRows, scaleRow, spreadRow, sumLanes } from './rows';

/** The start of the memory holds the kernel's own data, up to here. */
export function staticBytes(): usize {
  return __heap_base;
}
