export { keepStops, mixLadder, mixRecords, removeStops, setRatedTerms } from './chain';
export { evolveForward } from './evolve';
export { jumpDrift, moveRate, moveSpread } from './jumps';
export { addRow, discountRow, meanOfRow, meanProduct, multiplyRows, scaleRow, spreadRow } from './rows';
export { decide, deciderBytes, startSweep } from './exercise/decider';
export { addRateTerms, setCreditTerms, setRateTerms } from './exercise/forms';
export { readGains } from './exercise/gains';
export { meanOf } from './exercise/moments';
export { keepGains, meanValues } from './exercise/records';

/** The start of the memory holds the kernel's own data, up to here. */
export function staticBytes(): usize {
  return __heap_base;
}
