import { CREDIT, FORWARD_GAIN, GAIN } from '../../layout';
import { add, addProduct, all, mul } from '../simd';

/** A straight-line function of what a record holds. Each coefficient fills a vector. */
@unmanaged
export class Linear {
  constant: v128;
  ofGain: v128;
  ofForward: v128;
  ofCredit: v128;

  set(constant: f64, ofGain: f64, ofForward: f64, ofCredit: f64): void {
    this.constant = all(<f32>constant);
    this.ofGain = all(<f32>ofGain);
    this.ofForward = all(<f32>ofForward);
    this.ofCredit = all(<f32>ofCredit);
  }

  addScaled(other: Linear, scale: f64): void {
    const factor = all(<f32>scale);
    this.constant = addProduct(this.constant, factor, other.constant);
    this.ofGain = addProduct(this.ofGain, factor, other.ofGain);
    this.ofForward = addProduct(this.ofForward, factor, other.ofForward);
    this.ofCredit = addProduct(this.ofCredit, factor, other.ofCredit);
  }

  @inline
  on(record: usize): v128 {
    return add(
      addProduct(this.constant, this.ofCredit, v128.load(record, CREDIT)),
      addProduct(mul(this.ofGain, v128.load(record, GAIN)), this.ofForward, v128.load(record, FORWARD_GAIN)),
    );
  }
}
