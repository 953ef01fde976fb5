import { InputError } from '../../errors.ts';
import { bindKernel, KERNEL_BASE64, type Kernel } from './binary.generated.ts';

/** A byte offset into a workspace's memory. 0 stands for nothing. */
export type Address = number;

const PAGE_BYTES = 65_536;
const CACHE_LINE = 64;
/** Just under the 4 GiB that WebAssembly can address. */
const MOST_BYTES = 4e9;

let compiled: WebAssembly.Module | undefined;

function kernelBytes(): Uint8Array<ArrayBuffer> {
  const text = atob(KERNEL_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** One instance of the kernel with its memory. What is allocated lives until the workspace is cleared. */
class Workspace {
  readonly kernel: Kernel;
  /** Views of the whole memory. Read them anew after `allocate`, which may replace them. */
  f32 = new Float32Array();
  f64 = new Float64Array();
  i32 = new Int32Array();
  readonly #memory: WebAssembly.Memory;
  /** The kernel's own data, which comes first. */
  readonly #staticBytes: number;
  #used = 0;
  /** Up to here, memory holds what was written before the last clearing. */
  #written = 0;

  constructor() {
    compiled ??= new WebAssembly.Module(kernelBytes());
    const { exports } = new WebAssembly.Instance(compiled);
    this.#memory = exports.memory as WebAssembly.Memory;
    this.#view();
    this.kernel = bindKernel(exports, this);
    this.allocate(this.kernel.staticBytes());
    this.#staticBytes = this.#used;
  }

  get bytes(): number {
    return this.#used;
  }

  /** Zeroed memory that starts on a cache line. */
  allocate(bytes: number): Address {
    const address = this.#used;
    const end = address + Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
    if (end > MOST_BYTES) throw new InputError('These paths need more than 4 GB of memory. Use fewer paths.', 'paths');
    this.#used = end;
    const size = this.#memory.buffer.byteLength;
    if (end > size) {
      // Pages that are never touched cost nothing, and each growth costs time.
      this.#memory.grow(Math.ceil((Math.min(2 * end, MOST_BYTES) - size) / PAGE_BYTES));
      this.#view();
    }
    this.f32.fill(0, address / 4, Math.min(end, this.#written) / 4);
    return address;
  }

  /** Frees all that was allocated. */
  clear(): this {
    this.#written = Math.max(this.#written, this.#used);
    this.#used = this.#staticBytes;
    return this;
  }

  floats(address: Address, length: number): Float32Array {
    return this.f32.subarray(address / 4, address / 4 + length);
  }

  #view(): void {
    const { buffer } = this.#memory;
    [this.f32, this.f64, this.i32] = [new Float32Array(buffer), new Float64Array(buffer), new Int32Array(buffer)];
  }
}

export type { Workspace };

// Chromium, and so Electron, allows about 125 WebAssembly memories in a process, for all its workers together, and one
// that is dropped counts until it is collected. So a thread has just these two, for as long as it lives.
let scratch: Workspace | undefined;
let lasting: Workspace | undefined;
let onEviction: (() => void) | undefined;

/** An empty workspace for one computation. It is valid until the next call, so results must be copied out of it. */
export function scratchWorkspace(): Workspace {
  return (scratch ??= new Workspace()).clear();
}

/** An empty workspace for a cache. It is valid until the next call, which first calls `evicted`. */
export function claimWorkspace(evicted: () => void): Workspace {
  onEviction?.();
  onEviction = evicted;
  return (lasting ??= new Workspace()).clear();
}
