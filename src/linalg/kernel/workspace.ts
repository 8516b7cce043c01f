import { FactorRefused } from '../factor-limit.ts';
import { KERNEL_BASE64 } from './binary.ts';

const PAGE_BYTES = 65_536;
/** An engine allows only so many WebAssembly memories, so factors up to this size share one. */
const SHARED_BYTES = 64 * PAGE_BYTES;

/** What `main.as` exports. */
interface Kernel {
  factorise(supernodes: number, columns: number, shiftShare: number): void;
  forward(supernodes: number): void;
  backward(supernodes: number): void;
}

/** An array's first contents, or the bytes to set aside for it. */
type Contents = Int32Array | Float64Array | number;

interface Machine {
  readonly buffer: ArrayBuffer;
  readonly exports: WebAssembly.Exports;
  /** Moves the present occupant's arrays out of the memory. */
  evict?: () => void;
}

let compiled: WebAssembly.Module | undefined;
let shared: Machine | undefined;

/** A browser may have WebAssembly switched off, and each memory reserves gigabytes of addresses. */
function startMachine(bytes: number): Machine {
  try {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(KERNEL_BASE64), (c) => c.charCodeAt(0)),
    );
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    return { buffer: memory.buffer, exports };
  } catch {
    throw new FactorRefused('no-webassembly');
  }
}

/** One factor's arrays, under the names of `arrays.as`, in the kernel's memory. */
export class Workspace<Name extends string> {
  private readonly machine: Machine;
  private readonly addresses = new Map<Name, number>();
  private readonly bytes: number = 0;
  /** The arrays, while another factor has the memory. */
  private evicted?: ArrayBuffer;

  constructor(arrays: Record<Name, Contents>) {
    const entries = Object.entries(arrays) as [Name, Contents][];
    for (const [name, contents] of entries) {
      this.addresses.set(name, this.bytes);
      const size = typeof contents === 'number' ? contents : contents.byteLength;
      this.bytes += 16 * Math.ceil(size / 16);
    }
    this.machine =
      this.bytes > SHARED_BYTES
        ? startMachine(this.bytes)
        : (shared ??= startMachine(SHARED_BYTES));
    this.moveIn();
    const memory = new Uint8Array(this.machine.buffer);
    for (const [name, contents] of entries) {
      if (typeof contents === 'number') continue;
      const { buffer, byteOffset, byteLength } = contents;
      memory.set(new Uint8Array(buffer, byteOffset, byteLength), this.addresses.get(name));
    }
  }

  /** The kernel, at work on these arrays. It and the views hold until another workspace is used. */
  enter(): Kernel {
    if (this.evicted) this.moveIn();
    return this.machine.exports as unknown as Kernel;
  }

  view(name: Name, length: number): Float64Array {
    return new Float64Array(this.machine.buffer, this.addresses.get(name), length);
  }

  private moveIn(): void {
    const { machine } = this;
    machine.evict?.();
    machine.evict = () => (this.evicted = machine.buffer.slice(0, this.bytes));
    if (this.evicted) new Uint8Array(machine.buffer).set(new Uint8Array(this.evicted));
    this.evicted = undefined;
    for (const [name, address] of this.addresses) {
      (machine.exports[name] as WebAssembly.Global).value = address;
    }
  }
}
