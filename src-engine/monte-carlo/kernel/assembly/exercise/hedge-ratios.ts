// Delta, gamma and speed of a fitted value, as polynomials in the u of `value-shape.ts`.

import { addProduct, all, mul, sub } from '../simd';
import { rootAt } from './shape-fit';
import { ValueShape } from './value-shape';

/** Half of delta's slope in u. With this, delta climbs from 0 to 1 over a quarter of the range of u. */
const MOST_GAMMA = 1.0;
/** Speed is the slope of gamma. In full it would overshoot on large shocks. */
const SPEED_SHARE = 0.8;
/** The slope of half of gamma in u. Beyond the gains that it was fitted to, the polynomial's can be any size. */
const MOST_SPEED = 1.0;

/** A hedge's parameters, each filling a vector. The loops have no registers to spare for them. */
@unmanaged
class Ratios {
  one: v128;
  scale: v128;
  middle: v128;
  /** Of delta's polynomial, and of half of gamma's. */
  d0: v128;
  d1: v128;
  d2: v128;
  d3: v128;
  d4: v128;
  d5: v128;
  g0: v128;
  g1: v128;
  g2: v128;
  g3: v128;
  g4: v128;
  mostGamma: v128;
  /** Speed comes of gamma's fading towards the tails, and of its polynomial's slope. */
  speedOfGamma: v128;
  leastSpeed: v128;
  mostSpeed: v128;
  s0: v128;
  s1: v128;
  s2: v128;
  s3: v128;
  /** Of the gain's shock on the motions, and of the value on the further ones. */
  a0: v128;
  a1: v128;
  a2: v128;
  a3: v128;
  c1: v128;
  c2: v128;
  c3: v128;
  variance: v128;

  /** The more the gain may `move` until the shape's date, as a variance, the flatter gamma is. */
  set(shape: ValueShape, move: f64): void {
    const width = shape.width;
    const scale = shape.step == 0 ? 0 : 1 / width;
    const flattened = shape.step == 0 ? 0 : 1 / Math.sqrt(width * width + move);
    this.one = all(1);
    this.scale = all(<f32>scale);
    this.middle = all(<f32>shape.middle);
    this.d0 = all(<f32>(shape.d0 + shape.turnoverSlope));
    this.d1 = all(<f32>shape.d1);
    this.d2 = all(<f32>shape.d2);
    this.d3 = all(<f32>shape.d3);
    this.d4 = all(<f32>shape.d4);
    this.d5 = all(<f32>shape.d5);
    this.g0 = all(<f32>(0.5 * flattened * shape.d1));
    this.g1 = all(<f32>(flattened * shape.d2));
    this.g2 = all(<f32>(1.5 * flattened * shape.d3));
    this.g3 = all(<f32>(2 * flattened * shape.d4));
    this.g4 = all(<f32>(2.5 * flattened * shape.d5));
    this.mostGamma = all(<f32>(MOST_GAMMA * flattened));
    const speed = (SPEED_SHARE * flattened * flattened) / 3;
    this.speedOfGamma = all(<f32>(-SPEED_SHARE * flattened));
    this.leastSpeed = all(<f32>(-MOST_SPEED * speed));
    this.mostSpeed = all(<f32>(MOST_SPEED * speed));
    this.s0 = all(<f32>(speed * shape.d2));
    this.s1 = all(<f32>(3 * speed * shape.d3));
    this.s2 = all(<f32>(6 * speed * shape.d4));
    this.s3 = all(<f32>(10 * speed * shape.d5));
    this.c1 = all(<f32>shape.c1);
    this.c2 = all(<f32>shape.c2);
    this.c3 = all(<f32>shape.c3);
  }

  @inline
  deltaOf(u: v128, square: v128): v128 {
    const upper = addProduct(addProduct(this.d2, u, this.d3), square, addProduct(this.d4, u, this.d5));
    return f32x4.pmin(f32x4.pmax(addProduct(addProduct(this.d0, u, this.d1), square, upper), all(0)), this.one);
  }

  @inline
  deltaAt(forward: v128): v128 {
    const x = mul(forward, this.scale);
    const u = sub(mul(x, rootAt(x, this.one)), this.middle);
    return this.deltaOf(u, mul(u, u));
  }
}

export const ratios = changetype<Ratios>(memory.data(offsetof<Ratios>(), 16));
