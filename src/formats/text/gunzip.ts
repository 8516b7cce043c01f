import { Gunzip } from 'fflate';
import { InputError } from '../../model/input-error.ts';
import { checkByteCount, MOST_BYTES } from '../../model/limits.ts';

/** Deflate expands at most 1,032 times, so one step yields no more than 17 MB. */
const STEP = 1 << 14;
const MOST_EXPANSION = 1032;
const [HEADER, TRAILER] = [10, 8];
/** The high bytes of the size, or the whole end of an empty last member. */
const OWN_ZEROS = [2, 1, 3, 0, 9];
const DAMAGED = 'This gzip file is damaged or cut short.';

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Like gzip, passes over zeros that pad the file. Its trailer may end in zeros of its own. */
export function gunzip(packed: Uint8Array): Uint8Array {
  const end = packed.findLastIndex((byte) => byte !== 0) + 1;
  const ends = OWN_ZEROS.map((zeros) => end + zeros).filter((at) => at < packed.length);
  for (const at of [packed.length, ...ends]) {
    try {
      return unpack(packed.subarray(0, at));
    } catch (error) {
      if (!(error instanceof InputError) || error.message !== DAMAGED) throw error;
    }
  }
  throw damaged();
}

/** Keeps no more than the size that the trailer states, until the true size is known to fit. */
function unpack(packed: Uint8Array): Uint8Array {
  if (packed.length <= HEADER + TRAILER) throw damaged();
  const stated = wordAt(packed, packed.length - 4);
  const credible = stated <= Math.min(MOST_BYTES, MOST_EXPANSION * packed.length);
  let bytes = new Uint8Array(credible ? stated : 0);
  const { size, members } = inflateInto(bytes, packed);
  if (size > bytes.length) inflateInto((bytes = new Uint8Array(size)), packed);
  let start = 0;
  for (const { end, checksum } of members) {
    if (crc32(bytes.subarray(start, end)) !== checksum) throw damaged();
    start = end;
  }
  return bytes.subarray(0, size);
}

interface Inflated {
  size: number;
  /** A gzip file may be several, end to end. */
  members: { end: number; checksum: number }[];
}

/** Fills `target` as far as it reaches, and only counts the rest. */
function inflateInto(target: Uint8Array, packed: Uint8Array): Inflated {
  const result: Inflated = { size: 0, members: [] };
  const stream = new Gunzip((chunk) => {
    if (result.size + chunk.length <= target.length) target.set(chunk, result.size);
    result.size += chunk.length;
    checkByteCount(result.size);
  });
  const endMember = (offset: number): void => {
    result.members.push({ end: result.size, checksum: wordAt(packed, offset - TRAILER) });
  };
  stream.onmember = endMember;
  try {
    for (let at = 0; at < packed.length; at += STEP) {
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  endMember(packed.length);
  return result;
}

export function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
}

export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function damaged(): InputError {
  return new InputError(DAMAGED);
}
