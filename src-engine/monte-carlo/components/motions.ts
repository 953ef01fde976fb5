import { MOTION_HEADER_BYTES, MOTIONS } from '../kernel/layout.ts';
import type { Address, Workspace } from '../kernel/workspace.ts';
import type { PathSource } from '../paths/path-source.ts';

/** The Brownian motions that drive a store's paths, for the control variate. `layout.ts` has their form. */
export interface Motions {
  readonly first: Address;
  readonly stepBytes: number;
  /** 1, or `MOTIONS`, of which those that the market lacks stay at 0. */
  readonly factors: number;
}

export function motionsOn({ first, stepBytes }: Motions, step: number): Address {
  return first + step * stepBytes;
}

/** In deviations at the horizon. A motion beyond it wraps round, and its changes are still right. */
const RANGE = 7;
const LARGEST = 2 ** 15;

export function storeMotions(workspace: Workspace, paths: PathSource): Motions {
  const { count, grid } = paths;
  const normals = paths.leadingNormals(MOTIONS - 1);
  const { times } = grid;
  const factors = normals.length > 1 ? MOTIONS : 1;
  const stepBytes = MOTION_HEADER_BYTES + 2 * factors * count;
  const first = workspace.allocate(stepBytes * times.length);
  const values = new Int16Array(workspace.f32.buffer, first, (stepBytes * times.length) / 2);
  const scale = LARGEST / (RANGE * Math.sqrt(times.at(-1)!));
  times.forEach((time, step) => (workspace.f64[(first + step * stepBytes) / 8] = time * scale ** 2));
  normals.forEach((shocks, factor) => {
    const motion = new Float64Array(count);
    for (let step = 1; step < times.length; step++) {
      const deviation = scale * Math.sqrt(times[step]! - times[step - 1]!);
      const row = (step * stepBytes + MOTION_HEADER_BYTES) / 2 + 4 * factor;
      for (let path = 0; path < count; path++) {
        motion[path]! += deviation * shocks[(step - 1) * count + path]!;
        values[row + (path & ~3) * factors + (path & 3)] = Math.round(motion[path]!);
      }
    }
  });
  return { first, stepBytes, factors };
}
