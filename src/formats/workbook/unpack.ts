import { inflateSync, zipSync } from 'fflate';
import { InputError } from '../../model/input-error.ts';
import { crc32, wordAt } from '../text/gunzip.ts';

/** Of the parts that hold cells, once unpacked. Reading takes about ten times as much memory. */
const MOST_WORKBOOK_BYTES = 50_000_000;
const MOST_PARTS = 1000;
/** Pictures, charts, macros and links to other files are never unpacked. */
const NEEDED =
  /^(\[Content_Types\]\.xml|_rels\/\.rels|xl\/(_rels\/workbook\.xml\.rels|(workbook|sharedStrings|styles|metadata|persons\/\w+)\.xml|worksheets\/[^/]+\.xml))$/i;
const END_OF_DIRECTORY = 0x06054b50;

interface Part {
  readonly name: string;
  readonly packed: Uint8Array;
  readonly isDeflated: boolean;
  readonly size: number;
  readonly checksum: number;
}

export function damaged(): InputError {
  return new InputError('This workbook is damaged or cut short.');
}

/**
 * The workbook with only the parts that hold cells, unpacked and checked. The library that reads
 * it would inflate any part to any size, and does not look at checksums.
 */
export function unpackedWorkbook(archive: Uint8Array): { bytes: Uint8Array; chartCount: number } {
  const all = partsOf(archive);
  const parts = all.filter(({ name }) => NEEDED.test(name));
  if (parts.length > MOST_PARTS)
    throw new InputError(
      `This workbook has more than ${MOST_PARTS.toLocaleString('en')} sheets, which is the limit.`,
    );
  if (parts.reduce((sum, { size }) => sum + size, 0) > MOST_WORKBOOK_BYTES)
    throw new InputError(
      `This workbook holds more than ${MOST_WORKBOOK_BYTES / 1e6} MB once unpacked, which is the limit. Save its tables as CSV.`,
    );
  const contents = Object.fromEntries(parts.map((part) => [part.name, contentOf(part)]));
  const chartCount = all.filter(({ name }) => /chartsheets\/\w+\.xml$/.test(name)).length;
  return { bytes: zipSync(contents, { level: 0 }), chartCount };
}

function contentOf({ packed, isDeflated, size, checksum }: Part): Uint8Array {
  // No honest part shrinks when unpacked, and a dishonest one costs time by its packed size.
  if (packed.length > 1.1 * size + 100) throw damaged();
  let content = packed;
  try {
    if (isDeflated) content = inflateSync(packed, { out: new Uint8Array(size) });
  } catch {
    throw damaged();
  }
  if (content.length !== size || crc32(content) !== checksum) throw damaged();
  return content;
}

/** From the archive's directory, which fflate reads without giving out the checksums. */
function partsOf(archive: Uint8Array): Part[] {
  const word = (at: number): number => wordAt(archive, at);
  const half = (at: number): number => word(at) & 0xffff;
  let end = archive.length - 22;
  while (end >= 0 && word(end) !== END_OF_DIRECTORY) end--;
  if (end < 0) throw damaged();
  const parts: Part[] = [];
  for (let at = directoryStart(archive, end); word(at) === 0x02014b50;) {
    const extra = at + 46 + half(at + 28);
    let next = extra + 4;
    // In a large archive, a field that is all ones has its value in the extra data.
    const [size, packedSize, header] = [24, 20, 42].map((offset) =>
      word(at + offset) === 0xffffffff ? word((next += 8) - 8) : word(at + offset),
    );
    const start = header + 30 + half(header + 26) + half(header + 28);
    parts.push({
      name: new TextDecoder().decode(archive.subarray(at + 46, extra)).replaceAll('\\', '/'),
      packed: archive.subarray(start, start + packedSize),
      isDeflated: half(at + 10) !== 0,
      size,
      checksum: word(at + 16),
    });
    at = extra + half(at + 30) + half(at + 32);
  }
  return parts;
}

function directoryStart(archive: Uint8Array, end: number): number {
  const start = wordAt(archive, end + 16);
  return start === 0xffffffff ? wordAt(archive, wordAt(archive, end - 12) + 48) : start;
}
