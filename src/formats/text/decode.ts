import { InputError } from '../../model/input-error.ts';
import { checkByteCount } from '../../model/limits.ts';
import type { Warnings } from '../reading.ts';
import { gunzip, isGzip } from './gunzip.ts';

const SAVE_AS_CSV = 'Save it as .xlsx or CSV, or copy its cells and paste them.';
const UNPACK = 'Unpack it first: only gzip is read as it is.';

/** Files that people drop by mistake, by how they begin. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^%PDF-/, 'This is a PDF document, not a problem file.'],
  [
    /^PK.*(xl\/|opendocument\.spreadsheet)/s,
    `This is a workbook, but not a whole .xlsx file. ${SAVE_AS_CSV}`,
  ],
  [
    /^PK.*(word\/|opendocument\.text)/s,
    'This is a word processor document. Save it as plain text.',
  ],
  [/^PK\p{Cc}{2}/u, `This is a zip archive or a workbook. ${UNPACK} ${SAVE_AS_CSV}`],
  [
    /^\xd0\xcf.\xe0/,
    `This is an old or password-protected Excel workbook, or another Office document. ${SAVE_AS_CSV}`,
  ],
  [/^\{\\rtf/, 'This is a rich text document. Save it as plain text.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP)/s, 'This is an image, not a problem file.'],
  [/^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|\(\xb5\/\xfd|Rar!)/, `This is a compressed archive. ${UNPACK}`],
  [/^.{257}ustar/s, `This is a tar archive. ${UNPACK}`],
];

const SAMPLE = 4096;
const MOST_GZIP_LAYERS = 2;

/** Windows-1252 from 0x80 to 0x9f, which some versions of Node decode as control characters. */
const WINDOWS_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The text of a file, whatever it is packed and encoded in. */
export function decode(input: Uint8Array | string, warnings: Warnings): string {
  checkByteCount(input.length);
  const text = typeof input === 'string' ? input : decodeBytes(unpacked(input), warnings);
  refuseKnownKind(text.slice(0, SAMPLE));
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}

function unpacked(input: Uint8Array): Uint8Array {
  let bytes = input;
  for (let layer = 0; layer < MOST_GZIP_LAYERS && isGzip(bytes); layer++) bytes = gunzip(bytes);
  return bytes;
}

function refuseKnownKind(start: string): void {
  const known = SIGNATURES.find(([signature]) => signature.test(start));
  if (known) throw new InputError(known[1]);
}

function decodeBytes(bytes: Uint8Array, warnings: Warnings): string {
  const sample = bytes.subarray(0, SAMPLE);
  refuseKnownKind(String.fromCharCode(...sample));
  const wide = wideEncoding(sample);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    warnings.add('encoding', {
      message:
        'The file is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.',
    });
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (code) => WINDOWS_PUNCTUATION[code.charCodeAt(0) - 0x80]);
  }
}

/** UTF-16 shows by its byte-order mark or, in mostly Latin text, by every other byte being 0. */
function wideEncoding(sample: Uint8Array): string | null {
  const mark = String.fromCharCode(...sample.subarray(0, 4));
  if (mark === '\xff\xfe\0\0' || mark === '\0\0\xfe\xff') {
    throw new InputError('This file is in UTF-32. Save it as UTF-8.');
  }
  if (mark.startsWith('\xff\xfe')) return 'utf-16le';
  if (mark.startsWith('\xfe\xff')) return 'utf-16be';
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= sample.length / 4) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
