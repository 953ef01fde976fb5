import type { Tenor } from '../../models/rates/tenor.ts';
import { BLOCK_ROW_BYTES } from '../kernel/layout.ts';
import type { Address, Workspace } from '../kernel/workspace.ts';
import type { ForwardPaths, PathSource } from '../paths/path-source.ts';

/**
 * The random part of one family's bonds on one step. On a path, the deflated bond to node i is today's times
 * deflator × (1 + Σ loadingᵢ·component). The deflator has mean 1, and under its weights the components have mean 0,
 * variance 1 and no correlation. So the simulated bonds average to today's curve exactly.
 */
export interface StepComponents {
  readonly count: number;
  /** The paths' deflators and components, in the kernel's blocks. */
  readonly blocks: Address;
  /** The earliest node that a date read from this step can need. */
  readonly firstNode: number;
  /** For each node from `firstNode`, a row of `width` loadings. */
  readonly loadings: Address;
}

export type Components = readonly StepComponents[];

/** What all families on one grid share. */
export interface Shape {
  readonly tenor: Tenor;
  readonly steps: number;
  readonly periods: number;
  readonly count: number;
}

/**
 * What the rate of the running period does once it has fixed. In a market model it stays. Hull-White's short rate goes on
 * moving, so its preset lets that rate move as the next one does; without this, options come out a basis point too low.
 */
export type ShortEnd = 'fixed' | 'moving';

/** A bond's part that no component explains may have this deviation, as a share of its face. */
const TOLERANCE = 1e-4;

/** The most memory that a family with `width` components needs. */
export function componentBytes({ steps, periods, count }: Shape, width: number): number {
  return steps * (4 * count * (width + 1) + Math.ceil((4 * width * (periods + 1)) / BLOCK_ROW_BYTES) * BLOCK_ROW_BYTES);
}

/** Reduces simulated bonds to a few components a step, by a pivoted Gram-Schmidt over the maturities. */
export class Compressor {
  readonly #workspace: Workspace;
  readonly #shape: Shape;
  readonly #rowBytes: number;
  readonly #forward: Address;
  /** The next period's rate, as it stood when the running one fixed. */
  readonly #nextAtFixing: Address;
  readonly #deflator: Address;
  readonly #weighted: Address;
  readonly #bonds: Address;
  readonly #components: Address;

  constructor(workspace: Workspace, shape: Shape, mostComponents: number) {
    this.#workspace = workspace;
    this.#shape = shape;
    this.#rowBytes = 4 * shape.count;
    this.#forward = workspace.allocate(this.#rowBytes);
    this.#nextAtFixing = workspace.allocate(this.#rowBytes);
    this.#deflator = workspace.allocate(this.#rowBytes);
    this.#weighted = workspace.allocate(this.#rowBytes);
    this.#bonds = workspace.allocate(this.#rowBytes * (shape.periods + 1));
    this.#components = workspace.allocate(this.#rowBytes * mostComponents);
  }

  /** Runs `paths` to their end, and writes up to `width` components of `family` for each step into `target`. */
  compress(paths: PathSource, family: ForwardPaths, width: number, target: Address, shortEnd: ShortEnd): Components {
    const { tenor, steps, periods, count } = this.#shape;
    const growths = Array.from({ length: periods }, (_, i) => 1 + tenor.accruals[i]! * family.forward(i)[0]!);
    const terminal = paths.measure === 'terminal' && family === paths.rates;
    const result: StepComponents[] = [];
    this.#workspace.floats(this.#deflator, count).fill(1);
    let free = target;
    let rolledTo = 0;
    for (let step = 0; step < steps; step++) {
      if (step > 0) paths.advance();
      const firstNode = paths.grid.periodAt[Math.max(step - 1, 0)]!;
      if (terminal) this.#setTerminalDeflator(paths, firstNode + 1);
      else if (rolledTo === firstNode) this.#rollDeflator(family, rolledTo++);
      this.#setFirstBond(family, firstNode, shortEnd === 'moving' && step > 0);
      const residuals = this.#setBonds(family, firstNode, growths);
      const period = paths.grid.periodAt[step]!;
      if ((step === 0 || period > firstNode) && period + 1 < periods) {
        this.#workspace.f32.set(family.forward(period + 1), this.#nextAtFixing / 4);
      }
      const loadings = free;
      const blocks = loadings + Math.ceil((4 * width * residuals.length) / BLOCK_ROW_BYTES) * BLOCK_ROW_BYTES;
      const found = this.#extract(residuals, growths.slice(firstNode), width, loadings);
      this.#store(blocks, found);
      result.push({ count: found, blocks, firstNode, loadings });
      free = blocks + this.#rowBytes * (found + 1);
    }
    return result;
  }

