import { gzipSync } from 'node:zlib';

/** 1 January 1980, the format's first day, so that the same files always give the same archive. */
const DATE = 0x21;

/** Little-endian numbers, each as `[bytes, value]`. */
function numbers(...fields) {
  return Buffer.concat(fields.map(([size, value]) => {
    const buffer = Buffer.alloc(size);
    buffer.writeUIntLE(value, 0, size);
    return buffer;
  }));
}

/** A zip archive of `files`, which maps paths to their contents. */
export function zip(files) {
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const name = Buffer.from(path);
    // A gzip file is the deflated data between ten bytes of header, and its checksum and size.
    const gzip = gzipSync(content, { level: 9 });
    const data = gzip.subarray(10, -8);
    const description = numbers([2, 20], [2, 0], [2, 8], [2, 0], [2, DATE], [4, gzip.readUInt32LE(gzip.length - 8)],
      [4, data.length], [4, Buffer.byteLength(content)], [2, name.length], [2, 0]);
    const entry = Buffer.concat([numbers([4, 0x04034b50]), description, name, data]);
    entries.push(entry);
    directory.push(numbers([4, 0x02014b50], [2, 20]), description, Buffer.alloc(10), numbers([4, offset]), name);
    offset += entry.length;
  }
  const listing = Buffer.concat(directory);
  const end = numbers([4, 0x06054b50], [4, 0], [2, entries.length], [2, entries.length], [4, listing.length], [4, offset], [2, 0]);
  return Buffer.concat([...entries, listing, end]);
}
