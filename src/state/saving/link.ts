import { InputError } from '../../model/input-error.ts';
import { checkVersion, readSavedWork, writeSavedWork } from './saved-work.ts';
import type { Snapshot } from './snapshot.ts';
import { SAVE_VERSION } from './version.ts';

/**
 * Longer links get cut by mail and course software. Deflate packs at most 1,032 to 1, so this also
 * bounds what a link can unpack to.
 */
const LONGEST_PAYLOAD = 32_000;
const MOST_BYTES_WORTH_PACKING = 4_000_000;

/** The part of a link after its "#", or null where the work is too big for one. */
export async function writeLink(snapshot: Snapshot): Promise<string | null> {
  const { problem } = snapshot;
  const link = await linkTo(snapshot);
  if (link || problem.kind !== 'lp' || !problem.typed) return link;
  // The problem matters more than the words that it was typed in.
  return linkTo({ ...snapshot, problem: { ...problem, typed: undefined } });
}

async function linkTo(snapshot: Snapshot): Promise<string | null> {
  const text = writeSavedWork(snapshot);
  if (text.length > MOST_BYTES_WORTH_PACKING) return null;
  const packed = await through(new CompressionStream('deflate'), text).arrayBuffer();
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join('');
  const payload = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return payload.length > LONGEST_PAYLOAD ? null : `v=${SAVE_VERSION}&work=${payload}`;
}

export async function readLink(fragment: string): Promise<Snapshot> {
  const fields = new URLSearchParams(fragment);
  checkVersion(Number(fields.get('v')));
  const payload = fields.get('work') ?? '';
  if (payload.length > LONGEST_PAYLOAD) {
    throw new InputError('It is longer than any link that Central Path makes.');
  }
  return readSavedWork(await unpack(payload));
}

/** The stream checks its checksum, so one changed character cannot pass for another problem. */
async function unpack(payload: string): Promise<string> {
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return await through(new DecompressionStream('deflate'), packed).text();
  } catch {
    throw new InputError(
      'It is damaged or cut short. Ask for the whole link, or for a saved file.',
    );
  }
}

function through(transform: GenericTransformStream, data: BlobPart): Response {
  return new Response(new Blob([data]).stream().pipeThrough(transform));
}