  #bond(index: number): Address {
    return this.#bonds + index * this.#rowBytes;
  }

  #component(index: number): Address {
    return this.#components + index * this.#rowBytes;
  }

  #discount(out: Address, bond: Address, family: ForwardPaths, period: number, scale: number): void {
    const { tenor, count } = this.#shape;
    this.#workspace.f32.set(family.forward(period), this.#forward / 4);
    this.#workspace.kernel.discountRow(out, bond, this.#forward, tenor.accruals[period]!, scale, count);
  }

  #normaliseDeflator(): void {
    const deflators = this.#workspace.floats(this.#deflator, this.#shape.count);
    const mean = deflators.reduce((sum, deflator) => sum + deflator, 0) / deflators.length;
    this.#workspace.kernel.scaleRow(this.#deflator, this.#deflator, 1 / mean, 0, deflators.length);
  }

  /** Under the spot measure the deflator is the bond to the end of the running period, over the bank account. */
  #rollDeflator(family: ForwardPaths, period: number): void {
    this.#discount(this.#deflator, this.#deflator, family, period, 1);
    this.#normaliseDeflator();
  }

  /** Under the terminal measure it is that bond over the last one. */
  #setTerminalDeflator(paths: PathSource, node: number): void {
    const deflators = this.#workspace.floats(this.#deflator, this.#shape.count).fill(1);
    for (let period = node; period < paths.periods; period++) {
      const accrual = this.#shape.tenor.accruals[period]!;
      const forwards = paths.rates.forward(period);
      for (let path = 0; path < deflators.length; path++) deflators[path]! *= 1 + accrual * forwards[path]!;
    }
    this.#normaliseDeflator();
  }

  /** The bond to the first node, over that to the second, is 1 + accrual × the running period's rate. */
  #setFirstBond(family: ForwardPaths, period: number, moves: boolean): void {
    const { tenor, periods, count } = this.#shape;
    const { kernel, f32 } = this.#workspace;
    f32.set(family.forward(period), this.#forward / 4);
    kernel.scaleRow(this.#bond(0), this.#forward, tenor.accruals[period]!, -1, count);
    if (!moves || period + 1 === periods) return;
    f32.set(family.forward(period + 1), this.#forward / 4);
    kernel.addRow(this.#forward, this.#nextAtFixing, -1, count);
    kernel.addRow(this.#bond(0), this.#forward, tenor.accruals[period]!, count);
  }

  /** Sets a row for each node: its bond over that to the second node, relative to its mean, less 1. Gives the variances. */
  #setBonds(family: ForwardPaths, firstNode: number, growths: readonly number[]): Float64Array {
    const { periods, count } = this.#shape;
    const { kernel } = this.#workspace;
    const nodes = periods - firstNode + 1;
    this.#workspace.floats(this.#bond(1), count).fill(1);
    for (let node = 2; node < nodes; node++) {
      const period = firstNode + node - 1;
      this.#discount(this.#bond(node), this.#bond(node - 1), family, period, growths[period]!);
    }
    const variances = new Float64Array(nodes);
    for (let node = 0; node < nodes; node++) {
      const bond = this.#bond(node);
      const mean = kernel.meanProduct(this.#deflator, bond, count);
      if (mean > 1e-20) kernel.scaleRow(bond, bond, 1 / mean, 1, count);
      else this.#workspace.floats(bond, count).fill(0);
      kernel.multiplyRows(this.#weighted, this.#deflator, bond, count);
      variances[node] = kernel.meanProduct(this.#weighted, bond, count);
    }
    return variances;
  }

  /**
   * Takes components until none of the `residuals` matters, each time from the bond with the most left to explain. The
   * first node comes last, and always: its rate has fixed, and a control variate that ignored that would drift.
   */
  #extract(residuals: Float64Array, growths: readonly number[], width: number, loadings: Address): number {
    const { count } = this.#shape;
    const { kernel, f32 } = this.#workspace;
    const at = loadings / 4;
    f32.fill(0, at, at + width * residuals.length);
    let found = 0;

    const take = (pivot: number): void => {
      const component = this.#component(found);
      kernel.scaleRow(component, this.#bond(pivot), 1, 0, count);
      for (let earlier = 0; earlier < found; earlier++) {
        kernel.addRow(component, this.#component(earlier), -f32[at + pivot * width + earlier]!, count);
      }
      kernel.multiplyRows(this.#weighted, this.#deflator, component, count);
      const deviation = Math.sqrt(kernel.meanProduct(this.#weighted, component, count));
      residuals[pivot] = 0;
      if (!(deviation > TOLERANCE / 10)) return;
      kernel.scaleRow(component, component, 1 / deviation, 0, count);
      for (let node = 0; node < residuals.length; node++) {
        const loading = kernel.meanProduct(this.#weighted, this.#bond(node), count) / deviation;
        f32[at + node * width + found] = loading;
        residuals[node]! -= loading ** 2;
      }
      found++;
    };

    while (found < width - 1) {
      let pivot = 0;
      let largest = TOLERANCE ** 2;
      let price = 1;
      for (let node = 2; node < residuals.length; node++) {
        price /= growths[node - 1]!;
        if (price ** 2 * residuals[node]! > largest) [pivot, largest] = [node, price ** 2 * residuals[node]!];
      }
      if (pivot === 0) break;
      take(pivot);
    }
    take(0);
    return found;
  }

  #store(blocks: Address, found: number): void {
    const stride = (found + 1) * BLOCK_ROW_BYTES;
    for (let row = 0; row <= found; row++) {
      const source = row === 0 ? this.#deflator : this.#component(row - 1);
      this.#workspace.kernel.spreadRow(blocks + row * BLOCK_ROW_BYTES, source, stride, this.#shape.count);
    }
  }
}
