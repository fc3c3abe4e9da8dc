/** The largest history that a zstd frame may ask for: that of the strongest setting, which Tiled offers. */
const MAX_ZSTD_WINDOW = 128 * 1024 * 1024;
/** A decompressor unpacks all of a piece before it can be stopped, and a piece can grow a thousandfold. */
const PIECE_BYTES = 4096;

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    throw new Error('its data is not base64');
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** Collects unpacked bytes, and stops the unpacking as soon as there are more than there should be. */
class Output {
  readonly bytes: Uint8Array<ArrayBuffer>;
  length = 0;
  overflowed = false;

  constructor(size: number) {
    this.bytes = new Uint8Array(size);
  }

  add(piece: Uint8Array): void {
    this.overflowed = this.length + piece.length > this.bytes.length;
    if (this.overflowed) throw new RangeError();
    this.bytes.set(piece, this.length);
    this.length += piece.length;
  }
}

/** Unpacks `zlib`, `gzip` or `zstd` data that must come to exactly `size` bytes. It never holds more than that. */
export async function unpack(
  packed: Uint8Array<ArrayBuffer>, method: string, size: number,
): Promise<Uint8Array<ArrayBuffer>> {
  if (!['zlib', 'gzip', 'zstd'].includes(method)) {
    throw new Error(`its compression is "${method}", not zlib, gzip or zstd`);
  }
  const zstd = method === 'zstd' ? await import('fzstd') : null;
  const output = new Output(size);
  try {
    if (zstd) new zstd.Decompress((piece) => output.add(piece)).push(firstZstdFrame(packed), true);
    else await inflate(packed, method === 'zlib' ? 'deflate' : 'gzip', output);
  } catch {
    const tooLarge = `its data unpacks to more than the ${size} bytes that its size calls for`;
    throw new Error(output.overflowed ? tooLarge : `its ${method} data is truncated or damaged`);
  }
  if (output.length < size) throw new Error(`its data unpacks to ${output.length} bytes, not ${size}`);
  return output.bytes;
}

async function inflate(packed: Uint8Array<ArrayBuffer>, format: CompressionFormat, output: Output): Promise<void> {
  let at = 0;
  const source = new ReadableStream<BufferSource>({
    pull(controller) {
      if (at < packed.length) controller.enqueue(packed.subarray(at, (at += PIECE_BYTES)));
      else controller.close();
    },
  });
  const sink = new WritableStream<Uint8Array>({ write: (piece) => output.add(piece) });
  await source.pipeThrough(new DecompressionStream(format)).pipeTo(sink);
}

/** The library allocates whatever window a frame's header asks for, so it gets one frame, and that one is checked. */
function firstZstdFrame(packed: Uint8Array): Uint8Array {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const flags = view.getUint8(4);
  const oneSegment = (flags >> 5) & 1;
  const sizeAt = 6 - oneSegment + [0, 1, 2, 4][flags & 3];
  const sizeBytes = [oneSegment, 2, 4, 8][flags >> 6];
  const contentSize = packed.subarray(sizeAt, sizeAt + sizeBytes).reduceRight((sum, byte) => sum * 256 + byte, 0);
  const windowSize = oneSegment ? contentSize : 2 ** (10 + (packed[5] >> 3)) * (1 + (packed[5] & 7) / 8);
  if (view.getUint32(0, true) !== 0xfd2fb528 || windowSize > MAX_ZSTD_WINDOW) throw new RangeError();

  let end = sizeAt + sizeBytes;
  for (let last = 0; !last; ) {
    const block = view.getUint16(end, true) | (view.getUint8(end + 2) << 16);
    const isRun = (block & 6) === 2;
    last = block & 1;
    end += 3 + (isRun ? 1 : block >> 3);
  }
  const checksumBytes = flags & 4;
  return packed.subarray(0, end + checksumBytes);
}
