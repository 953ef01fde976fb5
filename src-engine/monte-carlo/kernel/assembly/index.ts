export {
  addIndexCoefficients,
  addRateCoefficients,
  setCreditCoefficients,
  setRatingCoefficients,
} from './exercise/coefficients';
export { countHolders, removeExercised } from './exercise/decisions';
export { recordNetGains } from './exercise/exercise';
export { readGains } from './exercise/gains';
export { decide, endInduction, inductionBytes, startInduction } from './exercise/longstaff-schwartz';
export { mixRatings } from './exercise/ratings';
export { addResiduals, correctExercised, endResiduals, setRateStrikes } from './exercise/residual-gains';
export { addResidualsToSum, fitNextResiduals, fitResiduals, setLevels, setResiduals } from './exercise/residuals';
export { jumpDrift, moveRate, moveSpread } from './jumps';
export { evolveForward } from './log-euler';
export { resetRates } from './resets';
export { addRow, discountRow, meanProduct, multiplyRows, scaleRow, spreadRow, sumLanes } from './rows';

export function copy(to: usize, from: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) v128.store(to + at, v128.load(from + at));
}

/** The start of the memory holds the kernel's own data, up to here. */
export function staticBytes(): usize {
  return __heap_base;
}
