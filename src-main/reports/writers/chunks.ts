const CHUNK_LENGTH = 1 << 16;

/** Joins many short pieces of text into a few long ones. */
export function* inChunks(pieces: Iterable<string>, start = ''): Generator<string> {
  let chunk = start;
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
