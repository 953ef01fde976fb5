import { untrack } from 'svelte';
import { keptByKey } from '../../src-main/shared/kept.ts';

/**
 * As `keptByKey`, for reactive state. State belongs to the component that is running when it is made, and what is derived
 * in it stops updating once that component has gone. So each value is made outside of any.
 */
export function lastingByKey<Key, Value>(create: (key: Key) => Value): (key: Key) => Value {
  return keptByKey((key) => {
    let value: Value | undefined;
    $effect.root(() => {
      value = untrack(() => create(key));
    });
    return value as Value;
  });
}
